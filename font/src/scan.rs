//! A line of text as a stream of bits, pixel row after pixel row.
//!
//! Nothing here is generic, so firmware holds one copy however many targets it draws on, and the
//! loop that feeds a target keeps its registers for the target.

use core::num::{NonZeroU8, NonZeroU32};
use core::str::Chars;

use crate::Font;
use crate::clip::{Visible, dots};
use crate::glyph::{LEFTMOST, Layout, leading};

/// A *batch* is up to 31 pixels, starting at the most significant bit and followed by one set bit
/// that marks their end. This is the batch with no pixels.
pub(crate) const EMPTY: u32 = LEFTMOST;
const BATCH: u32 = 31;

/// The first `count` of `pixels` as a batch.
fn batch(pixels: u32, count: u32) -> u32 {
    let end = LEFTMOST.wrapping_shr(count);
    (pixels | end) & end.wrapping_neg()
}

/// How many pixels a batch holds.
#[inline]
pub(crate) fn count(batch: u32) -> u32 {
    BATCH.saturating_sub(batch.trailing_zeros())
}

/// Reads the visible part of a line in batches.
pub(crate) struct Scan<'a> {
    font: &'a Font<'a>,
    /// The text from the first visible character on, and what this pixel row has left of it.
    text: Chars<'a>,
    unread: Chars<'a>,
    /// Pixels in a row, pixels left in this one, and rows after it.
    width: u32,
    left: u32,
    rows: u32,
    /// A batch of the font's dots that are read but not yet magnified.
    dots: u32,
    scale: u8,
    /// The row of the glyphs being read, and how many more pixel rows show it.
    y: u8,
    y_repeats: u8,
    /// How many more pixels show the first of `dots`.
    x_repeats: u8,
    /// What is cut off the first character: whole dots, then pixels of the next dot.
    hidden_dots: u8,
    hidden_pixels: u8,
}

impl<'a> Scan<'a> {
    #[inline]
    pub(crate) fn new(
        font: &'a Font<'a>,
        scale: NonZeroU8,
        text: &'a str,
        visible: &Visible,
    ) -> Self {
        let (pixels, cell) = (NonZeroU32::from(scale), NonZeroU32::from(font.width));
        let hidden_dots = visible.x.hidden / pixels;
        let text = skip(text, hidden_dots / cell);
        Self {
            font,
            unread: text.clone(),
            text,
            width: visible.x.len,
            left: 0,
            rows: visible.y.len,
            dots: EMPTY,
            scale: scale.get(),
            y: dots(visible.y.hidden / pixels),
            y_repeats: scale.get() - dots(visible.y.hidden % pixels),
            x_repeats: 0,
            hidden_dots: dots(hidden_dots % cell),
            hidden_pixels: dots(visible.x.hidden % pixels),
        }
    }

    /// How many pixels are still to come, if that fits.
    #[inline]
    pub(crate) fn remaining(&self) -> Option<u32> {
        self.rows.checked_mul(self.width)?.checked_add(self.left)
    }

    /// The next pixels: at least one, until the line is finished.
    #[inline(never)]
    pub(crate) fn next_batch(&mut self) -> u32 {
        let mut hidden = 0;
        if self.left == 0 {
            if self.rows == 0 {
                return EMPTY;
            }
            self.start_row();
            hidden = self.hidden_dots;
        }
        let (pixels, count) = if self.scale == 1 {
            self.read(hidden)
        } else {
            self.magnify()
        };
        let count = count.min(self.left);
        self.left -= count;
        batch(pixels, count)
    }

    fn start_row(&mut self) {
        if self.y_repeats == 0 {
            self.y += 1;
            self.y_repeats = self.scale;
        }
        self.y_repeats -= 1;
        self.rows -= 1;
        self.left = self.width;
        self.unread = self.text.clone();
        self.dots = EMPTY;
        self.x_repeats = self.scale - self.hidden_pixels;
    }

    /// The current row of as many characters as fit in a batch, less the first `hidden` dots,
    /// and the number of dots.
    #[inline(always)]
    fn read(&mut self, hidden: u8) -> (u32, u32) {
        let font = self.font;
        let cell = u32::from(font.width.get());
        // The common case needs one look at memory: this row of glyph n is at `n * stride`.
        let direct = match font.layout {
            Layout::NarrowRows => font.bitmap.get(self.y.into()..).unwrap_or_default(),
            _ => &[],
        };
        let mut unread = self.unread.clone();
        let (mut row, mut count) = (0, 0);
        while count + cell <= BATCH {
            let Some(character) = unread.next() else {
                break;
            };
            let byte = usize::try_from(u32::from(character).wrapping_sub(font.first.into()))
                .ok()
                .filter(|&index| index < font.consecutive)
                .and_then(|index| direct.get(index * usize::from(font.stride)));
            let dots = match byte {
                Some(&byte) => u32::from(byte) << 24 & font.ink,
                None => any_row(font, character, self.y),
            };
            row |= dots >> count;
            count += cell;
        }
        self.unread = unread;
        (row << hidden, count - u32::from(hidden))
    }

    /// Like `read`, with each dot repeated.
    #[inline(never)]
    fn magnify(&mut self) -> (u32, u32) {
        let wanted = self.left.min(BATCH);
        let (mut pixels, mut count) = (0, 0);
        while count < wanted {
            if self.dots == EMPTY {
                let at_edge = count == 0 && self.left == self.width;
                let (row, dots) = self.read(if at_edge { self.hidden_dots } else { 0 });
                self.dots = batch(row, dots);
            }
            let run = self.x_repeats.min(dots(wanted - count));
            if self.dots & LEFTMOST != 0 {
                pixels |= leading(run.into()) >> count;
            }
            count += u32::from(run);
            self.x_repeats -= run;
            if self.x_repeats == 0 {
                self.x_repeats = self.scale;
                self.dots <<= 1;
            }
        }
        (pixels, count)
    }
}

#[inline(never)]
fn any_row(font: &Font<'_>, character: char, y: u8) -> u32 {
    font.glyph(character).row(y)
}

/// The characters of `text` after the first `count`.
pub(crate) fn skip(text: &str, count: u32) -> Chars<'_> {
    let mut characters = text.chars();
    for _ in 0..count {
        characters.next();
    }
    characters
}
