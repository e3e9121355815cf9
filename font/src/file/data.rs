//! The records of a font file, and look-ups in a file that has been checked.

use crate::bytes::{Bytes, search};
use crate::dots::Depth;

pub(super) const HEADER_BYTES: usize = 20;

/// Consecutive code points that have consecutive glyphs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct CharRange {
    pub(super) first: u32,
    pub(super) count: u16,
    pub(super) glyph: u16,
}

impl CharRange {
    pub(super) const BYTES: usize = 7;

    pub(super) const fn new([a, b, c, d, e, f, g]: [u8; Self::BYTES]) -> Self {
        Self {
            first: u32::from_le_bytes([a, b, c, 0]),
            count: u16::from_le_bytes([d, e]),
            glyph: u16::from_le_bytes([f, g]),
        }
    }

    /// The number of the glyph of `code`, if that is in the range.
    #[inline]
    pub(super) const fn find(self, code: u32) -> Option<usize> {
        let offset = code.wrapping_sub(self.first);
        if offset < self.count as u32 {
            Some(self.glyph as usize + offset as usize)
        } else {
            None
        }
    }
}

/// A glyph record.
#[derive(Clone, Copy)]
pub(super) struct Glyph {
    /// Where its bitmap starts in the file.
    pub(super) offset: u32,
    pub(super) width: u8,
    pub(super) height: u8,
    pub(super) bearing: i8,
    pub(super) top: u8,
    pub(super) advance: u8,
}

impl Glyph {
    pub(super) const BYTES: usize = 8;

    #[inline]
    pub(super) const fn new(bytes: [u8; Self::BYTES]) -> Self {
        let [a, b, c, width, height, bearing, top, advance] = bytes;
        Self {
            offset: u32::from_le_bytes([a, b, c, 0]),
            width,
            height,
            bearing: i8::from_le_bytes([bearing]),
            top,
            advance,
        }
    }
}

/// Where the kerning tables start in the file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Kerning {
    /// For each left glyph, the number of its first pair.
    pub(super) starts: usize,
    pub(super) pairs: usize,
    /// Whether a pair's right glyph takes two bytes.
    pub(super) wide: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct File<'a> {
    pub(crate) bytes: Bytes<'a>,
    pub(crate) depth: Depth,
    pub(crate) height: u8,
    pub(crate) baseline: u8,
    pub(crate) glyph_count: u16,
    /// The widest advance of all glyphs.
    pub(crate) widest: u8,
    /// The widest advance of the digits.
    pub(super) digit: u8,
    /// The farthest that a glyph sticks out to the left of its pen.
    pub(super) overhang: u8,
    pub(super) range_count: u16,
    /// The range that is tried before any search: that of the ASCII letters, if there is one.
    pub(super) usual: CharRange,
    /// Where the glyph records start.
    pub(super) glyphs: usize,
    pub(super) replacement: u16,
    pub(super) kerning: Option<Kerning>,
}

impl File<'_> {
    /// The number of the glyph of a code point.
    #[inline]
    pub(super) fn find(&self, code: u32) -> Option<usize> {
        self.usual.find(code).or_else(|| self.search(code))
    }

    pub(super) fn search(&self, code: u32) -> Option<usize> {
        let range = |n| CharRange::new(self.bytes.array(HEADER_BYTES + n * CharRange::BYTES));
        let count = usize::from(self.range_count);
        let found = search(0, count, |n| range(n).first <= code);
        range(found).find(code).filter(|_| count > 0)
    }

    #[inline]
    pub(super) fn glyph(&self, number: usize) -> Glyph {
        Glyph::new(self.bytes.array(self.glyphs + number * Glyph::BYTES))
    }

    /// What is added to the advance of glyph `left` before glyph `right`.
    pub(super) fn kern(&self, kerning: Kerning, left: usize, right: usize) -> i8 {
        let [first, end] = [left, left + 1].map(|n| self.bytes.u16(kerning.starts + 2 * n).into());
        if first >= end {
            return 0;
        }
        let pair = |n: usize| {
            if kerning.wide {
                let [low, high, amount] = self.bytes.array(kerning.pairs + 3 * n);
                (usize::from(u16::from_le_bytes([low, high])), amount)
            } else {
                let [glyph, amount] = self.bytes.array(kerning.pairs + 2 * n);
                (usize::from(glyph), amount)
            }
        };
        match pair(search(first, end, |n| pair(n).0 <= right)) {
            (glyph, amount) if glyph == right => i8::from_le_bytes([amount]),
            _ => 0,
        }
    }

    /// At least 24 bits of the bitmaps, from bit `position` of the file on.
    #[inline]
    pub(super) fn bits(&self, position: u32) -> u32 {
        u32::from_be_bytes(self.bytes.array((position / 8) as usize)) << (position % 8)
    }
}
