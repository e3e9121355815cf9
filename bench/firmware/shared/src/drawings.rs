//! The workloads of the matrix that are not one of embedded-graphics' own `Drawable`s.

use embedded_graphics::{
    image::{Image, ImageRaw},
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::Rectangle,
};
use u8g2_fonts::FontRenderer;
use u8g2_fonts::types::{FontColor, VerticalPosition};

use crate::fail;

/// The colour with the low bits of `raw`, so that every colour depth gets the same data.
pub fn color<C: PixelColor + From<C::Raw>>(raw: u16) -> C {
    C::Raw::from_u32(raw.into()).into()
}

/// Implements `Drawable` for a type whose one parameter is the colour.
macro_rules! drawable {
    ($name:ident, |$this:ident, $target:ident| $body:expr) => {
        impl<C: PixelColor + From<C::Raw> + From<BinaryColor>> Drawable for $name<C> {
            type Color = C;
            type Output = ();

            fn draw<D: DrawTarget<Color = C>>(&self, $target: &mut D) -> Result<(), D::Error> {
                let $this = self;
                $body
            }
        }
    };
}

pub struct Fill<C>(pub Rectangle, pub C);

drawable!(Fill, |fill, target| target.fill_solid(&fill.0, fill.1));

/// A 1-bit picture, through `color_converted`.
pub struct Icon<C>(pub ImageRaw<'static, BinaryColor>, pub Point, pub [C; 0]);

drawable!(Icon, |icon, target| Image::new(&icon.0, icon.1)
    .draw(&mut target.color_converted()));

/// Text in a font of u8g2-fonts, without a background.
pub struct U8g2Text<C> {
    pub font: FontRenderer,
    pub text: &'static str,
    pub top_left: Point,
    pub color: C,
}

drawable!(U8g2Text, |text, target| {
    let (top, color) = (VerticalPosition::Top, FontColor::Transparent(text.color));
    match text
        .font
        .render(text.text, text.top_left, top, color, target)
    {
        Ok(_) => Ok(()),
        Err(u8g2_fonts::Error::DisplayError(error)) => Err(error),
        Err(_) => fail(),
    }
});

/// Pixels in any order, through `draw_iter`. Each is four bytes: x, y and the colour.
pub struct PixelList<C>(pub &'static [u8], pub [C; 0]);

drawable!(PixelList, |list, target| {
    target.draw_iter(list.0.chunks_exact(4).map(|pixel| {
        let point = Point::new(pixel[0].into(), pixel[1].into());
        Pixel(point, color(u16::from_be_bytes([pixel[2], pixel[3]])))
    }))
});

/// A picture of two bytes a pixel, row by row through `draw_iter`.
pub struct Plot<C>(pub Rectangle, pub &'static [u8], pub [C; 0]);

drawable!(Plot, |plot, target| {
    let colors = plot.1.chunks_exact(2);
    let colors = colors.map(|bytes| color(u16::from_be_bytes([bytes[0], bytes[1]])));
    let pixels = plot.0.points().zip(colors);
    target.draw_iter(pixels.map(|(point, color)| Pixel(point, color)))
});
