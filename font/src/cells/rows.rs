//! The dots of a line of cells, for text with a background.

use core::mem;

use super::data::{Cells, Layout, RowReader};
use crate::dots::{Dots, MAX_DOTS, View, narrow};
use crate::utf8;

/// Reads a line of monospaced text row by row. It looks dots up on demand, so it needs no buffer.
pub(crate) struct Rows<'a> {
    cells: &'a Cells<'a>,
    /// The text from the first visible character on, and the column at which that starts.
    text: &'a [u8],
    start: usize,
    /// The next dot: the text from its character on, and its place in that character's cell.
    unread: &'a [u8],
    column: u8,
    y: u8,
    ascii: Ascii<'a>,
    /// The glyphs for the fast path `five`: [`Ascii::six_wide`] while `column` is 0, or else empty.
    /// The slice's bounds check then also tests whether the fast path applies.
    for_five: &'a [u8],
}

/// Finds a row of a glyph straight from a byte of the text, with one bounds check.
#[derive(Default)]
struct Ascii<'a> {
    /// The glyphs of the characters below 128, if they are stored as rows.
    glyphs: &'a [u8],
    /// The bytes that the characters before the first would take.
    skipped: usize,
    /// Added to a byte of the text times `stride`, it gives the current row of that glyph.
    origin: usize,
    stride: usize,
    ink: u32,
    /// `glyphs` if a cell is 6 wide and a row one byte, or else nothing.
    six_wide: &'a [u8],
}

impl<'a> Rows<'a> {
    #[inline]
    pub(crate) fn new(cells: &'a Cells<'a>, view: &View<'a>) -> Self {
        let mut rows = Self {
            cells,
            text: view.text.bytes,
            start: 0,
            unread: &[],
            column: 0,
            y: 0,
            ascii: Ascii::new(cells).unwrap_or_default(),
            for_five: &[],
        };
        let left = view.shown.columns.start;
        rows.seek(left, 0);
        (rows.text, rows.start) = (rows.unread, left.wrapping_sub(rows.column.into()));
        rows
    }

    /// The current row of the glyph of an ASCII character, if it has one; `wide` if that is two bytes.
    #[inline]
    fn ascii_row(&self, glyphs: &[u8], byte: u8, wide: bool) -> Option<u32> {
        let Ascii {
            stride,
            ink,
            origin,
            ..
        } = self.ascii;
        // A byte below the first character wraps around to an offset beyond the glyphs.
        let at = origin.wrapping_add(usize::from(byte).wrapping_mul(stride));
        let mut row = u32::from(*glyphs.get(at)?) << 24;
        if wide {
            row |= u32::from(*glyphs.get(at + 1)?) << 16;
        }
        Some(row & ink)
    }

    /// Fast path for cells 6 dots wide, as in the two smallest fonts: the current row of five ASCII
    /// characters at once.
    #[inline]
    fn five(&mut self) -> Option<(u32, u8)> {
        let (five, rest) = self.unread.split_first_chunk::<5>()?;
        let dots = five.iter().rev().try_fold(0, |dots, &byte| {
            Some(dots >> 6 | self.ascii_row(self.for_five, byte, false)?)
        })?;
        self.unread = rest;
        Some((dots, 30))
    }

    /// The current row of as many whole ASCII characters as fit in a word, or else of the rest of
    /// one character.
    ///
    /// This and `character` are never inlined, to keep the stack frame of [`five`](Self::five)
    /// small.
    #[inline(never)]
    fn several(&mut self) -> (u32, u8) {
        if self.column != 0 {
            self.for_five = self.ascii.six_wide;
            return self.character();
        }
        let wide = self.cells.layout == Layout::WideRows;
        let (width, mut dots, mut count) = (self.cells.width.get(), 0, 0_u8);
        while let Some((&byte, rest)) = self.unread.split_first() {
            let Some(row) = self.ascii_row(self.ascii.glyphs, byte, wide) else {
                break;
            };
            dots |= row.wrapping_shr(count.into());
            (self.unread, count) = (rest, count.wrapping_add(width));
            if count > MAX_DOTS.wrapping_sub(width) {
                break;
            }
        }
        if count == 0 {
            self.character()
        } else {
            (dots, count)
        }
    }

    /// The slow path: the rest of the current row of one character, ASCII or not.
    #[inline(never)]
    fn character(&mut self) -> (u32, u8) {
        let (code, column) = (utf8::take(&mut self.unread), mem::take(&mut self.column));
        let dots = RowReader::new(self.cells).dots(code.unwrap_or(0), column, self.y);
        (dots, self.cells.width.get().wrapping_sub(column))
    }
}

impl Dots for Rows<'_> {
    fn seek(&mut self, x: usize, y: usize) {
        let mut column = x.wrapping_sub(self.start);
        self.unread = self.text;
        while let Some(rest) = column.checked_sub(self.cells.width.get().into()) {
            utf8::take(&mut self.unread);
            column = rest;
        }
        (self.column, self.y) = (narrow(column), narrow(y));
        let row = y << u8::from(self.cells.layout == Layout::WideRows);
        self.for_five = if column == 0 {
            self.ascii.six_wide
        } else {
            &[]
        };
        self.ascii.origin = row.wrapping_sub(self.ascii.skipped);
    }

    fn next(&mut self) -> (u32, u8) {
        self.five().unwrap_or_else(|| self.several())
    }
}

impl<'a> Ascii<'a> {
    #[inline]
    fn new(cells: &Cells<'a>) -> Option<Self> {
        if cells.layout == Layout::Columns {
            return None;
        }
        let first = usize::try_from(u32::from(cells.first)).ok()?;
        let (count, stride) = (
            cells.consecutive.min(128_usize.checked_sub(first)?),
            usize::from(cells.stride),
        );
        let glyphs = cells.bytes.slice().get(cells.extras.wrapping_mul(2)..)?;
        let glyphs = glyphs.get(..count.wrapping_mul(stride))?;
        let six_wide = cells.width.get() == 6 && cells.layout == Layout::NarrowRows;
        Some(Self {
            glyphs,
            skipped: first.wrapping_mul(stride),
            six_wide: if six_wide { glyphs } else { &[] },
            origin: 0,
            stride,
            ink: u32::from(cells.ink) << 16,
        })
    }
}
