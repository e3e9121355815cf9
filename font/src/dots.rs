//! What the drawing code asks of a font, whether that is a table of cells or a font file.
//!
//! A *dot* is a pixel of the font; on screen it is a square of `scale` pixels a side. Dots travel
//! packed in a `u32`, the leftmost in the most significant bits. Columns count from the left edge
//! of a line's window, and rows from its top.

use crate::interval::Block;

pub(crate) const LEFTMOST: u32 = 1 << 31;

/// A word whose first `count` bits are set.
#[inline]
pub(crate) const fn leading(count: u32) -> u32 {
    match u32::MAX.checked_shr(count) {
        Some(rest) => !rest,
        None => u32::MAX,
    }
}

/// Narrows a row number, or a count of the dots or bits of one word.
#[inline]
#[expect(
    clippy::cast_possible_truncation,
    reason = "a line has at most 255 rows"
)]
pub(crate) const fn narrow(count: usize) -> u8 {
    count as u8
}

/// Bits a dot. The value is the base-2 logarithm, since a Cortex-M0 cannot divide.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Depth {
    One = 0,
    Two = 1,
    Four = 2,
}

impl Depth {
    pub(crate) const fn bits(self) -> u8 {
        1 << self as u8
    }

    /// The value of a dot that is fully covered.
    pub(crate) const fn solid(self) -> u8 {
        (1 << self.bits()) - 1
    }

    /// The bits that `dots` take.
    pub(crate) const fn bits_of(self, dots: usize) -> usize {
        dots << self as u8
    }

    /// The whole dots in `bits`.
    pub(crate) const fn dots_in(self, bits: usize) -> usize {
        bits >> self as u8
    }
}

/// One line of text, or a piece of one: `write!` delivers a line in pieces.
#[derive(Clone, Copy)]
pub(crate) struct Text<'a> {
    /// UTF-8.
    pub(crate) bytes: &'a [u8],
    /// The last character of the piece before, which kerning needs.
    pub(crate) previous: Option<u32>,
    pub(crate) fixed_width_digits: bool,
}

/// The columns that a [`Text`] covers: its advances, and any ink (set dots) that overhangs them.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    pub(crate) width: u32,
    /// The column of the pen before the text. It is 0 unless ink overhangs on the left.
    pub(crate) start: u16,
    /// The column of the pen after the text.
    pub(crate) end: u32,
    /// The next piece's [`Text::previous`].
    pub(crate) last: Option<u32>,
}

/// A [`Text`], and the dots of it that are on screen: at least one.
pub(crate) struct View<'a> {
    pub(crate) text: Text<'a>,
    /// As [`Extent::start`].
    pub(crate) start: u16,
    pub(crate) shown: Block,
}

/// Reads the dots of a [`View`]. Reading row by row is quickest.
pub(crate) trait Dots {
    /// Moves to the dot at (`x`, `y`). Call it before the first `next`, and at the start of each
    /// row.
    fn seek(&mut self, x: usize, y: usize);

    /// The next dots of the row, one bit each, and their number: from 1 to [`MAX_DOTS`]. The bits
    /// after them are arbitrary, and so are any dots beyond the view.
    fn next(&mut self) -> (u32, u8);

    /// In anti-aliased text, the values that a clear bit and a set bit of those dots stand for.
    fn values(&self) -> [u8; 2] {
        [0, 1]
    }
}

/// A word keeps one bit spare, to mark the end of its dots.
pub(crate) const MAX_DOTS: u8 = 31;
