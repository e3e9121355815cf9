//! Integer scaling of text with a background.

use core::num::{NonZeroU8, NonZeroUsize};
use core::ops::Range;

use crate::dots::{Depth, Dots, MAX_BITS, leading, narrow};

/// A picture with each dot repeated `scale` times, across and down.
pub(crate) struct Magnified<'d> {
    dots: &'d mut dyn Dots,
    scale: NonZeroUsize,
    depth: Depth,
    /// The dots that were read last, and where they lie. One word of them makes many of pixels.
    word: u32,
    columns: Range<usize>,
    row: usize,
}

impl<'d> Magnified<'d> {
    #[inline]
    pub(crate) fn new(dots: &'d mut dyn Dots, scale: NonZeroU8, depth: Depth) -> Self {
        Self {
            dots,
            scale: scale.into(),
            depth,
            word: 0,
            columns: 0..0,
            row: 0,
        }
    }
}

impl Dots for Magnified<'_> {
    fn read(&mut self, x: usize, y: usize) -> (u32, u8) {
        let (column, row, depth) = (x / self.scale, y / self.scale, self.depth);
        if row != self.row || !self.columns.contains(&column) {
            let (word, count) = self.dots.read(column, row);
            self.columns = column..column.saturating_add(count.into());
            (self.word, self.row) = (word, row);
        }
        // A dot's value times this fills a word with it.
        let spread = match depth {
            Depth::One => u32::MAX,
            Depth::Two => 0x5555_5555,
            Depth::Four => 0x1111_1111,
        };
        let room = depth.dots_in(MAX_BITS.into());
        let mut word = self.word << depth.bits_of(column - self.columns.start);
        let (mut pixels, mut count, mut run) = (0, 0, self.scale.get() - x % self.scale);
        for _ in column..self.columns.end {
            // Each dot fills the rest of the word, and the next one overwrites what is too much.
            let done = leading(narrow(depth.bits_of(count)).into());
            pixels = pixels & done | ((word >> (32 - depth.bits())) * spread) & !done;
            count += run;
            if count >= room {
                return (pixels, narrow(room));
            }
            (word, run) = (word << depth.bits(), self.scale.get());
        }
        (pixels, narrow(count))
    }
}
