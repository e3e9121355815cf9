//! The visible glyphs of a line, cut into few straight runs, since each run costs a window.

use core::num::NonZeroU32;

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use crate::clip::{Visible, dots, offset};
use crate::glyph::{Glyph, LEFTMOST, leading};
use crate::lines::Lines;
use crate::utf8;

/// A row or a column of dots within a cell.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    pub(crate) x: u8,
    pub(crate) y: u8,
    pub(crate) len: u8,
    pub(crate) down: bool,
}

/// Covers each visible dot of the current glyph once. From the top left, each run goes right or
/// down, whichever is longer.
pub(crate) struct Runs<'a> {
    line: &'a Lines<'a>,
    glyph: Glyph<'a>,
    /// The top left corner of the glyph's cell.
    pub(crate) corner: Point,
    /// The text after the glyph, and how many of its dots are visible.
    unread: &'a [u8],
    left: u32,
    /// The visible columns of the glyph as set bits, and its visible rows.
    columns: u32,
    top: u8,
    bottom: u8,
    /// The row after the current one.
    below: u8,
    /// Whether to cover the glyph or its background.
    lit: bool,
    /// The dots of the current row that no run has covered yet.
    pending: u32,
    /// The dots of the current row that belong to downward runs.
    stems: u32,
}

impl<'a> Runs<'a> {
    /// Starts before the first glyph.
    #[inline(never)]
    pub(crate) fn new(line: &'a Lines<'a>, lit: bool) -> Self {
        let scale = NonZeroU32::from(line.scale);
        let above = u32::from(line.hidden_rows);
        let before = u16::from(line.hidden_dots) * u16::from(line.scale.get())
            + u16::from(line.hidden_pixels);
        Self {
            line,
            glyph: Glyph::missing(line.font),
            corner: Point::new(line.area.top_left.x - i32::from(before), line.top()),
            unread: line.text(),
            left: (u32::from(before) + line.area.size.width - 1) / scale + 1,
            columns: !leading(line.hidden_dots.into()),
            top: dots(above / scale),
            bottom: dots((above + line.area.size.height - 1) / scale + 1),
            below: u8::MAX,
            lit,
            pending: 0,
            stems: 0,
        }
    }

    /// Moves on to the next visible glyph, if there is one.
    #[inline(never)]
    pub(crate) fn next_glyph(&mut self) -> bool {
        if self.left == 0 {
            return false;
        }
        let Lines { font, scale, .. } = *self.line;
        if self.unread.len() < self.line.text().len() {
            self.corner.x += i32::from(font.width.get()) * i32::from(scale.get());
            self.columns = u32::MAX;
        }
        let width = self.left.min(font.width.get().into());
        self.left -= width;
        self.columns &= leading(width);
        (self.below, self.pending, self.stems) = (self.top, 0, 0);

        let (code, rest) = utf8::decode(self.unread);
        (self.glyph, self.unread) = (font.glyph(code), rest);
        true
    }

    #[inline]
    fn row(&self, y: u8) -> u32 {
        let row = self.glyph.row(y);
        self.columns & if self.lit { row } else { !row }
    }

    /// The next run of the current glyph. One of no dots ends them: unlike an `Option`, that is
    /// returned in a register.
    #[inline(never)]
    pub(crate) fn next_run(&mut self) -> Run {
        while self.pending == 0 {
            if self.below >= self.bottom {
                return Run {
                    x: 0,
                    y: 0,
                    len: 0,
                    down: false,
                };
            }
            let row = self.row(self.below);
            self.below += 1;
            self.stems &= row;
            self.pending = row & !self.stems;
        }
        let (x, y) = (self.pending.leading_zeros(), self.below - 1);
        let dot = LEFTMOST >> x;
        let end = (self.below..self.bottom).find(|&y| self.row(y) & dot == 0);
        let depth = end.unwrap_or(self.bottom) - y;
        let across = dots((self.pending << x).leading_ones());

        let down = depth > across;
        if down {
            self.stems |= dot;
            self.pending &= !dot;
        } else {
            self.pending &= !leading(x + u32::from(across));
        }
        Run {
            x: dots(x),
            y,
            len: depth.max(across),
            down,
        }
    }

    /// The visible pixels of the next run, at the line's scale.
    #[inline]
    pub(crate) fn next_area(&mut self) -> Option<Rectangle> {
        let run = self.next_run();
        self.area(run)
    }

    #[inline(never)]
    fn area(&self, run: Run) -> Option<Rectangle> {
        let pixels = |dots: u8| u32::from(dots) * u32::from(self.line.scale.get());
        let (width, height) = if run.down { (1, run.len) } else { (run.len, 1) };
        let corner = offset(self.corner, pixels(run.x), pixels(run.y));
        let size = Size::new(pixels(width), pixels(height));
        Some(Visible::new(corner, size, &self.line.area)?.area())
    }
}
