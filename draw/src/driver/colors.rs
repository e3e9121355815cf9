//! Picking the visible colours out of those that `fill_contiguous` is given.

use embedded_graphics_core::primitives::Rectangle;

use super::Clip;

/// The most colours that are consumed only to be thrown away.
const DRAIN_LIMIT: u32 = 1 << 16;

/// At most `left` colours. `Take` would do, but it counts in `usize`, and hides the inner `fold`.
pub(crate) struct Limited<I> {
    pub(super) colors: I,
    pub(super) left: u32,
}

impl<I: Iterator> Iterator for Limited<I> {
    type Item = I::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<I::Item> {
        self.left = self.left.checked_sub(1)?;
        self.colors.next()
    }

    #[inline(always)]
    fn fold<B, F: FnMut(B, I::Item) -> B>(mut self, mut state: B, mut step: F) -> B {
        let most = self
            .colors
            .size_hint()
            .1
            .and_then(|most| u32::try_from(most).ok());
        if most.is_some_and(|most| most <= self.left) {
            return self.colors.fold(state, step);
        }
        for _ in 0..self.left {
            let Some(color) = self.colors.next() else {
                break;
            };
            state = step(state, color);
        }
        state
    }
}

/// Throws `count` colours away, through `nth`, which many iterators do without counting.
fn skip(colors: &mut impl Iterator, mut count: u64) -> Option<()> {
    while count != 0 {
        let step = usize::try_from(count).unwrap_or(usize::MAX);
        colors.nth(step - 1)?;
        count -= step as u64;
    }
    Some(())
}

/// The visible colours of a rectangle that is partly off screen.
pub(crate) struct Cropped<'a, I> {
    colors: &'a mut I,
    /// The hidden colours before the next visible row.
    ahead: u64,
    /// The hidden colours between two visible rows.
    gap: u32,
    width: u16,
    left_in_row: u16,
    rows: u16,
}

impl<'a, I: Iterator> Cropped<'a, I> {
    pub(crate) fn new(colors: &'a mut I, rectangle: &Rectangle, clip: Clip) -> Self {
        let (stride, area) = (rectangle.size.width, clip.area());
        Self {
            colors,
            ahead: u64::from(clip.hidden_rows()) * u64::from(stride)
                + u64::from(clip.hidden_columns()),
            gap: stride.wrapping_sub(area.width().into()),
            width: area.width(),
            left_in_row: 0,
            rows: area.height(),
        }
    }
}

impl<I: Iterator> Iterator for Cropped<'_, I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        if self.left_in_row == 0 {
            self.rows = self.rows.checked_sub(1)?;
            skip(self.colors, self.ahead)?;
            self.ahead = self.gap.into();
            self.left_in_row = self.width;
        }
        self.left_in_row = self.left_in_row.wrapping_sub(1);
        self.colors.next()
    }
}

/// Consumes what is left of a one-row rectangle, whether any of it was visible or not.
///
/// Run-length decoders send a picture a row at a time from one iterator, so colours left in it
/// would turn up in the next row. Taller rectangles are left alone: they cost only what is visible.
pub(crate) fn finish_row(colors: &mut impl Iterator, rectangle: &Rectangle, clip: Option<Clip>) {
    if rectangle.size.height == 1 {
        let used = clip.map_or(0, |clip| {
            clip.hidden_columns() + u32::from(clip.area().width())
        });
        let rest = rectangle.size.width.wrapping_sub(used);
        if rest <= DRAIN_LIMIT {
            skip(colors, rest.into());
        }
    }
}
