//! What the errors say.

use glcd_bus::{BusError, Error, InitError};

use crate::rig::Fault;

fn text(error: impl std::error::Error) -> String {
    error.to_string()
}

#[test]
fn a_bus_error_names_the_lines_and_the_cause() {
    assert_eq!(
        text(BusError::<_, ()>::Data(Fault(1))),
        "the data lines failed: Fault(1)"
    );
    assert_eq!(
        text(BusError::<(), _>::Control(Fault(2))),
        "a control pin failed: Fault(2)"
    );
}

#[test]
fn a_driver_error_names_the_cause_or_the_remedy() {
    let wrong_length = Error::WrongLength {
        expected: 12,
        actual: 11,
    };
    for (error, expected) in [
        (Error::Bus(Fault(1)), "the bus failed: Fault(1)"),
        (Error::ResetPin(Fault(2)), "the reset pin failed: Fault(2)"),
        (wrong_length, "the area takes data of length 12, not 11"),
        (Error::Invalid("the rule"), "the rule"),
        (
            Error::NeedsReset,
            "an earlier transfer was cut short: the display needs a reset",
        ),
        (
            Error::NoResetPin,
            "the display has no reset pin: cycle its power",
        ),
        (Error::BusLent, "the bus is lent to DMA: reclaim it first"),
        (
            Error::PoweredOff,
            "the display is powered off: wake it first",
        ),
        (
            Error::NoAnswer,
            "no controller answers: check its power and wiring",
        ),
        (Error::BusyTimeout, "the controller stays busy"),
        (
            Error::PllUnlocked,
            "the PLL did not lock: check the reference clock",
        ),
    ] {
        assert_eq!(text(error), expected);
    }
}

#[test]
fn a_failed_start_up_gives_back_hardware_that_need_not_be_debug() {
    struct Hardware(u8);
    let start = |outcome: Result<(), Error<Fault>>| InitError::check(outcome, 7, Hardware);
    assert_eq!(start(Ok(())).unwrap(), 7);

    let failure = start(Err(Error::BusyTimeout)).unwrap_err();
    assert_eq!(failure.hardware.0, 7);
    assert_eq!(format!("{failure:?}"), "InitError(BusyTimeout)");
    assert_eq!(
        text(&failure),
        "the display did not start: the controller stays busy"
    );
    assert_eq!(Error::from(failure), Error::<Fault>::BusyTimeout);
}
