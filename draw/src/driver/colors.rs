//! Picking the visible colours out of those that `fill_contiguous` is given.

use embedded_graphics_core::primitives::Rectangle;

use super::{Area, Clip};

/// The most hidden colours after the last visible one that are consumed. It is a picture of
/// 4096 x 4096; without a limit, a fill of the whole plane with endless colours would never end.
const TAIL_LIMIT: u64 = 1 << 24;

/// Where the visible colours lie among all those of a rectangle: in runs, with gaps between them.
struct Layout {
    /// The hidden colours before the next run.
    skip: u64,
    /// The runs that have not begun, and the length of each.
    runs: u16,
    run: u32,
    /// The hidden colours between two runs, and after the last.
    gap: u32,
    tail: u32,
}

impl Layout {
    const EMPTY: Self = Self {
        skip: 0,
        runs: 0,
        run: 0,
        gap: 0,
        tail: 0,
    };

    fn new(rectangle: &Rectangle, bounds: Area) -> (Option<Area>, Self) {
        let (width, height) = (rectangle.size.width, rectangle.size.height);
        let place = |row: u32, column: u32| u64::from(row) * u64::from(width) + u64::from(column);
        let (clip, mut layout, mut end) = (Clip::new(rectangle, bounds), Self::EMPTY, 0);
        if let Some(clip) = clip {
            let area = clip.area();
            layout.skip = place(clip.hidden_rows(), clip.hidden_columns());
            layout.gap = width.wrapping_sub(area.width().into());
            (layout.runs, layout.run) = match layout.gap {
                0 => (1, area.pixels()),
                _ => (area.height(), area.width().into()),
            };
            let below = area.bottom().wrapping_sub(area.top());
            end = layout
                .skip
                .wrapping_add(place(below.into(), area.width().into()));
        }
        let tail = Some(place(height, 0).wrapping_sub(end)).filter(|&tail| tail <= TAIL_LIMIT);
        layout.tail = tail.and_then(|tail| tail.try_into().ok()).unwrap_or(0);
        (clip.map(Clip::area), layout)
    }
}

/// The colours of a rectangle that may be partly off screen.
///
/// It counts them itself and never asks for their `size_hint`, which may be wrong.
pub(crate) struct Cropped<I> {
    colors: I,
    layout: Layout,
    /// The colours left in the current run.
    left: u32,
}

impl<I: Iterator> Cropped<I> {
    /// Also returns the part of `rectangle` inside `bounds`.
    pub(crate) fn new(colors: I, rectangle: &Rectangle, bounds: Area) -> (Option<Area>, Self) {
        let (area, layout, left) = match Clip::whole(rectangle, bounds) {
            Some(area) => (Some(area), Layout::EMPTY, area.pixels()),
            None => {
                let (area, layout) = Layout::new(rectangle, bounds);
                (area, layout, 0)
            }
        };
        let cropped = Self {
            colors,
            layout,
            left,
        };
        (area, cropped)
    }

    /// The visible colours, row by row.
    pub(crate) fn visible(&mut self) -> Visible<'_, I> {
        Visible(self)
    }

    /// Consumes the hidden colours after the last visible one, as embedded-graphics' default does.
    /// A decoder that feeds several fills would otherwise draw them in the next.
    pub(crate) fn finish(mut self) {
        skip(&mut self.colors, self.layout.tail.into());
    }

    /// Passes over the gap before the next run, if there is a run.
    fn begin_run(&mut self) -> Option<()> {
        self.layout.runs = self.layout.runs.checked_sub(1)?;
        skip(&mut self.colors, self.layout.skip).or_else(|| self.end())?;
        (self.layout.skip, self.left) = (self.layout.gap.into(), self.layout.run);
        Some(())
    }

    fn take(&mut self) -> Option<I::Item> {
        self.colors.next().or_else(|| self.end())
    }

    /// The colours have run out. An iterator need not be fused, so it is not asked again.
    fn end<T>(&mut self) -> Option<T> {
        (self.left, self.layout.runs, self.layout.tail) = (0, 0, 0);
        None
    }
}

/// Throws `count` colours away through `nth`, which many iterators do without counting.
fn skip(colors: &mut impl Iterator, mut count: u64) -> Option<()> {
    while count != 0 {
        let step = usize::try_from(count).unwrap_or(usize::MAX);
        colors.nth(step - 1)?;
        count -= step as u64;
    }
    Some(())
}

/// The iterator of [`Cropped::visible`].
pub(crate) struct Visible<'a, I>(&'a mut Cropped<I>);

impl<I: Iterator> Iterator for Visible<'_, I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if self.0.left == 0 {
            self.0.begin_run()?;
        }
        self.0.left = self.0.left.wrapping_sub(1);
        self.0.take()
    }
}
