//! What the drawing code asks of a font, whether that is a table of cells or a font file.
//!
//! A *dot* is a pixel of the font; on screen it is a square of `scale` pixels a side. Dots travel
//! packed in a `u32`, the leftmost in the most significant bits. Columns count from the left edge
//! of a line's window, and rows from its top.

/// Whether to spend flash on unrolled loops: not at `opt-level` "s" or "z".
pub(crate) const FOR_SPEED: bool = !cfg!(optimize_for_size);

pub(crate) const LEFTMOST: u32 = 1 << 31;

/// A *batch* is a word that holds dots, followed by one set bit that marks their end. So a loop that
/// shifts dots out of it needs no counter. This one has no dots.
pub(crate) const EMPTY: u32 = LEFTMOST;

/// The batch of the first `bits` bits of `dots`, which are at most 31, and that number.
#[inline]
pub(crate) fn batch(dots: u32, bits: usize) -> (u32, usize) {
    let end = LEFTMOST >> (bits % 32);
    ((dots | end) & end.wrapping_neg(), bits)
}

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

/// Bits a dot in RAM: one for hard edges, or four for anti-aliasing, whatever the font stores. The
/// value is the base-2 logarithm, since a Cortex-M0 cannot divide.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Depth {
    One = 0,
    Four = 2,
}

impl Depth {
    /// The bits that `dots` take.
    #[inline]
    pub(crate) fn bits_of(self, dots: usize) -> usize {
        dots << self as u8
    }

    /// The whole dots in `bits`.
    #[inline]
    pub(crate) fn dots_in(self, bits: usize) -> usize {
        bits >> self as u8
    }

    /// The most bits of dots that a [batch](EMPTY) can hold.
    #[inline]
    pub(crate) fn batch_bits(self) -> usize {
        32 - self.bits_of(1)
    }
}

/// One line of text, or a piece of one: `write!` delivers a line in pieces.
#[derive(Clone, Copy)]
pub(crate) struct Text<'a> {
    /// UTF-8.
    pub(crate) bytes: &'a [u8],
    /// The column at which the first character starts.
    pub(crate) pen: isize,
    /// The character before the first, which kerning needs.
    pub(crate) previous: Option<char>,
    /// Whether a background is drawn too. The glyph of `previous` is then drawn again, since the
    /// background would erase what it overhangs.
    pub(crate) erases: bool,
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
    pub(crate) last: Option<char>,
}

/// Reads the dots of a line row by row, for text with a background.
pub(crate) trait Dots {
    /// Moves to the dot at (`x`, `y`), from which `row` dots of its row are on the screen. Returns
    /// how many dots can be read before the next `seek`. Any beyond `row` are of the rows below.
    fn seek(&mut self, x: usize, y: usize, row: usize) -> usize;

    /// A [batch](EMPTY) of the next dots, at least one, and how many bits they take. Any dots beyond
    /// those that `seek` promised are arbitrary.
    fn next(&mut self) -> (u32, usize);
}
