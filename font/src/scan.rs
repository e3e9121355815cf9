//! The pixels of a line's address window in the order that a display takes them, in batches.
//!
//! A *batch* is a `u32` that holds pixels from its most significant bit down, followed by one set
//! bit that marks their end. So a loop that shifts pixels out of it needs no counter.

use core::ops::Range;

use crate::dots::{Dots, LEFTMOST, MAX_DOTS, narrow};

/// The batch with no pixels.
pub(crate) const EMPTY: u32 = LEFTMOST;

/// How many pixels a batch holds.
#[inline]
pub(crate) fn count(batch: u32) -> usize {
    u32::from(MAX_DOTS).saturating_sub(batch.trailing_zeros()) as usize
}

pub(crate) struct Scan<'d> {
    pixels: &'d mut dyn Dots,
    columns: Range<usize>,
    /// The next pixel. At the end of a row, `x` is `columns.end`.
    x: usize,
    y: usize,
    last_row: usize,
    /// The [`Stretch::values`](crate::dots::Stretch::values) of the last batch.
    pub(crate) values: [u8; 2],
}

impl<'d> Scan<'d> {
    /// Neither range may be empty.
    #[inline]
    pub(crate) fn new(pixels: &'d mut dyn Dots, columns: Range<usize>, rows: Range<usize>) -> Self {
        Self {
            pixels,
            x: columns.start,
            y: rows.start,
            columns,
            last_row: rows.end - 1,
            values: [0; 2],
        }
    }

    /// The next pixels: at least one, until the window is full.
    #[inline(never)]
    pub(crate) fn next_batch(&mut self) -> u32 {
        if self.x == self.columns.end && !self.next_row() {
            return EMPTY;
        }
        let stretch = self.pixels.read(self.x, self.y);
        let count = usize::from(stretch.count).min(self.columns.end - self.x);
        (self.x, self.values) = (self.x + count, stretch.values);
        let end = LEFTMOST >> narrow(count);
        (stretch.bits | end) & end.wrapping_neg()
    }

    #[inline]
    fn next_row(&mut self) -> bool {
        let more = self.y < self.last_row;
        if more {
            (self.x, self.y) = (self.columns.start, self.y + 1);
        }
        more
    }

    /// Passes `count` pixels, or all that are left, without looking them up.
    #[inline]
    pub(crate) fn skip(&mut self, mut count: usize) {
        loop {
            let step = count.min(self.columns.end - self.x);
            (self.x, count) = (self.x + step, count - step);
            if count == 0 || !self.next_row() {
                return;
            }
        }
    }

    /// How many pixels are still to come, if that fits.
    #[inline]
    pub(crate) fn remaining(&self) -> Option<usize> {
        let below = (self.last_row - self.y).checked_mul(self.columns.len())?;
        below.checked_add(self.columns.end - self.x)
    }
}
