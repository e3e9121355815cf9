//! The place where text goes, and line breaks.

use embedded_graphics_core::geometry::Point;

use crate::clip::advance;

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

    /// Takes the next line off `text`, and moves over the line breaks before it.
    #[inline]
    pub(crate) fn take_line<'t>(&mut self, text: &mut &'t [u8], height: u32) -> Option<&'t [u8]> {
        let is_break = |byte: &u8| matches!(byte, b'\n' | b'\r');
        let mut len = text.len();
        if let Some(margin) = self.margin {
            while let Some((&byte, rest)) = text.split_first().filter(|(byte, _)| is_break(byte)) {
                if byte == b'\n' {
                    advance(&mut self.position.y, height);
                }
                (self.position.x, self.previous, *text) = (margin, None, rest);
            }
            len = text.iter().position(is_break).unwrap_or(text.len());
        }
        let line;
        (line, *text) = text.split_at_checked(len)?;
        (len > 0).then_some(line)
    }
}
