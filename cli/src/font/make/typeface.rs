//! A font in memory: what every reader makes and the encoder takes.

use std::collections::BTreeMap;
use std::ops::Range;

use super::glyph::Glyph;

#[derive(Debug)]
pub struct Typeface {
    /// Bits a pixel: 1, 2 or 4.
    pub bits: u8,
    /// The rows of a line of text. The encoder adds any other row that has ink.
    pub line: Range<i32>,
    /// The lowest row of a capital H.
    pub baseline: i32,
    pub glyphs: BTreeMap<char, Glyph>,
    /// Pixels to add to the advance of the left character of a pair.
    pub kerning: BTreeMap<(char, char), i32>,
}

impl Typeface {
    /// The rows from the highest ink to the lowest, always with the baseline among them.
    pub fn inked_rows(&self) -> Range<i32> {
        let inked = self.glyphs.values().filter(|glyph| !glyph.is_blank());
        inked.fold(self.baseline..self.baseline + 1, |rows, glyph| {
            rows.start.min(glyph.rows.start)..rows.end.max(glyph.rows.end)
        })
    }

    /// What stands in for a character that the font lacks: U+FFFD if it has that, or else an empty
    /// frame about the size of a digit.
    pub fn replacement(&self) -> Glyph {
        if let Some(glyph) = self.glyphs.get(&char::REPLACEMENT_CHARACTER) {
            return glyph.clone();
        }
        let models = ['0', 'H'].into_iter().filter_map(|c| self.glyphs.get(&c));
        let model = models
            .chain(self.glyphs.values())
            .find(|glyph| !glyph.is_blank());
        let (top, advance) = model.map_or((self.baseline, 0), |m| (m.rows.start, m.advance));
        let (top, advance) = (top.min(self.baseline), advance.clamp(2, 255));
        let (left, right) = (advance / 8, advance - 2 - advance / 16);
        let ink = (1 << self.bits) - 1;
        Glyph::new(left..right + 1, top..self.baseline + 1, advance, |x, y| {
            let on_edge = x == left || x == right || y == top || y == self.baseline;
            if on_edge { ink } else { 0 }
        })
    }
}
