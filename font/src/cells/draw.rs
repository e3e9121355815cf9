//! A line of cells, measured and turned into dots.

use core::ops::ControlFlow;

use super::data::{Cells, Layout};
use crate::dots::{Dots, Extent, MAX_DOTS, Stretch, View, leading, narrow};
use crate::tile::{Block, Paint, Tile};
use crate::utf8;

impl Cells<'_> {
    #[inline]
    pub(crate) fn extent(&self, text: &[u8]) -> Extent {
        let count = u32::try_from(utf8::count(text)).unwrap_or(u32::MAX);
        let width = count.saturating_mul(self.width.get().into());
        Extent {
            width,
            start: 0,
            end: width,
            last: None,
        }
    }

    /// Paints the visible glyphs one by one.
    pub(crate) fn tiles(&self, view: &View<'_>, paint: Paint<'_>) -> ControlFlow<()> {
        let (mut tile, mut text, mut x) = (Tile::new(), view.text.bytes, 0);
        while let Some(code) = utf8::take(&mut text).filter(|_| x < view.columns.end) {
            let cell = Block {
                columns: x..x.saturating_add(self.width.get().into()),
                rows: 0..self.height.into(),
            };
            let next = cell.columns.end;
            let load = |part: Block, words: &mut [u32]| {
                let visible = leading(narrow(part.columns.len()).into());
                for (word, y) in words.iter_mut().zip(part.rows) {
                    let row = u32::from((self.row.0)(self, code, narrow(y))) << 16;
                    *word = row << (part.columns.start - x) & visible;
                }
            };
            tile.cover(cell, view, load, paint)?;
            x = next;
        }
        ControlFlow::Continue(())
    }
}

/// The rest of a line, and the column at which it starts.
type Place<'a> = (&'a [u8], usize);

/// The dots of a line of cells, looked up as they are asked for.
pub(crate) struct Rows<'a> {
    cells: &'a Cells<'a>,
    /// After the dots that were read last.
    next: Place<'a>,
    /// Where a new row starts, which moves on to the character at column `left`.
    home: Place<'a>,
    left: usize,
    ascii: Ascii<'a>,
}

/// Finds a row of a glyph straight from a byte of the text, with one bounds check.
#[derive(Default)]
struct Ascii<'a> {
    /// The glyphs of the characters below 128, if they have one byte a row.
    glyphs: &'a [u8],
    /// The bytes that the characters before the first would take.
    skipped: usize,
    /// How many cells fit in a word.
    per_word: usize,
}

impl<'a> Rows<'a> {
    #[inline]
    pub(crate) fn new(cells: &'a Cells<'a>, view: &View<'a>) -> Self {
        Self {
            cells,
            next: (view.text.bytes, 0),
            home: (view.text.bytes, 0),
            left: view.columns.start,
            ascii: Ascii::new(cells).unwrap_or_default(),
        }
    }

    /// The common case: as many whole ASCII characters as fit in a word.
    #[inline]
    fn ascii(&mut self, y: usize) -> Option<Stretch> {
        let (text, x) = self.next;
        let count = text.len().min(self.ascii.per_word);
        if count == 0 {
            return None;
        }
        let (characters, rest) = text.split_at_checked(count)?;
        let (stride, width) = (usize::from(self.cells.stride), self.cells.width.get());
        let ink = u32::from(self.cells.ink) << 16;
        let origin = y.wrapping_sub(self.ascii.skipped);
        let mut dots = 0;
        for &byte in characters.iter().rev() {
            // A byte below the first character wraps around to an offset beyond the glyphs.
            let at = origin.wrapping_add(usize::from(byte).wrapping_mul(stride));
            dots = dots >> width | u32::from(*self.ascii.glyphs.get(at)?) << 24 & ink;
        }
        let count = count * usize::from(width);
        self.next = (rest, x.wrapping_add(count));
        Some(Stretch::new(dots, narrow(count)))
    }

    /// What lies from column `x` on of the one character there.
    #[inline(never)]
    fn character(&mut self, x: usize, y: usize) -> Stretch {
        let width = self.cells.width.get();
        loop {
            if self.next.1 <= self.left {
                self.home = self.next;
            }
            let column = x.wrapping_sub(self.next.1);
            let code = utf8::take(&mut self.next.0).unwrap_or(0);
            self.next.1 = self.next.1.wrapping_add(width.into());
            if column < usize::from(width) {
                let row = u32::from((self.cells.row.0)(self.cells, code, narrow(y))) << 16;
                return Stretch::new(row << column, width - narrow(column));
            }
        }
    }
}

impl Dots for Rows<'_> {
    fn read(&mut self, x: usize, y: usize) -> Stretch {
        if x < self.next.1 {
            self.next = self.home;
        }
        let whole = if x == self.next.1 {
            self.ascii(y)
        } else {
            None
        };
        whole.unwrap_or_else(|| self.character(x, y))
    }
}

impl<'a> Ascii<'a> {
    #[inline]
    fn new(cells: &Cells<'a>) -> Option<Self> {
        if cells.layout != Layout::NarrowRows {
            return None;
        }
        let (first, stride) = (cells.first as usize, usize::from(cells.stride));
        let count = cells.consecutive.min(128_usize.checked_sub(first)?);
        let glyphs = cells.bytes.slice().get(2 * cells.extras..)?;
        Some(Self {
            glyphs: glyphs.get(..count * stride)?,
            skipped: first * stride,
            per_word: (MAX_DOTS / cells.width).into(),
        })
    }
}
