//! Bursts, on the example's buses and mock expanders.

#[path = "../../examples/ks0108_expander/hc595.rs"]
mod hc595;
#[path = "../../examples/ks0108_expander/mcp23017.rs"]
mod mcp23017;
#[path = "../../examples/ks0108_expander/mock.rs"]
mod mock;

use std::cell::Cell;

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use glcd_sim::{Ks0108 as Module, Sim};
use ks0108::{Builder, Burst, Layout, Rotation};

use crate::bench::{noise, rect, us};
use crate::picture::Picture;

const LAYOUT: Layout = Layout::LCD_128X64_HIGH;

/// The slowest module that does not flicker.
fn sim() -> Sim {
    Sim::new(Module::new_128x64().busy_time(us(20)))
}

#[test]
fn no_frame_takes_more_than_5500_i2c_bytes() {
    let (sim, selects, bytes) = (sim(), Cell::new(0xFF), Cell::new(0));
    let (bus, pins) = mcp23017::wire(mock::Mcp23017::new(&sim, &bytes), 0x20, &selects);
    let mut display = Builder::new(bus, pins, LAYOUT, Burst)
        .init(&mut sim.delay())
        .unwrap();
    let mut screen = noise(1, 1024);
    bytes.take();
    display.dump(&screen).unwrap();
    assert!(bytes.get() <= 5_500, "{bytes:?}");
    Picture::from_screen(128, &screen).assert_shown(&sim);

    let (bus, pins, ..) = display.release();
    let builder = Builder::new(bus, pins, LAYOUT, Burst).buffer([0; 1152]);
    let mut display = builder.attach().unwrap();
    // Every byte changes, then every second one, and so on: the runs get shorter and more.
    for stride in 1..=9 {
        screen
            .iter_mut()
            .step_by(stride)
            .for_each(|byte| *byte ^= 0x5A);
        display.dump(&screen).unwrap();
        bytes.take();
        display.flush().unwrap();
        assert!(bytes.get() <= 5_500, "{stride}: {bytes:?}");
        Picture::from_screen(128, &screen).assert_shown(&sim);
    }
}

#[test]
fn a_flush_finishes_what_steps_began_on_shift_registers() {
    let (sim, selects, bytes) = (sim(), Cell::new(0), Cell::new(0));
    let (bus, pins) = hc595::wire(mock::Hc595::new(&sim, &bytes), &selects);
    let builder = Builder::new(bus, pins, LAYOUT, Burst).buffer([0; 1152]);
    let (mut display, mut picture) = (
        builder.init(&mut sim.delay()).unwrap(),
        Picture::blank(128, 64),
    );
    for area in [rect(40, 3, 50, 9), rect(92, 0, 2, 2)] {
        display.fill_solid(&area, On).unwrap();
        picture.fill(Rotation::Deg0, area, true);
    }
    (0..9).for_each(|_| assert_eq!(display.flush_step(), Err(nb::Error::WouldBlock)));
    display.flush().unwrap();
    assert!(!display.is_dirty());
    picture.assert_shown(&sim);
}

#[test]
fn after_attach_a_burst_bridges_no_gap() {
    let (sim, selects, bytes) = (sim(), Cell::new(0), Cell::new(0));
    let (bus, pins) = hc595::wire(mock::Hc595::new(&sim, &bytes), &selects);
    let mut display = Builder::new(bus, pins, LAYOUT, Burst)
        .init(&mut sim.delay())
        .unwrap();
    let screen = noise(2, 1024);
    display.dump(&screen).unwrap();

    let (bus, pins, ..) = display.release();
    let builder = Builder::new(bus, pins, LAYOUT, Burst).buffer([0; 1152]);
    let (mut display, mut picture) = (
        builder.attach().unwrap(),
        Picture::from_screen(128, &screen),
    );
    for area in [rect(10, 8, 1, 8), rect(12, 8, 1, 8)] {
        display.fill_solid(&area, On).unwrap();
        picture.fill(Rotation::Deg0, area, true);
    }
    display.flush().unwrap();
    picture.assert_shown(&sim);
}
