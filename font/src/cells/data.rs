//! Glyph look-up in a monospaced table: from code point to glyph, and from glyph to a row of dots.

use core::num::NonZeroU8;

use crate::bytes::{Bytes, search};
use crate::dots::{leading, narrow};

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
    /// The code points of the extra characters as sorted `u16`s, then the glyphs: first those of
    /// the consecutive characters, then those of the extras.
    pub(crate) bytes: Bytes<'a>,
    /// The first of the consecutive characters, and their number.
    pub(crate) first: char,
    pub(crate) consecutive: usize,
    /// The number of characters outside the consecutive range. The last is the replacement mark. A
    /// C table has none.
    pub(crate) extras: usize,
    /// What [`with_ascii`](Self::with_ascii) works out.
    pub(crate) ascii_bytes: u16,
    pub(crate) layout: Layout,
    /// Bytes from one glyph to the next.
    pub(crate) stride: u16,
    /// The bits of a row that belong to the glyph; the others are spacing or padding.
    pub(crate) ink: u16,
    /// The size of a cell. It is at most 24 wide.
    pub(crate) width: NonZeroU8,
    pub(crate) height: u8,
    pub(crate) row: RowFn,
}

impl Cells<'_> {
    /// The value of `ink` for glyphs of 1 to 16 columns.
    pub(crate) const fn ink(width: u8) -> u16 {
        (leading(width as u32) >> 16) as u16
    }

    /// Notes how many bytes the glyphs of the characters below 128 take, if they are stored as rows.
    pub(crate) const fn with_ascii(mut self) -> Self {
        let mut count = 128_u8.saturating_sub((self.first as u32).to_le_bytes()[0]);
        if !self.first.is_ascii() || matches!(self.layout, Layout::Columns) {
            count = 0;
        } else if self.consecutive < count as usize {
            count = narrow(self.consecutive);
        }
        self.ascii_bytes = self.stride.wrapping_mul(count as u16);
        self
    }

    /// The number of the glyph of a code point.
    #[inline]
    pub(crate) fn index(&self, code: u32) -> Option<usize> {
        self.consecutive_index(code)
            .or_else(|| self.extra_index(u16::try_from(code).ok()?))
    }

    #[inline]
    fn consecutive_index(&self, code: u32) -> Option<usize> {
        let index = usize::try_from(code.wrapping_sub(self.first.into())).ok()?;
        (index < self.consecutive).then_some(index)
    }

    fn extra_index(&self, code: u16) -> Option<usize> {
        // Unicode has two code points each for micro/mu and ohm/omega. The fonts store one glyph
        // for each pair.
        let code = match code {
            GREEK_MU => MICRO_SIGN,
            OHM_SIGN => GREEK_OMEGA,
            other => other,
        };
        let byte = |at| self.bytes.byte(at);
        let extra = |index: usize| u16::from_le_bytes([byte(index << 1), byte(index << 1 | 1)]);
        let index = search(0, self.extras, |index| extra(index) <= code);
        (index < self.extras && extra(index) == code)
            .then_some(self.consecutive.wrapping_add(index))
    }

    /// Row `y` of a built-in font's glyph for a code point, or of its replacement mark.
    #[inline]
    pub(crate) fn built_in_row(&self, code: u32, y: u8) -> u16 {
        let mark = self.consecutive.wrapping_add(self.extras).wrapping_sub(1);
        self.glyph_row(self.index(code).unwrap_or(mark), y)
    }

    /// Row `y` of a C table's glyph for a code point, or of a hollow box if it has none.
    fn table_row(&self, code: u32, y: u8) -> u16 {
        match self.consecutive_index(code) {
            Some(index) => self.glyph_row(index, y),
            None => self.frame_row(y),
        }
    }

    /// Row `y` of a glyph, the leftmost dot in bit 15.
    #[inline]
    fn glyph_row(&self, index: usize, y: u8) -> u16 {
        let stride = usize::from(self.stride);
        let start = index.wrapping_mul(stride).wrapping_add(self.extras << 1);
        let byte = |at: usize| self.bytes.byte(start.wrapping_add(at));
        let dots = match self.layout {
            Layout::NarrowRows => u16::from_be_bytes([byte(y.into()), 0]),
            Layout::WideRows => u16::from_be_bytes([0, 1].map(|at| byte(2 * usize::from(y) + at))),
            Layout::Columns => {
                let (mut row, mut dot, mut x) = (0, 0x8000, 0_usize);
                while dot & self.ink != 0 {
                    if byte(x) & 1 << (y & 7) != 0 {
                        row |= dot;
                    }
                    (dot, x) = (dot >> 1, x.wrapping_add(1));
                }
                row
            }
        };
        dots & self.ink
    }

    /// Row `y` of the hollow box that stands for a missing character in a C table. The box stays
    /// clear of the cell's last column and row.
    fn frame_row(&self, y: u8) -> u16 {
        let edge = Self::ink(self.width.get() - 1) & self.ink | 0x8000;
        let bottom = self.height.saturating_sub(2);
        if y == 0 || y == bottom {
            edge
        } else if y < bottom {
            0x8000 | edge & !(edge << 1)
        } else {
            0
        }
    }
}

/// [`Cells::table_row`], or a built-in font's own copy of [`Cells::built_in_row`].
///
/// That copy has the font's constants folded in. On an AVR this keeps the other layouts
/// out of flash, and the [`Cells`] out of RAM.
#[derive(Clone, Copy)]
pub(crate) struct RowFn(pub(crate) fn(Option<&Cells<'_>>, u32, u8) -> u16);

impl RowFn {
    pub(crate) const TABLE: Self =
        Self(|table, code, y| table.map_or(0, |table| table.table_row(code, y)));
}

/// A [`RowFn`] bound to the font that it reads.
#[derive(Clone, Copy)]
pub(crate) struct RowReader<'a>(RowFn, Option<&'a Cells<'a>>);

impl<'a> RowReader<'a> {
    #[inline]
    pub(crate) fn new(cells: &'a Cells<'a>) -> Self {
        Self(cells.row, (cells.extras == 0).then_some(cells))
    }

    #[inline]
    pub(crate) fn read(self, code: u32, y: u8) -> u16 {
        (self.0.0)(self.1, code, y)
    }

    /// Row `y` of the cell of a code point as a word of dots, from `column` on.
    #[inline]
    pub(crate) fn dots(self, code: u32, column: u8, y: u8) -> u32 {
        (u32::from(self.read(code, y)) << 16).wrapping_shl(column.into())
    }
}

/// Always equal: for the same font data, every `RowFn` gives the same rows.
impl PartialEq for RowFn {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for RowFn {}
