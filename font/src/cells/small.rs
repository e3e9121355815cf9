//! The colours of a line of cells with a background, in as little flash and RAM as can be.
//!
//! 8-bit processors use this. The general way works on 32 pixels at a time, which on an AVR takes
//! 1 KB more flash and 170 bytes more RAM.

use core::num::{NonZeroU8, NonZeroUsize};
use core::ops::Range;

use super::data::Cells;
use crate::dots::narrow;
use crate::utf8;

pub(crate) struct SmallColors<'a, C> {
    cells: &'a Cells<'a>,
    text: &'a [u8],
    scale: NonZeroU8,
    /// The background and the text colour.
    colors: [C; 2],
    /// The visible pixels of each row, and the rows that have not begun.
    columns: Range<usize>,
    rows: Range<usize>,
    /// The next pixel, the row of the glyphs that it shows, and the text after its character.
    x: usize,
    y: u8,
    unread: &'a [u8],
    /// The current dot in bit 15, and the rest of its glyph's row.
    row: u16,
    /// The dots of the cell after the current one, and the pixels of that one still to come.
    dots_left: u8,
    pixels_left: u8,
}

impl<'a, C> SmallColors<'a, C> {
    pub(crate) fn new(
        cells: &'a Cells<'a>,
        text: &'a [u8],
        scale: NonZeroU8,
        colors: [C; 2],
        [columns, rows]: [Range<usize>; 2],
    ) -> Self {
        Self {
            cells,
            text,
            scale,
            colors,
            x: columns.end,
            columns,
            rows,
            y: 0,
            unread: text,
            row: 0,
            dots_left: 0,
            pixels_left: 0,
        }
    }
}

impl<C: Copy> Iterator for SmallColors<'_, C> {
    type Item = C;

    fn next(&mut self) -> Option<C> {
        if self.x == self.columns.end {
            self.y = narrow(self.rows.next()? / NonZeroUsize::from(self.scale));
            (self.x, self.unread) = (0, self.text);
            (self.dots_left, self.pixels_left) = (0, 0);
        }
        loop {
            if self.pixels_left == 0 {
                self.row <<= 1;
                if self.dots_left == 0 {
                    let code = utf8::take(&mut self.unread)?;
                    let cell = usize::from(self.cells.width.get()) * usize::from(self.scale.get());
                    if self.x < self.columns.start && self.columns.start - self.x >= cell {
                        self.x += cell;
                        continue;
                    }
                    self.row = (self.cells.row.0)(self.cells, code, self.y);
                    self.dots_left = self.cells.width.get();
                }
                self.dots_left -= 1;
                self.pixels_left = self.scale.get();
            }
            self.pixels_left -= 1;
            self.x += 1;
            if self.x > self.columns.start {
                let [background, color] = self.colors;
                return Some(if self.row & 0x8000 == 0 {
                    background
                } else {
                    color
                });
            }
        }
    }
}
