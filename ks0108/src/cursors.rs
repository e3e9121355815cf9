//! The chips' address counters, which cannot be read back and so are followed here, free of I/O.

use crate::command;
use crate::layout::MAX_CHIPS;

/// Matches no page and no column.
const UNKNOWN: u8 = u8::MAX;

/// A byte in the memory of one chip, or of all.
#[derive(Clone, Copy)]
pub(crate) struct Cell {
    /// A bit for each chip. Several are set only with broadcast on.
    pub(crate) chips: u8,
    pub(crate) page: u8,
    pub(crate) column: u8,
}

/// The number of each chip in the mask.
#[inline]
pub(crate) fn members(mut chips: u8) -> impl Iterator<Item = u8> {
    core::iter::from_fn(move || {
        let chip = chips.trailing_zeros().to_le_bytes()[0];
        chips &= chips.checked_sub(1)?;
        Some(chip)
    })
}

/// The next access on the way to reading a byte.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reading {
    Address(u8),
    Dummy,
    Byte,
}

#[derive(Debug)]
pub(crate) struct Cursors {
    /// Each chip's page and column. A column past 63 matches none, so the wrap, on which the
    /// datasheet is silent, is never used.
    at: [(u8, u8); MAX_CHIPS],
    /// A bit for each chip whose output latch holds the byte before its column.
    primed: u8,
}

impl Cursors {
    /// Makes the next access to each chip send its whole address.
    pub(crate) const UNKNOWN: Self = Self {
        at: [(UNKNOWN, UNKNOWN); MAX_CHIPS],
        primed: 0,
    };

    /// The address command that a write to `cell` still needs. That command, or else the write, is
    /// taken to follow.
    #[inline(never)]
    pub(crate) fn before_write(&mut self, cell: Cell) -> Option<u8> {
        let (mut on_page, mut on_column) = (true, true);
        for chip in members(cell.chips) {
            let (page, column) = *self.of(chip);
            on_page &= page == cell.page;
            on_column &= column == cell.column;
        }
        for chip in members(cell.chips) {
            match on_page {
                true => self.of(chip).1 = cell.column + u8::from(on_column),
                false => self.of(chip).0 = cell.page,
            }
        }
        self.primed &= !cell.chips;
        match (on_page, on_column) {
            (false, _) => Some(command::page(cell.page)),
            (true, false) => Some(command::column(cell.column)),
            (true, true) => None,
        }
    }

    /// The next access towards reading `cell` of one chip, which is taken to follow.
    ///
    /// A read gives the output latch, then refills it and moves on. So the first after anything
    /// else is a dummy, and from there each gives the next byte.
    #[inline(never)]
    pub(crate) fn before_read(&mut self, cell: Cell) -> Reading {
        let primed = self.primed & cell.chips != 0;
        let at = self.of(members(cell.chips).next().unwrap_or_default());
        if primed && *at == (cell.page, cell.column + 1) {
            at.1 += 1;
            Reading::Byte
        } else if let Some(command) = self.before_write(cell) {
            Reading::Address(command)
        } else {
            self.primed |= cell.chips;
            Reading::Dummy
        }
    }

    #[inline]
    fn of(&mut self, chip: u8) -> &mut (u8, u8) {
        &mut self.at[usize::from(chip) % MAX_CHIPS]
    }
}
