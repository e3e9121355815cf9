//! The states of a driver's link.

use glcd_bus::Level::{High, Low};
use glcd_bus::driver::{Link, Sequencer, Sink};
use glcd_bus::{Error, NoPin};

use crate::rig::{Fault, Rig, TIMING};
use crate::wires::{Pin, Plain};

pub type Wired = Link<Plain, Pin>;
pub type Outcome = Result<(), Error<Fault, Fault>>;

pub const START_UP: &str = "configure rst- 2000ns rst+ 5000ns rs- [29] rs+ [01, 02]";

pub fn start_up<S: Sequencer>(out: &mut S) -> Result<(), S::Error> {
    out.configure(&TIMING)?;
    out.pulse_reset(2, 5)?;
    out.send(Low, &[0x29])?;
    out.send(Low, &[])?;
    out.send_inline(High, [1, 2])
}

/// The error when operation `number` of [`start_up`] fails.
pub fn start_up_error(number: u32) -> Outcome {
    Err(match number {
        1 | 2 => Error::ResetPin(Fault(number)),
        _ => Error::Bus(Fault(number)),
    })
}

fn restart(link: &mut Wired, rig: &Rig) -> Outcome {
    link.restart(&mut rig.clone(), |out| start_up(out))
}

fn send(link: &mut Wired) -> Outcome {
    link.transact(|bus| bus.send(High, &[7]))
}

pub fn started(rig: &Rig) -> Wired {
    let mut link = Link::new(rig.plain(), rig.pin("rst"));
    restart(&mut link, rig).unwrap();
    assert_eq!(rig.trace(), START_UP);
    link
}

/// Every kind of transfer gives `error`, and none reaches the wires.
fn refuses(link: &mut Wired, rig: &Rig, error: Error<Fault, Fault>) {
    rig.trace();
    assert_eq!(link.check(), Err(error));
    assert_eq!(send(link), Err(error));
    assert_eq!(
        link.sequence(&mut rig.clone(), |out| out.wait_us(1)),
        Err(error)
    );
    assert_eq!(link.lend(High).err(), Some(error));
    assert_eq!(link.is_off(), error == Error::PoweredOff);
    assert_eq!(rig.trace(), "");
}

#[test]
fn a_new_link_needs_a_restart() {
    let rig = Rig::default();
    refuses(
        &mut Link::new(rig.plain(), rig.pin("rst")),
        &rig,
        Error::NeedsReset,
    );
}

#[test]
fn transfers_return_their_values() {
    let rig = Rig::default();
    let mut link = started(&rig);
    assert_eq!(link.transact(|_| Ok(5)), Ok(5));
    let read = link.sequence(&mut rig.clone(), |out| {
        out.wait_us(3)?;
        out.bus().0.sample().map_err(Error::Bus)
    });
    assert_eq!((read, send(&mut link)), (Ok(0), Ok(())));
    assert_eq!(rig.trace(), "3000ns sample rs+ [07]");
}

#[test]
fn after_a_failed_transfer_only_a_restart_is_taken() {
    let rig = Rig::default();
    let mut link = started(&rig);
    rig.fail_at(1);
    assert_eq!(send(&mut link), Err(Error::Bus(Fault(1))));
    refuses(&mut link, &rig, Error::NeedsReset);
    assert_eq!(
        (restart(&mut link, &rig), send(&mut link)),
        (Ok(()), Ok(()))
    );
}

#[test]
fn a_restart_that_fails_anywhere_needs_another() {
    for number in 0..7 {
        let rig = Rig::default();
        let mut link = started(&rig);
        rig.fail_at(number);
        assert_eq!(restart(&mut link, &rig), start_up_error(number));
        refuses(&mut link, &rig, Error::NeedsReset);
    }
}

#[test]
fn a_driver_can_declare_the_controller_lost_or_off() {
    let rig = Rig::default();
    let mut link = started(&rig);
    link.require_reset();
    refuses(&mut link, &rig, Error::NeedsReset);
    link.power_off();
    refuses(&mut link, &rig, Error::PoweredOff);
    assert_eq!((restart(&mut link, &rig), link.is_off()), (Ok(()), false));
}

#[test]
fn the_epoch_changes_with_each_restart_and_on_request() {
    let rig = Rig::default();
    let mut link = started(&rig);
    send(&mut link).unwrap();
    assert_eq!(link.epoch(), 1);
    restart(&mut link, &rig).unwrap();
    assert_eq!(link.epoch(), 2);
    (0..u16::MAX).for_each(|_| link.new_epoch());
    assert_eq!(link.epoch(), 1);
}

#[test]
fn without_a_reset_pin_the_waits_remain_and_a_cut_is_for_good() {
    let rig = Rig::default();
    let mut link = Link::new(rig.plain::<u8>(), NoPin);
    link.restart(&mut rig.clone(), |out| out.pulse_reset(2, 5))
        .unwrap();
    assert_eq!(rig.trace(), "2000ns 5000ns");
    assert_eq!(link.check_recoverable(), Ok(()));
    link.require_reset();
    assert_eq!(link.check_recoverable(), Err(Error::NoResetPin));

    let mut wired = started(&rig);
    assert_eq!(wired.check_recoverable(), Ok(()));
    wired.require_reset();
    assert_eq!(wired.check_recoverable(), Ok(()));
    assert_eq!(
        [Wired::HAS_RESET_PIN, Link::<Plain, NoPin>::HAS_RESET_PIN],
        [true, false]
    );
}

#[test]
fn a_lent_bus_is_left_alone_until_its_transfer_has_finished() {
    let rig = Rig::default();
    let mut link = started(&rig);
    assert_eq!(link.reclaim(|_| panic!("there is no loan")), Ok(false));
    link.lend(Low).unwrap();
    assert_eq!(rig.trace(), "rs-");

    assert_eq!(
        link.reclaim(|_| Err(nb::Error::WouldBlock)),
        Err(nb::Error::WouldBlock)
    );
    link.require_reset();
    link.power_off();
    assert_eq!(restart(&mut link, &rig), Err(Error::BusLent));
    assert_eq!(link.epoch(), 1);
    refuses(&mut link, &rig, Error::BusLent);

    assert_eq!(link.reclaim(|_| Ok(())), Ok(true));
    assert_eq!(send(&mut link), Ok(()));
}

#[test]
fn a_loan_that_fails_at_either_end_needs_a_reset() {
    let rig = Rig::default();
    let mut link = started(&rig);
    link.lend(High).unwrap();
    let failed = link.reclaim(|_| Err(nb::Error::Other(Fault(9))));
    assert_eq!(failed, Err(nb::Error::Other(Error::Bus(Fault(9)))));
    refuses(&mut link, &rig, Error::NeedsReset);

    let mut link = started(&rig);
    rig.fail_at(0);
    assert_eq!(link.lend(High).err(), Some(Error::Bus(Fault(0))));
    refuses(&mut link, &rig, Error::NeedsReset);
}
