//! Packs the glyph sheets of `glyphs/`. All of this runs in the compiler, none in firmware.
//!
//! A sheet is a series of blocks: a line of labels, the rows of their glyphs side by side, and a
//! blank line. Glyphs may come in any order.

mod reader;

use core::num::NonZeroU8;

use crate::bytes::Bytes;
use crate::cells::data::{Cells, Layout, RowFn};
use crate::font::Font;
use reader::Reader;

/// Every sheet has the printable ASCII characters, which are found without a search.
const ASCII: usize = 95;
const REPLACEMENT: u16 = 0xFFFD;

pub(crate) struct Sheet {
    pub(crate) files: &'static [&'static str],
    /// The size of a glyph as drawn.
    pub(crate) width: u8,
    pub(crate) height: u8,
    /// Blank columns to the right and blank rows below, which complete the cell.
    pub(crate) spacing: u8,
    pub(crate) baseline: u8,
}

impl Sheet {
    const fn layout(&self) -> (Layout, u16) {
        let height = self.height + self.spacing;
        // Columns are slower to draw, but an AVR needs the flash that they save.
        if cfg!(target_arch = "avr") && height == 8 && self.width < 8 {
            (Layout::Columns, self.width as u16)
        } else {
            Layout::rows(self.width, height)
        }
    }

    /// How many glyphs there are beyond ASCII.
    pub(crate) const fn extra_count(&self) -> usize {
        self.codes(&mut [])
    }

    pub(crate) const fn byte_count(&self) -> usize {
        let extras = self.extra_count();
        2 * extras + (ASCII + extras) * self.layout().1 as usize
    }

    /// The code points beyond ASCII, in rising order.
    pub(crate) const fn extras<const N: usize>(&self) -> [u16; N] {
        let mut codes = [0; N];
        self.codes(&mut codes);
        assert!(
            matches!(codes.last(), Some(&REPLACEMENT)),
            "a glyph sheet's highest character must be the replacement mark, U+FFFD"
        );
        codes
    }

    /// Counts the labels beyond ASCII, and sorts them into `codes` if there is room.
    const fn codes(&self, codes: &mut [u16]) -> usize {
        let mut reader = Reader::new(self.files);
        let mut count = 0;
        while reader.next_block() {
            while let Some(code) = reader.label() {
                if code <= b'~' as u16 {
                    continue;
                }
                if count < codes.len() {
                    let mut at = count;
                    while at > 0 && codes[at - 1] > code {
                        codes[at] = codes[at - 1];
                        at -= 1;
                    }
                    codes[at] = code;
                }
                count += 1;
            }
            let mut y = 0;
            while y < self.height {
                reader.next_line();
                reader.row(self.width);
                y += 1;
            }
            reader.end_block();
        }
        count
    }

    /// The contents of [`Cells::bytes`].
    pub(crate) const fn bitmap<const N: usize>(&self, extras: &[u16]) -> [u8; N] {
        let (layout, stride) = self.layout();
        let mut bitmap = [0; N];
        let mut extra = 0;
        while extra < extras.len() {
            [bitmap[2 * extra], bitmap[2 * extra + 1]] = extras[extra].to_le_bytes();
            extra += 1;
        }
        // Indexed by glyph, of which there are fewer than bytes.
        let mut seen = [false; N];
        let mut glyphs = 0;
        let mut reader = Reader::new(self.files);
        while reader.next_block() {
            let mut starts = [0; 32];
            let mut count = 0;
            while let Some(code) = reader.label() {
                let index = index(code, extras);
                if seen[index] {
                    reader.fail("a character has two glyphs");
                }
                if count == starts.len() {
                    reader.fail("a block holds at most 32 glyphs");
                }
                seen[index] = true;
                starts[count] = 2 * extras.len() + index * stride as usize;
                count += 1;
            }
            glyphs += count;

            let mut y = 0;
            while y < self.height as usize {
                reader.next_line();
                let mut glyph = 0;
                while glyph < count {
                    put_row(
                        &mut bitmap,
                        starts[glyph],
                        layout,
                        y,
                        reader.row(self.width),
                    );
                    glyph += 1;
                }
                if !reader.word().is_empty() {
                    reader.fail("there are more glyphs than labels");
                }
                y += 1;
            }
            reader.end_block();
        }
        assert!(
            glyphs == ASCII + extras.len(),
            "a glyph sheet must have every printable ASCII character"
        );
        bitmap
    }

    pub(crate) const fn font(
        &self,
        bitmap: &'static [u8],
        extras: usize,
        row: RowFn,
    ) -> Font<'static> {
        let (layout, stride) = self.layout();
        let cells = Cells {
            bytes: Bytes::Slice(bitmap),
            first: ' ',
            consecutive: ASCII,
            extras,
            ascii_bytes: 0,
            layout,
            stride,
            ink: Cells::ink(self.width),
            width: NonZeroU8::new(self.width + self.spacing).expect("a cell has a width"),
            height: self.height + self.spacing,
            row,
        };
        Font::from_cells(cells, self.baseline)
    }
}

/// Stores row `y` of the glyph that starts at `at`.
const fn put_row(bitmap: &mut [u8], mut at: usize, layout: Layout, y: usize, mut row: u16) {
    match layout {
        Layout::NarrowRows => bitmap[at + y] = row.to_be_bytes()[0],
        Layout::WideRows => [bitmap[at + 2 * y], bitmap[at + 2 * y + 1]] = row.to_be_bytes(),
        Layout::Columns => {
            while row != 0 {
                bitmap[at] |= ((row >> 15) as u8) << y;
                (at, row) = (at + 1, row << 1);
            }
        }
    }
}

const fn index(code: u16, extras: &[u16]) -> usize {
    if code <= b'~' as u16 {
        return (code - b' ' as u16) as usize;
    }
    let mut at = 0;
    while extras[at] != code {
        at += 1;
    }
    ASCII + at
}

#[cfg(test)]
mod tests;
