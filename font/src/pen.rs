//! The text position, and the handling of line breaks.

use embedded_graphics_core::geometry::Point;

use crate::clip::advance;

/// Where the next character goes.
#[derive(Clone, Copy)]
pub(crate) struct Pen {
    pub(crate) position: Point,
    /// Where new lines start. Without it, `\n` and `\r` are characters like any other.
    pub(crate) margin: Option<i32>,
    /// The character before, which kerning needs.
    pub(crate) previous: Option<char>,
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
        let mut len = 0;
        while let Some(&byte) = text.get(len) {
            match self.margin {
                Some(margin) if matches!(byte, b'\n' | b'\r') => {
                    if len > 0 {
                        break;
                    }
                    if byte == b'\n' {
                        advance(&mut self.position.y, height);
                    }
                    (self.position.x, self.previous, *text) = (margin, None, text.get(1..)?);
                }
                _ => len += 1,
            }
        }
        let line;
        (line, *text) = text.split_at_checked(len)?;
        (len > 0).then_some(line)
    }
}
