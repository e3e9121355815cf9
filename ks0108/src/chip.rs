//! How a chip is selected, and where its address counter is. The counter cannot be read back.

use core::mem::replace;

use crate::cell::Cell;
use crate::command;

/// The levels of the select lines in the low four bits, and the number of the chip that they select
/// above those. It is one byte so that an AVR passes it in one register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Select(u8);

impl Select {
    const NO_SINGLE_CHIP: u8 = 0x80;
    pub(crate) const UNKNOWN: Self = Self(u8::MAX);

    pub(crate) const fn chip(number: u8, levels: u8) -> Self {
        Self(number << 4 | levels)
    }

    /// Select levels that pick no single chip: they select all chips, or none.
    pub(crate) const fn other(levels: u8) -> Self {
        Self(Self::NO_SINGLE_CHIP | levels)
    }

    pub(crate) fn known(self) -> Option<Self> {
        (self != Self::UNKNOWN).then_some(self)
    }

    /// CS1 in bit 0, and so on. A `PinSet` ignores the bits for which it has no pin.
    pub(crate) const fn levels(self) -> u8 {
        self.0
    }

    pub(crate) fn number(self) -> Option<u8> {
        (self.0 & Self::NO_SINGLE_CHIP == 0).then_some(self.0 >> 4)
    }
}

/// The driver's copy of a chip's address counter, stored as the page and column commands that would
/// set it. After column 63 it matches no command, which forces a new address: the datasheet does
/// not say that the column wraps.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Counter {
    page: u8,
    column: u8,
}

impl Counter {
    pub(crate) const UNKNOWN: Self = Self { page: 0, column: 0 };

    /// The next command on the way to `cell`, the page before the column. The counter is updated as
    /// if it had been sent.
    pub(crate) fn step(&mut self, cell: Cell) -> Option<u8> {
        let (page, column) = (command::page(cell.page), command::column(cell.column));
        if replace(&mut self.page, page) != page {
            Some(page)
        } else {
            (replace(&mut self.column, column) != column).then_some(column)
        }
    }

    /// What two chips' counters have in common. The rest is unknown.
    pub(crate) fn common(self, other: Self) -> Self {
        let common = |one, other| if one == other { one } else { 0 };
        Self {
            page: common(self.page, other.page),
            column: common(self.column, other.column),
        }
    }

    /// Tracks `count` data reads or writes.
    pub(crate) fn advance(&mut self, count: u8) {
        self.column = self.column.wrapping_add(count);
    }
}
