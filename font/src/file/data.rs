//! The records of a font file, and look-ups in a file that has been checked.

use crate::bytes::{Bytes, search};
use crate::interval::Interval;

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
    pub(super) const fn find(self, code: u32) -> Option<u16> {
        let offset = code.wrapping_sub(self.first);
        if offset < self.count as u32 {
            Some(self.glyph.wrapping_add((offset & 0xFFFF) as u16))
        } else {
            None
        }
    }
}

/// A glyph record, kept as its two words so that it stays in registers.
#[derive(Clone, Copy)]
pub(super) struct Glyph(u32, u32);

impl Glyph {
    pub(super) const BYTES: usize = 8;

    #[inline]
    pub(super) const fn new(record: u64) -> Self {
        Self((record & 0xFFFF_FFFF) as u32, (record >> 32) as u32)
    }

    /// Where its bitmap starts in the file.
    pub(super) const fn offset(self) -> u32 {
        self.0 & 0xFF_FFFF
    }

    /// Where a plain bitmap of `depth` bits a pixel ends in the file.
    pub(super) const fn bitmap_end(self, depth: u8) -> u32 {
        self.offset() + (self.width() as u32 * self.height() as u32 * depth as u32).div_ceil(8)
    }

    /// The left column, the top row, the width and the height in a rectangle's record.
    #[inline]
    pub(super) const fn rectangle(record: [u8; 4]) -> [u32; 4] {
        let bits = u32::from_le_bytes(record);
        [
            bits & 63,
            bits >> 6 & 63,
            (bits >> 12 & 63) + 1,
            (bits >> 18 & 63) + 1,
        ]
    }

    pub(super) const fn width(self) -> u8 {
        self.0.to_le_bytes()[3]
    }

    pub(super) const fn height(self) -> u8 {
        self.1.to_le_bytes()[0]
    }

    pub(super) const fn bearing(self) -> i8 {
        i8::from_le_bytes([self.1.to_le_bytes()[1]])
    }

    pub(super) const fn top(self) -> u8 {
        self.1.to_le_bytes()[2]
    }

    /// The rows of the line that its box covers.
    #[inline]
    pub(super) fn rows(self) -> Interval {
        Interval::at(self.top().into(), self.height().into())
    }

    pub(super) const fn advance(self) -> u8 {
        self.1.to_le_bytes()[3]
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
    /// The header's byte of that name.
    pub(super) format: u8,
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
    /// Bits a pixel: 1, 2 or 4.
    pub(crate) const fn depth(&self) -> u8 {
        self.format & 0x0F
    }

    /// Whether the bitmaps are run-length coded.
    pub(super) const fn has_runs(&self) -> bool {
        self.format & 0x80 != 0
    }

    /// Whether a list of rectangles follows each bitmap.
    pub(crate) const fn has_rectangles(&self) -> bool {
        self.format & 0x40 != 0
    }

    /// The number of the glyph of a code point.
    #[inline]
    pub(super) fn find(&self, code: u32) -> Option<u16> {
        self.usual.find(code).or_else(|| self.search(code))
    }

    pub(super) fn search(&self, code: u32) -> Option<u16> {
        let range = |n| CharRange::new(self.bytes.record(HEADER_BYTES, n));
        let found = search(0, self.range_count.into(), |n| range(n).first <= code);
        range(found).find(code).filter(|_| self.range_count > 0)
    }

    #[inline]
    pub(super) fn glyph(&self, number: u16) -> Glyph {
        Glyph::new(u64::from_le_bytes(
            self.bytes.record(self.glyphs, number.into()),
        ))
    }

    /// What is added to the advance of glyph `left` before glyph `right`.
    pub(super) fn kern(&self, left: u16, right: u16) -> i8 {
        let Some(kerning) = &self.kerning else {
            return 0;
        };
        let (starts, pairs) = (kerning.starts, kerning.pairs);
        let [a, b, c, d] = self.bytes.read(starts.wrapping_add(usize::from(left) << 1));
        let (first, end) = (u16::from_le_bytes([a, b]), u16::from_le_bytes([c, d]));
        if first >= end {
            return 0;
        }
        let pair = |n: usize| {
            if kerning.wide {
                let [low, high, amount] = self.bytes.record(pairs, n);
                (u16::from_le_bytes([low, high]), amount)
            } else {
                let [glyph, amount] = self.bytes.record(pairs, n);
                (glyph.into(), amount)
            }
        };
        match pair(search(first.into(), end.into(), |n| pair(n).0 <= right)) {
            (glyph, amount) if glyph == right => i8::from_le_bytes([amount]),
            _ => 0,
        }
    }
}
