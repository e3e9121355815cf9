//! A glyph cut into few straight runs, since each run costs the display a window.

use core::ops::Range;

use crate::clip::dots;
use crate::glyph::{Glyph, LEFTMOST, leading};

/// A row or a column of dots within a cell.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    pub(crate) x: u8,
    pub(crate) y: u8,
    pub(crate) len: u8,
    pub(crate) down: bool,
}

/// Covers each dot once. From the top left, each run goes right or down, whichever is longer.
pub(crate) struct Runs<'a> {
    glyph: Glyph<'a>,
    /// All ones to cover the background instead of the glyph.
    invert: u32,
    columns: u32,
    /// The rows after the current one.
    rows: Range<u8>,
    /// The dots of the current row that no run has covered yet.
    pending: u32,
    /// The dots of the current row that belong to downward runs.
    stems: u32,
}

impl<'a> Runs<'a> {
    /// The runs of the dots that are `lit` (or not) within `rows` and the set bits of `columns`.
    #[inline]
    pub(crate) fn new(glyph: Glyph<'a>, lit: bool, columns: u32, rows: Range<u8>) -> Self {
        Self {
            glyph,
            invert: if lit { 0 } else { u32::MAX },
            columns,
            rows,
            pending: 0,
            stems: 0,
        }
    }

    #[inline]
    fn row(&self, y: u8) -> u32 {
        self.glyph.row(y) ^ self.invert
    }
}

impl Iterator for Runs<'_> {
    type Item = Run;

    #[inline(never)]
    fn next(&mut self) -> Option<Run> {
        while self.pending == 0 {
            let y = self.rows.next()?;
            let row = self.row(y) & self.columns;
            self.stems &= row;
            self.pending = row & !self.stems;
        }
        let x = self.pending.leading_zeros();
        let dot = LEFTMOST >> x;
        let across = (self.pending << x).leading_ones();

        let y = self.rows.start - 1;
        let end = self.rows.clone().find(|&y| self.row(y) & dot == 0);
        let depth = u32::from(end.unwrap_or(self.rows.end) - y);

        let down = depth > across;
        if down {
            self.stems |= dot;
            self.pending &= !dot;
        } else {
            self.pending &= !leading(x + across);
        }
        Some(Run {
            x: dots(x),
            y,
            len: dots(depth.max(across)),
            down,
        })
    }
}
