//! The colours of a line of opaque text, as `fill_contiguous` takes them.

use crate::glyph::LEFTMOST;
use crate::scan::{self, EMPTY, Scan};

/// Borrows its scan, so that a target that passes it on by value copies a few words only.
pub(crate) struct Colors<'s, 'a, C> {
    scan: &'s mut Scan<'a>,
    batch: u32,
    color: C,
    background: C,
}

impl<'s, 'a, C> Colors<'s, 'a, C> {
    #[inline]
    pub(crate) fn new(scan: &'s mut Scan<'a>, color: C, background: C) -> Self {
        Self {
            scan,
            batch: EMPTY,
            color,
            background,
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
        let lit = self.batch & LEFTMOST != 0;
        self.batch <<= 1;
        Some(if lit { self.color } else { self.background })
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let exact = self
            .scan
            .remaining()
            .and_then(|pixels| pixels.checked_add(scan::count(self.batch)))
            .and_then(|pixels| usize::try_from(pixels).ok());
        // Beyond `u32`, which only a target of over 4 gigapixels can ask for, there is no count.
        let at_least = usize::try_from(u32::MAX).unwrap_or(usize::MAX);
        (exact.unwrap_or(at_least), exact)
    }

    /// Each colour has a call of its own, so the target's encoding of it moves out of the loop.
    #[inline]
    fn fold<B, F: FnMut(B, C) -> B>(self, mut state: B, mut f: F) -> B {
        let mut batch = self.batch;
        loop {
            // The end mark is a set bit, so the background, most of any text, needs no other test.
            while batch & LEFTMOST == 0 {
                state = f(state, self.background);
                batch <<= 1;
            }
            batch <<= 1;
            if batch != 0 {
                state = f(state, self.color);
            } else {
                batch = self.scan.next_batch();
                if batch == EMPTY {
                    return state;
                }
            }
        }
    }
}
