//! A font in plain data, its file, and its picture pixel by pixel.

use std::collections::BTreeMap;
use std::ops::Range;

/// The example of `docs/font-format.md`.
pub const EXAMPLE: &[u8] = b"GLCF\x01\x01\x04\x02\x40\0\0\0\x02\0\x02\0\x01\0\0\0\
    \x2E\0\0\x01\0\0\0\x54\0\0\x01\0\x01\0\
    \x3A\0\0\x01\x01\0\x02\x02\x3B\0\0\x03\x03\0\0\x04\
    \0\0\0\0\x01\0\0\xFF\x80\xE9\0\0\0\0";

/// Characters of one to four bytes, in several ranges, and one that the fonts lack.
pub const TEXT: &str = "Ab1 é0-Ж😀cA?4€b";

pub struct Random(pub u32);

impl Random {
    pub fn within(&mut self, range: Range<i32>) -> i32 {
        self.0 = self.0.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        range.start + i32::try_from(self.0 >> 12).unwrap() % (range.end - range.start)
    }
}

pub struct Glyph {
    pub left: i32,
    pub top: i32,
    pub width: i32,
    pub advance: i32,
    pub rows: Vec<Vec<u8>>,
}

impl Glyph {
    /// The number of its vertical runs, and each as a rectangle.
    fn rectangles(&self) -> Vec<u8> {
        let mut bytes = vec![0];
        for x in 0..usize::try_from(self.width).unwrap() {
            let mut y = 0;
            for run in self.rows.chunk_by(|a, b| a[x] == b[x]) {
                if run[0][x] == 1 {
                    bytes[0] += 1;
                    bytes.extend(&(x + (y << 6) + ((run.len() - 1) << 18)).to_le_bytes()[..3]);
                }
                y += run.len();
            }
        }
        bytes
    }
}

pub struct Model {
    pub bits: u8,
    /// Whether the file has runs or, with 1 bit, rectangles.
    pub is_coded: bool,
    pub height: i32,
    /// The first is also the replacement.
    pub glyphs: BTreeMap<char, Glyph>,
    pub kerning: BTreeMap<(char, char), i32>,
}

/// A line as the format defines it, with its pen at (0, 0).
pub struct Picture {
    pub values: BTreeMap<(i32, i32), u8>,
    /// The advances and the boxes.
    pub columns: Range<i32>,
    pub advance: i32,
}

/// Packs values, each with its number of bits, from the most significant bit down.
fn pack(fields: impl Iterator<Item = (u8, u8)>) -> Vec<u8> {
    let bits: Vec<u8> = fields
        .flat_map(|(value, len)| (0..len).rev().map(move |bit| value >> bit & 1))
        .collect();
    let byte = |bits: &[u8]| bits.iter().zip(1..).map(|(bit, n)| bit << (8 - n)).sum();
    bits.chunks(8).map(byte).collect()
}

impl Model {
    /// Noise in boxes of up to `size` pixels a side, which overhang their advances by up to
    /// `overhang`. With `filler` further glyphs, a kerning pair takes three bytes.
    pub fn random(seed: u32, bits: u8, size: i32, overhang: i32, filler: usize) -> Self {
        let mut random = Random(seed);
        let characters: Vec<char> = " +-0123456789Abcé€Ж😀".chars().collect();
        let mut glyphs = BTreeMap::new();
        for character in characters.iter().copied().chain(('Ā'..).take(filler)) {
            let width = random.within(0..size + 1);
            let height = random.within(0..size + 1);
            let left = random.within(-overhang..2);
            let advance = (left + width + random.within(-overhang..2)).clamp(0, 255);
            let top = random.within(0..size - height + 1);
            // Runs, so that there are rectangles to find.
            let mut value = 0;
            let mut pixel = |_| {
                if random.within(0..3) == 0 {
                    value = random.within(-(1 << bits) / 2..1 << bits).max(0);
                }
                u8::try_from(value).unwrap()
            };
            let rows = (0..height)
                .map(|_| (0..width).map(&mut pixel).collect())
                .collect();
            glyphs.insert(
                character,
                Glyph {
                    left,
                    top,
                    width,
                    advance,
                    rows,
                },
            );
        }
        let pairs = characters
            .iter()
            .flat_map(|&a| characters.iter().map(move |&b| (a, b)));
        let kerning = pairs.map(|pair| (pair, random.within(-overhang..overhang / 2 + 1)));
        Self {
            bits,
            is_coded: seed % 2 == 1 && (bits > 1 || size <= 20),
            height: size,
            glyphs,
            kerning: kerning.filter(|&(_, amount)| amount != 0).collect(),
        }
    }

