//! The iterator that `fill_contiguous` gets for a line of text with a background.

use crate::dots::{Depth, LEFTMOST};
use crate::scan::{EMPTY, Scan};

/// Turns the batches of a [`Scan`] into colours.
pub(crate) struct Colors<'s, 'd, C> {
    scan: &'s mut Scan<'d>,
    /// The colour of each pixel value, from the background to the text colour.
    palette: &'s [C],
    batch: u32,
}

impl<'s, 'd, C: Copy> Colors<'s, 'd, C> {
    #[inline]
    pub(crate) fn new(scan: &'s mut Scan<'d>, palette: &'s [C]) -> Self {
        Self {
            scan,
            palette,
            batch: EMPTY,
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
        let bits = self.scan.depth.bits();
        let value = self.batch.to_be_bytes()[0] >> (8 - bits);
        self.batch <<= bits;
        self.palette.get(usize::from(value)).copied()
    }

    /// A band skips the rows above it with this, so they are never looked up.
    #[inline]
    fn nth(&mut self, mut count: usize) -> Option<C> {
        while count > 0 && self.batch != EMPTY {
            self.batch <<= self.scan.depth.bits();
            count -= 1;
        }
        if count > 0 {
            self.scan.skip(count);
        }
        self.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let remaining = self.scan.remaining();
        let exact = remaining.and_then(|pixels| pixels.checked_add(self.scan.count(self.batch)));
        (exact.unwrap_or(usize::MAX), exact)
    }

    /// At one bit a pixel, each of the two colours has a call of its own, so the compiler converts
    /// them to bus words outside the pixel loop.
    #[inline]
    fn fold<B, F: FnMut(B, C) -> B>(self, mut state: B, mut f: F) -> B {
        let (mut batch, depth) = (self.batch, self.scan.depth);
        loop {
            if let (Depth::One, &[background, color]) = (depth, self.palette) {
                loop {
                    // The end mark is a set bit, so a background pixel, the usual one, needs one test.
                    while batch & LEFTMOST == 0 {
                        state = f(state, background);
                        batch <<= 1;
                    }
                    batch <<= 1;
                    if batch == 0 {
                        break;
                    }
                    state = f(state, color);
                }
            } else if let Some(palette) = self.palette.first_chunk::<16>() {
                while batch != EMPTY {
                    state = f(state, palette[(batch >> (32 - depth.bits())) as usize % 16]);
                    batch <<= depth.bits();
                }
            }
            batch = self.scan.next_batch();
            if batch == EMPTY {
                return state;
            }
        }
    }
}
