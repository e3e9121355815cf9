//! The iterator that `fill_contiguous` gets for a line of text with a background.

use crate::dots::{Depth, EMPTY, FOR_SPEED, LEFTMOST};
use crate::scan::Scan;

/// The colour of a pixel, by the top four bits of a batch. With one bit a pixel, the first eight
/// are the background and the others the text colour.
pub(crate) type Palette<C> = [C; 16];

/// Turns the batches of a [`Scan`] into colours.
pub(crate) struct Colors<'s, 'd, C> {
    scan: &'s mut Scan<'d>,
    palette: &'s Palette<C>,
    depth: Depth,
    batch: u32,
}

impl<'s, 'd, C: Copy> Colors<'s, 'd, C> {
    #[inline]
    pub(crate) fn new(scan: &'s mut Scan<'d>, palette: &'s Palette<C>) -> Self {
        Self {
            depth: scan.depth,
            scan,
            palette,
            batch: EMPTY,
        }
    }

    /// Calls `f` with each colour of 1-bit text. Returns `None` as soon as `f` returns false.
    ///
    /// Each of the two colours has its own calls of `f`, so the compiler turns them into bus words
    /// outside the loop.
    #[inline]
    fn two_colors(&mut self, mut f: impl FnMut(C) -> bool) -> Option<()> {
        let [clear, .., set] = *self.palette;
        let mut give = |color, batch: &mut u32| {
            *batch <<= 1;
            f(color).then_some(())
        };
        loop {
            // Most of a line is background, which takes one test for four pixels here.
            while self.batch >> 28 == 0 {
                for _ in 0..4 {
                    give(clear, &mut self.batch)?;
                }
            }
            while self.batch & LEFTMOST == 0 {
                give(clear, &mut self.batch)?;
            }
            while self.batch > EMPTY {
                give(set, &mut self.batch)?;
            }
            if self.batch == EMPTY {
                self.batch = self.scan.next_batch();
                if self.batch == EMPTY {
                    return Some(());
                }
            }
        }
    }
}

impl<C: Copy> Iterator for Colors<'_, '_, C> {
    type Item = C;

    #[inline]
    fn next(&mut self) -> Option<C> {
        if self.batch == EMPTY {
            self.batch = self.scan.next_batch();
            if self.batch == EMPTY {
                return None;
            }
        }
        let color = self.palette[(self.batch >> 28) as usize];
        self.batch <<= self.depth.bits_of(1);
        Some(color)
    }

    /// A `Band` skips the rows above it with `nth`, so their glyphs are never looked up.
    #[inline]
    fn nth(&mut self, mut count: usize) -> Option<C> {
        while count > 0 && self.batch != EMPTY {
            (self.batch, count) = (self.batch << self.depth.bits_of(1), count - 1);
        }
        if count > 0 {
            self.scan.skip(count);
        }
        self.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let exact = self.scan.remaining(self.batch);
        (exact.unwrap_or(usize::MAX), exact)
    }

    /// The drivers take their pixels with this.
    #[inline]
    fn all<F: FnMut(C) -> bool>(&mut self, mut f: F) -> bool {
        match self.depth {
            Depth::One if FOR_SPEED => self.two_colors(f).is_some(),
            _ => !self.any(|color| !f(color)),
        }
    }
}
