//! Rotation, colour depth and windows, free of I/O.

use glcd_bus::driver::Sink;
use glcd_draw::driver::Area;
use glcd_draw::{Rotation, WireColor};

use crate::command::{self, COLUMN_ADDRESS, REMAP, ROW_ADDRESS};

pub(crate) const PANEL: Area = Area::screen(96, 64);

/// The pixels of `area`, but no more than the screen has: `Surface` may be given any area.
pub(crate) fn pixels(area: Area) -> u32 {
    area.pixels().min(PANEL.pixels())
}

// The bits of the remap byte.
const ROWS_FIRST: u8 = 1 << 0;
pub(crate) const MIRROR_COLUMNS: u8 = 1 << 1;
/// On the SSD1331 only.
pub(crate) const SWAP_RED_BLUE: u8 = 1 << 2;
pub(crate) const REVERSE_ROWS: u8 = 1 << 4;
pub(crate) const SPLIT_ROWS: u8 = 1 << 5;
const DEPTH_16: u8 = 1 << 6;

/// The rotation and mirroring, and the remap byte that the chip was last sent.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Addressing {
    pub(crate) rotation: Rotation,
    /// The remap bits that show this module upright.
    pub(crate) upright: u8,
    sent: Option<u8>,
}

impl Addressing {
    /// For the SSD1332 module of application note CAN-029.
    pub(crate) const UPRIGHT: Self = Self {
        rotation: Rotation::Deg0,
        upright: SPLIT_ROWS | REVERSE_ROWS,
        sent: None,
    };

    /// Makes the next drawing send the remap byte.
    pub(crate) fn forget(&mut self) {
        self.sent = None;
    }

    /// Sends the remap byte for pixels of so many bytes, unless the chip has it.
    pub(crate) fn remap<S: Sink>(
        &mut self,
        out: &mut S,
        pixel_bytes: usize,
    ) -> Result<(), S::Error> {
        let turn = match self.rotation {
            Rotation::Deg0 => 0,
            Rotation::Deg90 => ROWS_FIRST + MIRROR_COLUMNS,
            Rotation::Deg180 => MIRROR_COLUMNS + REVERSE_ROWS,
            Rotation::Deg270 => ROWS_FIRST + REVERSE_ROWS,
        };
        let remap = (self.upright ^ turn) | if pixel_bytes == 1 { 0 } else { DEPTH_16 };
        if self.sent.replace(remap) == Some(remap) {
            Ok(())
        } else {
            command::send(out, &[REMAP, remap])
        }
    }

    /// The corners of `area` as every command takes them: column and row, top left first. The chip
    /// mirrors by itself, but never exchanges the axes.
    pub(crate) fn corners(&self, area: Area) -> [u8; 4] {
        let area = area.swapped(self.rotation);
        [area.left(), area.top(), area.right(), area.bottom()].map(|at| at.to_le_bytes()[0])
    }

    /// Opens a window. Both ranges are always sent: that is what moves the pointer to the window's start, and a
    /// drawing command may have disturbed them.
    pub(crate) fn open<C: WireColor, S: Sink>(
        &mut self,
        out: &mut S,
        area: Area,
    ) -> Result<(), S::Error> {
        self.remap(out, C::BYTES)?;
        let [left, top, right, bottom] = self.corners(area);
        command::send(
            out,
            &[COLUMN_ADDRESS, left, right, ROW_ADDRESS, top, bottom],
        )
    }
}
