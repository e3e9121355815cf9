//! Power-off, wake and reset, and what errors leave behind.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use glcd_sim::Failure;
use ls020::bus::BusError;
use ls020::{Blanking, Builder, Error, Rgb332, Rotation};

use crate::bench::{self, BLACK, Picture, RED, mark, rect, started};

#[test]
fn a_display_that_is_off_refuses_work_until_it_wakes() {
    let (sim, mut display) = started();
    display.set_rotation(Rotation::Deg90).unwrap();
    display.set_blanking(Blanking::White).unwrap();
    display.power_off().unwrap();
    assert!(!sim.is_on());

    sim.reset_stats();
    assert_eq!(display.power_off(), Ok(()));
    assert_eq!(display.clear(Rgb565::RED), Err(Error::PoweredOff));
    assert_eq!(display.set_rotation(Rotation::Deg0), Err(Error::PoweredOff));
    assert_eq!(display.send_command(&[0xEF90]), Err(Error::PoweredOff));
    assert_eq!(sim.stats().spi_bytes, 0);

    // The start-up's pauses and a clear, without the 100 ms of a reset.
    display.wake(&mut sim.delay()).unwrap();
    assert_eq!(sim.stats().elapsed.as_millis(), 135 + 28);
    assert_eq!(display.rotation(), Rotation::Deg90);
    display.set_contrast(1).unwrap();
    let picture = mark(&mut display);
    picture.assert_shown(&sim);

    display.wake(&mut sim.delay()).unwrap();
    picture.assert_shown(&sim);
}

#[test]
fn waking_restores_the_depth_and_needs_no_reset_pin() {
    let sim = bench::sim();
    let builder = Builder::new(bench::bus(&sim)).color::<Rgb332>();
    let mut display = builder.init(&mut sim.delay()).unwrap();
    display.power_off().unwrap();
    display.wake(&mut sim.delay()).unwrap();
    display.clear(Rgb332::RED).unwrap();
    Picture::plain(RED).assert_shown(&sim);
}

#[test]
fn half_a_word_needs_a_reset() {
    let (sim, mut display) = started();
    sim.fail_with(1, Failure::Partial);
    let error = Error::Bus(BusError::Data(glcd_sim::Error));
    assert_eq!(display.set_rotation(Rotation::Deg180), Err(error));
    assert_eq!(display.rotation(), Rotation::Deg0);
    assert_eq!(display.clear(Rgb565::RED), Err(Error::NeedsReset));
    assert_eq!(display.power_off(), Err(Error::NeedsReset));
    assert_eq!(display.wake(&mut sim.delay()), Err(Error::NeedsReset));

    display.reset(&mut sim.delay()).unwrap();
    mark(&mut display).assert_shown(&sim);
}

#[test]
fn without_the_pin_only_a_power_cycle_helps() {
    let sim = bench::sim();
    let mut display = Builder::new(bench::bus(&sim))
        .init(&mut sim.delay())
        .unwrap();
    sim.fail_at(0);
    let error = Error::Bus(BusError::Control(glcd_sim::Error));
    assert_eq!(
        display.fill_solid(&rect(0, 0, 1, 1), Rgb565::RED),
        Err(error)
    );
    assert_eq!(display.reset(&mut sim.delay()), Err(Error::NoResetPin));
}

#[test]
fn a_failed_start_up_gives_the_hardware_back() {
    let sim = bench::sim();
    let builder = bench::builder(&sim);
    assert_eq!(sim.operations(), 0);
    sim.fail_at(0);
    let failure = builder.init(&mut sim.delay()).unwrap_err();
    assert_eq!(failure.error, Error::ResetPin(glcd_sim::Error));

    let (bus, rst) = failure.hardware;
    Builder::new(bus)
        .reset_pin(rst)
        .init(&mut sim.delay())
        .unwrap();
    Picture::plain(BLACK).assert_shown(&sim);
}
