//! Integer scaling of text with a background.

use core::num::{NonZeroU8, NonZeroUsize};

use crate::dots::{Depth, Dots, batch};

/// A picture with each dot repeated `scale` times, across and down.
pub(crate) struct Magnified<'d> {
    source: &'d mut dyn Dots,
    depth: Depth,
    scale: NonZeroUsize,
    /// The source dots still to be enlarged, and the bits that they take.
    dots: u32,
    bits: usize,
    /// The bits that the pixels of the first of them still need.
    run: usize,
}

impl<'d> Magnified<'d> {
    #[inline]
    pub(crate) fn new(source: &'d mut dyn Dots, depth: Depth, scale: NonZeroU8) -> Self {
        Self {
            source,
            depth,
            scale: scale.into(),
            dots: 0,
            bits: 0,
            run: 0,
        }
    }
}

impl Dots for Magnified<'_> {
    fn seek(&mut self, x: usize, y: usize, row: usize) -> usize {
        let (scale, hidden) = (self.scale, x % self.scale);
        (self.bits, self.run) = (0, self.depth.bits_of(scale.get().wrapping_sub(hidden)));
        let dots = self.source.seek(x / scale, y / scale, row);
        row.min(dots.saturating_mul(scale.get()).wrapping_sub(hidden))
    }

    fn next(&mut self) -> (u32, usize) {
        if self.bits == 0 {
            (self.dots, self.bits) = self.source.next();
        }
        let (step, most) = (self.depth.bits_of(1), self.depth.batch_bits());
        let ones = match self.depth {
            Depth::One => u32::MAX,
            Depth::Four => 0x1111_1111,
        };
        let (mut pixels, mut done) = (0, 0);
        while self.bits >= step && done < most {
            // Each dot fills the word to its end, and the next dot overwrites the excess.
            let (repeated, rest) = ((self.dots >> most).wrapping_mul(ones), u32::MAX >> done);
            pixels = pixels & !rest | repeated & rest;
            done = done.wrapping_add(self.run);
            if done > most {
                self.run = done - most;
                return batch(pixels, most);
            }
            (self.dots, self.bits) = (self.dots << step, self.bits - step);
            self.run = self.depth.bits_of(self.scale.get());
        }
        batch(pixels, done)
    }
}
