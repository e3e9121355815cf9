//! The dots of a line in a font file, for text with a background.
//!
//! Such text goes out row by row across the whole line, and looking every glyph up again for each
//! row is slow. So a strip of a few rows at a time is rendered on the stack, which also merges
//! glyphs that overlap. Its rows are not padded, so they are read as one stream of bits.

use core::num::NonZeroUsize;

use super::data::File;
use super::render::render;
use crate::bitmap::Bitmap;
use crate::dots::{Depth, Dots, Text, batch};
use crate::interval::{Block, Interval};

/// The size of the strip. It is small on an AVR, which has little stack.
const WORDS: usize = if usize::BITS == 16 { 8 } else { 128 };

pub(super) struct Strip<'a> {
    /// The bit of `words` at which the next dot starts.
    at: usize,
    /// The bits of dots in a batch, and its end mark.
    bits: usize,
    end: u32,
    depth: Depth,
    file: &'a File<'a>,
    shown: &'a Block,
    /// What `words` hold: whole rows, or a part of one that is too long for them.
    held: Block,
    /// The text without the glyphs that are left of the screen, and what reaches right of `held`.
    home: Text<'a>,
    rest: Text<'a>,
    words: &'a mut [u32; WORDS],
}

/// As [`Font::with_dots`](crate::Font::with_dots).
pub(super) fn with_dots(
    file: &File<'_>,
    text: &Text<'_>,
    shown: &Block,
    depth: Depth,
    take: &mut dyn FnMut(&mut dyn Dots),
) {
    take(&mut Strip {
        at: 0,
        bits: depth.batch_bits(),
        end: batch(0, depth.batch_bits()).0,
        depth,
        file,
        shown,
        held: Block::default(),
        home: *text,
        rest: *text,
        words: &mut [0; WORDS],
    });
}

impl Strip<'_> {
    fn render(&mut self, columns: Interval, rows: Interval) {
        if columns.start < self.held.columns.end {
            self.rest = self.home;
        }
        if self.held.rows.len() > 0 {
            self.words.fill(0);
        }
        self.held = Block { columns, rows };
        let mut bitmap = Bitmap {
            block: self.held,
            depth: self.depth,
            pitch: self.depth.bits_of(columns.len()),
            is_tile: false,
            words: self.words,
        };
        render(self.file, &mut self.rest, &mut bitmap);
    }
}

impl Dots for Strip<'_> {
    fn seek(&mut self, x: usize, y: usize, _: usize) -> usize {
        if !self.held.columns.contains(x) || !self.held.rows.contains(y) {
            let (Block { columns, rows }, room) = (*self.shown, self.depth.dots_in(32 * WORDS));
            if self.held.columns.end < columns.start {
                // Pass over the glyphs that are left of the screen once, by rendering no rows.
                self.render(Interval::at(0, columns.start), Interval::default());
                self.home = self.rest;
            }
            match NonZeroUsize::new(columns.len()).map(|width| room / width) {
                Some(height @ 1..) => self.render(columns, rows.part(y, height)),
                _ => self.render(columns.part(x, room), Interval::at(y, 1)),
            }
        }
        let Block { columns, rows } = self.held;
        let dot = (rows.offset(y).wrapping_mul(columns.len())).wrapping_add(columns.offset(x));
        self.at = self.depth.bits_of(dot);
        rows.len().wrapping_mul(columns.len()).wrapping_sub(dot)
    }

    fn next(&mut self) -> (u32, usize) {
        let (word, shift) = (self.at / 32, self.at % 32);
        let (high, low) = (self.words[word % WORDS], self.words[(word + 1) % WORDS]);
        self.at = self.at.wrapping_add(self.bits);
        let dots = high << shift | low >> 1 >> (31 - shift);
        ((dots | self.end) & self.end.wrapping_neg(), self.bits)
    }
}
