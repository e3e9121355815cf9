//! From the user's coordinates, which turn with the rotation, to the panel's, which do not.

use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::primitives::Rectangle;
use glcd_draw::Rotation;

use crate::Layout;
use crate::cell::Cell;
use crate::patch::{Patch, narrow};

/// The rotation, and the panel's last column and row.
#[derive(Clone, Copy, Debug)]
pub(crate) struct View {
    pub(crate) rotation: Rotation,
    right: u8,
    bottom: u8,
}

/// The first and last visible place of `len` from `start`, on an axis that ends at `max`.
///
/// `glcd_draw`'s `Clip` does this in 16-bit coordinates, for twice the flash on AVR.
#[inline(never)]
fn clip_axis(start: i32, len: u32, max: u8) -> (u8, u8) {
    const HIDDEN: (u8, u8) = (1, 0);
    let (first, visible) = match u8::try_from(start) {
        Ok(first) if first <= max => (first, len),
        _ if start < 0 => (0, len.saturating_sub(start.unsigned_abs())),
        _ => return HIDDEN,
    };
    match visible.checked_sub(1).map(u8::try_from) {
        None => HIDDEN,
        Some(more) => (
            first,
            max.min(first.saturating_add(more.unwrap_or(u8::MAX))),
        ),
    }
}

impl View {
    pub(crate) const fn new(layout: &Layout, rotation: Rotation) -> Self {
        Self {
            rotation,
            right: narrow(layout.width().wrapping_sub(1)),
            bottom: narrow(layout.height().wrapping_sub(1)),
        }
    }

    pub(crate) fn panel(&self) -> Patch {
        Patch {
            left: 0,
            top: 0,
            right: self.right,
            bottom: self.bottom,
        }
    }

    pub(crate) fn chips(&self) -> u8 {
        (self.right / 64 + 1) << u8::from(self.bottom >= 64)
    }

    /// Where `cell` is in a picture of the whole panel.
    pub(crate) fn index(&self, cell: Cell) -> usize {
        // The lower half of 128 x 128 is eight pages further down, and one width further left.
        let page = cell.page % 8 + if cell.column > self.right { 7 } else { 0 };
        usize::from(page) * self.panel().width() + usize::from(cell.column)
    }

    /// The user's last column and row.
    pub(crate) fn corner(&self) -> (u8, u8) {
        self.swap(self.right, self.bottom)
    }

    /// The visible part of `area`, still in the user's coordinates.
    pub(crate) fn clip(&self, area: &Rectangle) -> Option<Patch> {
        let (left, right) = clip_axis(area.top_left.x, area.size.width, self.corner().0);
        let (top, bottom) = clip_axis(area.top_left.y, area.size.height, self.corner().1);
        (left <= right && top <= bottom).then_some(Patch {
            left,
            top,
            right,
            bottom,
        })
    }

    /// The byte and the bit of the user's `point`, if that is on screen.
    pub(crate) fn dot(&self, point: Point) -> Option<(Cell, u8)> {
        let (x, y) = (u8::try_from(point.x).ok()?, u8::try_from(point.y).ok()?);
        let (x, y) = self.to_panel(x, y);
        // Mirroring wraps what is off screen to a place that is off screen too.
        (x <= self.right && y <= self.bottom).then(|| (Cell::at(x, y), 1 << (y % 8)))
    }

    /// Where the user's (x, y) is on the panel.
    pub(crate) fn to_panel(&self, x: u8, y: u8) -> (u8, u8) {
        let (x, y) = self.swap(x, y);
        self.mirror(x, y)
    }

    /// Where the panel's (x, y) is for the user.
    pub(crate) fn to_user(&self, x: u8, y: u8) -> (u8, u8) {
        let (x, y) = self.mirror(x, y);
        self.swap(x, y)
    }

    /// Where the user's `patch` is on the panel.
    pub(crate) fn on_panel(&self, patch: &Patch) -> Patch {
        let (x0, y0) = self.to_panel(patch.left, patch.top);
        let (x1, y1) = self.to_panel(patch.right, patch.bottom);
        Patch {
            left: x0.min(x1),
            top: y0.min(y1),
            right: x0.max(x1),
            bottom: y0.max(y1),
        }
    }

    fn swap(&self, x: u8, y: u8) -> (u8, u8) {
        if self.rotation.swaps_axes() {
            (y, x)
        } else {
            (x, y)
        }
    }

    fn mirror(&self, x: u8, y: u8) -> (u8, u8) {
        let flip = |at, last: u8, reversed| if reversed { last.wrapping_sub(at) } else { at };
        (
            flip(x, self.right, self.rotation.reverses_columns()),
            flip(y, self.bottom, self.rotation.reverses_rows()),
        )
    }
}
