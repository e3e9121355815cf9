//! Cuts glyphs into few rectangles, for text without a background: each costs an address window.

use core::ops::{ControlFlow, Range};

use crate::dots::{View, leading};

const COLUMNS: usize = 32;
/// An AVR has little stack.
const ROWS: usize = if usize::BITS == 16 { 8 } else { 32 };

/// Draws a tile, and breaks if that fails. Unless it breaks, it takes all the tile's rectangles.
pub(crate) type Paint<'p> = &'p mut dyn FnMut(&mut Tile) -> ControlFlow<()>;

/// A rectangle of dots.
#[derive(Clone)]
pub(crate) struct Block {
    pub(crate) columns: Range<usize>,
    pub(crate) rows: Range<usize>,
}

/// A 1-bit picture of a glyph, or of a part of a large one. As an iterator it gives blocks that
/// cover each set dot once, and clears them.
pub(crate) struct Tile {
    /// A word a row.
    words: [u32; ROWS],
    /// The dot of the line at its top left corner.
    x: usize,
    y: usize,
    /// The words that may have a bit set.
    pending: Range<usize>,
}

impl Tile {
    pub(crate) fn new() -> Self {
        Self {
            words: [0; ROWS],
            x: 0,
            y: 0,
            pending: 0..0,
        }
    }

    /// Paints what `view` shows of `glyph`. `load` puts the dots of a part of it into blank words.
    #[inline]
    pub(crate) fn cover(
        &mut self,
        glyph: Block,
        view: &View<'_>,
        mut load: impl FnMut(Block, &mut [u32]),
        paint: Paint<'_>,
    ) -> ControlFlow<()> {
        let right = glyph.columns.end.min(view.columns.end);
        let bottom = glyph.rows.end.min(view.rows.end);
        let mut x = glyph.columns.start.max(view.columns.start);
        while x < right {
            let width = (right - x).min(COLUMNS);
            let mut y = glyph.rows.start.max(view.rows.start);
            while y < bottom {
                let height = (bottom - y).min(ROWS);
                let (columns, rows) = (x..x + width, y..y + height);
                load(Block { columns, rows }, &mut self.words[..height]);
                (self.x, self.y, self.pending) = (x, y, 0..height);
                paint(self)?;
                y += height;
            }
            x += width;
        }
        ControlFlow::Continue(())
    }
}

impl Iterator for Tile {
    type Item = Block;

    /// The first horizontal run of set dots, extended downwards as far as all of it is set.
    #[inline]
    fn next(&mut self) -> Option<Block> {
        let words = self.words.get_mut(..self.pending.end)?;
        let mut top = self.pending.start;
        let first = loop {
            match *words.get(top)? {
                0 => top += 1,
                word => break word,
            }
        };
        self.pending.start = top;

        let left = first.leading_zeros();
        let right = left + (first << left).leading_ones();
        let run = first & leading(right);
        let mut bottom = top;
        while let Some(word) = words.get_mut(bottom).filter(|word| **word & run == run) {
            *word ^= run;
            bottom += 1;
        }
        Some(Block {
            columns: self.x + left as usize..self.x + right as usize,
            rows: self.y + top..self.y + bottom,
        })
    }
}
