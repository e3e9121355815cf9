//! The bounding box of the pixels that one drawing call changes.

use super::canvas::Offset;
use super::dirty::{Dirty, WINDOW_COST};
use crate::driver::Area;

/// A bounding box in a canvas's own coordinates. The ends are exclusive.
#[derive(Clone, Copy)]
pub(super) struct Changes {
    start: Offset,
    end: Offset,
}

impl Changes {
    /// The start is beyond the end, so the first pixel sets both.
    pub(super) const NONE: Self = Self {
        start: (u32::MAX, u32::MAX),
        end: (0, 0),
    };

    /// The box that also holds the pixel at (`x`, `y`).
    #[inline]
    pub(super) fn with(self, (x, y): Offset) -> Self {
        let Self { start, end } = self;
        Self {
            start: (start.0.min(x), start.1.min(y)),
            end: (end.0.max(x.wrapping_add(1)), end.1.max(y.wrapping_add(1))),
        }
    }

    #[inline]
    fn contains(self, (x, y): Offset) -> bool {
        (self.start.0..self.end.0).contains(&x) && (self.start.1..self.end.1).contains(&y)
    }

    #[inline]
    fn pixels(self) -> u32 {
        let Self { start, end } = self;
        end.0
            .wrapping_sub(start.0)
            .wrapping_mul(end.1.wrapping_sub(start.1))
    }

    /// Adds the box to `dirty`, unless it is empty. Its coordinates count from `origin`'s top left.
    pub(super) fn record(self, origin: Area, dirty: &mut Dirty) {
        let at = |(x, y): Offset, back: u32| {
            let on_screen = |offset: u32, start: u16| {
                start.wrapping_add((offset.wrapping_sub(back) & 0xFFFF) as u16)
            };
            (on_screen(x, origin.left()), on_screen(y, origin.top()))
        };
        if self.end.0 != 0 {
            dirty.add(Area::new(at(self.start, 0), at(self.end, 1)));
        }
    }
}

/// Gathers the changed pixels of one `draw_iter` call, so that few of them search [`Dirty`].
///
/// It grows one box for as long as a change adds no more than `tolerance` pixels to it, then adds
/// that box to the dirty rectangles and starts another. The tolerance doubles each time. So a few
/// scattered pixels are tracked exactly, and any number of them cost at most about twenty searches.
pub(super) struct PixelTracker<'a> {
    dirty: &'a mut Dirty,
    canvas: Area,
    changes: Changes,
    tolerance: u32,
}

impl<'a> PixelTracker<'a> {
    pub(super) fn new(dirty: &'a mut Dirty, canvas: Area) -> Self {
        Self {
            dirty,
            canvas,
            changes: Changes::NONE,
            tolerance: 8 * WINDOW_COST,
        }
    }

    /// Notes that `pixel` has changed.
    #[inline]
    pub(super) fn add(&mut self, pixel: Offset) {
        if self.changes.contains(pixel) {
            return;
        }
        // An empty box counts as one pixel, so the first pixel adds none.
        let mut grown = self.changes.with(pixel);
        if grown.pixels().wrapping_sub(self.changes.pixels()) > self.tolerance {
            self.record();
            grown = Changes::NONE.with(pixel);
        }
        self.changes = grown;
    }

    /// As a call, this keeps the tracker in memory and leaves the registers to the pixel loop.
    #[inline(never)]
    fn record(&mut self) {
        self.changes.record(self.canvas, self.dirty);
        self.tolerance = self.tolerance.saturating_mul(2);
    }
    pub(super) fn finish(self) {
        self.changes.record(self.canvas, self.dirty);
    }
}
