//! The picture of one character, and where it sits on the line.

use std::ops::Range;

/// A box of pixels, placed from the pen: the point on the line's top row where a character starts.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Glyph {
    /// The columns of the box, counted to the right from the pen. Empty for a blank glyph.
    pub columns: Range<i32>,
    /// The rows of the box, counted down from the pen. Empty for a blank glyph.
    pub rows: Range<i32>,
    /// The coverage of each pixel, row by row. 0 is the background.
    pub pixels: Vec<u8>,
    /// From this pen to the next.
    pub advance: i32,
}

impl Glyph {
    /// Reads `coverage(x, y)` over the given area, and keeps the smallest box that has all the ink.
    pub fn new(
        columns: Range<i32>,
        rows: Range<i32>,
        advance: i32,
        coverage: impl Fn(i32, i32) -> u8,
    ) -> Self {
        let inked_rows = trim(rows, |y| columns.clone().any(|x| coverage(x, y) > 0));
        let inked_columns = trim(columns, |x| inked_rows.clone().any(|y| coverage(x, y) > 0));
        let mut pixels = Vec::new();
        for y in inked_rows.clone() {
            pixels.extend(inked_columns.clone().map(|x| coverage(x, y)));
        }
        Self {
            columns: inked_columns,
            rows: inked_rows,
            pixels,
            advance,
        }
    }

    pub fn is_blank(&self) -> bool {
        self.pixels.is_empty()
    }
}

/// The part of `range` from its first inked line to its last.
fn trim(mut range: Range<i32>, inked: impl Fn(i32) -> bool) -> Range<i32> {
    match range.find(|&line| inked(line)) {
        Some(first) => first..range.rfind(|&line| inked(line)).unwrap_or(first) + 1,
        None => 0..0,
    }
}
