//! The dots of a line of cells, for text with a background.

use core::mem;

use super::data::{Cells, Layout, RowReader};
use crate::dots::{Dots, EMPTY, FOR_SPEED, batch, narrow};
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
    /// [`Cells::ascii`], and what a byte of the text times the stride is added to, to give the
    /// current row of its glyph there.
    ascii: &'a [u8],
    origin: usize,
}

impl<'a> Rows<'a> {
    /// `left` is the first visible column.
    #[inline]
    pub(crate) fn new(cells: &'a Cells<'a>, mut text: &'a [u8], left: usize) -> Self {
        let start = left.wrapping_sub(cells.skip(&mut text, left).into());
        Self {
            cells,
            text,
            start,
            unread: text,
            column: 0,
            y: 0,
            ascii: cells.ascii(),
            origin: 0,
        }
    }

    /// The current row of the next `count` characters, if all are ASCII and in the font. `wide` says
    /// that a row is two bytes.
    #[inline]
    fn group(&mut self, count: usize, width: u8, wide: bool) -> Option<(u32, usize)> {
        let (group, rest) = self.unread.split_at_checked(count)?;
        let (stride, ink) = (usize::from(self.cells.stride), u32::from(self.cells.ink));
        // Going backwards pushes the end mark into its place.
        let mut dots = EMPTY;
        for &byte in group.iter().rev() {
            // A byte below the first character wraps around to an offset beyond the glyphs.
            let at = (self.origin).wrapping_add(usize::from(byte).wrapping_mul(stride));
            let mut row = u32::from(*self.ascii.get(at)?) << 24;
            if wide {
                row |= u32::from(*self.ascii.get(at + 1)?) << 16;
            }
            dots = dots.wrapping_shr(width.into()) | row & ink << 16;
        }
        self.unread = rest;
        Some((dots, count.wrapping_mul(width.into())))
    }

    /// The current row of as many ASCII characters as fit in a word, or else of the rest of one
    /// character. Inlined, it would slow the path for 6-dot cells with its stack frame.
    #[cfg_attr(not(optimize_for_size), inline(never))]
    fn characters(&mut self) -> (u32, usize) {
        let (width, wide) = (self.cells.width, self.cells.layout == Layout::WideRows);
        let count = self.unread.len().min((31 / width).into());
        if self.column == 0 && count > 0 {
            if let Some(dots) = self.group(count, width.get(), wide) {
                return dots;
            }
        }
        let (code, column) = (utf8::take(&mut self.unread), mem::take(&mut self.column));
        let dots = RowReader::new(self.cells).dots(code.unwrap_or(0), column, self.y);
        batch(dots, width.get().wrapping_sub(column).into())
    }
}

impl Dots for Rows<'_> {
    fn seek(&mut self, x: usize, y: usize, row: usize) -> usize {
        let cells = self.cells;
        (self.unread, self.y) = (self.text, narrow(y));
        self.column = cells.skip(&mut self.unread, x.wrapping_sub(self.start));
        let skipped = (cells.first as usize).wrapping_mul(cells.stride.into());
        self.origin = (y << u8::from(cells.layout == Layout::WideRows)).wrapping_sub(skipped);
        row
    }

    fn next(&mut self) -> (u32, usize) {
        // With constants the loop is unrolled, which `FONT_6X8` needs for 6 instructions a strobe.
        let is_six_wide = FOR_SPEED && self.cells.width.get() == 6 && self.column == 0;
        let five = is_six_wide.then(|| self.group(5, 6, false)).flatten();
        five.unwrap_or_else(|| self.characters())
    }
}

impl<'a> Cells<'a> {
    /// Takes the characters that lie wholly in the first `columns` off `text`. Returns the columns
    /// that are left over.
    fn skip(&self, text: &mut &[u8], mut columns: usize) -> u8 {
        while let Some(rest) = columns.checked_sub(self.width.get().into()) {
            utf8::take(text);
            columns = rest;
        }
        narrow(columns)
    }

    /// The glyphs of the characters below 128, if they are stored as rows in a slice.
    #[inline]
    fn ascii(&self) -> &'a [u8] {
        let start = self.extras << 1;
        let glyphs = self
            .bytes
            .slice()
            .get(start..start.wrapping_add(self.ascii_bytes.into()));
        glyphs.unwrap_or_default()
    }
}
