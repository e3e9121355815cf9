//! Blending with the pixels that a framebuffer holds already.

use core::iter;
use core::marker::PhantomData;
use core::num::NonZeroU32;

use embedded_graphics_core::image::GetPixel;
use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use crate::blend::{Translucent, mix};
use crate::clip::offset;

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
            let count = slots.fold(0_usize, |count, (slot, pixel)| {
                *slot = pixel;
                count.wrapping_add(1)
            });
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
        let (mut colors, mut rest) = (colors.into_iter(), *area);
        let Some(width) = NonZeroU32::new(area.size.width) else {
            return Ok(());
        };
        while let Some(hidden) = self.hidden_colors(&rest)? {
            let (x, y) = (hidden % width, hidden / width);
            if y >= rest.size.height {
                break;
            }
            if let Some(last) = hidden.checked_sub(1) {
                colors.nth(last as usize);
            }
            let row = (x..width.get())
                .map_while(|x| Some(Pixel(offset(rest.top_left, x, y), colors.next()?)));
            self.draw_iter(row)?;
            let done = y.wrapping_add(1);
            rest.top_left = offset(rest.top_left, 0, done);
            rest.size.height = rest.size.height.wrapping_sub(done);
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Translucent<C>) -> Result<(), D::Error> {
        match color.opacity {
            u8::MAX => self.target.fill_solid(area, color.color),
            _ => self.fill_contiguous(area, iter::repeat(color)),
        }
    }
}

impl<D: DrawTarget> Overlay<'_, D> {
    /// How many colours of `area` the target passes over before it wants one, if it wants any.
    ///
    /// A band has the bounding box of the whole screen but keeps only a strip. Offering it a fill
    /// with no colours draws nothing, and shows which rows need not be worked out.
    fn hidden_colors(&mut self, area: &Rectangle) -> Result<Option<u32>, D::Error> {
        let mut probe = Probe(None, PhantomData);
        self.target.fill_contiguous(area, &mut probe)?;
        Ok(probe
            .0
            .map(|hidden| u32::try_from(hidden).unwrap_or(u32::MAX)))
    }
}

/// An empty iterator that records the index of the first item asked of it.
struct Probe<C>(Option<usize>, PhantomData<C>);

impl<C> Iterator for Probe<C> {
    type Item = C;

    fn next(&mut self) -> Option<C> {
        self.0.get_or_insert(0);
        None
    }

    fn nth(&mut self, number: usize) -> Option<C> {
        self.0.get_or_insert(number);
        None
    }
}
