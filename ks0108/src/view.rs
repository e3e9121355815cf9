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
/// `glcd_draw`'s `Clip` does this in 16-bit coordinates, for 300 bytes more flash on an Uno.
// Inlined, it takes the stack to 516 bytes on Cortex-M.
#[inline(never)]
fn clip(area: &Rectangle, screen: &mut Patch) {
    (screen.left, screen.right) = clip_axis(area.top_left.x, area.size.width, screen.right);
    (screen.top, screen.bottom) = clip_axis(area.top_left.y, area.size.height, screen.bottom);
}

/// Clips the span of `len` from `start` to `0..=max`, and returns its first and last coordinate. If
/// nothing is visible, the first is greater.
fn clip_axis(start: i32, len: u32, max: u8) -> (u8, u8) {
    let clamp = |at: i32| match at.to_le_bytes() {
        [.., 0x80..=0xFF] => 0,
        [low, high, 0, 0] => u16::from_le_bytes([low, high]),
        _ => u16::MAX,
    };
    let end = clamp(start.saturating_add_unsigned(len)).min(u16::from(max) + 1);
    match clamp(start) {
        first if first < end => (narrow(first), narrow(end.wrapping_sub(1))),
        _ => (1, 0),
    }
}

impl View {
    /// A view with no rotation.
    pub(crate) fn new(layout: &Layout) -> Self {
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

    /// The bytes in a picture of the whole panel.
    pub(crate) fn screen_len(&self) -> usize {
        usize::from(self.chips()) * 512
    }

    /// Where `cell` is in a picture of the whole panel.
    pub(crate) fn index(&self, cell: Cell) -> usize {
        // The lower half of 128 x 128 is eight pages further down, and one width further left.
        let lower = if cell.column > self.right { 7 } else { 0 };
        self.offset(cell.column, cell.page.wrapping_add(lower))
    }

    /// Where column `x` of the panel's `page` is in a picture of the whole panel.
    pub(crate) fn offset(&self, x: u8, page: u8) -> usize {
        usize::from(page) * self.panel().width() + usize::from(x)
    }

    /// The whole screen in the user's coordinates.
    pub(crate) fn screen(&self) -> Patch {
        Patch::from_area(self.panel().area().swapped(self.rotation()))
    }

    /// The visible part of `area`, still in the user's coordinates.
    #[inline]
    pub(crate) fn clip(&self, area: &Rectangle) -> Patch {
        let mut patch = self.screen();
        clip(area, &mut patch);
        patch
    }

    /// Where the user's `point` is on the panel, if that is on screen.
    pub(crate) fn locate(&self, point: Point) -> Option<(u8, u8)> {
        let (x, y) = (u8::try_from(point.x).ok()?, u8::try_from(point.y).ok()?);
        let dot = self.on_panel(&Patch::dot(x, y));
        // Mirroring wraps, so an off-screen point stays off screen and one bounds check is enough.
        (dot.left <= self.right && dot.top <= self.bottom).then_some((dot.left, dot.top))
    }

    /// Where the user's `patch` is on the panel.
    pub(crate) fn on_panel(&self, patch: &Patch) -> Patch {
        match self.rotation() {
            Rotation::Deg0 => *patch,
            rotation => Patch::from_area(patch.area().rotated(rotation, self.panel().area())),
        }
    }

    /// Builds the panel's byte at column `x` of `page` from rotated pixels. `dot` takes the user's
    /// coordinates, and returns that pixel in bit 0.
    // Inlined, it takes the stack to 540 bytes on Cortex-M.
    #[inline(never)]
    pub(crate) fn turned_byte(&self, x: u8, page: u8, dot: impl Fn(u8, u8) -> u8) -> u8 {
        let rotation = self.rotation();
        let back = match rotation {
            Rotation::Deg90 => Rotation::Deg270,
            Rotation::Deg270 => Rotation::Deg90,
            other => other,
        };
        // In the user's coordinates, the byte is a line of eight dots that runs across or down.
        let dots = Patch {
            bottom: page << 3 | 7,
            ..Patch::dot(x, page << 3)
        };
        let dots = Patch::from_area(dots.area().rotated(back, self.screen().area()));
        let across = u8::from(rotation.swaps_axes());
        let (mut x, mut y, mut byte) = (dots.left, dots.top, 0_u8);
        for _ in 0..8 {
            byte = byte >> 1 | dot(x, y) << 7;
            (x, y) = (x.wrapping_add(across), y.wrapping_add(1 - across));
        }
        if rotation.reverses_rows() {
            byte.reverse_bits()
        } else {
            byte
        }
    }
}
