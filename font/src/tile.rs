//! Cuts glyphs into few rectangles, for text without a background: each costs an address window.

use core::mem;
use core::ops::ControlFlow;

use crate::interval::{Block, Interval};

const COLUMNS: usize = 32;
/// An AVR has little stack.
const ROWS: usize = if usize::BITS == 16 { 8 } else { 32 };

/// Draws the blocks of a tile, and breaks if that fails.
pub(crate) type Paint<'p> = &'p mut dyn FnMut(Blocks<'_>) -> ControlFlow<()>;

/// Room for a 1-bit picture of a glyph, or of a part of a large one: a word a row.
pub(crate) struct Tile([u32; ROWS]);

impl Tile {
    pub(crate) fn new() -> Self {
        Self([0; ROWS])
    }

    /// Paints `whole`, a tile at a time. `load` ORs the dots of a part of it into blank words.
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
            let words = &mut self.0[..rows.len().min(ROWS)];
            load(Block { columns, rows }, words);
            paint(Blocks::new(words, x, y))?;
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
    /// The dots of the current row that are not covered yet, and the rows below it.
    row: u32,
    below: &'t mut [u32],
    /// The position in the line of the current row's first dot.
    x: usize,
    y: usize,
}

impl<'t> Blocks<'t> {
    #[inline]
    fn new(words: &'t mut [u32], x: usize, y: usize) -> Self {
        Self {
            row: 0,
            below: words,
            x,
            y: y.wrapping_sub(1),
        }
    }
}

impl Iterator for Blocks<'_> {
    type Item = Block;

    /// The first horizontal run of set dots, extended downwards as far as all of it is set.
    #[inline]
    fn next(&mut self) -> Option<Block> {
        while self.row == 0 {
            let (first, below) = mem::take(&mut self.below).split_first_mut()?;
            (self.row, self.below, self.y) = (mem::take(first), below, self.y.wrapping_add(1));
        }
        let left = self.row.leading_zeros();
        let width = (self.row << left).leading_ones();
        let rest = self.row & (u32::MAX >> 1).wrapping_shr((left + width).wrapping_sub(1));
        let run = mem::replace(&mut self.row, rest) ^ rest;
        let mut height = 1_usize;
        for word in self.below.iter_mut().take_while(|word| **word & run == run) {
            *word ^= run;
            height = height.wrapping_add(1);
        }
        Some(Block {
            columns: Interval::at(self.x.wrapping_add(left as usize), width as usize),
            rows: Interval::at(self.y, height),
        })
    }
}
