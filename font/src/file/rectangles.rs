//! The rectangles that a small font stores beside its bitmaps.
//!
//! A small glyph is only a few address windows, and finding them in its bitmap would take as long
//! as the driver takes to draw them.

use core::ops::ControlFlow;

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::data::{File, Glyph};
use super::layout::Walk;
use crate::dots::Text;
use crate::utf8;

/// Draws the rectangles of one glyph, and breaks if that fails.
pub(crate) type Paint<'p> = &'p mut dyn FnMut(Rectangles<'_>) -> ControlFlow<()>;

/// The rectangles of one glyph, on the target.
pub(crate) struct Rectangles<'a> {
    /// Three bytes for each, and one more so that the last can be read as a word.
    bytes: &'a [u8],
    corner: Point,
}

impl Iterator for Rectangles<'_> {
    type Item = Rectangle;

    #[inline]
    fn next(&mut self) -> Option<Rectangle> {
        let [x, y, width, height] = Glyph::rectangle(*self.bytes.first_chunk()?);
        self.bytes = self.bytes.get(3..)?;
        let Point { x: left, y: top } = self.corner;
        let corner = Point::new(left.wrapping_add_unsigned(x), top.wrapping_add_unsigned(y));
        Some(Rectangle::new(corner, Size::new(width, height)))
    }
}

/// Calls `paint` for each glyph of a line that is wholly visible, and has its corner at `corner`.
pub(super) fn rectangles(file: &File<'_>, text: &Text<'_>, corner: Point, paint: Paint<'_>) {
    let ((mut walk, _), mut unread) = (Walk::new(file, text), text.bytes);
    while let Some(code) = utf8::take(&mut unread) {
        let placed = walk.place(file, code);
        let at = placed.glyph.bitmap_end(1) as usize;
        let Some([count @ 1..=255, rest @ ..]) = file.bytes.slice().get(at..) else {
            continue;
        };
        let x = corner
            .x
            .wrapping_add(i32::try_from(placed.left).unwrap_or(0));
        let rectangles = Rectangles {
            bytes: rest.get(..=3 * usize::from(*count)).unwrap_or_default(),
            corner: Point::new(x, corner.y.wrapping_add(placed.glyph.top().into())),
        };
        if paint(rectangles).is_break() {
            return;
        }
    }
}
