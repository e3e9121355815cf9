//! Picking the visible colours out of those that `fill_contiguous` is given.

use embedded_graphics_core::geometry::Size;
use embedded_graphics_core::primitives::Rectangle;

use super::counted::{Counted, FOR_SPEED};
use super::{Area, Clip};

/// A count of hidden colours. An 8-bit core has no flash for 64-bit arithmetic and would never get
/// through 2^32 of them, so there the count stops at `u32::MAX`.
#[cfg(target_pointer_width = "16")]
type Count = u32;
#[cfg(not(target_pointer_width = "16"))]
type Count = u64;

/// The most hidden colours after the last visible one that are consumed: a picture of 4096 x 4096.
/// Without a limit, a fill of the whole plane with endless colours would never end.
const TAIL_LIMIT: u32 = 1 << 24;

/// Where the visible colours lie among all those of a rectangle: in runs, with gaps between them.
#[derive(Default)]
struct Layout {
    /// The hidden colours before the next run.
    skip: Count,
    /// The runs that have not begun, and the length of each.
    runs: u16,
    run: u32,
    /// The hidden colours between two runs, and after the last.
    gap: u32,
    tail: u32,
}

impl Layout {
    /// `cold` makes the compiler give its registers to the loop for unclipped areas.
    #[cold]
    fn new(rectangle: &Rectangle, bounds: Area) -> (Option<Area>, Self) {
        let Size { width, height } = rectangle.size;
        let count = |rows: u32, more: u32| {
            let whole = Count::from(rows).saturating_mul(width.into());
            whole.saturating_add(more.into())
        };
        let (clip, mut layout) = (Clip::new(rectangle, bounds), Self::default());
        let (mut rows_below, mut columns_right) = (height, 0);
        if let Some(clip) = clip {
            let (area, above, left) = (clip.area(), clip.hidden_rows(), clip.hidden_columns());
            layout.skip = count(above, left);
            layout.gap = width.wrapping_sub(area.width().into());
            (layout.runs, layout.run) = match layout.gap {
                0 => (1, area.pixels()),
                _ => (area.height(), area.width().into()),
            };
            rows_below = height
                .wrapping_sub(above)
                .wrapping_sub(area.height().into());
            columns_right = layout.gap.wrapping_sub(left);
        }
        let tail = u32::try_from(count(rows_below, columns_right)).ok();
        layout.tail = tail.filter(|&tail| tail <= TAIL_LIMIT).unwrap_or(0);
        (clip.map(Clip::area), layout)
    }
}

/// The colours of a rectangle that may be partly off screen.
pub(crate) struct Cropped<I> {
    /// The colours, and how many of them the current run has left.
    run: Counted<I>,
    layout: Layout,
}

impl<I: Iterator> Cropped<I> {
    /// Also returns the part of `rectangle` inside `bounds`.
    #[inline]
    pub(crate) fn new(colors: I, rectangle: &Rectangle, bounds: Area) -> (Option<Area>, Self) {
        let (area, layout) = Layout::new(rectangle, bounds);
        let run = Counted { colors, left: 0 };
        (area, Self { run, layout })
    }

    /// The visible colours, row by row.
    pub(crate) fn visible(&mut self) -> Visible<'_, I> {
        Visible(self)
    }

    /// Consumes the hidden colours after the last visible one, as embedded-graphics' default does.
    /// A decoder that feeds several fills would otherwise draw them in the next.
    #[inline]
    pub(crate) fn finish(mut self) {
        let (colors, tail) = (&mut self.run.colors, self.layout.tail);
        match u16::try_from(tail) {
            _ if self.run.left != 0 => {}
            // The compiler drops this loop if the colours have no side effects and are not used
            // again, which it does not do for `nth`. The first colour is taken apart, so that the
            // iterator's checks that could panic are known to pass in the loop.
            Ok(tail @ 1..) if FOR_SPEED && counts_slowly(colors) => {
                let _ = colors.next().is_some() && (1..tail).all(|_| colors.next().is_some());
            }
            _ => {
                skip(colors, tail.into());
            }
        }
    }

    /// Passes over the gap before the next run, if there is a run and the colours reach it.
    #[inline]
    fn begin_run(&mut self) -> Option<()> {
        self.layout.runs = self.layout.runs.checked_sub(1)?;
        // Set before skipping, so that `finish` sees an unfinished run if the colours end in the
        // gap.
        self.run.left = self.layout.run;
        let hidden = core::mem::replace(&mut self.layout.skip, self.layout.gap.into());
        skip(&mut self.run.colors, hidden)
    }
}

/// Colours that do not know their length, such as an `ImageRaw`'s, rarely have a quick `nth`.
fn counts_slowly(colors: &impl Iterator) -> bool {
    colors.size_hint() == (0, None)
}

/// Throws `count` colours away through `nth`, which many iterators do without counting.
///
/// If this were a call, the iterator would have to live in memory, at twice the cost a pixel.
#[inline(always)]
#[allow(
    clippy::cast_possible_truncation,
    reason = "`Count` is at least as wide as `usize`"
)]
fn skip(colors: &mut impl Iterator, mut count: Count) -> Option<()> {
    // With a constant argument the compiler unrolls `nth`. The limit bounds the loss if it is quick.
    if FOR_SPEED && counts_slowly(colors) && count < 1024 {
        (0..count as u32 / 4).try_for_each(|_| colors.nth(3).map(drop))?;
        count %= 4;
    }
    while count != 0 {
        let step = usize::try_from(count).unwrap_or(usize::MAX);
        colors.nth(step - 1)?;
        count = count.wrapping_sub(step as Count);
    }
    Some(())
}

/// The iterator of [`Cropped::visible`]. It is not fused.
pub(crate) struct Visible<'a, I>(&'a mut Cropped<I>);

impl<I: Iterator> Iterator for Visible<'_, I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        if self.0.run.left == 0 {
            self.0.begin_run()?;
        }
        self.0.run.next()
    }

    #[inline]
    fn all<F: FnMut(I::Item) -> bool>(&mut self, mut send: F) -> bool {
        while self.0.run.left != 0 || self.0.begin_run().is_some() {
            if !self.0.run.all(&mut send) {
                return false;
            }
            if self.0.run.left != 0 {
                break;
            }
        }
        true
    }
}
