//! The pixels of a line's address window in the order that a display takes them, in batches.
//!
//! A *batch* is a `u32` that holds pixels from its most significant bit down, followed by one set
//! bit that marks their end. So a loop that shifts pixels out of it needs no counter.

use core::ops::Range;

use crate::dots::{Depth, Dots, LEFTMOST, MAX_BITS, narrow};

/// The batch with no pixels.
pub(crate) const EMPTY: u32 = LEFTMOST;

pub(crate) struct Scan<'d> {
    pixels: &'d mut dyn Dots,
    pub(crate) depth: Depth,
    columns: Range<usize>,
    /// The next pixel. At the end of a row, `x` is `columns.end`.
    x: usize,
    y: usize,
    last_row: usize,
}

impl<'d> Scan<'d> {
    /// Neither range may be empty.
    #[inline]
    pub(crate) fn new(
        pixels: &'d mut dyn Dots,
        depth: Depth,
        columns: Range<usize>,
        rows: Range<usize>,
    ) -> Self {
        Self {
            pixels,
            depth,
            x: columns.start,
            y: rows.start,
            columns,
            last_row: rows.end - 1,
        }
    }

    /// The next pixels: at least one, until the window is full.
    #[inline(never)]
    pub(crate) fn next_batch(&mut self) -> u32 {
        if self.x == self.columns.end && !self.next_row() {
            return EMPTY;
        }
        let (pixels, count) = self.pixels.read(self.x, self.y);
        let count = usize::from(count).min(self.columns.end - self.x);
        self.x += count;
        let end = LEFTMOST >> narrow(self.depth.bits_of(count));
        (pixels | end) & end.wrapping_neg()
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

    /// How many pixels `batch` holds.
    #[inline]
    pub(crate) fn count(&self, batch: u32) -> usize {
        let bits = u32::from(MAX_BITS).saturating_sub(batch.trailing_zeros());
        self.depth.dots_in(bits as usize)
    }

    /// How many pixels are still to come, if that fits.
    #[inline]
    pub(crate) fn remaining(&self) -> Option<usize> {
        let below = (self.last_row - self.y).checked_mul(self.columns.len())?;
        below.checked_add(self.columns.end - self.x)
    }
}
