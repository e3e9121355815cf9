//! Places the glyphs of a line, and measures it.

use super::data::{File, Glyph};
use super::spacing::Spacing;
use crate::dots::{Extent, Text};
use crate::utf8;

/// Measuring stops the pen here, so that adding a bearing and a width to it cannot overflow.
const LIMIT: isize = 0x7C << (isize::BITS - 8);

#[derive(Clone, Copy)]
pub(super) struct Placed {
    pub(super) glyph: Glyph,
    /// The column at which its character starts, after kerning, and the first column of its box.
    pub(super) pen: isize,
    pub(super) left: isize,
}

impl Placed {
    /// The column after its box.
    #[inline]
    pub(super) fn right(self) -> isize {
        self.left.wrapping_add(self.glyph.width().into())
    }
}

/// Positions glyphs one after the other.
pub(super) struct Walk {
    /// Where the next glyph starts, before kerning.
    pen: isize,
    spacing: Spacing,
}

impl Walk {
    /// Also places [`Text::previous`], whose advance ends where the text starts.
    #[inline]
    pub(super) fn new(file: &File<'_>, text: &Text<'_>) -> (Self, Option<Placed>) {
        let (pen, spacing) = (text.pen, Spacing::new(file, text.fixed_width_digits));
        match text.previous {
            Some(previous) => Self::after(file, previous, pen, spacing),
            None => (Self { pen, spacing }, None),
        }
    }

    fn after(
        file: &File<'_>,
        previous: char,
        pen: isize,
        spacing: Spacing,
    ) -> (Self, Option<Placed>) {
        let mut walk = Self { pen: 0, spacing };
        let mut placed = walk.place(file, previous.into());
        placed.left = placed.left.wrapping_sub(walk.pen).wrapping_add(pen);
        (Self { pen, ..walk }, Some(placed))
    }

    /// Positions the glyph of `code`, and advances the pen. A call would slow small text by 5%,
    /// but on an AVR each copy would take about 1 KB of flash.
    #[cfg_attr(not(target_pointer_width = "16"), inline(always))]
    pub(super) fn place(&mut self, file: &File<'_>, code: u32) -> Placed {
        let number = file.find(code).unwrap_or(file.replacement);
        let glyph = file.glyph(number);
        let (mut pen, mut bearing) = (self.pen, isize::from(glyph.bearing()));
        let mut advance = glyph.advance();
        let spacing = &mut self.spacing;
        if spacing.applies {
            if spacing.is_fixed(code) {
                bearing += (isize::from(file.digit) - isize::from(advance)) / 2;
                advance = file.digit;
            } else {
                pen = pen.wrapping_add(spacing.kern(file, number, advance));
            }
        }
        self.pen = pen.wrapping_add(advance.into());
        let left = pen.wrapping_add(bearing);
        Placed { glyph, pen, left }
    }
}

/// Measures a text whose pen is at column 0.
pub(super) fn extent(file: &File<'_>, text: &Text<'_>) -> Extent {
    let ((mut walk, _), mut unread) = (Walk::new(file, text), text.bytes);
    let (mut left, mut right, mut last) = (0, 0, None);
    while let Some(code) = utf8::take(&mut unread) {
        let placed = walk.place(file, code);
        if placed.glyph.width() > 0 && placed.glyph.height() > 0 {
            (left, right) = (placed.left.min(left), placed.right().max(right));
        }
        (walk.pen, last) = (walk.pen.min(LIMIT), Some(code));
    }
    let left = left.min(walk.pen);
    let column = |x: isize| u32::try_from(x.abs_diff(left)).unwrap_or(u32::MAX);
    Extent {
        width: column(right.max(walk.pen)),
        start: u16::try_from(left.unsigned_abs()).unwrap_or(0),
        end: column(walk.pen),
        last: last.map_or(text.previous, char::from_u32),
    }
}
