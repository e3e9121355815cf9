//! The address of a byte in the module.

use crate::command::{COLUMNS, PAGES};

/// The address of a byte, as if the module's chips stood in one row: the page is 0 to 7, and the
/// column counts on from one chip to the next. That differs from the panel only at 128 x 128, whose
/// lower half is columns 128 to 255. Cells are ordered by page, and then by column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Cell {
    pub(crate) page: u8,
    pub(crate) column: u8,
}

impl Cell {
    /// The byte that holds the panel's dot (x, y).
    pub(crate) const fn at(x: u8, y: u8) -> Self {
        Self {
            page: y / 8 % PAGES,
            column: x | (y & 64) << 1,
        }
    }

    pub(crate) const fn chip(self) -> usize {
        (self.column / COLUMNS) as usize
    }

    /// The same page and column in another chip.
    pub(crate) const fn in_chip(self, chip: u8) -> Self {
        Self {
            page: self.page,
            column: chip.wrapping_mul(COLUMNS) | (self.column % COLUMNS),
        }
    }
}
