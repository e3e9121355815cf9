//! The dots of one character, read a row at a time whatever their layout in memory.

use crate::Font;

/// The leftmost dot of a row. Rows are `u32`s that start at the most significant bit.
pub(crate) const LEFTMOST: u32 = 1 << 31;

/// A row whose first `count` dots are set.
#[inline]
pub(crate) const fn leading(count: u32) -> u32 {
    match u32::MAX.checked_shr(count) {
        Some(rest) => !rest,
        None => u32::MAX,
    }
}

/// How a glyph's dots lie in its bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Layout {
    /// One byte a row, bit 7 on the left.
    NarrowRows,
    /// Two bytes a row, the left one first.
    WideRows,
    /// One byte a column, bit 0 on top.
    Columns,
}

impl Layout {
    /// The row layout for glyphs of this size, and the bytes that each takes.
    pub(crate) const fn rows(width: u8, height: u8) -> (Self, u16) {
        if width <= 8 {
            (Self::NarrowRows, height as u16)
        } else {
            (Self::WideRows, 2 * height as u16)
        }
    }
}

/// The bytes of a glyph; `None` where a C table lacks the character.
#[derive(Clone, Copy)]
pub(crate) struct Glyph<'a>(pub(crate) Option<&'a [u8]>);

impl Glyph<'_> {
    /// Row `y` of the cell.
    #[inline]
    pub(crate) fn row(self, font: &Font<'_>, y: u8) -> u32 {
        let Some(bytes) = self.0 else {
            return frame_row(font, y);
        };
        let byte = |index: usize| bytes.get(index).map_or(0, |&byte| u32::from(byte));
        let dots = match font.layout {
            Layout::NarrowRows => byte(y.into()) << 24,
            Layout::WideRows => byte(2 * usize::from(y)) << 24 | byte(2 * usize::from(y) + 1) << 16,
            Layout::Columns => return row_of_columns(bytes, y),
        };
        dots & font.ink
    }
}

#[inline(never)]
fn row_of_columns(columns: &[u8], y: u8) -> u32 {
    let (mut row, mut dot) = (0, LEFTMOST);
    for column in columns {
        if column >> (y & 7) & 1 != 0 {
            row |= dot;
        }
        dot >>= 1;
    }
    row
}

/// C tables have no replacement mark, so theirs is a frame, clear of the cell's last column and row.
#[inline(never)]
fn frame_row(font: &Font<'_>, y: u8) -> u32 {
    let edge = leading(u32::from(font.width.get()) - 1) & font.ink | LEFTMOST;
    let bottom = font.height.saturating_sub(2);
    if y == 0 || y == bottom {
        edge
    } else if y < bottom {
        LEFTMOST | edge & !(edge << 1)
    } else {
        0
    }
}
