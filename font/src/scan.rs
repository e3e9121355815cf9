//! The visible part of a line as a stream of bits, pixel row after pixel row.

use core::num::NonZeroU32;

use crate::clip;
use crate::glyph::LEFTMOST;
use crate::lines::Lines;
use crate::utf8;

/// A *batch* is up to 31 pixels, starting at the most significant bit and followed by one set bit
/// that marks their end. This is the batch with no pixels.
pub(crate) const EMPTY: u32 = LEFTMOST;
pub(crate) const BATCH: u8 = 31;

/// How many pixels a batch holds.
#[inline]
pub(crate) fn count(batch: u32) -> u32 {
    u32::from(BATCH).saturating_sub(batch.trailing_zeros())
}

pub(crate) struct Scan<'a> {
    line: &'a Lines<'a>,
    /// How many pixel rows have been started, and how many pixels the last has left.
    rows: u16,
    left: u32,
    /// The row of the glyphs that it shows.
    y: u8,
    /// The next pixel: the text from its character on, its dot in that character's row, and
    /// its place in that dot.
    unread: &'a [u8],
    dot: u8,
    pixel: u8,
}

impl<'a> Scan<'a> {
    #[inline]
    pub(crate) fn new(line: &'a Lines<'a>) -> Self {
        Self {
            line,
            rows: 0,
            left: 0,
            y: 0,
            unread: &[],
            dot: 0,
            pixel: 0,
        }
    }

    /// How many pixels are still to come, if that fits.
    #[inline]
    pub(crate) fn remaining(&self) -> Option<u32> {
        let size = self.line.area.size;
        let rows = size.height - u32::from(self.rows);
        rows.checked_mul(size.width)?.checked_add(self.left)
    }

    /// The next pixels: at least one, until the line is finished.
    #[inline(never)]
    pub(crate) fn next_batch(&mut self) -> u32 {
        if self.left == 0 && !self.start_row() {
            return EMPTY;
        }
        match self.ascii() {
            Some(batch) => batch,
            None => self.one_character(),
        }
    }

    /// The common case: a batch of whole, unscaled ASCII characters, at one look in the font each.
    #[inline(always)]
    fn ascii(&mut self) -> Option<u32> {
        let font = self.line.font;
        let most = self.unread.len().min(font.ascii.per_batch.into());
        if self.dot != 0 || self.line.scale.get() != 1 || most == 0 {
            return None;
        }
        let (characters, rest) = self.unread.split_at_checked(most)?;
        let (stride, cell) = (usize::from(font.stride), u32::from(font.width.get()));
        let origin = usize::from(self.y).wrapping_sub(font.ascii.skipped);
        let (bitmap, ink) = (font.ascii.bitmap, font.ink);

        // Going backwards pushes the end mark into its place.
        let mut batch = EMPTY;
        for &byte in characters.iter().rev() {
            // A byte below the first character wraps around to an offset beyond the glyphs.
            let row = bitmap.get(origin.wrapping_add(usize::from(byte).wrapping_mul(stride)))?;
            batch = batch >> cell | u32::from(*row) << 24 & ink;
        }
        self.unread = rest;
        let count = u32::try_from(most).ok()? * cell;
        Some(match self.left.checked_sub(count) {
            Some(left) => {
                self.left = left;
                batch
            }
            None => self.finish(batch, count),
        })
    }

    #[inline]
    fn start_row(&mut self) -> bool {
        let line = self.line;
        if u32::from(self.rows) == line.area.size.height {
            return false;
        }
        self.y =
            clip::dots((line.hidden_rows() + u32::from(self.rows)) / NonZeroU32::from(line.scale));
        self.rows += 1;
        self.left = line.area.size.width;
        (self.unread, self.dot, self.pixel) = (line.text(), line.hidden_dots, line.hidden_pixels);
        true
    }

    /// What is left of any one character's row, or as much of it as fits in a batch.
    #[inline(never)]
    fn one_character(&mut self) -> u32 {
        let font = self.line.font;
        let (code, rest) = utf8::decode(self.unread);
        let row = font.glyph(code).row(font, self.y) << self.dot;
        let dots = font.width.get() - self.dot;
        if self.line.scale.get() == 1 {
            (self.unread, self.dot) = (rest, 0);
            return self.finish(row, dots.into());
        }

        let (scale, room) = (u32::from(self.line.scale.get()), u32::from(BATCH));
        let (mut pixels, mut count, mut run) = (0, 0, scale - u32::from(self.pixel));
        for dot in 0..dots {
            // Each dot paints the rest of the batch, and the next one paints over it.
            let onwards = u32::MAX >> count;
            pixels = if row << dot & LEFTMOST == 0 {
                pixels & !onwards
            } else {
                pixels | onwards
            };
            count += run;
            if count > room {
                self.dot += dot;
                self.pixel = clip::dots(scale - (count - room));
                return self.finish(pixels, room);
            }
            run = scale;
        }
        (self.unread, self.dot, self.pixel) = (rest, 0, 0);
        self.finish(pixels, count)
    }

    /// Makes a batch of the first `count` of `pixels`, or of those that the row has room for.
    #[inline]
    fn finish(&mut self, pixels: u32, count: u32) -> u32 {
        let count = count.min(self.left);
        self.left -= count;
        let end = LEFTMOST >> count;
        (pixels | end) & end.wrapping_neg()
    }
}
