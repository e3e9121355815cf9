//! The dots of a line in a font file, for text with a background.
//!
//! Such text goes out row by row across the whole line, and looking every glyph up again for each
//! row is slow. So a few rows at a time are composed on the stack, which also merges glyphs that
//! overlap.

use core::num::NonZeroUsize;

use super::blit::Bitmap;
use super::data::File;
use super::layout::{Placed, Walk};
use crate::dots::{Depth, Dots, MAX_DOTS, View, narrow};
use crate::interval::Block;

/// The size of the strip buffer in words. It is small on an AVR, which has little stack.
const WORDS: usize = if usize::BITS == 16 { 8 } else { 64 };

pub(super) struct Strip<'a> {
    /// The read position: the next dot's bit offset in `words`, and the dots left in its buffered
    /// row.
    at: usize,
    left: usize,
    y: usize,
    /// What `words` hold: whole rows of the view, or a part of one row.
    held: Block,
    pitch: usize,
    depth: Depth,
    file: &'a File<'a>,
    shown: Block,
    /// The last glyph of the piece of text before, if it is to be drawn again.
    previous: Option<Placed>,
    /// Saved places in the line: the first glyph that reaches the view's left edge, and the first
    /// that reaches `held`.
    home: Walk<'a>,
    walk: Walk<'a>,
    words: [u32; WORDS],
}

impl<'a> Strip<'a> {
    /// `erases` says that the background is drawn too. The last glyph of the previous piece of text
    /// is then drawn again, since the background would erase what it overhangs.
    #[inline]
    pub(super) fn new(file: &'a File<'a>, view: &View<'a>, depth: Depth, erases: bool) -> Self {
        let (walk, previous) = Walk::new(file, &view.text, view.start);
        Self {
            at: 0,
            left: 0,
            y: 0,
            held: Block::default(),
            pitch: 0,
            depth,
            file,
            shown: view.shown,
            previous: previous.filter(|_| erases),
            home: walk,
            walk,
            words: [0; WORDS],
        }
    }

    /// Renders glyphs into `words`, from the dot at (`x`, `y`) on, as far as they fit.
    fn compose(&mut self, x: usize, y: usize) {
        let (file, shown, room) = (self.file, self.shown, self.depth.dots_in(32 * WORDS));
        let whole_rows = x == shown.columns.start && shown.columns.len() <= room;
        let columns = shown.columns.part(x, room);
        let pitch = NonZeroUsize::new(self.depth.bits_of(columns.len()).div_ceil(32));
        let pitch = pitch.unwrap_or(NonZeroUsize::MIN);
        let rows = shown
            .rows
            .part(y, if whole_rows { WORDS / pitch } else { 1 });
        if columns.start < self.held.columns.start {
            self.walk = self.home;
        }
        if columns.start != self.held.columns.start {
            self.walk.pass_before(file, columns.start);
        }
        if columns.start == shown.columns.start {
            self.home = self.walk;
        }
        let block = Block { columns, rows };
        (self.held, self.pitch, self.words) = (block, pitch.get(), [0; WORDS]);

        let mut bitmap = Bitmap {
            block,
            depth: self.depth,
            pitch: self.pitch,
            words: &mut self.words,
        };
        let (mut walk, stop) = (self.walk, Walk::stop(file, columns.end));
        while let Some(placed) = walk.next(file, stop) {
            if let Some(part) = placed.block().within(block) {
                bitmap.add(file, placed, part);
            }
        }
        if let Some(placed) = self.previous {
            if let Some(part) = placed.block().within(block) {
                bitmap.add(file, placed, part);
            }
        }
    }

    /// The 32 bits from the next dot on, and how many dots of the row are buffered: at least one.
    #[inline]
    pub(super) fn peek(&mut self) -> (u32, usize) {
        if self.left == 0 {
            self.go_on();
        }
        let (word, shift) = (self.at / 32, self.at % 32);
        let (high, low) = (self.words[word % WORDS], self.words[(word + 1) % WORDS]);
        (high << shift | low >> 1 >> (31 - shift), self.left)
    }

    /// Skips `dots` buffered dots.
    #[inline]
    pub(super) fn pass(&mut self, dots: usize, depth: Depth) {
        self.at = self.at.wrapping_add(depth.bits_of(dots));
        self.left = self.left.wrapping_sub(dots);
    }

    #[cold]
    fn go_on(&mut self) {
        self.seek(self.held.columns.end, self.y);
    }
}

/// For a strip of one bit a dot. `Shaded` reads the deeper ones.
impl Dots for Strip<'_> {
    fn seek(&mut self, x: usize, y: usize) {
        if !self.held.columns.contains(x) || !self.held.rows.contains(y) {
            self.compose(x, y);
        }
        let row = self.held.rows.offset(y).wrapping_mul(self.pitch);
        let column = self.depth.bits_of(self.held.columns.offset(x));
        self.at = row.wrapping_mul(32).wrapping_add(column);
        (self.left, self.y) = (self.held.columns.end.wrapping_sub(x), y);
    }

    fn next(&mut self) -> (u32, u8) {
        let (dots, at_hand) = self.peek();
        let count = at_hand.min(MAX_DOTS.into());
        self.pass(count, Depth::One);
        (dots, narrow(count))
    }
}
