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
    /// Where the text after the current line goes.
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
    /// How many pixel rows are cut off above `area`.
    pub(crate) hidden_rows: u16,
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
            hidden_rows: 0,
            hidden_dots: 0,
            hidden_pixels: 0,
        }
    }

    /// Moves on to the next line that shows within `bounds`, if there is one.
    #[inline]
    pub(crate) fn advance(&mut self, bounds: &Rectangle) -> bool {
        while self.end < self.text.len() {
            if self.step(bounds) {
                return true;
            }
        }
        false
    }

    /// Passes a line break or a line, and tells whether any of that shows within `bounds`.
    #[inline(never)]
    fn step(&mut self, bounds: &Rectangle) -> bool {
        self.text = self.text.get(self.end..).unwrap_or_default();
        let characters;
        (self.end, characters) = first_line(self.text, self.breaks);
        let scale = NonZeroU32::from(self.scale);
        let cell = NonZeroU32::from(self.font.width);
        let height = u32::from(self.font.height) * scale.get();
        if self.end == 0 {
            self.end = 1;
            let down = if let [b'\n', ..] = self.text {
                height
            } else {
                0
            };
            self.pen = offset(Point::new(self.margin, self.pen.y), 0, down);
            return false;
        }

        let size = Size::new(characters.saturating_mul(cell.get() * scale.get()), height);
        let corner = self.pen;
        self.pen = offset(corner, size.width, 0);
        let Some(visible) = Visible::new(corner, size, bounds) else {
            return false;
        };
        let hidden_dots = visible.x.hidden / scale;
        self.area = visible.area();
        self.hidden_rows = u16::try_from(visible.y.hidden).unwrap_or(u16::MAX);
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

    /// The y coordinate of the top of the current line, visible or not.
    #[inline]
    pub(crate) fn top(&self) -> i32 {
        self.area.top_left.y - i32::from(self.hidden_rows)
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
