//! Rotation, colour depth and windows, free of I/O.

use glcd_bus::driver::Sink;
use glcd_draw::Rotation;
use glcd_draw::driver::Area;

use crate::Color;
use crate::command::{self, COLUMN_ADDRESS, REMAP, ROW_ADDRESS};

pub(crate) const PANEL: Area = Area::screen(96, 64);

// The bits of the remap byte.
const ROWS_FIRST: u8 = 1 << 0;
pub(crate) const MIRROR_COLUMNS: u8 = 1 << 1;
pub(crate) const REVERSE_ROWS: u8 = 1 << 4;
pub(crate) const SPLIT_ROWS: u8 = 1 << 5;
const DEPTH_16: u8 = 1 << 6;

/// How the picture lies in memory, and what the chip has been told of it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Addressing {
    pub(crate) rotation: Rotation,
    /// The remap bits that show this module upright.
    pub(crate) upright: u8,
    sent: Option<u8>,
}

impl Addressing {
    /// For the module of application note CAN-029.
    pub(crate) const UPRIGHT: Self = Self {
        rotation: Rotation::Deg0,
        upright: 0x30,
        sent: None,
    };

    /// Makes the next drawing send the remap byte.
    pub(crate) fn forget(&mut self) {
        self.sent = None;
    }

    pub(crate) fn rotate<C: Color, S: Sink>(
        &mut self,
        out: &mut S,
        rotation: Rotation,
    ) -> Result<(), S::Error> {
        self.rotation = rotation;
        self.remap::<C, S>(out)
    }

    /// Sends the remap byte for pixels of colour `C`, unless the chip has it.
    pub(crate) fn remap<C: Color, S: Sink>(&mut self, out: &mut S) -> Result<(), S::Error> {
        let turn = match self.rotation {
            Rotation::Deg0 => 0,
            Rotation::Deg90 => ROWS_FIRST + MIRROR_COLUMNS,
            Rotation::Deg180 => MIRROR_COLUMNS + REVERSE_ROWS,
            Rotation::Deg270 => ROWS_FIRST + REVERSE_ROWS,
        };
        let remap = (self.upright ^ turn) + if C::BYTES == 1 { 0 } else { DEPTH_16 };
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

    /// Both ranges are always sent: that is what moves the pointer to the window's start, and a
    /// drawing command may have disturbed them.
    #[inline(always)]
    pub(crate) fn open<C: Color, S: Sink>(
        &mut self,
        out: &mut S,
        area: Area,
    ) -> Result<(), S::Error> {
        self.remap::<C, S>(out)?;
        let [left, top, right, bottom] = self.corners(area);
        command::send(
            out,
            &[COLUMN_ADDRESS, left, right, ROW_ADDRESS, top, bottom],
        )
    }
}
