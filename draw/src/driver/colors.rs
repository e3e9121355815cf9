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

/// An iterator behind a pointer, so that clipping is in flash once, not once for each kind of
/// iterator. `dyn Iterator` would bring more methods along.
pub(crate) trait Source {
    type Color;

    fn after(&mut self, skipped: usize) -> Option<Self::Color>;
}

impl<I: Iterator> Source for I {
    type Color = I::Item;

    fn after(&mut self, skipped: usize) -> Option<I::Item> {
        self.nth(skipped)
    }
}

/// Throws `count` colours away, through `nth`, which many iterators do without counting.
fn skip(colors: &mut (impl Source + ?Sized), mut count: u64) -> Option<()> {
    while count != 0 {
        let step = usize::try_from(count).unwrap_or(usize::MAX);
        colors.after(step - 1)?;
        count -= step as u64;
    }
    Some(())
}

/// The visible colours of a rectangle that is partly off screen.
pub(crate) struct Cropped<'a, S: ?Sized> {
    colors: &'a mut S,
    /// The hidden colours between two visible rows.
    gap: u32,
    width: u16,
    left_in_row: u16,
    rows_below: u16,
}

impl<'a, S: Source + ?Sized> Cropped<'a, S> {
    /// Passes over the colours before the first visible one. Fails if they end there.
    #[inline]
    pub(crate) fn new(colors: &'a mut S, rectangle: &Rectangle, clip: Clip) -> Option<Self> {
        let (stride, area) = (rectangle.size.width, clip.area());
        skip(
            colors,
            u64::from(clip.hidden_rows()) * u64::from(stride) + u64::from(clip.hidden_columns()),
        )?;
        Some(Self {
            colors,
            gap: stride.wrapping_sub(area.width().into()),
            width: area.width(),
            left_in_row: area.width(),
            rows_below: area.height().wrapping_sub(1),
        })
    }
}

impl<S: Source + ?Sized> Iterator for Cropped<'_, S> {
    type Item = S::Color;

    #[inline]
    fn next(&mut self) -> Option<S::Color> {
        let mut hidden = 0;
        if self.left_in_row == 0 {
            self.rows_below = self.rows_below.checked_sub(1)?;
            self.left_in_row = self.width;
            match usize::try_from(self.gap) {
                Ok(gap) => hidden = gap,
                Err(_) => skip(self.colors, self.gap.into())?,
            }
        }
        self.left_in_row = self.left_in_row.wrapping_sub(1);
        self.colors.after(hidden)
    }
}

/// The colours after the last visible one that must be consumed all the same.
///
/// Run-length decoders send a picture a row at a time from one iterator, so colours left in it
/// would turn up in the next row. Taller rectangles are left alone: they cost only what is visible.
pub(crate) struct Tail(u32);

impl Tail {
    #[inline]
    pub(crate) fn new(rectangle: &Rectangle, clip: Option<Clip>) -> Self {
        let used = clip.map_or(0, |clip| {
            clip.hidden_columns() + u32::from(clip.area().width())
        });
        let rest = rectangle.size.width.wrapping_sub(used);
        Self(if rectangle.size.height == 1 && rest <= DRAIN_LIMIT {
            rest
        } else {
            0
        })
    }

    #[inline]
    pub(crate) fn drain(self, colors: &mut (impl Source + ?Sized)) {
        skip(colors, self.0.into());
    }
}
