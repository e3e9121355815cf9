//! The dots of a line in a font file, for text with a background.
//!
//! Such text goes out row by row across the whole line, and looking every glyph up again for each
//! row is slow. So a few rows at a time are composed on the stack, which also merges glyphs that
//! overlap.

use super::blit::Bitmap;
use super::data::File;
use super::layout::{Placed, Walk};
use crate::dots::{Depth, Dots, MAX_DOTS, Stretch, View, narrow};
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

    /// The 32 bits of `words` from bit `at` on.
    #[inline]
    fn bits(&self, at: usize) -> u32 {
        let (high, low) = (
            self.words[at / 32 % WORDS],
            self.words[(at / 32 + 1) % WORDS],
        );
        high << (at % 32) | low >> 1 >> (31 - at % 32)
    }

    /// The value of the dot at bit `at`, and how many dots in a row have it, up to `most`.
    #[inline]
    fn run(&self, mut at: usize, most: u8) -> (u8, u8) {
        let (depth, mut bits) = (self.depth, self.bits(at));
        let value = bits >> (32 - depth.bits());
        let repeated = value
            * if depth == Depth::Two {
                0x5555_5555
            } else {
                0x1111_1111
            };
        let mut count = 0;
        while bits == repeated && count < usize::from(most) {
            (at, count) = (at + 32, count + depth.dots_in(32));
            bits = self.bits(at);
        }
        count += depth.dots_in((bits ^ repeated).leading_zeros() as usize);
        (value.to_le_bytes()[0], narrow(count).min(most))
    }
}

impl Dots for Strip<'_> {
    fn read(&mut self, x: usize, y: usize) -> Stretch {
        if !self.held.columns.contains(&x) || !self.held.rows.contains(&y) {
            self.compose(x, y);
        }
        let column = self.depth.bits_of(x - self.held.columns.start);
        let at = 32 * (y - self.held.rows.start) * self.pitch + column;
        let most = narrow((self.held.columns.end - x).min(MAX_DOTS.into()));
        if self.depth == Depth::One {
            return Stretch::new(self.bits(at), most);
        }
        let (first, lead) = self.run(at, most);
        let (second, tail) = self.run(at + self.depth.bits_of(lead.into()), most - lead);
        Stretch {
            bits: u32::MAX >> lead,
            count: lead + tail,
            values: [first, second],
        }
    }
}
