//! Cuts glyphs into few rectangles, for text without a background: each costs an address window.

use core::mem;
use core::ops::ControlFlow;

use crate::interval::{Block, Interval};

/// The widest cell of a table, and the most that one read of a font file gives.
const COLUMNS: usize = 24;
/// The size of a tile in words. It is small on an AVR, which has little stack.
const WORDS: usize = if usize::BITS == 16 { 16 } else { 32 };
/// The last word stays blank, and ends any rectangle that reaches it.
const ROWS: usize = WORDS - 1;

/// Draws the blocks of a tile, and breaks if that fails.
pub(crate) type Paint<'p> = &'p mut dyn FnMut(Blocks<'_>) -> ControlFlow<()>;

/// Room for a 1-bit picture of a glyph, or of a part of a large one: a word a row.
pub(crate) struct Tile([u32; WORDS]);

impl Tile {
    pub(crate) fn new() -> Self {
        Self([0; WORDS])
    }

    /// Paints `whole`, a tile at a time. `load` puts the dots of a part of it into blank words.
    #[inline]
    pub(crate) fn cover(
        &mut self,
        whole: Block,
        mut load: impl FnMut(Block, &mut [u32]),
        paint: Paint<'_>,
    ) -> ControlFlow<()> {
        let (mut x, mut y) = (whole.columns.start, whole.rows.start);
        loop {
            let (columns, rows) = (whole.columns.part(x, COLUMNS), whole.rows.part(y, ROWS));
            let (part, words) = (Block { columns, rows }, &mut self.0);
            load(part, &mut words[..rows.len().min(ROWS)]);
            paint(Blocks {
                words,
                part,
                below: 0,
                row: 0,
            })?;
            if rows.end < whole.rows.end {
                y = rows.end;
            } else if columns.end < whole.columns.end {
                (x, y) = (columns.end, whole.rows.start);
            } else {
                return ControlFlow::Continue(());
            }
        }
    }
}

/// Rectangles that cover each set dot of a tile once. Taking all of them leaves the tile blank.
pub(crate) struct Blocks<'t> {
    words: &'t mut [u32; WORDS],
    /// The dots of the line that the words stand for.
    part: Block,
    /// The index of the next row's word, and the dots of the current row that no rectangle covers
    /// yet.
    below: usize,
    row: u32,
}

impl Iterator for Blocks<'_> {
    type Item = Block;

    /// The first horizontal run of set dots, extended downwards as far as all of it is set.
    #[inline]
    fn next(&mut self) -> Option<Block> {
        while self.row == 0 {
            if self.below == self.part.rows.len() {
                return None;
            }
            self.row = mem::take(&mut self.words[self.below % WORDS]);
            self.below = self.below.wrapping_add(1);
        }
        let left = self.row.leading_zeros();
        let width = (self.row << left).leading_ones();
        let rest = self.row & u32::MAX.wrapping_shr(left + width);
        let run = mem::replace(&mut self.row, rest) ^ rest;
        let mut end = self.below;
        while self.words[end % WORDS] & run == run {
            self.words[end % WORDS] ^= run;
            end = end.wrapping_add(1);
        }
        let (x, y) = (self.part.columns.start, self.part.rows.start);
        Some(Block {
            columns: Interval::at(x.wrapping_add(left as usize), width as usize),
            rows: Interval {
                start: y.wrapping_add(self.below).wrapping_sub(1),
                end: y.wrapping_add(end),
            },
        })
    }
}
