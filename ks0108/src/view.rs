//! From the user's coordinates, which turn with the rotation, to the panel's, which do not.

use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::primitives::Rectangle;
use glcd_draw::Rotation;

use crate::Layout;
use crate::cell::Cell;
use crate::patch::{Patch, narrow};
use crate::usage::ROTATION;

/// The rotation, and the panel's last column and row.
#[derive(Clone, Copy, Debug)]
pub(crate) struct View {
    rotation: Rotation,
    right: u8,
    bottom: u8,
}

/// Shrinks `screen` to its part of `area`.
///
/// `glcd_draw`'s `Clip` does this in 16-bit coordinates, for 350 more bytes of flash on AVR.
#[inline(never)]
fn clip(area: &Rectangle, screen: &mut Patch) {
    (screen.left, screen.right) = clip_axis(area.top_left.x, area.size.width, screen.right);
    (screen.top, screen.bottom) = clip_axis(area.top_left.y, area.size.height, screen.bottom);
}

/// Clips the span of `len` from `start` to `0..=max`, and returns its first and last coordinate. If
/// nothing is visible, the first is greater.
fn clip_axis(start: i32, len: u32, max: u8) -> (u8, u8) {
    let first = match start.to_le_bytes() {
        [first, 0, 0, 0] => first,
        [.., 0x80..=0xFF] => 0,
        _ => return (1, 0),
    };
    let hidden = u32::from(first).wrapping_sub(u32::from_ne_bytes(start.to_ne_bytes()));
    if len <= hidden {
        return (1, 0);
    }
    match (len - hidden - 1).to_le_bytes() {
        [more, 0, 0, 0] if more < max.wrapping_sub(first) && first <= max => {
            (first, first.wrapping_add(more))
        }
        _ => (first, max),
    }
}

impl View {
    /// A view with no rotation.
    pub(crate) const fn new(layout: &Layout) -> Self {
        Self {
            rotation: Rotation::Deg0,
            right: narrow(layout.width().wrapping_sub(1)),
            bottom: narrow(layout.height().wrapping_sub(1)),
        }
    }

    #[inline]
    pub(crate) fn rotation(&self) -> Rotation {
        match ROTATION.is_possible() {
            true => self.rotation,
            false => Rotation::Deg0,
        }
    }

    #[inline]
    pub(crate) fn set_rotation(&mut self, rotation: Rotation) {
        ROTATION.note(rotation != Rotation::Deg0);
        self.rotation = rotation;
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
    #[cfg_attr(target_arch = "avr", inline(never))]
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
    #[inline]
    pub(crate) fn clip(&self, area: &Rectangle) -> Patch {
        let mut patch = self.panel();
        (patch.right, patch.bottom) = self.corner();
        clip(area, &mut patch);
        patch
    }

    /// Where the user's `point` is on the panel, if that is on screen.
    pub(crate) fn locate(&self, point: Point) -> Option<(u8, u8)> {
        let (x, y) = (u8::try_from(point.x).ok()?, u8::try_from(point.y).ok()?);
        let (x, y) = self.place(x, y);
        // Mirroring wraps, so an off-screen point stays off screen and one bounds check is enough.
        (x <= self.right && y <= self.bottom).then_some((x, y))
    }

    /// Where the user's (x, y) is on the panel.
    pub(crate) fn place(&self, x: u8, y: u8) -> (u8, u8) {
        let (x, y) = self.swap(x, y);
        self.mirror(x, y)
    }

    /// Builds the panel's byte at column `x` of `page` from rotated pixels. `dot` takes the user's
    /// coordinates, and returns that pixel in bit 0.
    #[inline(never)]
    pub(crate) fn turned_byte(&self, x: u8, page: u8, dot: impl Fn(u8, u8) -> u8) -> u8 {
        (0..8).fold(0, |byte, bit| {
            let (x, y) = self.mirror(x, page << 3 | bit);
            let (x, y) = self.swap(x, y);
            byte >> 1 | dot(x, y) << 7
        })
    }

    /// Where the user's `patch` is on the panel.
    #[cfg_attr(not(target_arch = "avr"), inline(never))]
    pub(crate) fn on_panel(&self, patch: &Patch) -> Patch {
        if self.rotation() == Rotation::Deg0 {
            return *patch;
        }
        let (x0, y0) = self.place(patch.left, patch.top);
        let (x1, y1) = self.place(patch.right, patch.bottom);
        Patch {
            left: x0.min(x1),
            top: y0.min(y1),
            right: x0.max(x1),
            bottom: y0.max(y1),
        }
    }

    fn swap(&self, x: u8, y: u8) -> (u8, u8) {
        if self.rotation().swaps_axes() {
            (y, x)
        } else {
            (x, y)
        }
    }

    fn mirror(&self, x: u8, y: u8) -> (u8, u8) {
        let flip = |at, last: u8, reversed| if reversed { last.wrapping_sub(at) } else { at };
        (
            flip(x, self.right, self.rotation().reverses_columns()),
            flip(y, self.bottom, self.rotation().reverses_rows()),
        )
    }
}
