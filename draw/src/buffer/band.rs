//! One strip of a scene.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::Dimensions;
use embedded_graphics_core::primitives::Rectangle;

use super::canvas::{Canvas, drawable};
use crate::driver::Area;
use crate::{WireColor, WrongLength};

/// What a scene draws on in [`Bands`](crate::Bands): it has the size of the whole display, and keeps
/// only one strip of it.
#[derive(Debug)]
pub struct Band<'a, C> {
    pub(super) canvas: Canvas<'a, C>,
    pub(super) screen: Area,
}

impl<C: WireColor> Band<'_, C> {
    /// The strip that is kept. A scene runs quicker if it skips the shapes that miss it.
    pub fn visible(&self) -> Rectangle {
        self.canvas.area.rectangle()
    }

    fn paint(&mut self, area: Area, colors: impl Iterator<Item = C>) {
        self.canvas.paint(area, colors, |_| ());
    }
}

drawable!(Band);

impl<C> Dimensions for Band<'_, C> {
    fn bounding_box(&self) -> Rectangle {
        self.screen.rectangle()
    }
}
