//! Integer scaling of text with a background.

use core::num::{NonZeroU8, NonZeroUsize};

use crate::dots::{Dots, LEFTMOST, MAX_DOTS, Stretch, narrow};

/// A picture with each dot repeated `scale` times, across and down.
pub(crate) struct Magnified<'d> {
    dots: &'d mut dyn Dots,
    scale: NonZeroUsize,
    /// The dots that were read last, and where they start. They make several stretches of pixels.
    held: Stretch,
    x: usize,
    y: usize,
}

impl<'d> Magnified<'d> {
    #[inline]
    pub(crate) fn new(dots: &'d mut dyn Dots, scale: NonZeroU8) -> Self {
        Self {
            dots,
            scale: scale.into(),
            held: Stretch::new(0, 0),
            x: 0,
            y: 0,
        }
    }
}

impl Dots for Magnified<'_> {
    fn read(&mut self, x: usize, y: usize) -> Stretch {
        let (column, row) = (x / self.scale, y / self.scale);
        if row != self.y || column.wrapping_sub(self.x) >= self.held.count.into() {
            (self.held, self.x, self.y) = (self.dots.read(column, row), column, row);
        }
        let passed = narrow(column - self.x);
        let mut dots = self.held.bits << passed;
        let (mut bits, mut count, mut run) = (0, 0, self.scale.get() - x % self.scale);
        for _ in passed..self.held.count {
            // Each dot fills the rest of the word, and the next one overwrites what is too much.
            let rest = u32::MAX >> count;
            bits = if dots & LEFTMOST == 0 {
                bits & !rest
            } else {
                bits | rest
            };
            count += run;
            if count >= MAX_DOTS.into() {
                break;
            }
            (dots, run) = (dots << 1, self.scale.get());
        }
        let count = narrow(count.min(MAX_DOTS.into()));
        Stretch {
            bits,
            count,
            ..self.held
        }
    }
}
