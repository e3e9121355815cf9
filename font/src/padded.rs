//! A value in a field of fixed width, which erases the value before it.

use core::fmt::{self, Write};

use embedded_graphics_core::prelude::*;

use crate::clip::{fill, offset};
use crate::cursor::Cursor;
use crate::face::Face;
use crate::pen::Pen;
use crate::style::FontStyle;

/// Where [`FontStyle::draw_padded`] puts text in its field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// The padding is on the right.
    Left,
    /// The padding is on both sides, and an odd pixel goes on the right.
    Center,
    /// The padding is on the left.
    Right,
}

impl<C: PixelColor> FontStyle<'_, C> {
    /// Draws `value` on one line, in a field that is `width` pixels wide and has its top left
    /// corner at `position`, and returns the field's top right corner.
    ///
    /// The rest of the field is filled with the background, so a short value erases a long one
    /// without flicker. A value that is too wide is not cut: it widens the field to the right.
    /// `value` is formatted twice, first to measure it, and needs no buffer.
    ///
    /// ```
    /// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*};
    /// use glcd_font::{Align, FONT_6X8, FontStyle};
    ///
    /// let (mut display, rpm) = (MockDisplay::new(), 950);
    /// let style = FontStyle::new(&FONT_6X8, BinaryColor::On).with_background(BinaryColor::Off);
    /// style.draw_padded(format_args!("{rpm} rpm"), Point::zero(), 60, Align::Right, &mut display)?;
    /// assert_eq!(display.affected_area().size, Size::new(60, 8));
    /// # Ok::<(), core::convert::Infallible>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The target's, at which drawing stops.
    pub fn draw_padded<D: DrawTarget<Color = C>>(
        &self,
        value: impl fmt::Display,
        position: Point,
        width: u32,
        align: Align,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let mut ruler = Ruler {
            face: self.face,
            pen: Pen::new(Point::zero(), None),
            left: 0,
            right: 0,
        };
        // A `Display` that fails ends the text there, in both passes.
        write!(ruler, "{value}").ok();
        let text_width = ruler.right.abs_diff(ruler.left);
        let padding = width.saturating_sub(text_width);
        let before = match align {
            Align::Left => 0,
            Align::Center => padding / 2,
            Align::Right => padding,
        };

        let height = self.face.height();
        fill(position, Size::new(before, height), self.background, target)?;
        let text = offset(position, before, 0);
        let pen = Pen::new(offset(text, ruler.left.unsigned_abs(), 0), None);
        let mut cursor = Cursor::with_pen(*self, pen, target);
        write!(cursor, "{value}").ok();
        cursor.finish()?;
        let (corner, after) = (offset(text, text_width, 0), padding - before);
        fill(corner, Size::new(after, height), self.background, target)?;
        Ok(offset(corner, after, 0))
    }
}

/// Finds the columns that formatted text would cover, overhanging ink included.
struct Ruler<'a> {
    face: Face<'a>,
    pen: Pen,
    left: i32,
    right: i32,
}

impl Write for Ruler<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let area = self.face.measure(text.as_bytes(), &mut self.pen);
        self.left = self.left.min(area.top_left.x);
        self.right = self.right.max(offset(area.top_left, area.size.width, 0).x);
        Ok(())
    }
}
