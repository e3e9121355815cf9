//! A bitmap font whose glyphs still go by the codes of its source.

use std::collections::BTreeMap;
use std::ops::Range;

use super::code_page::CodePage;
use super::make::{Glyph, Typeface};

pub struct Coded {
    /// The rows of a line of text.
    pub line: Range<i32>,
    /// The lowest row of a capital H, if the source says.
    pub baseline: Option<i32>,
    /// The blank columns that the font's own library draws after each glyph.
    pub spacing: u8,
    /// What the codes mean, if the source says.
    pub code_page: Option<CodePage>,
    pub glyphs: Vec<(u32, Glyph)>,
}

impl Coded {
    /// Glyphs for consecutive codes, in cells that are `height` high.
    pub fn table(first: u32, height: u8, spacing: u8, glyphs: Vec<Glyph>) -> Self {
        Self {
            line: 0..height.into(),
            baseline: None,
            spacing,
            code_page: None,
            glyphs: (first..).zip(glyphs).collect(),
        }
    }

    /// Leaves out the glyphs whose codes `code_page` lacks, and those of no width.
    pub fn decode(self, code_page: CodePage) -> Typeface {
        let glyphs: BTreeMap<_, _> = (self.glyphs.into_iter())
            .filter(|(_, glyph)| glyph.advance != 0 || !glyph.is_blank())
            .filter_map(|(code, glyph)| Some((code_page.decode(code)?, glyph)))
            .collect();
        // A table does not give its baseline, but these characters stand on it.
        let mut standing = "HE0x".chars().filter_map(|c| glyphs.get(&c));
        let lowest_row = standing.find(|g| !g.is_blank()).map(|g| g.rows.end - 1);
        // The same default as `glcd_font::Table` has.
        let default = self.line.end - 1 - (self.line.end - self.line.start) / 8;
        Typeface {
            bits: 1,
            baseline: self.baseline.or(lowest_row).unwrap_or(default),
            line: self.line,
            glyphs,
            kerning: BTreeMap::new(),
        }
    }
}
