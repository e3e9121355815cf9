//! Chips that are absent, stuck or slow, and pins that fail.

use std::time::Duration;

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use embedded_hal::digital::OutputPin;
use glcd_sim::{Fault, Ks0108 as Module, Signal, Sim};
use ks0108::bus::BusError;
use ks0108::{Builder, Error, Layout, Rotation, WireError};

use crate::bench::{self, noise, polled, us, with_buffer};
use crate::picture::Picture;

#[test]
fn start_up_names_a_chip_that_is_absent_or_stuck_and_gives_the_hardware_back() {
    let cases = [
        (Fault::AbsentHigh, Error::NoAnswer),
        (Fault::AbsentLow, Error::NoAnswer),
        (Fault::StuckBusy, Error::BusyTimeout),
    ];
    for (fault, error) in cases {
        let sim = bench::sim();
        sim.set_fault(Some(fault));
        let failure = polled(&sim).init(&mut sim.delay()).unwrap_err();
        assert_eq!(failure.error, error);
        assert!(sim.stats().write_strobes <= 2);

        sim.set_fault(None);
        let (bus, selects, busy, ..) = failure.hardware;
        Builder::new(bus, selects, Layout::LCD_128X64_HIGH, busy)
            .init(&mut sim.delay())
            .unwrap();
        Picture::blank(128, 64).assert_shown(&sim);
    }
}

#[test]
fn a_slow_reset_circuit_is_waited_out() {
    // Its flag clears half way: before the usual wait is over, or long after.
    for (length, first_write) in [(11, 57..58), (80, 115..130), (600, 640..660)] {
        let sim = Sim::new(Module::new_128x64().slow_reset(Duration::from_millis(length)));
        sim.start_log();
        polled(&sim).init(&mut sim.delay()).unwrap();
        Picture::blank(128, 64).assert_shown(&sim);
        let first = sim.take_log().into_iter().find(|word| !word.read).unwrap();
        assert!(first_write.contains(&first.time.as_millis()), "{first:?}");
    }
}

#[test]
fn a_reset_that_never_ends_is_given_a_second() {
    let sim = bench::sim();
    sim.pin(Signal::Rst).set_low().unwrap();
    let failure = polled(&sim).init(&mut sim.delay()).unwrap_err();
    assert_eq!(
        (failure.error, sim.now().as_millis() / 10),
        (Error::BusyTimeout, 100)
    );
}

#[test]
fn a_running_chip_that_misbehaves_needs_a_reset() {
    let sim = bench::sim();
    let mut display = polled(&sim).init(&mut sim.delay()).unwrap();

    sim.set_fault(Some(Fault::StuckBusy));
    sim.reset_stats();
    assert_eq!(display.clear(On), Err(Error::BusyTimeout));
    assert_eq!(
        (sim.stats().elapsed, sim.stats().write_strobes),
        (us(1_000), 0)
    );
    sim.set_fault(None);
    assert_eq!(display.clear(On), Err(Error::NeedsReset));
    assert_eq!(
        display.set_rotation(Rotation::Deg90),
        Err(Error::NeedsReset)
    );

    for reads_status in [false, true] {
        display.reset(&mut sim.delay()).unwrap();
        sim.set_fault(Some(Fault::AbsentHigh));
        let outcome = if reads_status {
            display.read_status(0).map(drop)
        } else {
            display.clear(On)
        };
        assert_eq!(outcome, Err(Error::NoAnswer));
        sim.set_fault(None);
        assert_eq!(display.clear(On), Err(Error::NeedsReset));
    }

    display.reset(&mut sim.delay()).unwrap();
    let mut rst = sim.pin(Signal::Rst);
    rst.set_low().unwrap();
    assert_eq!(display.clear(On), Err(Error::NeedsReset));
    rst.set_high().unwrap();
    assert_eq!(display.clear(On), Err(Error::NeedsReset));
    display.reset(&mut sim.delay()).unwrap();
    Picture::blank(128, 64).assert_shown(&sim);
}

#[test]
fn a_failed_flush_names_the_pin_and_loses_nothing() {
    let (sim, mut display) = with_buffer(false);
    let cases = [
        (
            0,
            WireError::Select(glcd_sim::Error),
            "a chip-select pin failed: Error",
        ),
        (
            2,
            WireError::Bus(BusError::Control(glcd_sim::Error)),
            "the bus failed: Control(Error)",
        ),
    ];
    for (operation, cause, text) in cases {
        let screen = noise(operation, 1024);
        display.dump(&screen).unwrap();
        (0..9).for_each(|_| assert_eq!(display.flush_step(), Err(nb::Error::WouldBlock)));
        sim.fail_at(operation.into());
        assert_eq!(display.flush(), Err(Error::Bus(cause)));
        assert_eq!(cause.to_string(), text);
        assert_eq!(display.flush(), Err(Error::NeedsReset));

        display.reset(&mut sim.delay()).unwrap();
        display.flush().unwrap();
        Picture::from_screen(128, &screen).assert_shown(&sim);
    }
}

#[test]
fn a_chip_whose_first_status_read_is_stale_loses_no_byte() {
    for seed in 0..4 {
        let (sim, screen) = (
            Sim::new(Module::new_128x64().stale_status(true)).with_seed(seed),
            noise(1, 1024),
        );
        let mut display = polled(&sim)
            .broadcast(seed == 0)
            .init(&mut sim.delay())
            .unwrap();
        display.dump(&screen).unwrap();
        Picture::from_screen(128, &screen).assert_shown(&sim);
        display.set_display_on(false).unwrap();
        assert!(!display.read_status(1).unwrap().is_display_on());
    }
}

#[test]
fn other_chips_are_polled_once_for_each_access() {
    let sim = Sim::new(Module::new_128x64().busy_time(us(0)));
    let mut display = polled(&sim).init(&mut sim.delay()).unwrap();
    assert_eq!(bench::cost(&sim, || display.clear(On)).status_reads, 1056);
}
