//! The bounding box of the pixels that one `draw_iter` call changes.

use embedded_graphics_core::geometry::Point;

use super::canvas::offset;
use super::dirty::{Dirty, WINDOW_COST};
use crate::driver::Area;

/// The columns or the rows of a bounding box.
#[derive(Clone, Copy)]
struct Span {
    start: i32,
    len: u32,
}

impl Span {
    #[inline]
    fn contains(self, at: i32) -> bool {
        offset(at, self.start) < self.len
    }

    /// The span that also holds `at`.
    #[inline]
    fn with(self, at: i32) -> Self {
        let start = self.start.min(at);
        let len = self.len.wrapping_add(self.start.abs_diff(start));
        Self {
            start,
            len: len.max(at.abs_diff(start).wrapping_add(1)),
        }
    }

    fn ends(self) -> (u16, u16) {
        let first = self.start.unsigned_abs();
        let last = first.wrapping_add(self.len).wrapping_sub(1);
        ((first & 0xFFFF) as u16, (last & 0xFFFF) as u16)
    }
}

/// Gathers the changed pixels of one `draw_iter` call, so that few of them search [`Dirty`].
///
/// It grows one box for as long as a change adds no more than `tolerance` pixels to it, then adds
/// that box to the dirty rectangles and starts another. The tolerance doubles each time. So a few
/// scattered pixels are tracked exactly, and any number of them cost at most about twenty searches.
pub(super) struct Changes<'a> {
    dirty: &'a mut Dirty,
    columns: Span,
    rows: Span,
    tolerance: u32,
}

impl<'a> Changes<'a> {
    pub(super) fn new(dirty: &'a mut Dirty) -> Self {
        let none = Span { start: 0, len: 0 };
        Self {
            dirty,
            columns: none,
            rows: none,
            tolerance: 8 * WINDOW_COST,
        }
    }

    /// Whether `point` is in the box, and so will be flushed whether it changes or not.
    #[inline]
    pub(super) fn contains(&self, point: Point) -> bool {
        self.columns.contains(point.x) && self.rows.contains(point.y)
    }

    /// Notes a change at `point`, which is on the buffer.
    ///
    /// As a call, this keeps the box in memory and leaves the registers to the pixel loop.
    #[inline(never)]
    pub(super) fn add(&mut self, point: Point) {
        let (columns, rows) = (self.columns.with(point.x), self.rows.with(point.y));
        let before = self.columns.len.wrapping_mul(self.rows.len);
        let added = columns.len.wrapping_mul(rows.len).wrapping_sub(before);
        if before != 0 && added <= self.tolerance {
            (self.columns, self.rows) = (columns, rows);
        } else {
            self.record();
            let only = |start| Span { start, len: 1 };
            (self.columns, self.rows) = (only(point.x), only(point.y));
        }
    }

    /// Adds the box to the dirty rectangles, unless it is empty.
    pub(super) fn record(&mut self) {
        if self.columns.len != 0 {
            let ((left, right), (top, bottom)) = (self.columns.ends(), self.rows.ends());
            self.dirty.add(Area::new((left, top), (right, bottom)));
            self.tolerance = self.tolerance.saturating_mul(2);
        }
    }
}
