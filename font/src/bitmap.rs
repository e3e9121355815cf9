//! A small buffer on the stack, into which a part of a line is rendered.

use crate::dots::Depth;
use crate::interval::Block;

pub(crate) struct Bitmap<'w> {
    /// The dots of the line that it holds.
    pub(crate) block: Block,
    pub(crate) depth: Depth,
    /// Bits from one row to the next.
    pub(crate) pitch: usize,
    /// Whether rendering may take columns off the end of `block`, so as not to cut a glyph in two.
    pub(crate) is_tile: bool,
    pub(crate) words: &'w mut [u32],
}

impl Bitmap<'_> {
    /// The bit at which row `y` of the line starts.
    #[inline]
    pub(crate) fn row(&self, y: usize) -> usize {
        self.block.rows.offset(y).wrapping_mul(self.pitch)
    }

    #[inline]
    pub(crate) fn or(&mut self, index: usize, bits: u32) {
        if let Some(word) = self.words.get_mut(index) {
            *word |= bits;
        }
    }
}
