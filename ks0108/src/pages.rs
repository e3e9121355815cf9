//! Rows of bytes across the chips.
//!
//! Pages and columns here are the panel's: a page is 0 to 15, and a column 0 to 255.

use core::ops::RangeInclusive;

use glcd_bus::{Bus, PinSet, ReadBus, ResetPin};
use glcd_draw::driver::Area;

use crate::chips::{Chips, Target};
use crate::command::{COLUMNS, PAGES};
use crate::layout::MAX_CHIPS;
use crate::{Busy, Ks0108Error};

/// A coordinate on the panel, which fits a byte.
#[inline(always)]
pub(crate) const fn narrow(at: u16) -> u8 {
    at.to_le_bytes()[0]
}

/// The pages that `area` touches.
#[inline]
pub(crate) fn pages(area: Area) -> core::ops::Range<u8> {
    narrow(area.top() / 8)..narrow(area.bottom() / 8 + 1)
}

/// The bits of `page` that lie in the rows of `area`.
#[inline]
pub(crate) fn rows_mask(area: Area, page: u8) -> u8 {
    let above = |y: u16| narrow((1 << y.saturating_sub(u16::from(page) * 8).min(8)) - 1);
    above(area.bottom() + 1) - above(area.top())
}

/// `old` with the bits in `mask` taken from `new`.
#[inline(always)]
pub(crate) const fn blend(old: u8, new: u8, mask: u8) -> u8 {
    old ^ (old ^ new) & mask
}

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Chips<B, CS, W, RST> {
    /// Calls `step` for `len` columns from `left`, taking the chips in turn, until it has returned
    /// `true` for each. It gets the chip, the chip's own page and column, and the column's index.
    #[inline(always)]
    fn in_turn(
        &mut self,
        (page, left, len): (u8, u8, usize),
        mut step: impl FnMut(&mut Self, u8, u8, u8, usize) -> Result<bool, Ks0108Error<B, CS, RST>>,
    ) -> Result<(), Ks0108Error<B, CS, RST>> {
        // The next column of each chip from the left; the first may begin part of the way along.
        let mut next = [0; MAX_CHIPS];
        next[0] = left % COLUMNS;
        let mut active = true;
        while core::mem::take(&mut active) {
            for (origin, column) in (u16::from(left - left % COLUMNS)..)
                .step_by(COLUMNS.into())
                .zip(&mut next)
            {
                let index = usize::from(origin + u16::from(*column) - u16::from(left));
                if *column < COLUMNS && index < len {
                    let chip = self.layout.chip_at(page, narrow(origin));
                    *column += u8::from(step(self, chip, page % PAGES, *column, index)?);
                    active = true;
                }
            }
        }
        Ok(())
    }

    /// Writes `bytes` from column `left` on.
    pub(crate) fn write_row(
        &mut self,
        page: u8,
        left: u8,
        bytes: &[u8],
    ) -> Result<(), Ks0108Error<B, CS, RST>> {
        self.in_turn(
            (page, left, bytes.len()),
            |chips, chip, page, column, index| {
                chips.write_step(
                    Target::One(chip),
                    page,
                    column,
                    bytes.get(index).copied().unwrap_or_default(),
                )
            },
        )
    }

    /// Writes `byte` to `columns`.
    pub(crate) fn fill_row(
        &mut self,
        page: u8,
        columns: RangeInclusive<u16>,
        byte: u8,
    ) -> Result<(), Ks0108Error<B, CS, RST>> {
        let (left, len) = (narrow(*columns.start()), columns.len());
        self.in_turn((page, left, len), |chips, chip, page, column, _| {
            chips.write_step(Target::One(chip), page, column, byte)
        })
    }

    /// Writes `byte` to one page of every chip at once.
    pub(crate) fn broadcast_page(
        &mut self,
        page: u8,
        byte: u8,
    ) -> Result<(), Ks0108Error<B, CS, RST>> {
        let mut column = 0;
        while column < COLUMNS {
            column += u8::from(self.write_step(Target::All, page, column, byte)?);
        }
        Ok(())
    }

    /// Writes `byte` everywhere, without reading.
    pub(crate) fn fill_screen(&mut self, byte: u8) -> Result<(), Ks0108Error<B, CS, RST>> {
        if self.broadcast {
            return (0..PAGES).try_for_each(|page| self.broadcast_page(page, byte));
        }
        let panel = self.layout.panel();
        pages(panel).try_for_each(|page| self.fill_row(page, 0..=panel.right(), byte))
    }
}

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Chips<B, CS, W, RST> {
    /// Completes `bytes`, from column `left` on, with the bits that the glass has outside
    /// `mask(index)`. A byte whose mask is full is not read.
    pub(crate) fn complete_row(
        &mut self,
        page: u8,
        left: u8,
        bytes: &mut [u8],
        mask: &dyn Fn(usize) -> u8,
    ) -> Result<(), Ks0108Error<B, CS, RST>> {
        self.in_turn(
            (page, left, bytes.len()),
            |chips, chip, page, column, index| {
                let (Some(byte), mask @ ..=0xFE) = (bytes.get_mut(index), mask(index)) else {
                    return Ok(true);
                };
                let old = chips.read_step(chip, page, column)?;
                *byte = old.map_or(*byte, |old| blend(old, *byte, mask));
                Ok(old.is_some())
            },
        )
    }

    /// Changes the bits in `mask(index)` to those of `bytes`: at most one read and one write a byte.
    #[inline(always)]
    pub(crate) fn patch_row(
        &mut self,
        page: u8,
        left: u8,
        bytes: &mut [u8],
        mask: &dyn Fn(usize) -> u8,
    ) -> Result<(), Ks0108Error<B, CS, RST>> {
        self.complete_row(page, left, bytes, mask)?;
        self.write_row(page, left, bytes)
    }
}
