//! A simulated module, and a plain picture to compare its glass with.

use std::time::Duration;

use embedded_graphics::{pixelcolor::raw::RawU8, prelude::*, primitives::Rectangle};
use glcd_sim::{MemoryBus, Pin, Signal, Sim};
use tft320240c256::bus::{DataPins, Delayed, MemoryMapped, Parallel, Pins8080, Register};
use tft320240c256::{Builder, Rgb332, Rotation, Tft320240c256};

pub type Pins =
    Parallel<Pins8080<DataPins<[Pin; 8]>, Pin, Pin, Pin, Pin>, Delayed<glcd_sim::Delay>>;

/// The article's wiring.
pub fn pins(sim: &Sim) -> Pins {
    let [rs, wr, rd, cs] =
        [Signal::Rs, Signal::Wr, Signal::Rd, Signal::Cs(0)].map(|line| sim.pin(line));
    let data = DataPins::new(sim.data_pins());
    Parallel::new(
        Pins8080 {
            data,
            rs,
            wr,
            rd,
            cs,
        },
        Delayed(sim.delay()),
    )
}

/// One address of a memory controller, which is the quickest bus to simulate.
#[derive(Debug)]
pub struct Location(MemoryBus, bool);

impl Register for Location {
    type Word = u8;

    fn write(&mut self, word: u8) {
        self.0.write_cycle(self.1, word.into()).unwrap();
    }

    fn read(&mut self) -> u8 {
        unreachable!("the driver only writes")
    }
}

pub fn sim() -> Sim {
    Sim::new(glcd_sim::Tft320240c256::new())
}

pub fn started() -> (Sim, Tft320240c256<MemoryMapped<Location>>) {
    let sim = sim();
    let [rs_low, rs_high] =
        [false, true].map(|rs| Location(sim.memory_bus(Duration::from_micros(1)), rs));
    let display = Builder::new(MemoryMapped { rs_low, rs_high })
        .init(&mut sim.delay())
        .unwrap();
    (sim, display)
}

pub fn rect(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

pub fn color(byte: u8) -> Rgb332 {
    RawU8::new(byte).into()
}

/// Bytes that are never black, and whose period is no width in these tests.
pub fn ramp(len: u32) -> Vec<u8> {
    (1..=251).cycle().take(len as usize).collect()
}

/// What the glass should show, as `RRRGGGBB`.
pub struct Picture(Vec<u8>);

impl Picture {
    pub fn black() -> Self {
        Self(vec![0; 320 * 240])
    }

    /// Paints `area` row by row, in the coordinates of a picture turned clockwise by `rotation`.
    pub fn paint(&mut self, rotation: Rotation, area: Rectangle, pixels: &[u8]) {
        for (Point { x, y }, &pixel) in area.points().zip(pixels) {
            let (column, row) = match rotation {
                Rotation::Deg0 => (x, y),
                Rotation::Deg90 => (319 - y, x),
                Rotation::Deg180 => (319 - x, 239 - y),
                Rotation::Deg270 => (y, 239 - x),
            };
            if (0..320).contains(&column) && (0..240).contains(&row) {
                self.0[usize::try_from(row * 320 + column).unwrap()] = pixel;
            }
        }
    }

    /// Also checks that no rule was broken.
    #[track_caller]
    pub fn assert_shown(&self, sim: &Sim) {
        sim.assert_clean();
        for (at, (&[r, g, b], &expected)) in sim.glass().pixels().iter().zip(&self.0).enumerate() {
            let shown = r & 0xE0 | g >> 5 << 2 | b >> 6;
            assert_eq!(shown, expected, "at ({}, {})", at % 320, at / 320);
        }
    }
}
