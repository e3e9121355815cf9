//! One strip of a scene.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{Dimensions, Point};
use embedded_graphics_core::primitives::Rectangle;
use embedded_graphics_core::{Drawable, Pixel};

use super::Storage;
use super::canvas::{Canvas, drawable, index};
use crate::driver::{Area, Clip, Screen, Surface};
use crate::{WireColor, WrongLength};

/// What a scene draws on in [`Bands`](crate::Bands): it has the size of the whole display, and keeps
/// only one strip of it.
///
/// embedded-graphics computes all of a shape for every band, only for most of it to be clipped.
/// [`draw_visible`](Self::draw_visible) and [`draw_top_down`](Self::draw_top_down) save that work.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
/// use glcd_draw::{Band, WrongLength};
///
/// fn gauge(band: &mut Band<'_, Rgb565>) -> Result<(), WrongLength> {
///     let pen = PrimitiveStyle::with_stroke(Rgb565::WHITE, 5);
///     let dial = Arc::new(Point::new(8, 8), 80, 135.0.deg(), 270.0.deg()).into_styled(pen);
///     if band.touches(&dial) {
///         band.draw_top_down(dial.pixels())?;
///     }
///     band.draw_visible(&Line::new(Point::new(48, 48), Point::new(70, 25)).into_styled(pen))
/// }
/// ```
#[derive(Debug)]
pub struct Band<'a, C, W = u8> {
    pub(super) canvas: Canvas<'a, C, W>,
    pub(super) screen: Area,
}

impl<C: WireColor, W: Storage<C>> Band<'_, C, W> {
    /// The strip that is kept.
    pub fn visible(&self) -> Rectangle {
        self.canvas.area.rectangle()
    }

    /// Draws a shape, a text or an image, unless its bounding box misses the strip.
    pub fn draw_visible<T: Drawable<Color = C> + Dimensions>(
        &mut self,
        item: &T,
    ) -> Result<(), WrongLength> {
        if self.touches(item) {
            item.draw(self)?;
        }
        Ok(())
    }

    /// Draws `pixels` until one lies below the strip.
    ///
    /// It is for pixels that come row by row from the top, as those of embedded-graphics' arcs and
    /// sectors do. Those of a line do not, and some would be lost.
    pub fn draw_top_down(
        &mut self,
        pixels: impl IntoIterator<Item = Pixel<C>>,
    ) -> Result<(), WrongLength> {
        let bottom = i32::from(self.canvas.area.bottom());
        self.draw_iter(pixels.into_iter().take_while(|pixel| pixel.0.y <= bottom))
    }

    /// Whether the bounding box of `item` overlaps the strip.
    pub fn touches(&self, item: &impl Dimensions) -> bool {
        Clip::new(&item.bounding_box(), self.canvas.area).is_some()
    }

    fn plot(&mut self, pixels: impl Iterator<Item = (Point, C)>) {
        let (area, memory) = (self.canvas.area, W::pixels_mut(self.canvas.memory));
        for (point, color) in pixels {
            if let Some(pixel) = index(area, point).and_then(|index| memory.get_mut(index)) {
                *pixel = W::encode(color);
            }
        }
    }
}

drawable!(Band);

impl<C: WireColor, W: Storage<C>> Surface for Band<'_, C, W> {
    fn fill_area(&mut self, area: Area, color: C) -> Result<(), WrongLength> {
        self.canvas
            .rows(area)
            .for_each(|row| row.fill(W::encode(color)));
        Ok(())
    }

    fn stream_area(
        &mut self,
        area: Area,
        mut colors: impl Iterator<Item = C>,
    ) -> Result<(), WrongLength> {
        for row in self.canvas.rows(area) {
            for pixel in row {
                let Some(color) = colors.next() else {
                    return Ok(());
                };
                *pixel = W::encode(color);
            }
        }
        Ok(())
    }
}

impl<C, W> Screen for Band<'_, C, W> {
    fn bounds(&self) -> Area {
        self.canvas.area
    }

    fn is_scratch(&self) -> bool {
        true
    }
}

impl<C, W> Dimensions for Band<'_, C, W> {
    fn bounding_box(&self) -> Rectangle {
        self.screen.rectangle()
    }
}
