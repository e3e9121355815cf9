//! Copies a glyph's bitmap into words in RAM.

use super::data::File;
use super::layout::Placed;
use crate::dots::{Depth, LEFTMOST, leading, narrow};
use crate::interval::Block;

/// How many bits one [`File::bits`] gives.
const PIECE: usize = 24;

/// A picture of a part of a line, whose rows start on word boundaries.
pub(super) struct Bitmap<'w> {
    pub(super) block: Block,
    /// Bits a dot: the font's own depth, or 1 if anti-aliased dots are to be thresholded.
    pub(super) depth: Depth,
    /// Words from one row to the next.
    pub(super) pitch: usize,
    pub(super) words: &'w mut [u32],
}

impl Bitmap<'_> {
    /// ORs in a `part` of a glyph that lies within the bitmap.
    pub(super) fn add(&mut self, file: &File<'_>, placed: Placed, part: Block) {
        // The call is repeated so that the compiler specialises one copy for 1-bit fonts, the usual
        // case.
        if usize::BITS > 16 && file.depth == Depth::One {
            self.copy(file, placed, part, Depth::One, Depth::One);
        } else {
            self.copy(file, placed, part, file.depth, self.depth);
        }
    }

    /// In vertical slices, each within one word of the bitmap and one read of the file.
    #[inline]
    fn copy(&mut self, file: &File<'_>, placed: Placed, part: Block, source: Depth, target: Depth) {
        let mut from = placed.position(part.columns.start, part.rows.start, source);
        let stride = u32::from(placed.glyph.width()) << source as u8;
        let mut to = target.bits_of(self.block.columns.offset(part.columns.start));
        let first_row = self
            .block
            .rows
            .offset(part.rows.start)
            .wrapping_mul(self.pitch);
        let end = self
            .block
            .rows
            .offset(part.rows.end)
            .wrapping_mul(self.pitch);
        let words = self.words.get_mut(..end).unwrap_or_default();
        let mut left = part.columns.len();
        while left > 0 {
            let shift = to % 32;
            let count = left
                .min(target.dots_in(32 - shift))
                .min(source.dots_in(PIECE));
            let mask = !u32::MAX.wrapping_shr(narrow(target.bits_of(count)).into());
            let (mut position, mut at) = (from, first_row.wrapping_add(to / 32));
            while let Some(word) = words.get_mut(at) {
                let mut dots = file.bits(position);
                if source != target {
                    dots = threshold(dots, source);
                }
                *word |= (dots & mask) >> shift;
                (position, at) = (position.wrapping_add(stride), at.wrapping_add(self.pitch));
            }
            from = from.wrapping_add(narrow(source.bits_of(count)).into());
            (to, left) = (
                to.wrapping_add(target.bits_of(count)),
                left.wrapping_sub(count),
            );
        }
    }
}

/// Puts a `part` of a glyph, at most 24 dots wide, into a word a row at one bit a dot.
#[inline]
pub(super) fn load(file: &File<'_>, placed: Placed, part: Block, words: &mut [u32]) {
    if usize::BITS == 16 || file.depth != Depth::One {
        let mut bitmap = Bitmap {
            block: part,
            depth: Depth::One,
            pitch: 1,
            words,
        };
        return bitmap.add(file, placed, part);
    }
    let mut position = placed.position(part.columns.start, part.rows.start, Depth::One);
    let mask = leading(narrow(part.columns.len()).into());
    for word in words {
        *word = file.bits(position) & mask;
        position = position.wrapping_add(placed.glyph.width().into());
    }
}

/// The highest bit of each dot.
fn threshold(mut dots: u32, depth: Depth) -> u32 {
    let (mut bits, mut bit) = (0, LEFTMOST);
    while dots != 0 {
        bits |= if dots & LEFTMOST == 0 { 0 } else { bit };
        (dots, bit) = (dots << depth.bits(), bit >> 1);
    }
    bits
}
