//! Cuts text without a background into few rectangles, since each costs an address window.
//!
//! The line is rendered a *tile* at a time: up to 32 columns, in one word a row. A tile holds
//! several small glyphs, whose rectangles come row by row, so that a controller can often keep its
//! row range from one to the next.

use crate::bitmap::Bitmap;
use crate::dots::{Depth, LEFTMOST, leading, narrow};
use crate::font::Font;
use crate::interval::{Block, Interval};
use crate::line::Line;

/// The size of a tile. It is small on an AVR, which has little stack.
const WORDS: usize = if usize::BITS == 16 { 16 } else { 64 };
/// The word after a tile's last row stays blank, and ends any rectangle that reaches it.
const ROWS: usize = WORDS - 1;

/// Calls `paint` with each tile of at most `width` columns, until it fails.
#[inline]
pub(crate) fn for_each_tile<E>(
    font: &Font<'_>,
    line: &Line<'_>,
    width: usize,
    mut paint: impl FnMut(Tile<'_>) -> Result<(), E>,
) -> Result<(), E> {
    let (words, mut rows) = (&mut [0; WORDS], line.dots.rows);
    while rows.start < rows.end {
        let (mut text, mut columns) = (line.text, line.dots.columns);
        let height = rows.len().min(ROWS);
        while columns.start < columns.end {
            let mut bitmap = Bitmap {
                block: Block {
                    columns: columns.part(columns.start, width),
                    rows: Interval::at(rows.start, height),
                },
                depth: Depth::One,
                pitch: 32,
                is_tile: true,
                words,
            };
            font.render(&mut text, &mut bitmap);
            let block = bitmap.block;
            // A style that has a background but no text colour draws the dots between the glyphs.
            if cfg!(feature = "embedded-graphics") && text.erases {
                words[..height].iter_mut().for_each(|row| *row = !*row);
            }
            paint(Tile {
                words,
                left: columns.start,
                top: rows.start,
                height,
                shown: leading(narrow(block.columns.len()).into()),
                below: 0,
                row: 0,
            })?;
            words[..height].fill(0);
            columns.start = block.columns.end;
        }
        rows.start = rows.start.wrapping_add(height);
    }
    Ok(())
}

/// Hands out the set dots of a tile, each once.
pub(crate) struct Tile<'t> {
    words: &'t mut [u32; WORDS],
    /// Its place in the line.
    left: usize,
    top: usize,
    height: usize,
    /// The bits of a word that belong to it.
    shown: u32,
    /// The index of the next row's word, and what is left of the current row.
    below: usize,
    row: u32,
}

impl Tile<'_> {
    /// Moves down to a row that has dots left, and gives its number in the line.
    #[inline]
    fn find_row(&mut self) -> Option<usize> {
        while self.row == 0 {
            if self.below == self.height {
                return None;
            }
            self.row = self.words[self.below % WORDS] & self.shown;
            self.below = self.below.wrapping_add(1);
        }
        Some(self.top.wrapping_add(self.below).wrapping_sub(1))
    }

    /// The column in the line of the first set bit of `bits`.
    #[inline]
    fn column(&self, bits: u32) -> usize {
        self.left.wrapping_add(bits.leading_zeros() as usize)
    }

    /// The first dot, row by row.
    #[inline]
    pub(crate) fn take_dot(&mut self) -> Option<Block> {
        let rows = Interval::at(self.find_row()?, 1);
        let columns = Interval::at(self.column(self.row), 1);
        self.row ^= LEFTMOST.wrapping_shr(self.row.leading_zeros());
        Some(Block { columns, rows })
    }

    /// The last horizontal run in the first row, extended downwards as far as all of it is set.
    #[inline]
    pub(crate) fn take_rectangle(&mut self) -> Option<Block> {
        let top = self.find_row()?;
        let last = self.row & self.row.wrapping_neg();
        // Adding its lowest bit carries through the run, and clears it.
        let run = self.row & !self.row.wrapping_add(last);
        self.row ^= run;
        let mut end = self.below;
        while self.words[end % WORDS] & run == run {
            self.words[end % WORDS] ^= run;
            end = end.wrapping_add(1);
        }
        Some(Block {
            columns: Interval {
                start: self.column(run),
                end: self.column(last).wrapping_add(1),
            },
            rows: Interval::at(top, end.wrapping_sub(self.below).wrapping_add(1)),
        })
    }
}
