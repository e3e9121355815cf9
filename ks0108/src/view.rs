//! Between the picture, which turns with the rotation, and the panel, which does not.

use embedded_graphics_core::geometry::{OriginDimensions, Size};
use glcd_draw::Rotation;
use glcd_draw::driver::{Area, Screen};

use crate::Ks0108;
use crate::pages::narrow;

impl<B, CS, W, RST, M> Screen for Ks0108<B, CS, W, RST, M> {
    #[inline]
    fn bounds(&self) -> Area {
        self.chips.layout.panel().swapped(self.rotation)
    }
}

impl<B, CS, W, RST, M> OriginDimensions for Ks0108<B, CS, W, RST, M> {
    fn size(&self) -> Size {
        self.bounds().size()
    }
}

impl<B, CS, W, RST, M> Ks0108<B, CS, W, RST, M> {
    #[inline]
    pub(crate) fn view(&self) -> View {
        let panel = self.chips.layout.panel();
        View {
            rotation: self.rotation,
            right: narrow(panel.right()),
            bottom: narrow(panel.bottom()),
        }
    }
}

/// A dot of the panel.
#[derive(Clone, Copy)]
pub(crate) struct Dot {
    pub(crate) page: u8,
    pub(crate) column: u8,
    pub(crate) mask: u8,
}

/// The rotation and the panel's last column and row: small enough to travel in a register.
#[derive(Clone, Copy)]
pub(crate) struct View {
    pub(crate) rotation: Rotation,
    right: u8,
    bottom: u8,
}

impl View {
    /// Where a part of the picture lies on the panel.
    #[inline]
    pub(crate) fn on_panel(self, area: Area) -> Area {
        area.rotated(
            self.rotation,
            Area::new((0, 0), (self.right.into(), self.bottom.into())),
        )
    }

    /// Where a pixel of the picture lies on the panel.
    #[inline]
    pub(crate) fn dot(self, place: (u16, u16)) -> Dot {
        let dot = self.on_panel(Area::new(place, place));
        Dot {
            page: narrow(dot.top() / 8),
            column: narrow(dot.left()),
            mask: 1 << (dot.top() % 8),
        }
    }

    /// A byte of the panel, from `is_on(x, y)` for each of its eight pixels of the picture.
    #[inline]
    pub(crate) fn byte(self, page: u8, column: u8, is_on: impl Fn(u8, u8) -> bool) -> u8 {
        let turned = |at: u8, last: u8, reversed| if reversed { last - at } else { at };
        let across = turned(column, self.right, self.rotation.reverses_columns());
        (0..8).fold(0, |byte, bit| {
            let down = turned(page * 8 + bit, self.bottom, self.rotation.reverses_rows());
            let (x, y) = if self.rotation.swaps_axes() {
                (down, across)
            } else {
                (across, down)
            };
            byte + (u8::from(is_on(x, y)) << bit)
        })
    }
}
