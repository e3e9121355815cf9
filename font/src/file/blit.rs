//! Copies a glyph's bitmap into words in RAM.

use super::data::File;
use super::layout::Placed;
use crate::dots::{Depth, LEFTMOST, leading, narrow};
use crate::tile::Block;

/// How many bits one [`File::bits`] gives.
const PIECE: usize = 24;

/// A picture of a part of a line, whose rows start on word boundaries.
pub(super) struct Bitmap<'w> {
    pub(super) block: Block,
    /// That of the font, or one bit, which takes a threshold.
    pub(super) depth: Depth,
    /// Words from one row to the next.
    pub(super) pitch: usize,
    pub(super) words: &'w mut [u32],
}

impl Placed {
    /// Its box, less any part before column 0.
    #[inline]
    pub(super) fn block(&self) -> Block {
        let column = |x: isize| usize::try_from(x).unwrap_or(0);
        let top = usize::from(self.glyph.top);
        Block {
            columns: column(self.left)..column(self.right()),
            rows: top..top + usize::from(self.glyph.height),
        }
    }
}

impl Bitmap<'_> {
    /// ORs in the part of a glyph that lies within the bitmap.
    #[inline]
    pub(super) fn add(&mut self, file: &File<'_>, placed: &Placed) {
        let (own, glyph) = (&self.block, placed.block());
        let (top, bottom) = (
            glyph.rows.start.max(own.rows.start),
            glyph.rows.end.min(own.rows.end),
        );
        if top >= bottom {
            return;
        }
        let mut x = glyph.columns.start.max(own.columns.start);
        let right = glyph.columns.end.min(own.columns.end);
        let stride = u32::from(placed.glyph.width) << file.depth as u8;
        let first_row =
            8 * placed.glyph.offset + u32::from(narrow(top - glyph.rows.start)) * stride;
        let end = (bottom - own.rows.start) * self.pitch;
        let Some(words) = self.words.get_mut(..end) else {
            return;
        };
        // In vertical slices, each within one word of the bitmap and one read of the file.
        while x < right {
            let bit = self.depth.bits_of(x - own.columns.start);
            let shift = bit % 32;
            let count = (right - x)
                .min(self.depth.dots_in(32 - shift))
                .min(file.depth.dots_in(PIECE));
            let mask = leading(narrow(self.depth.bits_of(count)).into());
            let column = narrow(x.wrapping_add_signed(-placed.left));
            let mut from = first_row + (u32::from(column) << file.depth as u8);
            let mut at = (top - own.rows.start) * self.pitch + bit / 32;
            while let Some(word) = words.get_mut(at) {
                let mut dots = file.bits(from);
                if self.depth != file.depth {
                    dots = threshold(dots, file.depth, count);
                }
                *word |= (dots & mask) >> shift;
                (from, at) = (from + stride, at + self.pitch);
            }
            x += count;
        }
    }
}

/// The highest bit of each of `count` dots.
fn threshold(mut dots: u32, depth: Depth, count: usize) -> u32 {
    let mut bits = 0;
    for dot in 0..count {
        bits |= (dots & LEFTMOST) >> dot;
        dots <<= depth.bits();
    }
    bits
}
