//! The pixels of a line's address window in the order that a display takes them, in batches.

use core::mem;

use crate::dots::{Depth, Dots, EMPTY, batch};
use crate::interval::{Block, Interval};

pub(crate) struct Scan<'d> {
    pixels: &'d mut dyn Dots,
    pub(crate) depth: Depth,
    columns: Interval,
    /// The rows from that of the last `seek` on.
    rows: Interval,
    /// The bits that can be read before the next `seek`, and the pixel at which they end, counted
    /// from the start of `rows`.
    left: usize,
    end: usize,
}

impl<'d> Scan<'d> {
    #[inline]
    pub(crate) fn new(pixels: &'d mut dyn Dots, depth: Depth, window: Block) -> Self {
        Self {
            pixels,
            depth,
            columns: window.columns,
            rows: window.rows,
            left: 0,
            end: 0,
        }
    }

    /// The next pixels: at least one, until the window is full.
    pub(crate) fn next_batch(&mut self) -> u32 {
        if self.left == 0 && !self.skip(0) {
            return EMPTY;
        }
        let (pixels, bits) = self.pixels.next();
        if bits > self.left {
            return batch(pixels, mem::take(&mut self.left)).0;
        }
        self.left -= bits;
        pixels
    }

    /// Skips `count` pixels without looking them up. Returns whether any pixel is left. `cold` keeps
    /// copies of it out of the driver's unrolled loops.
    #[cold]
    pub(crate) fn skip(&mut self, count: usize) -> bool {
        let (mut x, width) = (self.position().saturating_add(count), self.columns.len());
        while self.rows.start < self.rows.end {
            if x < width {
                let column = self.columns.start.wrapping_add(x);
                let pixels = self.pixels.seek(column, self.rows.start, width - x);
                (self.left, self.end) = (self.depth.bits_of(pixels), x.wrapping_add(pixels));
                return true;
            }
            (x, self.rows.start) = (x - width, self.rows.start + 1);
        }
        (self.left, self.end) = (0, 0);
        false
    }

    /// The first pixel of the next batch, counted from the start of `rows`.
    #[inline]
    fn position(&self) -> usize {
        self.end.wrapping_sub(self.depth.dots_in(self.left))
    }

    /// How many pixels are in `batch` and after it, if that fits in a `usize`.
    #[inline]
    pub(crate) fn remaining(&self, batch: u32) -> Option<usize> {
        let pixels = self.rows.len().checked_mul(self.columns.len())?;
        let bits = 31_usize.saturating_sub(batch.trailing_zeros() as usize);
        (pixels.wrapping_sub(self.position())).checked_add(self.depth.dots_in(bits))
    }
}
