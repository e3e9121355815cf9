//! The pixel loop of `fill_contiguous`.
//!
//! A bus takes pixels through `Iterator::all`, because an iterator can override that with a loop of
//! its own and still be stopped at any pixel. Stable Rust does not allow that for `try_fold`.

/// Whether to spend flash on separate fast-path loops: not at `opt-level` "s" or "z".
pub(super) const FOR_SPEED: bool = !cfg!(optimize_for_size);

/// The next `left` colours. Their `size_hint` may be wrong, so it only chooses a loop.
pub(super) struct Counted<I> {
    pub(super) colors: I,
    /// Stays above 0 if the colours end early.
    pub(super) left: u32,
}

impl<I: Iterator> Iterator for Counted<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        let left = self.left.checked_sub(1)?;
        let color = self.colors.next()?;
        self.left = left;
        Some(color)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.left.try_into().ok())
    }

    #[inline]
    fn all<F: FnMut(I::Item) -> bool>(&mut self, mut send: F) -> bool {
        // The compiler unrolls the inner loop where that is short, and then tests the count once in
        // four pixels. 24-bit pixels are mostly strobes and would gain little. Colours that know
        // their length, such as a slice or glcd-font's, do better with their own `all`.
        let unrolls = FOR_SPEED && size_of::<I::Item>() <= 2 && self.colors.size_hint().1.is_none();
        while unrolls && self.left >= 4 {
            for _ in 0..4 {
                let Some(color) = self.colors.next() else {
                    return true;
                };
                self.left = self.left.wrapping_sub(1);
                if !send(color) {
                    return false;
                }
            }
        }
        let mut wanted = true;
        if self.left != 0 {
            self.colors.all(|color| {
                (wanted, self.left) = (send(color), self.left.wrapping_sub(1));
                wanted && self.left != 0
            });
        }
        wanted
    }
}
