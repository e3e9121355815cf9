//! Blending with the pixels that a framebuffer holds already.

use core::iter;

use embedded_graphics_core::image::GetPixel;
use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use crate::blend::{Translucent, mix};

/// How many pixels are read and blended before they are written back in one call.
const CHUNK: usize = 16;

/// Lets anti-aliased text blend with what is behind it, on a target that can be read back: a
/// `FrameBuffer`, a `Band`, or anything else that has embedded-graphics' `GetPixel`.
///
/// Draw on it in a [`blended`](crate::FontStyle::blended) style, by any means: `draw`, a
/// [`Cursor`](crate::Cursor), `Text` or embedded-text.
///
/// ```
/// use embedded_graphics::{image::GetPixel, pixelcolor::Rgb565, prelude::*};
/// use glcd_font::{Font, FontStyle, Overlay};
///
/// fn caption<D>(frame: &mut D, font: &Font) -> Result<Point, D::Error>
/// where
///     D: DrawTarget<Color = Rgb565> + GetPixel<Color = Rgb565>,
/// {
///     let style = FontStyle::new(font, Rgb565::WHITE).blended();
///     style.draw("Over a photo", Point::new(8, 8), &mut Overlay::new(frame))
/// }
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Overlay<'a, D> {
    target: &'a mut D,
}

impl<'a, D> Overlay<'a, D> {
    /// Draws on `target`, in its coordinates.
    pub fn new(target: &'a mut D) -> Self {
        Self { target }
    }
}

impl<D: Dimensions> Dimensions for Overlay<'_, D> {
    fn bounding_box(&self) -> Rectangle {
        self.target.bounding_box()
    }
}

impl<C, D> DrawTarget for Overlay<'_, D>
where
    C: PixelColor + From<Rgb888> + Into<Rgb888>,
    D: DrawTarget<Color = C> + GetPixel<Color = C>,
{
    type Color = Translucent<C>;
    type Error = D::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Pixel<Translucent<C>>>,
    {
        let mut pixels = pixels.into_iter().filter(|pixel| pixel.1.opacity > 0);
        // The target cannot be read while it is being drawn on.
        let mut chunk = [Pixel(Point::zero(), C::from(Rgb888::BLACK)); CHUNK];
        loop {
            let blended = pixels.by_ref().filter_map(|Pixel(point, over)| {
                let color = match over.opacity {
                    u8::MAX => over.color,
                    opacity => mix(over.color, self.target.pixel(point)?, opacity),
                };
                Some(Pixel(point, color))
            });
            let slots = chunk.iter_mut().zip(blended);
            let count = slots.map(|(slot, pixel)| *slot = pixel).count();
            self.target.draw_iter(chunk.iter().copied().take(count))?;
            if count < CHUNK {
                return Ok(());
            }
        }
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Translucent<C>>,
    {
        // A band claims the whole screen, but asks for no colour of an area that misses its strip.
        let mut asked = false;
        let no_colors = iter::from_fn(|| {
            asked = true;
            None
        });
        self.target.fill_contiguous(area, no_colors)?;
        if !asked {
            return Ok(());
        }
        let pixels = area.points().zip(colors);
        self.draw_iter(pixels.map(|(point, color)| Pixel(point, color)))
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Translucent<C>) -> Result<(), D::Error> {
        match color.opacity {
            u8::MAX => self.target.fill_solid(area, color.color),
            _ => self.fill_contiguous(area, iter::repeat(color)),
        }
    }
}
