//! One scene for every panel: a picture, a plot, shapes and text.

mod layouts;
mod plot;
mod shapes;

use embedded_graphics::image::Image;
use embedded_graphics::pixelcolor::{Rgb888, raw::RawData};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle, RoundedRectangle};
use glcd_font::FontStyle;
use tinybmp::Bmp;

use crate::palette::{CARD, INK, NIGHT};

/// The main scene. Each constant lays it out for one panel, upright.
///
/// It asks for nothing but a `DrawTarget`, and needs no buffer.
#[derive(Debug)]
pub struct Showcase {
    /// The width of a line. Corner radii and margins are multiples of it.
    stroke: u32,
    bmp: &'static [u8],
    picture: Point,
    plot: Rectangle,
    shapes: Rectangle,
    /// The card behind the labels, where there is room for one.
    notes: Option<Rectangle>,
    labels: &'static [Label],
}

#[derive(Debug)]
struct Label(Point, FontStyle<'static, Rgb888>, &'static str);

impl Showcase {
    /// The same scene, for a caller that adds the text in fonts of its own.
    #[must_use]
    pub const fn without_text(self) -> Self {
        Self {
            labels: &[],
            ..self
        }
    }

    /// Paints the whole screen.
    pub fn draw<D: DrawTarget<Color: From<Rgb888>>>(
        &self,
        display: &mut D,
    ) -> Result<(), D::Error> {
        let monochrome = <D::Color as PixelColor>::Raw::BITS_PER_PIXEL == 1;
        let display = &mut display.color_converted();
        display.clear(NIGHT)?;

        let bmp = Bmp::<Rgb888>::from_slice(self.bmp).expect("the pictures are valid BMP files");
        Image::new(&bmp, self.picture).draw(display)?;

        let corners = Size::new_equal(3 * self.stroke);
        if monochrome {
            let outline = PrimitiveStyle::with_stroke(INK, 1);
            self.plot.into_styled(outline).draw(display)?;
        } else {
            for card in [self.plot, self.shapes].into_iter().chain(self.notes) {
                RoundedRectangle::with_equal_corners(card, corners)
                    .into_styled(PrimitiveStyle::with_fill(CARD))
                    .draw(display)?;
            }
        }
        plot::draw(display, self.plot, self.stroke, monochrome)?;
        shapes::draw(display, self.shapes, self.stroke)?;

        for Label(position, style, text) in self.labels {
            style.draw(text, *position, display)?;
        }
        Ok(())
    }
}
