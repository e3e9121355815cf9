//! Breaks text into lines and finds what is visible of each.
//!
//! Like `scan` and `runs`, this is not generic and not inlined: firmware holds one copy however
//! many targets it draws on, and none of its variables is on the stack while a driver runs.

use core::num::{NonZeroU8, NonZeroU32};

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use crate::clip::{Visible, dots, offset};
use crate::{Font, utf8};

pub(crate) struct Lines<'a> {
    pub(crate) font: &'a Font<'a>,
    pub(crate) scale: NonZeroU8,
    /// The top right corner of the current line, where further text goes.
    pub(crate) pen: Point,
    /// Where new lines start.
    margin: i32,
    /// Whether `\n` and `\r` break lines, or are characters like any other.
    breaks: bool,
    /// UTF-8, from the first visible character of the current line to the end of the last line.
    text: &'a [u8],
    /// The offset in `text` at which the current line ends.
    end: usize,
    /// What is visible of the current line.
    pub(crate) area: Rectangle,
    /// What is cut off the first visible character: whole dots, then pixels of the next dot.
    pub(crate) hidden_dots: u8,
    pub(crate) hidden_pixels: u8,
}

impl<'a> Lines<'a> {
    /// Lines start at `margin`. Without one, all of `text` is one line.
    #[inline]
    pub(crate) fn new(
        font: &'a Font<'a>,
        scale: NonZeroU8,
        text: &'a str,
        pen: Point,
        margin: Option<i32>,
    ) -> Self {
        Self {
            font,
            scale,
            pen,
            margin: margin.unwrap_or(0),
            breaks: margin.is_some(),
            text: text.as_bytes(),
            end: 0,
            area: Rectangle::zero(),
            hidden_dots: 0,
            hidden_pixels: 0,
        }
    }

    /// Moves on to the next line that shows within `bounds`, if there is one.
    #[inline]
    pub(crate) fn advance(&mut self, bounds: &Rectangle) -> bool {
        while self.end < self.text.len() {
            let characters = self.next_line();
            if characters > 0 && self.place(characters, bounds) {
                return true;
            }
        }
        false
    }

    /// Passes a line and counts its characters, or passes a line break.
    #[inline(never)]
    fn next_line(&mut self) -> u32 {
        self.text = self.text.get(self.end..).unwrap_or_default();
        let (bytes, characters) = first_line(self.text, self.breaks);
        self.end = bytes.max(1);
        if bytes == 0 {
            let down = u32::from(matches!(self.text, [b'\n', ..])) * self.height();
            self.pen = offset(Point::new(self.margin, self.pen.y), 0, down);
        }
        characters
    }

    #[inline]
    fn height(&self) -> u32 {
        u32::from(self.font.height) * u32::from(self.scale.get())
    }

    /// Moves the pen over the current line, and tells whether any of it shows within `bounds`.
    #[inline(never)]
    fn place(&mut self, characters: u32, bounds: &Rectangle) -> bool {
        let scale = NonZeroU32::from(self.scale);
        let cell = NonZeroU32::from(self.font.width);
        let size = Size::new(
            characters.saturating_mul(cell.get() * scale.get()),
            self.height(),
        );
        let corner = self.pen;
        self.pen = offset(corner, size.width, 0);
        let Some(visible) = Visible::new(corner, size, bounds) else {
            return false;
        };
        let hidden_dots = visible.x.hidden / scale;
        self.area = visible.area();
        self.hidden_dots = dots(hidden_dots % cell);
        self.hidden_pixels = dots(visible.x.hidden % scale);
        let shown = utf8::skip(self.text, hidden_dots / cell);
        self.end -= self.text.len() - shown.len();
        self.text = shown;
        true
    }

    /// The current line as UTF-8, from its first visible character on.
    #[inline]
    pub(crate) fn text(&self) -> &'a [u8] {
        self.text.get(..self.end).unwrap_or_default()
    }

    /// How many pixel rows of the current line are cut off above `area`.
    #[inline]
    pub(crate) fn hidden_rows(&self) -> u32 {
        self.area.top_left.y.abs_diff(self.pen.y)
    }
}

fn is_break(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// How many bytes and characters come before the first line break, or in all without `breaks`.
#[inline(never)]
pub(crate) fn first_line(text: &[u8], breaks: bool) -> (usize, u32) {
    let (mut bytes, mut characters) = (0, 0_usize);
    for &byte in text {
        if byte < b' ' && breaks && is_break(byte) {
            break;
        }
        bytes += 1;
        characters += usize::from(utf8::starts_character(byte));
    }
    (bytes, u32::try_from(characters).unwrap_or(u32::MAX))
}
