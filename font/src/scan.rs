//! The pixels of a line's address window in the order that a display takes them, in batches.
//!
//! A *batch* is a `u32` that holds one bit a pixel from its most significant bit down, followed by
//! one set bit that marks their end. So a loop that shifts pixels out of it needs no counter.

use crate::dots::{Dots, LEFTMOST, MAX_DOTS};
use crate::interval::{Block, Interval};

/// The batch with no pixels.
pub(crate) const EMPTY: u32 = LEFTMOST;

/// How many pixels a batch holds.
#[inline]
pub(crate) fn count(batch: u32) -> usize {
    u32::from(MAX_DOTS).saturating_sub(batch.trailing_zeros()) as usize
}

pub(crate) struct Scan<'d> {
    pub(crate) pixels: &'d mut dyn Dots,
    columns: Interval,
    /// The rows still to start, and the pixels left in the current row.
    rows: Interval,
    left: usize,
}

impl<'d> Scan<'d> {
    #[inline]
    pub(crate) fn new(pixels: &'d mut dyn Dots, Block { columns, rows }: Block) -> Self {
        Self {
            pixels,
            columns,
            rows,
            left: 0,
        }
    }

    /// The next pixels: at least one, until the window is full.
    pub(crate) fn next_batch(&mut self) -> u32 {
        if self.left == 0 && !self.skip(0) {
            return EMPTY;
        }
        let (pixels, count) = self.pixels.next();
        let count = self.left.min(usize::from(count & MAX_DOTS));
        self.left -= count;
        let end = LEFTMOST >> count;
        (pixels | end) & end.wrapping_neg()
    }

    /// Skips `count` pixels without looking them up. Returns whether any pixel is left.
    #[cold]
    pub(crate) fn skip(&mut self, mut count: usize) -> bool {
        while let Some(rest) = count.checked_sub(self.left) {
            if self.rows.start >= self.rows.end {
                self.left = 0;
                return false;
            }
            self.rows.start += 1;
            (count, self.left) = (rest, self.columns.len());
        }
        self.left -= count;
        let x = self.columns.end.wrapping_sub(self.left);
        self.pixels.seek(x, self.rows.start.wrapping_sub(1));
        true
    }

    /// How many pixels are still to come, if that fits in a `usize`.
    #[inline]
    pub(crate) fn remaining(&self) -> Option<usize> {
        let below = self.rows.len().checked_mul(self.columns.len())?;
        below.checked_add(self.left)
    }
}
