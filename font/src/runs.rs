//! The visible glyphs of a line, cut into few straight runs, since each run costs a window.

use core::num::NonZeroU32;

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use crate::clip::{Visible, dots, offset};
use crate::glyph::{Glyph, LEFTMOST, leading};
use crate::lines::Lines;
use crate::utf8;

/// A row or a column of dots within a cell.
#[derive(Clone, Copy, Default)]
struct Run {
    x: u8,
    y: u8,
    len: u8,
    down: bool,
}

/// Covers each visible dot of the current glyph once. From the top left, each run goes right or
/// down, whichever is longer.
pub(crate) struct Runs<'a> {
    line: &'a Lines<'a>,
    glyph: Glyph<'a>,
    /// The left edge of the glyph's cell.
    x: i32,
    /// The offset of the text after the glyph, and how many of its dots are visible.
    at: usize,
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
    /// What is left of the current run.
    run: Run,
}

impl<'a> Runs<'a> {
    /// Starts before the first glyph.
    #[inline(never)]
    pub(crate) fn new(line: &'a Lines<'a>, lit: bool) -> Self {
        let scale = NonZeroU32::from(line.scale);
        let above = line.hidden_rows();
        let before = u16::from(line.hidden_dots) * u16::from(line.scale.get())
            + u16::from(line.hidden_pixels);
        Self {
            line,
            glyph: Glyph(None),
            x: line.area.top_left.x - i32::from(before),
            at: 0,
            left: (u32::from(before) + line.area.size.width - 1) / scale + 1,
            columns: !leading(line.hidden_dots.into()),
            top: dots(above / scale),
            bottom: dots((above + line.area.size.height - 1) / scale + 1),
            below: u8::MAX,
            lit,
            pending: 0,
            stems: 0,
            run: Run::default(),
        }
    }

    /// Moves on to the next visible glyph, if there is one.
    #[inline(never)]
    pub(crate) fn next_glyph(&mut self) -> bool {
        if self.left == 0 {
            return false;
        }
        let Lines { font, scale, .. } = *self.line;
        if self.at > 0 {
            self.x += i32::from(font.width.get()) * i32::from(scale.get());
            self.columns = u32::MAX;
        }
        let width = self.left.min(font.width.get().into());
        self.left -= width;
        self.columns &= leading(width);
        (self.below, self.pending, self.stems) = (self.top, 0, 0);

        let text = self.line.text();
        let (code, rest) = utf8::decode(text.get(self.at..).unwrap_or_default());
        self.at = text.len() - rest.len();
        self.glyph = font.glyph(code);
        true
    }

    #[inline]
    fn corner(&self) -> Point {
        Point::new(self.x, self.line.pen.y)
    }

    #[inline(never)]
    fn row(&self, y: u8) -> u32 {
        let row = self.glyph.row(self.line.font, y);
        self.columns & if self.lit { row } else { !row }
    }

    /// Moves on to the next run of the current glyph, if there is one.
    #[inline(never)]
    pub(crate) fn next_run(&mut self) -> bool {
        while self.pending == 0 {
            if self.below >= self.bottom {
                return false;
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
        self.run = Run {
            x: dots(x),
            y,
            len: depth.max(across),
            down,
        };
        true
    }

    /// The next pixel of the current glyph at scale 1, where every dot of a run is visible.
    #[inline]
    pub(crate) fn next_point(&mut self) -> Option<Point> {
        if self.run.len == 0 && !self.next_run() {
            return None;
        }
        let point = self.corner() + Point::new(self.run.x.into(), self.run.y.into());
        let run = &mut self.run;
        run.len -= 1;
        run.x += u8::from(!run.down);
        run.y += u8::from(run.down);
        Some(point)
    }

    /// The visible pixels of the current run, at any scale.
    #[inline(never)]
    pub(crate) fn area(&self) -> Rectangle {
        let run = self.run;
        let pixels = |dots: u8| u32::from(dots) * u32::from(self.line.scale.get());
        let (width, height) = if run.down { (1, run.len) } else { (run.len, 1) };
        let corner = offset(self.corner(), pixels(run.x), pixels(run.y));
        let size = Size::new(pixels(width), pixels(height));
        Visible::new(corner, size, &self.line.area).map_or(Rectangle::zero(), |part| part.area())
    }
}
