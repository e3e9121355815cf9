//! The drawing commands and the time that they take, free of I/O.
//!
//! The datasheet gives no times and no busy flag, so these are estimates from the waits in working
//! drivers.

use glcd_bus::driver::Sink;
use glcd_draw::driver::Area;

use crate::command::{self, CLEAR, COPY, DIM, FILL_MODE, LINE, RECTANGLE};

const LINE_US: u32 = 400;
const BLACK: [u8; 3] = [0; 3];

/// The bytes of a window, and of a rectangle with its fill mode.
const WINDOW_BYTES: u32 = 6;
const RECTANGLE_BYTES: u32 = 13;

fn area_us(pixels: u32) -> u32 {
    100 + pixels.div_ceil(2)
}

/// A drawing command. Colours are parameters already.
#[derive(Clone, Copy)]
pub(crate) enum Shape {
    /// From the top left to the bottom right: the only direction that the chip gets right.
    Line([u8; 3]),
    Rectangle {
        outline: [u8; 3],
        fill: Option<[u8; 3]>,
    },
    Clear,
    Dim,
    /// To this column and row, which must not overlap the source.
    Copy([u8; 2]),
}

impl Shape {
    /// A rectangle even for black: no source shows that a clear is right in every rotation.
    pub(crate) fn solid(color: [u8; 3]) -> Self {
        Self::Rectangle {
            outline: color,
            fill: Some(color),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Accelerator {
    /// Scales every wait.
    pub(crate) percent: u16,
    /// How long a byte takes on this bus.
    pub(crate) byte_ns: u16,
    /// The fill mode that the chip holds.
    filling: Option<bool>,
    /// How long the last command takes, and how much of that is known to have passed.
    busy_us: u32,
    passed_us: u32,
}

impl Accelerator {
    /// For a bus at the chip's top speed, so that a slower one can only gain more.
    pub(crate) const fn new(serial: bool) -> Self {
        Self {
            percent: 100,
            byte_ns: if serial { 2_000 } else { 300 },
            filling: None,
            busy_us: 0,
            passed_us: 0,
        }
    }

    /// Whether a rectangle command beats streaming `area` at `bytes` a pixel.
    pub(crate) fn is_quicker(&self, area: Area, bytes: u32) -> bool {
        let saved = (WINDOW_BYTES + area.pixels() * bytes).saturating_sub(RECTANGLE_BYTES);
        saved * u32::from(self.byte_ns) / 1_000 > self.scaled(area_us(area.pixels()))
    }

    fn scaled(&self, us: u32) -> u32 {
        (us * u32::from(self.percent)).div_ceil(100)
    }

    /// Sends `shape`, which covers `area` at `corners`, and notes the wait that it needs.
    pub(crate) fn draw<S: Sink>(
        &mut self,
        out: &mut S,
        shape: Shape,
        area: Area,
        corners: [u8; 4],
    ) -> Result<(), S::Error> {
        let [x0, y0, x1, y1] = corners;
        let us = area_us(area.pixels());
        self.start(match shape {
            Shape::Line(_) => LINE_US,
            Shape::Copy(_) => 2 * us,
            _ => us,
        });
        match shape {
            Shape::Line([c, b, a]) => command::send(out, &[LINE, x0, y0, x1, y1, c, b, a]),
            Shape::Rectangle {
                outline: [c, b, a],
                fill,
            } => {
                self.fill_mode(out, fill.is_some())?;
                let [fill_c, fill_b, fill_a] = fill.unwrap_or(BLACK);
                command::send(
                    out,
                    &[RECTANGLE, x0, y0, x1, y1, c, b, a, fill_c, fill_b, fill_a],
                )
            }
            Shape::Clear => command::send(out, &[CLEAR, x0, y0, x1, y1]),
            Shape::Dim => command::send(out, &[DIM, x0, y0, x1, y1]),
            Shape::Copy([x, y]) => {
                // The same register says whether a copy inverts.
                self.fill_mode(out, self.filling.unwrap_or(true))?;
                command::send(out, &[COPY, x0, y0, x1, y1, x, y])
            }
        }
    }

    fn fill_mode<S: Sink>(&mut self, out: &mut S, fill: bool) -> Result<(), S::Error> {
        if self.filling.replace(fill) == Some(fill) {
            Ok(())
        } else {
            command::send(out, &[FILL_MODE, fill.into()])
        }
    }

    fn start(&mut self, us: u32) {
        (self.busy_us, self.passed_us) = (self.scaled(us), 0);
    }

    /// Makes the next command send the fill mode.
    pub(crate) fn forget(&mut self) {
        self.filling = None;
    }

    /// Accounts for a command that the driver did not choose: a drawing may be of any size.
    pub(crate) fn after_raw(&mut self, opcode: u8) {
        self.forget();
        if (LINE..=CLEAR).contains(&opcode) {
            self.start(2 * area_us(crate::window::PANEL.pixels()));
        }
    }

    /// What is left of the wait.
    pub(crate) fn remaining_us(&self) -> u32 {
        self.busy_us.saturating_sub(self.passed_us)
    }

    /// Notes that at least `us` have passed since the last command.
    pub(crate) fn passed(&mut self, us: u32) {
        self.passed_us = self.passed_us.max(us);
    }
}
