//! `write!` on a display.

use core::fmt;

use embedded_graphics_core::prelude::*;

use crate::pen::Pen;
use crate::style::FontStyle;

/// Draws formatted text as it is produced, with no buffer.
///
/// `fmt::Error` carries nothing, so the cursor keeps the target's first error, refuses further
/// text, and hands the error over in [`finish`](Self::finish).
///
/// ```
/// use core::fmt::Write;
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*};
/// use glcd_font::{Cursor, FONT_6X8, FontStyle};
///
/// let mut display = MockDisplay::new();
/// let style = FontStyle::new(&FONT_6X8, BinaryColor::On);
///
/// let mut cursor = Cursor::new(style, Point::new(2, 0), &mut display);
/// write!(cursor, "{:>4} Ω\n{} µF", 470, 22).ok();
/// assert_eq!(cursor.finish()?, Point::new(32, 8));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[must_use = "`finish` reports the target's error"]
pub struct Cursor<'a, D: DrawTarget> {
    target: &'a mut D,
    style: FontStyle<'a, D::Color>,
    pen: Pen,
    error: Option<D::Error>,
}

impl<'a, D: DrawTarget> Cursor<'a, D> {
    /// A cursor whose first cell has its top left corner at `position`. New lines start below it.
    pub fn new(style: FontStyle<'a, D::Color>, position: Point, target: &'a mut D) -> Self {
        Self::with_pen(style, Pen::new(position, Some(position.x)), target)
    }

    pub(crate) fn with_pen(style: FontStyle<'a, D::Color>, pen: Pen, target: &'a mut D) -> Self {
        Self {
            target,
            style,
            pen,
            error: None,
        }
    }

    /// Where the next character goes.
    pub fn position(&self) -> Point {
        self.pen.position
    }

    /// Moves the cursor, and with it the column where new lines start.
    pub fn set_position(&mut self, position: Point) {
        self.pen = Pen::new(position, Some(position.x));
    }

    /// Changes the style of the text that follows.
    pub fn set_style(&mut self, style: FontStyle<'a, D::Color>) {
        self.style = style;
        self.pen.previous = None;
    }

    /// Returns where the next character would go.
    ///
    /// # Errors
    ///
    /// The target's error, if a write failed.
    pub fn finish(self) -> Result<Point, D::Error> {
        self.error.map_or(Ok(self.pen.position), Err)
    }
}

impl<D: DrawTarget> fmt::Write for Cursor<'_, D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.error.is_none() {
            // Draw with a copy of the pen, so that the cursor does not move if drawing fails.
            let mut pen = self.pen;
            match self.style.paint(text, &mut pen, self.target) {
                Ok(()) => self.pen = pen,
                Err(error) => self.error = Some(error),
            }
        }
        match self.error {
            None => Ok(()),
            Some(_) => Err(fmt::Error),
        }
    }
}

impl<D: DrawTarget> fmt::Debug for Cursor<'_, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cursor")
            .field("position", &self.pen.position)
            .field("failed", &self.error.is_some())
            .finish_non_exhaustive()
    }
}
