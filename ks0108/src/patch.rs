//! Rectangles in 8-bit coordinates, which suit an 8-bit processor, and the pages that they cross.

use core::ops::Range;

use embedded_graphics_core::pixelcolor::BinaryColor;
use glcd_draw::driver::Area;

use crate::cell::Cell;

/// A rectangle with inclusive bounds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Patch {
    pub(crate) left: u8,
    pub(crate) top: u8,
    pub(crate) right: u8,
    pub(crate) bottom: u8,
}

impl Patch {
    /// One pixel.
    pub(crate) const fn dot(x: u8, y: u8) -> Self {
        Self {
            left: x,
            top: y,
            right: x,
            bottom: y,
        }
    }

    pub(crate) fn area(self) -> Area {
        Area::new(
            (self.left.into(), self.top.into()),
            (self.right.into(), self.bottom.into()),
        )
    }

    /// From an area that is on screen.
    pub(crate) fn from_area(area: Area) -> Self {
        Self {
            left: narrow(area.left()),
            top: narrow(area.top()),
            right: narrow(area.right()),
            bottom: narrow(area.bottom()),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.left > self.right || self.top > self.bottom
    }

    pub(crate) fn width(&self) -> usize {
        usize::from(self.right.wrapping_sub(self.left)) + 1
    }

    /// The pages of the panel, 0 to 15, that it touches.
    pub(crate) fn pages(&self) -> Range<u8> {
        self.top / 8..self.bottom / 8 + 1
    }

    /// Its first byte in one of those pages, and the column of its last.
    pub(crate) fn row(&self, page: u8) -> (Cell, u8) {
        let y = page.wrapping_mul(8);
        (Cell::at(self.left, y), Cell::at(self.right, y).column)
    }

    /// The bits that it covers in one of those pages.
    pub(crate) fn mask(&self, page: u8) -> u8 {
        let mut mask = u8::MAX;
        if page == self.top / 8 {
            mask <<= self.top % 8;
        }
        if page == self.bottom / 8 {
            mask &= u8::MAX >> (7 - self.bottom % 8);
        }
        mask
    }
}

/// `old` with the bits in `mask` taken from `new`.
pub(crate) const fn blend(old: u8, new: u8, mask: u8) -> u8 {
    old ^ (old ^ new) & mask
}

/// Eight dots of one colour.
pub(crate) fn solid(color: BinaryColor) -> u8 {
    if color.is_on() { u8::MAX } else { 0 }
}

/// The low byte of a coordinate that is known to be on screen.
pub(crate) fn narrow(at: impl Into<usize>) -> u8 {
    at.into().to_le_bytes()[0]
}
