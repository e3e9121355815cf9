//! The iterator that `fill_contiguous` gets for a line of text with a background.

use crate::dots::LEFTMOST;
use crate::scan::{self, EMPTY, Scan};

/// Turns the batches of a [`Scan`] into colours.
pub(crate) struct Colors<'s, 'd, C> {
    scan: &'s mut Scan<'d>,
    /// For anti-aliased text, the colour of each value of a dot.
    shades: Option<&'s [C; 16]>,
    batch: u32,
    /// The colours of a clear bit and of a set bit in `batch`.
    clear: C,
    set: C,
}

impl<'s, 'd, C: Copy> Colors<'s, 'd, C> {
    #[inline]
    pub(crate) fn new(
        scan: &'s mut Scan<'d>,
        [clear, set]: [C; 2],
        shades: Option<&'s [C; 16]>,
    ) -> Self {
        Self {
            scan,
            shades,
            batch: EMPTY,
            clear,
            set,
        }
    }

    /// Fetches the next batch, if there is one.
    #[inline]
    fn refill(&mut self) -> bool {
        self.batch = self.scan.next_batch();
        if let Some(shades) = self.shades {
            let [clear, set] = self.scan.pixels.values();
            self.clear = shades[usize::from(clear % 16)];
            self.set = shades[usize::from(set % 16)];
        }
        self.batch != EMPTY
    }
}

impl<C: Copy> Iterator for Colors<'_, '_, C> {
    type Item = C;

    #[inline]
    fn next(&mut self) -> Option<C> {
        if self.batch == EMPTY && !self.refill() {
            return None;
        }
        let (clear, set, lit) = (self.clear, self.set, self.batch & LEFTMOST != 0);
        self.batch <<= 1;
        Some(if lit { set } else { clear })
    }

    /// A band skips the rows above it with this, so they are never looked up.
    #[inline]
    fn nth(&mut self, mut count: usize) -> Option<C> {
        while count > 0 && self.batch != EMPTY {
            (self.batch, count) = (self.batch << 1, count - 1);
        }
        if count > 0 {
            self.scan.skip(count);
        }
        self.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let remaining = self.scan.remaining();
        let exact = remaining.and_then(|pixels| pixels.checked_add(scan::count(self.batch)));
        (exact.unwrap_or(usize::MAX), exact)
    }

    /// Each of the two colours has a call of `f` to itself, so the compiler converts them to bus
    /// words outside the pixel loop.
    #[inline]
    fn all<F: FnMut(C) -> bool>(&mut self, mut f: F) -> bool {
        loop {
            let (clear, set, mut batch) = (self.clear, self.set, self.batch);
            loop {
                // The end mark is a set bit, so the background, the usual case, needs one test.
                let wanted = if batch & LEFTMOST == 0 {
                    f(clear)
                } else if batch != EMPTY {
                    f(set)
                } else {
                    break;
                };
                batch <<= 1;
                if !wanted {
                    self.batch = batch;
                    return false;
                }
            }
            if !self.refill() {
                return true;
            }
        }
    }
}
