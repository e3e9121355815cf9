//! How a character finds its glyph in a table, and the glyph its dots.

use core::num::NonZeroU8;

use crate::bytes::{Bytes, search};
use crate::dots::{LEFTMOST, leading};

const MICRO_SIGN: u16 = 0xB5;
const GREEK_MU: u16 = 0x3BC;
const GREEK_OMEGA: u16 = 0x3A9;
const OHM_SIGN: u16 = 0x2126;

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

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Cells<'a> {
    /// The extras' code points as rising `u16`s, then the glyphs: first those of the consecutive
    /// characters, then those of the extras.
    pub(crate) bytes: Bytes<'a>,
    /// The first of the consecutive characters, and their number.
    pub(crate) first: char,
    pub(crate) consecutive: usize,
    /// The number of other characters. The last is the replacement mark. A C table has none.
    pub(crate) extras: usize,
    pub(crate) layout: Layout,
    /// Bytes from one glyph to the next.
    pub(crate) stride: u16,
    /// The bits of a row that belong to the glyph; the others are spacing or padding.
    pub(crate) ink: u16,
    /// The size of a cell. It is at most 24 wide.
    pub(crate) width: NonZeroU8,
    pub(crate) height: u8,
}

impl Cells<'_> {
    /// The value of `ink` for glyphs of 1 to 16 columns.
    pub(crate) const fn ink(width: u8) -> u16 {
        (leading(width as u32) >> 16) as u16
    }

    /// The number of the glyph of a code point.
    #[inline]
    pub(crate) fn index(&self, code: u32) -> Option<usize> {
        match usize::try_from(code.wrapping_sub(self.first.into())) {
            Ok(index) if index < self.consecutive => Some(index),
            _ => self.extra_index(u16::try_from(code).ok()?),
        }
    }

    fn extra_index(&self, code: u16) -> Option<usize> {
        // Unicode has each of these twice, and keyboards disagree on which to type.
        let code = match code {
            GREEK_MU => MICRO_SIGN,
            OHM_SIGN => GREEK_OMEGA,
            other => other,
        };
        let extra = |index: usize| self.bytes.u16(2 * index);
        let index = search(0, self.extras, |index| extra(index) <= code);
        (index < self.extras && extra(index) == code).then_some(self.consecutive + index)
    }

    /// Where the glyph of a code point starts in `bytes`; `None` if a C table lacks it.
    #[inline]
    pub(crate) fn glyph(&self, code: u32) -> Option<usize> {
        let mark = || Some(self.consecutive + self.extras.checked_sub(1)?);
        let index = self.index(code).or_else(mark)?;
        Some(2 * self.extras + index * usize::from(self.stride))
    }

    /// Row `y` of a [`glyph`](Self::glyph).
    #[inline]
    pub(crate) fn row(&self, glyph: Option<usize>, y: usize) -> u32 {
        let Some(start) = glyph else {
            return self.frame_row(y);
        };
        let dots = match self.layout {
            Layout::NarrowRows => u16::from_be_bytes([self.bytes.get(start + y).unwrap_or(0), 0]),
            Layout::WideRows => self.bytes.u16(start + 2 * y).swap_bytes(),
            Layout::Columns => self.row_of_columns(start, y),
        };
        u32::from(dots & self.ink) << 16
    }

    fn row_of_columns(&self, start: usize, y: usize) -> u16 {
        let bit = 1 << (y & 7);
        (start..start + usize::from(self.stride))
            .rev()
            .fold(0, |row, at| {
                let lit = self.bytes.get(at).unwrap_or(0) & bit != 0;
                row >> 1 | if lit { 0x8000 } else { 0 }
            })
    }

    /// A C table has no replacement mark, so it gets a frame, clear of the cell's last column and
    /// row.
    fn frame_row(&self, y: usize) -> u32 {
        let edge = (Self::ink(self.width.get() - 1) & self.ink) as u32;
        let edge = edge << 16 | LEFTMOST;
        let bottom = usize::from(self.height.saturating_sub(2));
        if y == 0 || y == bottom {
            edge
        } else if y < bottom {
            LEFTMOST | edge & !(edge << 1)
        } else {
            0
        }
    }
}
