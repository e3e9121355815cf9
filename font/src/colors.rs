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

    /// Calls `f` with each colour. Returns `None` as soon as `f` returns false.
    #[inline]
    fn feed(&mut self, f: &mut impl FnMut(C) -> bool) -> Option<()> {
        loop {
            let (clear, set) = (self.clear, self.set);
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
                    break;
                }
            }
            if !self.refill() {
                return Some(());
            }
        }
    }
}

impl<C: Copy> Iterator for Colors<'_, '_, C> {
    type Item = C;

    #[inline]
    fn next(&mut self) -> Option<C> {
        loop {
            let (clear, set, lit) = (self.clear, self.set, self.batch & LEFTMOST != 0);
            self.batch <<= 1;
            // A batch ends with a set bit, so a clear bit (background, the usual case) needs no
            // test for the end.
            if !lit {
                return Some(clear);
            } else if self.batch != 0 {
                return Some(set);
            } else if !self.refill() {
                return None;
            }
        }
    }

    /// A `Band` skips the rows above it with `nth`, so their glyphs are never looked up.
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

    /// The drivers take 24-bit pixels with this. Each of the two colours has its own calls of `f`,
    /// so the compiler splits them into bus words outside the loop.
    #[inline]
    fn all<F: FnMut(C) -> bool>(&mut self, mut f: F) -> bool {
        self.feed(&mut f).is_some()
    }
}
