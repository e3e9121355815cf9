//! Dirty rectangles: what has changed since the last flush.

use embedded_graphics_core::geometry::Point;

use crate::driver::Area;

const SLOTS: usize = 8;

/// Opening a window costs about as much as sending this many pixels.
const WINDOW_COST: u32 = 8;

/// The unchanged pixels that one window around both areas sends, and two windows would not.
fn waste(a: Area, b: Area) -> u32 {
    a.union(b)
        .pixels()
        .saturating_sub(a.pixels())
        .saturating_sub(b.pixels())
}

/// A few rectangles that together cover every change.
#[derive(Clone, Debug)]
pub(super) struct Dirty {
    slots: [Area; SLOTS],
    len: usize,
}

impl Dirty {
    pub(super) fn all(area: Area) -> Self {
        Self {
            slots: [area; SLOTS],
            len: 1,
        }
    }

    pub(super) fn areas(&self) -> &[Area] {
        self.slots.get(..self.len).unwrap_or_default()
    }

    pub(super) fn clear(&mut self) {
        self.len = 0;
    }

    /// Merges `area` with the rectangles that are cheaper sent with it. When no slot is free, it
    /// merges with the one that wastes least.
    pub(super) fn add(&mut self, mut area: Area) {
        if self.areas().iter().any(|&dirty| dirty.union(area) == dirty) {
            return;
        }
        while let Some(other) = self.take_nearest(area) {
            area = area.union(other);
        }
        if let Some(slot) = self.slots.get_mut(self.len) {
            *slot = area;
            self.len += 1;
        }
    }

    /// Removes the rectangle that `area` should merge with, if any.
    fn take_nearest(&mut self, area: Area) -> Option<Area> {
        let full = self.len == SLOTS;
        let used = self.slots.get_mut(..self.len)?;
        let (last, len) = (*used.last()?, used.len() - 1);
        let costs = used.iter_mut().map(|slot| (waste(area, *slot), slot));
        let (cost, nearest) = costs.min_by_key(|(cost, _)| *cost)?;
        (full || cost <= WINDOW_COST).then(|| {
            self.len = len;
            core::mem::replace(nearest, last)
        })
    }

    /// Widens every rectangle to the columns of `buffer`, so that each is one slice of its memory.
    pub(super) fn widen(&mut self, buffer: Area) {
        let narrow = self.clone();
        self.clear();
        for area in narrow.areas() {
            self.add(Area::new(
                (buffer.left(), area.top()),
                (buffer.right(), area.bottom()),
            ));
        }
    }
}

/// Gathers the changed pixels of one `draw_iter` call, so that few of them search [`Dirty`].
///
/// It grows one rectangle for as long as a pixel wastes no more than `tolerance`, then hands that
/// rectangle over and starts another. The tolerance doubles each time. So a few scattered pixels are
/// tracked exactly, and any number of them cost at most about twenty searches.
pub(super) struct Trail<'a> {
    dirty: &'a mut Dirty,
    /// The corners of the rectangle. It is empty at first, with each beyond the other.
    min: Point,
    max: Point,
    tolerance: u32,
}

impl<'a> Trail<'a> {
    pub(super) fn new(dirty: &'a mut Dirty) -> Self {
        Self {
            dirty,
            min: Point::new(1, 1),
            max: Point::zero(),
            tolerance: 2 * WINDOW_COST,
        }
    }

    /// Notes a change at `point`, which is on the buffer.
    #[inline]
    pub(super) fn add(&mut self, point: Point) {
        if point.x < self.min.x
            || point.x > self.max.x
            || point.y < self.min.y
            || point.y > self.max.y
        {
            self.grow(point);
        }
    }

    fn grow(&mut self, point: Point) {
        if let Some(area) = self.area() {
            if waste(area, between(point, point)) <= self.tolerance {
                (self.min, self.max) =
                    (self.min.component_min(point), self.max.component_max(point));
                return;
            }
            self.dirty.add(area);
            self.tolerance = self.tolerance.saturating_mul(2);
        }
        (self.min, self.max) = (point, point);
    }

    pub(super) fn finish(self) {
        if let Some(area) = self.area() {
            self.dirty.add(area);
        }
    }

    fn area(&self) -> Option<Area> {
        (self.min.x <= self.max.x).then(|| between(self.min, self.max))
    }
}

#[expect(
    clippy::cast_possible_truncation,
    clippy::cast_sign_loss,
    reason = "both points are on a buffer"
)]
fn between(min: Point, max: Point) -> Area {
    Area::new((min.x as u16, min.y as u16), (max.x as u16, max.y as u16))
}
