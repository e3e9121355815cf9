//! Integer scaling of text with a background.

use core::num::{NonZeroU8, NonZeroUsize};

use crate::dots::{Dots, LEFTMOST, MAX_DOTS, narrow};

/// A picture with each dot repeated `scale` times, across and down.
pub(crate) struct Magnified<'d> {
    source: &'d mut dyn Dots,
    scale: NonZeroU8,
    /// The source dots still to be enlarged, and how many more pixels the first of them needs.
    dots: u32,
    count: u8,
    run: u8,
}

impl<'d> Magnified<'d> {
    #[inline]
    pub(crate) fn new(source: &'d mut dyn Dots, scale: NonZeroU8) -> Self {
        Self {
            source,
            scale,
            dots: 0,
            count: 0,
            run: 0,
        }
    }
}

impl Dots for Magnified<'_> {
    fn seek(&mut self, x: usize, y: usize) {
        let scale = NonZeroUsize::from(self.scale);
        self.source.seek(x / scale, y / scale);
        (self.count, self.run) = (0, narrow(scale.get().wrapping_sub(x % scale)));
    }

    fn next(&mut self) -> (u32, u8) {
        if self.count == 0 {
            (self.dots, self.count) = self.source.next();
        }
        let (mut pixels, mut done) = (0, 0);
        while self.count > 0 && done < MAX_DOTS {
            // Each dot fills the word to its end, and the next dot overwrites the excess.
            let rest = u32::MAX >> done;
            pixels = if self.dots & LEFTMOST == 0 {
                pixels & !rest
            } else {
                pixels | rest
            };
            let room = MAX_DOTS - done;
            if self.run > room {
                self.run -= room;
                return (pixels, MAX_DOTS);
            }
            done = done.wrapping_add(self.run);
            (self.dots, self.count, self.run) = (self.dots << 1, self.count - 1, self.scale.get());
        }
        (pixels, done)
    }

    fn values(&self) -> [u8; 2] {
        self.source.values()
    }
}
