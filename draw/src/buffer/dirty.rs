//! Dirty rectangles: what has changed since the last flush.

use crate::driver::Area;

const SLOTS: usize = 8;

/// Opening a window costs about as much as sending this many pixels.
pub(super) const WINDOW_COST: u32 = 8;

/// Each further row of a window is a slice of its own, which costs about this many pixels.
const ROW_COST: u32 = 4;

fn cost(area: Area) -> u32 {
    let further_rows = u32::from(area.height().wrapping_sub(1));
    area.pixels().wrapping_add(further_rows * ROW_COST)
}

/// The extra cost, in pixels, of sending the bounding box of `a` and `b` instead of each by itself.
fn waste(a: Area, b: Area) -> u32 {
    cost(a.union(b))
        .saturating_sub(cost(a))
        .saturating_sub(cost(b))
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

    /// Merges `area` into a rectangle that is cheaper sent with it, or gives it a slot of
    /// its own. When no slot is free, it merges with the rectangle that wastes least.
    pub(super) fn add(&mut self, area: Area) {
        let (used, free) = self
            .slots
            .split_at_mut_checked(self.len)
            .unwrap_or_default();
        let (mut nearest, mut least) = (None, u32::MAX);
        // The newest first: the next part of a shape or a text is most often beside the last.
        for slot in used.iter_mut().rev() {
            let waste = waste(area, *slot);
            if waste <= WINDOW_COST {
                *slot = slot.union(area);
                return;
            }
            if waste <= least {
                (nearest, least) = (Some(slot), waste);
            }
        }
        if let Some(slot) = free.first_mut() {
            (*slot, self.len) = (area, self.len.wrapping_add(1));
        } else if let Some(slot) = nearest {
            *slot = slot.union(area);
        }
    }

    /// Merges the rectangles that have grown into each other. Once before a flush is enough, and
    /// far cheaper than after each drawing.
    pub(super) fn merge(&mut self) {
        while self.rebuild(|area| area) {}
    }

    /// Widens every rectangle to the columns of `buffer`, so that each is one slice of its memory.
    pub(super) fn widen(&mut self, buffer: Area) {
        self.rebuild(|area| {
            Area::new((buffer.left(), area.top()), (buffer.right(), area.bottom()))
        });
        self.merge();
    }

    /// Passes each rectangle through `change` and adds it again. Returns whether any were merged.
    fn rebuild(&mut self, change: impl Fn(Area) -> Area) -> bool {
        let before = self.clone();
        self.clear();
        before
            .areas()
            .iter()
            .for_each(|&area| self.add(change(area)));
        self.len < before.len
    }
}
