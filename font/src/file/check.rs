//! Checks a font file against every rule of the format, at compile time or at run time.

use super::data::{CharRange, File, Glyph, HEADER_BYTES, Kerning};
use super::error::FileError;
use crate::bytes::Bytes;

const VERSION: u8 = 1;
const MAX_LENGTH: u32 = 1 << 24;
/// The bytes after the last bitmap, which let any of its bytes be read as the start of a word.
const PADDING: u32 = 3;

/// `N` bytes from `start` on; zeros if they are not all there.
const fn array<const N: usize>(bytes: &[u8], start: usize) -> [u8; N] {
    if let Some((_, rest)) = bytes.split_at_checked(start) {
        if let Some(array) = rest.first_chunk() {
            return *array;
        }
    }
    [0; N]
}

const fn u16_at(bytes: &[u8], start: usize) -> u16 {
    u16::from_le_bytes(array(bytes, start))
}

const fn max(a: u8, b: u8) -> u8 {
    if a > b { a } else { b }
}

impl<'a> File<'a> {
    pub(crate) const fn new(bytes: &'a [u8]) -> Result<Self, FileError> {
        let mut file = match Self::from_header(bytes) {
            Ok(file) => file,
            Err(error) => return Err(error),
        };
        if !file.check_ranges() {
            return Err(FileError::Ranges);
        }
        if let Err(number) = file.check_glyphs() {
            return Err(FileError::Glyph(number));
        }
        match file.kerning {
            Some(kerning) if !file.check_kerning(kerning) => Err(FileError::Kerning),
            _ => Ok(file),
        }
    }

    const fn from_header(bytes: &'a [u8]) -> Result<Self, FileError> {
        let length = match *bytes {
            [b'G', b'L', b'C', b'F', VERSION, _, _, _, a, b, c, d, ..] => {
                u32::from_le_bytes([a, b, c, d])
            }
            [b'G', b'L', b'C', b'F'] | [b'G', b'L', b'C', b'F', VERSION, ..] => 20,
            [b'G', b'L', b'C', b'F', version, ..] => return Err(FileError::Version(version)),
            _ => return Err(FileError::NotAFont),
        };
        if length > MAX_LENGTH {
            return Err(FileError::Header);
        }
        let bytes = match bytes.split_at_checked(length as usize) {
            // The second test is for a 16-bit `usize`.
            Some((file, _)) if file.len() as u64 == length as u64 => file,
            _ => {
                let (expected, found) = (length, bytes.len());
                return Err(FileError::Truncated { expected, found });
            }
        };

        let [format, height, baseline] = array(bytes, 5);
        if !matches!(format, 1 | 2 | 4 | 0x41 | 0x82 | 0x84) {
            return Err(FileError::Header);
        }
        let (range_count, glyph_count) = (u16_at(bytes, 12), u16_at(bytes, 14));
        let (pair_count, replacement) = (u16_at(bytes, 16), u16_at(bytes, 18));
        let wide = glyph_count > 256;
        // In `u32` until they are known to lie within the file.
        let glyphs = 20 + 7 * range_count as u32;
        let starts = glyphs + 8 * glyph_count as u32;
        let pairs = starts + 2 * (glyph_count as u32 + 1);
        let (kerning, end) = if pair_count == 0 {
            (None, starts)
        } else {
            let end = pairs + (2 + wide as u32) * pair_count as u32;
            let (starts, pairs) = (starts as usize, pairs as usize);
            (
                Some(Kerning {
                    starts,
                    pairs,
                    wide,
                }),
                end,
            )
        };
        if baseline >= height || replacement >= glyph_count || end > length {
            return Err(FileError::Header);
        }
        Ok(Self {
            bytes: Bytes::Slice(bytes),
            format,
            height,
            baseline,
            glyph_count,
            widest: 0,
            digit: 0,
            overhang: 0,
            range_count,
            usual: CharRange::new([0; CharRange::BYTES]),
            glyphs: glyphs as usize,
            replacement,
            kerning,
        })
    }

    const fn record(&self, number: u16) -> Glyph {
        let start = self
            .glyphs
            .wrapping_add((number as usize).wrapping_mul(Glyph::BYTES));
        Glyph::new(u64::from_le_bytes(array(self.bytes.slice(), start)))
    }

    /// Checks the character ranges, and sets the fields `usual` and `digit`.
    const fn check_ranges(&mut self) -> bool {
        let (mut at, mut end) = (HEADER_BYTES, 0);
        while at < self.glyphs {
            let range = CharRange::new(array(self.bytes.slice(), at));
            let count = range.count as u32;
            if count == 0
                || range.first < end
                || range.glyph as u32 + count > self.glyph_count as u32
            {
                return false;
            }
            if range.first < 128 {
                if range.count > self.usual.count {
                    self.usual = range;
                }
                let mut digit = '0' as u32;
                while digit <= '9' as u32 {
                    if let Some(number) = range.find(digit) {
                        self.digit = max(self.digit, self.record(number).advance());
                    }
                    digit += 1;
                }
            }
            (at, end) = (at.wrapping_add(CharRange::BYTES), range.first + count);
        }
        end <= char::MAX as u32 + 1
    }

    /// Checks the glyph records, and sets the fields `widest` and `overhang`. The error is the
    /// number of the first bad glyph.
    const fn check_glyphs(&mut self) -> Result<(), u16> {
        let mut number = 0;
        while number < self.glyph_count {
            let glyph = self.record(number);
            if !self.check_bitmap(glyph)
                || glyph.top() as u16 + glyph.height() as u16 > self.height as u16
            {
                return Err(number);
            }
            self.widest = max(self.widest, glyph.advance());
            if glyph.bearing() < 0 {
                self.overhang = max(self.overhang, glyph.bearing().unsigned_abs());
            }
            number += 1;
        }
        Ok(())
    }

    /// Whether a glyph's bitmap and rectangles lie within the file, and those within its box.
    const fn check_bitmap(&self, glyph: Glyph) -> bool {
        let bytes = self.bytes.slice();
        let mut end = match glyph.width() {
            // Of a run-length coded row, only the length byte is known to be there.
            1.. if self.has_runs() => glyph.offset() + glyph.height() as u32,
            _ => glyph.bitmap_end(self.depth()),
        };
        if self.has_rectangles() {
            let [mut count] = array(bytes, end as usize);
            end += 1;
            while count > 0 {
                let [x, y, width, height] = Glyph::rectangle(array(bytes, end as usize));
                if x + width > glyph.width() as u32 || y + height > glyph.height() as u32 {
                    return false;
                }
                (count, end) = (count - 1, end.saturating_add(3));
            }
        }
        end.saturating_add(PADDING) as u64 <= bytes.len() as u64
    }

    const fn check_kerning(&self, kerning: Kerning) -> bool {
        let bytes = self.bytes.slice();
        let pair_count = u16_at(bytes, 16);
        let (mut at, mut pair) = (kerning.starts.wrapping_add(2), 0);
        while at < kerning.pairs {
            let end = u16_at(bytes, at);
            if end < pair || end > pair_count {
                return false;
            }
            let mut least = 0;
            while pair < end {
                let right = if kerning.wide {
                    u16_at(bytes, kerning.pairs.wrapping_add(3 * pair as usize))
                } else {
                    u16_at(bytes, kerning.pairs.wrapping_add(2 * pair as usize)) & 0xFF
                };
                if right < least || right >= self.glyph_count {
                    return false;
                }
                (least, pair) = (right + 1, pair + 1);
            }
            at = at.wrapping_add(2);
        }
        u16_at(bytes, kerning.starts) == 0 && pair == pair_count
    }
}
