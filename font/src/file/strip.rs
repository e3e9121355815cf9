//! The dots of a line in a font file, for text with a background.
//!
//! Such text goes out row by row across the whole line, and looking every glyph up again for each
//! row is slow. So a few rows at a time are composed on the stack, which also merges glyphs that
//! overlap.

use super::blit::Bitmap;
use super::data::File;
use super::layout::{Placed, Walk};
use crate::dots::{Depth, Dots, MAX_BITS, View, narrow};
use crate::tile::Block;

/// An AVR has little stack.
const WORDS: usize = if usize::BITS == 16 { 8 } else { 64 };

pub(super) struct Strip<'a> {
    file: &'a File<'a>,
    view: &'a View<'a>,
    depth: Depth,
    /// What `words` hold: whole rows of the view, or a part of one row that is too long.
    held: Block,
    pitch: usize,
    /// The last glyph of the piece of text before, if it is to be drawn again.
    previous: Option<Placed>,
    /// From the first glyph that reaches the view's left edge, and the first that reaches `held`.
    home: Walk<'a>,
    walk: Walk<'a>,
    words: [u32; WORDS],
}

impl<'a> Strip<'a> {
    /// If the window `erases` what is under it, it restores the ink of the piece of text before.
    #[inline]
    pub(super) fn new(file: &'a File<'a>, view: &'a View<'a>, depth: Depth, erases: bool) -> Self {
        let (walk, previous) = Walk::new(file, &view.text, view.start);
        Self {
            file,
            view,
            depth,
            held: Block {
                columns: 0..0,
                rows: 0..0,
            },
            pitch: 0,
            previous: previous.filter(|_| erases),
            home: walk,
            walk,
            words: [0; WORDS],
        }
    }

    /// Composes as much as fits, from the dot at (`x`, `y`) on.
    #[inline(never)]
    fn compose(&mut self, x: usize, y: usize) {
        let (file, view) = (self.file, self.view);
        let room = self.depth.dots_in(32 * WORDS);
        let whole_rows = view.columns.len() <= room;
        let left = if whole_rows { view.columns.start } else { x };
        let right = left + (view.columns.end - left).min(room);
        self.pitch = self.depth.bits_of(right - left).div_ceil(32).max(1);
        let height = if whole_rows { WORDS / self.pitch } else { 1 };
        if left < self.held.columns.start {
            self.walk = self.home;
        }
        let (columns, rows) = (left..right, y..view.rows.end.min(y + height));
        self.held = Block { columns, rows };

        let mut bitmap = Bitmap {
            block: self.held.clone(),
            depth: self.depth,
            pitch: self.pitch,
            words: &mut self.words,
        };
        bitmap.words.fill(0);
        let [left, right] = [left, right].map(|x| isize::try_from(x).unwrap_or(isize::MAX));
        // Glyphs that end before `left` are passed once, not once for each row.
        let mut walk = self.walk;
        while walk
            .next(file, right)
            .is_some_and(|placed| placed.right() <= left)
        {
            self.walk = walk;
        }
        if self.held.columns.start == view.columns.start {
            self.home = self.walk;
        }
        let (mut walk, mut previous) = (self.walk, self.previous);
        while let Some(placed) = previous.take().or_else(|| walk.next(file, right)) {
            bitmap.add(file, &placed);
        }
    }
}

impl Dots for Strip<'_> {
    fn read(&mut self, x: usize, y: usize) -> (u32, u8) {
        if !self.held.columns.contains(&x) || !self.held.rows.contains(&y) {
            self.compose(x, y);
        }
        let bit = self.depth.bits_of(x - self.held.columns.start);
        let at = (y - self.held.rows.start) * self.pitch + bit / 32;
        let [high, low] = [at, at + 1].map(|at| self.words[at % WORDS]);
        let dots = high << (bit % 32) | low >> 1 >> (31 - bit % 32);
        let most = self.depth.dots_in(MAX_BITS.into());
        (dots, narrow(most.min(self.held.columns.end - x)))
    }
}
