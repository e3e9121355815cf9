//! Rotation and windows, free of I/O.

use glcd_bus::Level;
use glcd_bus::driver::Sink;
use glcd_draw::Rotation;
use glcd_draw::driver::Area;

use crate::command::{self, ADDRESS_MODE, COLUMN_ADDRESS, PAGE_ADDRESS, PIXEL_FORMAT};

// The bits of the address mode.
pub(crate) const FLIP_VERTICAL: u8 = 1 << 0;
pub(crate) const FLIP_HORIZONTAL: u8 = 1 << 1;
pub(crate) const BGR: u8 = 1 << 3;
const PAGES_FIRST: u8 = 1 << 5;

// Marks a cached column or page range as unknown. No real window has this value.
const UNKNOWN: u32 = u32::MAX - 1;
/// As `UNKNOWN`, for the column range. It says that the address mode and the pixel format must be
/// resent too.
const STALE: u32 = u32::MAX;

/// The parameters of a column or page address.
#[inline]
fn range(first: u16, last: u16) -> [u8; 4] {
    let ([a, b], [c, d]) = (first.to_be_bytes(), last.to_be_bytes());
    [a, b, c, d]
}

/// The rotation and mirroring, and a cache of the address window that the chip holds.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Addressing {
    columns: u32,
    pages: u32,
    /// The last x and y, as the user sees them.
    last: (u16, u16),
    rotation: Rotation,
    /// The address mode that shows this module upright.
    upright: u8,
    format: u8,
}

impl Addressing {
    pub(crate) fn new(panel: Area, rotation: Rotation, upright: u8, format: u8) -> Self {
        let screen = panel.swapped(rotation);
        Self {
            columns: STALE,
            pages: UNKNOWN,
            last: (screen.right(), screen.bottom()),
            rotation,
            upright,
            format,
        }
    }

    #[inline]
    pub(crate) fn screen(&self) -> Area {
        Area::new((0, 0), self.last)
    }

    pub(crate) fn panel(&self) -> Area {
        self.screen().swapped(self.rotation)
    }

    pub(crate) fn rotation(&self) -> Rotation {
        self.rotation
    }

    /// Whether the address mode flips the output from top to bottom.
    pub(crate) fn flips_rows(&self) -> bool {
        (self.upright & FLIP_VERTICAL != 0) != self.rotation.reverses_rows()
    }

    /// Makes the next window send everything that it depends on.
    pub(crate) fn forget(&mut self) {
        (self.columns, self.pages) = (STALE, UNKNOWN);
    }

    pub(crate) fn rotate<S: Sink>(
        &mut self,
        out: &mut S,
        rotation: Rotation,
    ) -> Result<(), S::Error> {
        *self = Self::new(self.panel(), rotation, self.upright, self.format);
        self.send_mode(out)
    }

    /// Sends the address mode. It rotates with the flip bits, which act on the panel's output. The
    /// bits that reverse the address counters are not used, because the datasheet's figures
    /// disagree on them.
    #[cold]
    fn send_mode<S: Sink>(&mut self, out: &mut S) -> Result<(), S::Error> {
        let turn = match self.rotation {
            Rotation::Deg0 => 0,
            Rotation::Deg90 => PAGES_FIRST | FLIP_HORIZONTAL,
            Rotation::Deg180 => FLIP_HORIZONTAL | FLIP_VERTICAL,
            Rotation::Deg270 => PAGES_FIRST | FLIP_VERTICAL,
        };
        self.columns = UNKNOWN;
        command::send(out, ADDRESS_MODE, &[self.upright ^ turn])?;
        command::send(out, PIXEL_FORMAT, &[self.format])
    }

    /// Sets the address window to `area`, skipping a range that the chip holds already, and then
    /// sends the memory write or read command `access`.
    #[inline(always)]
    pub(crate) fn open<S: Sink>(
        &mut self,
        out: &mut S,
        area: Area,
        access: u8,
    ) -> Result<(), S::Error> {
        // Unlike an ILI9341, the chip never exchanges the axes of its addresses.
        let area = area.swapped(self.rotation);
        if area.columns() != self.columns {
            if self.columns == STALE {
                self.send_mode(out)?;
            }
            self.columns = area.columns();
            out.send_inline(Level::Low, [COLUMN_ADDRESS])?;
            out.send_inline(Level::High, range(area.left(), area.right()))?;
        }
        if area.rows() != self.pages {
            self.pages = area.rows();
            out.send_inline(Level::Low, [PAGE_ADDRESS])?;
            out.send_inline(Level::High, range(area.top(), area.bottom()))?;
        }
        out.send_inline(Level::Low, [access])
    }
}
