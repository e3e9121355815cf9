//! What has changed since the last flush.

use crate::driver::Area;

const SLOTS: usize = 8;

/// Opening a window costs about as much as sending this many pixels.
const WINDOW_COST: u32 = 8;

/// A few areas that together cover every change.
#[derive(Debug)]
pub(super) struct Dirty([Option<Area>; SLOTS]);

/// The pixels that one window around both sends beyond those of two separate windows.
fn waste(a: Area, b: Area) -> u32 {
    a.union(b)
        .pixels()
        .saturating_sub(a.pixels())
        .saturating_sub(b.pixels())
}

impl Dirty {
    pub(super) fn all(area: Area) -> Self {
        let mut slots = [None; SLOTS];
        slots[0] = Some(area);
        Self(slots)
    }

    /// Joins `area` to those that are cheaper sent with it. When no slot is free, it joins the one
    /// that wastes least.
    pub(super) fn add(&mut self, mut area: Area) {
        loop {
            let full = self.0.iter().all(Option::is_some);
            let cost = |slot: &Option<Area>| slot.map_or(u32::MAX, |other| waste(area, other));
            let nearest = self.0.iter_mut().min_by_key(|slot| cost(slot));
            match nearest
                .filter(|slot| full || cost(slot) <= WINDOW_COST)
                .and_then(Option::take)
            {
                Some(other) => area = area.union(other),
                None => break,
            }
        }
        if let Some(slot) = self.0.iter_mut().find(|slot| slot.is_none()) {
            *slot = Some(area);
        }
    }

    pub(super) fn is_clean(&self) -> bool {
        self.0.iter().all(Option::is_none)
    }

    /// The slots. A flush empties each only after its area has been sent.
    pub(super) fn slots(&mut self) -> &mut [Option<Area>] {
        &mut self.0
    }
}
