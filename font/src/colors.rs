//! The colours of a line of opaque text, as `fill_contiguous` takes them.

use crate::glyph::LEFTMOST;
use crate::scan::{self, EMPTY, Scan};

/// The colours lie beside the scan so that the compiler reads them anew after each batch. Were
/// they known to last, it would encode them once, park them on the stack, and load them from
/// there for every pixel.
pub(crate) struct Source<'a, C> {
    pub(crate) scan: Scan<'a>,
    pub(crate) color: C,
    pub(crate) background: C,
}

/// Two words, so that a target can pass it on in registers.
pub(crate) struct Colors<'s, 'a, C> {
    source: &'s mut Source<'a, C>,
    batch: u32,
}

impl<'s, 'a, C> Colors<'s, 'a, C> {
    #[inline]
    pub(crate) fn new(source: &'s mut Source<'a, C>) -> Self {
        Self {
            source,
            batch: EMPTY,
        }
    }
}

impl<C: Copy> Iterator for Colors<'_, '_, C> {
    type Item = C;

    #[inline]
    fn next(&mut self) -> Option<C> {
        if self.batch == EMPTY {
            self.batch = self.source.scan.next_batch();
            if self.batch == EMPTY {
                return None;
            }
        }
        let lit = self.batch & LEFTMOST != 0;
        self.batch <<= 1;
        Some(if lit {
            self.source.color
        } else {
            self.source.background
        })
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let exact = self
            .source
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
            let Source {
                color, background, ..
            } = *self.source;
            loop {
                // The end mark is a set bit, so the background, most of any text, needs one test.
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
            batch = self.source.scan.next_batch();
            if batch == EMPTY {
                return state;
            }
        }
    }
}
