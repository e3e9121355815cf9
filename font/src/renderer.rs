//! [`FontStyle`] as a character style of embedded-graphics.

use embedded_graphics::prelude::*;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};
use embedded_graphics::text::{Baseline, DecorationColor};

use crate::clip::{fill, offset};
use crate::pen::Pen;
use crate::style::{Decoration, FontStyle};

impl<C: PixelColor> FontStyle<'_, C> {
    /// The top left corner of a line whose `baseline` passes through `position`.
    fn corner(&self, position: Point, baseline: Baseline) -> Point {
        let bottom = self.face.height().saturating_sub(1);
        let above = match baseline {
            Baseline::Top => 0,
            Baseline::Middle => bottom / 2,
            Baseline::Alphabetic => self.face.pixels(self.face.font.baseline() + 1) - 1,
            Baseline::Bottom => bottom,
        };
        Point::new(position.x, position.y.saturating_sub_unsigned(above))
    }
}

/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*};
/// use embedded_graphics::text::{Alignment, Text};
/// use glcd_font::{FONT_8X16, FontStyle};
///
/// let mut display = MockDisplay::new();
/// let style = FontStyle::new(&FONT_8X16, BinaryColor::On);
/// Text::with_alignment("Привет", Point::new(31, 20), style, Alignment::Center)
///     .draw(&mut display)?;
/// # Ok::<(), core::convert::Infallible>(())
/// ```
impl<C: PixelColor> TextRenderer for FontStyle<'_, C> {
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let mut pen = Pen::new(self.corner(position, baseline), None);
        self.paint(text, &mut pen, target)?;
        Ok(Point::new(pen.position.x, position.y))
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let corner = self.corner(position, baseline);
        let size = Size::new(width, self.line_height());
        fill(corner, size, self.background, target)?;
        self.decorate(corner, width, target)?;
        Ok(offset(position, width, 0))
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let mut pen = Pen::new(self.corner(position, baseline), None);
        let bounding_box = self.face.measure(text.as_bytes(), &mut pen);
        TextMetrics {
            bounding_box,
            next_position: Point::new(pen.position.x, position.y),
        }
    }

    fn line_height(&self) -> u32 {
        self.cell_size().height
    }
}

impl<C: PixelColor> CharacterStyle for FontStyle<'_, C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.color = color;
    }

    fn set_background_color(&mut self, color: Option<C>) {
        self.background = color;
    }

    fn set_underline_color(&mut self, color: DecorationColor<C>) {
        self.underline = decoration(color);
    }

    fn set_strikethrough_color(&mut self, color: DecorationColor<C>) {
        self.strikethrough = decoration(color);
    }
}

fn decoration<C>(color: DecorationColor<C>) -> Decoration<C> {
    match color {
        DecorationColor::None => Decoration::None,
        DecorationColor::TextColor => Decoration::TextColor,
        DecorationColor::Custom(color) => Decoration::Custom(color),
    }
}
