//! Taking over a display that is running.

use embedded_graphics::{pixelcolor::BinaryColor::*, prelude::*};
use glcd_sim::{Fault, Ks0108 as Module, Signal, Sim};
use ks0108::{Error, Layout, Rotation};

use crate::bench::{self, cost, noise, polled, rect};
use crate::picture::Picture;

/// A module that shows a bootloader's picture.
fn splash(module: Module) -> (Sim, Picture) {
    let (sim, screen) = (Sim::new(module), noise(3, 1024));
    let mut display = polled(&sim).init(&mut sim.delay()).unwrap();
    display.dump(&screen).unwrap();
    sim.reset_stats();
    (sim, Picture::from_screen(128, &screen))
}

#[test]
fn the_picture_stays_and_drawing_goes_on() {
    for stale in [false, true] {
        let (sim, mut picture) = splash(Module::new_128x64().stale_status(stale));
        let builder = polled(&sim).rotation(Rotation::Deg90);
        let mut display = builder.reset_pin(sim.pin(Signal::Rst)).attach().unwrap();
        assert_eq!(sim.stats().write_strobes, 0);
        picture.assert_shown(&sim);
        display.fill_solid(&rect(5, 50, 9, 30), On).unwrap();
        picture.fill(Rotation::Deg90, rect(5, 50, 9, 30), true);
        picture.assert_shown(&sim);
    }
}

#[test]
fn a_buffer_sends_only_the_bytes_that_are_drawn_on() {
    for broadcast in [false, true] {
        // The chip is still busy with the bootloader's last byte.
        let (sim, mut picture) = splash(Module::new_128x64());
        let builder = bench::timed::<2>(&sim, Layout::LCD_128X64_HIGH).broadcast(broadcast);
        let mut display = builder.buffer([0xA5; 1152]).attach().unwrap();
        assert_eq!(cost(&sim, || display.flush()).strobes(), 0);

        // The blank buffer does not change, but the module must.
        for area in [rect(3, 8, 5, 8), rect(70, 16, 2, 8)] {
            display.fill_solid(&area, Off).unwrap();
            picture.fill(Rotation::Deg0, area, false);
        }
        Pixel(Point::new(20, 42), On).draw(&mut display).unwrap();
        picture.paint(
            Rotation::Deg0,
            rect(20, 40, 1, 8),
            (40..48).map(|y| y == 42),
        );
        display.flush().unwrap();
        picture.assert_shown(&sim);

        display.clear(Off).unwrap();
        display.flush().unwrap();
        Picture::blank(128, 64).assert_shown(&sim);
        display.clear(Off).unwrap();
        assert!(!display.is_dirty());
    }
}

#[test]
fn an_absent_module_or_a_wrong_setting_is_named() {
    let sim = bench::sim();
    sim.set_fault(Some(Fault::AbsentHigh));
    assert_eq!(polled(&sim).attach().unwrap_err().error, Error::NoAnswer);
    let failure = polled(&sim).buffer([0; 1024]).attach().unwrap_err();
    assert!(matches!(failure.error, Error::Invalid(rule) if rule.contains("buffer_len")));
}