    pub fn file(&self) -> Vec<u8> {
        fn put(file: &mut Vec<u8>, value: impl TryInto<i64>, bytes: usize) {
            let value: i64 = value.try_into().ok().unwrap();
            file.extend(&value.to_le_bytes()[..bytes]);
        }
        let characters: Vec<char> = self.glyphs.keys().copied().collect();
        let number = |character| characters.binary_search(&character).unwrap();
        let ranges: Vec<_> = characters
            .chunk_by(|&a, &b| a as u32 + 1 == b as u32)
            .collect();

        let mut kerning = Vec::new();
        if !self.kerning.is_empty() {
            for &left in characters.iter().chain([&char::MAX]) {
                put(&mut kerning, self.kerning.range(..(left, '\0')).count(), 2);
            }
            for (&(_, right), &amount) in &self.kerning {
                put(
                    &mut kerning,
                    number(right),
                    1 + usize::from(characters.len() > 256),
                );
                put(&mut kerning, amount, 1);
            }
        }

        let (mut tables, mut bitmaps) = (Vec::new(), Vec::new());
        for range in &ranges {
            put(&mut tables, range[0] as u32, 3);
            put(&mut tables, range.len(), 2);
            put(&mut tables, number(range[0]), 2);
        }
        let first_bitmap = 20 + tables.len() + 8 * characters.len() + kerning.len();
        for glyph in self.glyphs.values() {
            put(&mut tables, first_bitmap + bitmaps.len(), 3);
            let height = glyph.rows.len().try_into().unwrap();
            for field in [glyph.width, height, glyph.left, glyph.top, glyph.advance] {
                put(&mut tables, field, 1);
            }
            if self.is_coded && self.bits > 1 {
                let rows = glyph.rows.iter().filter(|_| glyph.width > 0);
                bitmaps.extend(rows.flat_map(|row| self.runs(row)));
            } else {
                bitmaps.extend(pack(glyph.rows.concat().iter().map(|&v| (v, self.bits))));
            }
            if self.is_coded && self.bits == 1 {
                bitmaps.extend(glyph.rectangles());
            }
        }

        bitmaps.extend([0; 3]);

        let mut file = b"GLCF\x01".to_vec();
        let format = match (self.is_coded, self.bits) {
            (false, bits) => bits,
            (true, 1) => 0x41,
            (true, bits) => 0x80 + bits,
        };
        for field in [format.into(), self.height, self.height * 3 / 4] {
            put(&mut file, field, 1);
        }
        put(&mut file, first_bitmap + bitmaps.len(), 4);
        for field in [ranges.len(), characters.len(), self.kerning.len(), 0] {
            put(&mut file, field, 2);
        }
        [file, tables, kerning, bitmaps].concat()
    }

    /// A run-length coded row. Unlike `glcd font`, it keeps the blank pixels at the end.
    fn runs(&self, mut row: &[u8]) -> Vec<u8> {
        let mut fields = Vec::new();
        while let [value, ..] = *row {
            let mut count = 1;
            fields.push((value, self.bits));
            if value == 0 || value == (1 << self.bits) - 1 {
                count = row.iter().take(16).take_while(|&&v| v == value).count();
                fields.push((u8::try_from(count - 1).unwrap(), 4));
            }
            row = &row[count..];
        }
        let codes = pack(fields.into_iter());
        [vec![codes.len().try_into().unwrap()], codes].concat()
    }

    pub fn picture(&self, text: &str, fixed_width_digits: bool) -> Picture {
        let digit = ('0'..='9').map(|c| self.glyphs[&c].advance).max().unwrap();
        let fixed = |c: char| fixed_width_digits && digit > 0 && "0123456789 +-".contains(c);
        let (mut values, mut columns, mut pen) = (BTreeMap::new(), 0..0, 0);
        let drawn = |c| if self.glyphs.contains_key(&c) { c } else { ' ' };
        let mut text = text.chars().peekable();
        while let Some(character) = text.next() {
            let glyph = &self.glyphs[&drawn(character)];
            let (mut left, mut advance) = (pen + glyph.left, glyph.advance);
            if fixed(character) {
                (left, advance) = (left + (digit - advance) / 2, digit);
            } else if let Some(&next) = text.peek().filter(|&&next| !fixed(next)) {
                let pair = (drawn(character), drawn(next));
                advance = 0.max(advance + self.kerning.get(&pair).unwrap_or(&0));
            }
            for (y, row) in (glyph.top..).zip(&glyph.rows) {
                for (x, value) in (left..).zip(row) {
                    *values.entry((x, y)).or_default() |= value;
                    columns = columns.start.min(x)..columns.end.max(x + 1);
                }
            }
            pen += advance;
        }
        Picture {
            values,
            columns: columns.start..columns.end.max(pen),
            advance: pen,
        }
    }
}
