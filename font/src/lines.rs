//! Breaks text into lines and finds what is visible of each.

use core::num::NonZeroU8;

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use crate::clip::{Visible, offset};
use crate::dots::{Extent, Text};
use crate::font::Font;
use crate::line::Line;

/// The part of a style that decides where pixels go. It has no colour type, so firmware holds one
/// copy of the code that uses it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Face<'a> {
    pub(crate) font: &'a Font<'a>,
    pub(crate) scale: NonZeroU8,
    pub(crate) fixed_width_digits: bool,
}

/// Where the next character goes.
#[derive(Clone, Copy)]
pub(crate) struct Pen {
    pub(crate) position: Point,
    /// Where new lines start. Without it, `\n` and `\r` are characters like any other.
    pub(crate) margin: Option<i32>,
    /// The character before, which kerning needs.
    pub(crate) previous: Option<u32>,
}

impl Pen {
    #[inline]
    pub(crate) fn new(position: Point, margin: Option<i32>) -> Self {
        Self {
            position,
            margin,
            previous: None,
        }
    }
}

impl<'a> Face<'a> {
    /// `dots` in pixels.
    #[inline]
    pub(crate) fn pixels(&self, dots: u32) -> u32 {
        dots.saturating_mul(self.scale.get().into())
    }

    #[inline]
    pub(crate) fn height(&self) -> u32 {
        self.pixels(self.font.height.into())
    }

    #[inline]
    fn text(&self, bytes: &'a [u8], pen: &Pen) -> Text<'a> {
        Text {
            bytes,
            previous: pen.previous,
            fixed_width_digits: self.fixed_width_digits,
        }
    }

    /// Moves `pen` over text without line breaks, and gives the rectangle that the text covers.
    #[inline]
    pub(crate) fn pass(&self, bytes: &[u8], pen: &mut Pen) -> (Rectangle, Extent) {
        let extent = self.font.extent(&self.text(bytes, pen));
        let mut corner = pen.position;
        corner.x = corner
            .x
            .saturating_sub_unsigned(self.pixels(extent.start.into()));
        pen.position = offset(corner, self.pixels(extent.end), 0);
        pen.previous = extent.last;
        let size = Size::new(self.pixels(extent.width), self.height());
        (Rectangle::new(corner, size), extent)
    }

    /// Takes the next line off `text`, and moves `pen` over the line breaks before it.
    #[inline]
    pub(crate) fn take_line<'t>(&self, text: &mut &'t [u8], pen: &mut Pen) -> Option<&'t [u8]> {
        let is_break = |byte: &u8| matches!(byte, b'\n' | b'\r');
        let mut len = text.len();
        if let Some(margin) = pen.margin {
            while let Some((&byte, rest)) = text.split_first().filter(|(byte, _)| is_break(byte)) {
                let down = if byte == b'\n' { self.height() } else { 0 };
                pen.position = offset(Point::new(margin, pen.position.y), 0, down);
                (pen.previous, *text) = (None, rest);
            }
            len = text.iter().position(is_break).unwrap_or(text.len());
        }
        let (line, rest) = text.split_at_checked(len)?;
        *text = rest;
        (len > 0).then_some(line)
    }

    /// Moves `pen` over `text` up to the end of the next line that shows within `bounds`.
    pub(crate) fn next_line(
        &self,
        text: &mut &'a [u8],
        pen: &mut Pen,
        bounds: &Rectangle,
    ) -> Option<Line<'a>> {
        loop {
            let bytes = self.take_line(text, pen)?;
            let text = self.text(bytes, pen);
            let (whole, extent) = self.pass(bytes, pen);
            let line = Visible::new(whole.top_left, whole.size, bounds).and_then(|visible| {
                Some(Line {
                    font: self.font,
                    scale: self.scale,
                    text,
                    start: extent.start,
                    area: visible.area(),
                    columns: visible.x.shown()?,
                    rows: visible.y.shown()?,
                })
            });
            if line.is_some() {
                return line;
            }
        }
    }
}
