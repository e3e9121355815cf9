//! The chip's hardware drawing commands (line, rectangle, clear, dim, copy): their encoding, how
//! long they take, and when they are quicker than streaming pixels. Free of I/O.
//!
//! The datasheets give no times and no busy flag, so the times are estimates from the waits in
//! working drivers.

use glcd_bus::driver::Sink;
use glcd_draw::WireColor;
use glcd_draw::driver::Area;

use crate::command::{self, CLEAR, COPY, DIM, FILL_MODE, LINE, RECTANGLE};
use crate::window::{PANEL, pixels};

const BLACK: [u8; 3] = [0; 3];
/// The bytes of the commands that set an address window.
const WINDOW_BYTES: u32 = 6;

/// A drawing command. Its colours are the command's parameters.
#[derive(Clone, Copy)]
pub(crate) enum Shape {
    /// From the top left to the bottom right: the only direction that the SSD1332 gets right.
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
    /// A solid fill. Even black is a rectangle command, since no source shows that the clear
    /// command works in every rotation.
    pub(crate) fn solid(color: [u8; 3]) -> Self {
        Self::Rectangle {
            outline: color,
            fill: Some(color),
        }
    }

    /// The command's length in bytes, including the fill mode command if it needs one.
    fn bytes(self) -> u32 {
        match self {
            Self::Line(_) => 8,
            Self::Rectangle { .. } => 13,
            Self::Clear | Self::Dim => 5,
            Self::Copy(_) => 9,
        }
    }

    fn wait_us(self, area: Area) -> u32 {
        let us = 100 + pixels(area).div_ceil(2);
        match self {
            Self::Line(_) => 400,
            Self::Copy(_) => 2 * us,
            _ => us,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Accelerator {
    /// Scales every wait.
    pub(crate) percent: u16,
    /// How long a byte takes on this bus.
    pub(crate) byte_ns: u16,
    pub(crate) copy_enabled: bool,
    /// The fill mode that the chip holds.
    filling: Option<bool>,
    /// How long the last command takes, and how much of that is known to have passed.
    busy_us: u32,
    passed_us: u32,
}

/// The costs are in nanoseconds. No area counts as more than the screen, which keeps them in 32 bits.
impl Accelerator {
    fn command_ns(&self, shape: Shape, area: Area) -> u32 {
        let wait_ns = shape
            .wait_us(area)
            .wrapping_mul(10 * u32::from(self.percent));
        wait_ns.wrapping_add(shape.bytes() * u32::from(self.byte_ns))
    }

    fn stream_ns<C: WireColor>(&self, area: Area) -> u32 {
        let pixel_bytes = if C::BYTES == 1 { 1 } else { 2 };
        (WINDOW_BYTES + pixels(area) * pixel_bytes) * u32::from(self.byte_ns)
    }

    /// Whether a rectangle command is quicker than streaming the pixels of `area`.
    pub(crate) fn fills_quicker<C: WireColor>(&self, area: Area) -> bool {
        self.command_ns(Shape::solid(BLACK), area) < self.stream_ns::<C>(area)
    }

    /// Whether the command for `shape` over `area` is quicker than filling its `parts` one by one,
    /// each by a rectangle command or by streaming, whichever is quicker.
    pub(crate) fn beats<C: WireColor>(
        &self,
        shape: Shape,
        area: Area,
        parts: impl IntoIterator<Item = Area>,
    ) -> bool {
        let fill_ns = |part| {
            self.command_ns(Shape::solid(BLACK), part)
                .min(self.stream_ns::<C>(part))
        };
        self.command_ns(shape, area) < parts.into_iter().map(fill_ns).fold(0, u32::saturating_add)
    }
}

impl Accelerator {
    pub(crate) const IDLE: Self = Self {
        percent: 100,
        byte_ns: 0,
        copy_enabled: false,
        filling: None,
        busy_us: 0,
        passed_us: 0,
    };

    /// Sends `shape`, which covers `area` at `corners`, and notes the wait that it needs.
    pub(crate) fn draw<S: Sink>(
        &mut self,
        out: &mut S,
        shape: Shape,
        area: Area,
        [x0, y0, x1, y1]: [u8; 4],
    ) -> Result<(), S::Error> {
        self.start(shape.wait_us(area));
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
                // The fill mode's register also says whether a copy inverts, so it must be known.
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
        self.busy_us = us.wrapping_mul(self.percent.into()).div_ceil(100);
        self.passed_us = 0;
    }

    /// Makes the next command send the fill mode.
    pub(crate) fn forget(&mut self) {
        self.filling = None;
    }

    /// Starts the longest wait, for when the chip may be running a drawing command of unknown size.
    pub(crate) fn assume_busy(&mut self) {
        self.start(Shape::Copy([0, 0]).wait_us(PANEL));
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
