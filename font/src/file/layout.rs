//! Places the glyphs of a line, and measures it.

use super::data::{File, Glyph};
use super::spacing::Spacing;
use crate::dots::{Depth, Extent, Text, narrow};
use crate::interval::{Block, Interval};
use crate::utf8;

/// The pen stops here, so that adding a bearing and a width to it cannot overflow.
const LIMIT: isize = isize::MAX - 1024;

/// A glyph and the column of its left edge.
#[derive(Clone, Copy)]
pub(super) struct Placed {
    pub(super) glyph: Glyph,
    left: isize,
}

impl Placed {
    /// The column after its box.
    #[inline]
    fn right(self) -> isize {
        self.left.wrapping_add(self.glyph.width().into())
    }

    /// Its box, less any part before column 0.
    #[inline]
    pub(super) fn block(self) -> Block {
        let column = |x: isize| usize::try_from(x).unwrap_or(0);
        let (start, end) = (column(self.left), column(self.right()));
        Block {
            columns: Interval { start, end },
            rows: Interval::at(self.glyph.top().into(), self.glyph.height().into()),
        }
    }

    /// The bit of the file at which its dot at (`x`, `y`) of the line starts.
    #[inline]
    pub(super) fn position(self, x: usize, y: usize, depth: Depth) -> u32 {
        let column = narrow(x.wrapping_add_signed(self.left.wrapping_neg()));
        let row = narrow(y).wrapping_sub(self.glyph.top());
        let dot = u32::from(row) * u32::from(self.glyph.width()) + u32::from(column);
        8 * self.glyph.offset() + (dot << depth as u8)
    }
}

/// An iterator over a line's glyphs and their positions. Copying it saves a place to resume from.
#[derive(Clone, Copy)]
pub(super) struct Walk<'a> {
    unread: &'a [u8],
    /// Where the next glyph starts, before kerning.
    pen: isize,
    spacing: Option<Spacing>,
}

impl<'a> Walk<'a> {
    /// Starts with the pen at column `start`. Also places [`Text::previous`], which ends there.
    #[inline]
    pub(super) fn new(file: &File<'_>, text: &Text<'a>, start: u16) -> (Self, Option<Placed>) {
        let spacing = Spacing::new(file, text.fixed_width_digits);
        let (unread, pen) = (text.bytes, isize::try_from(start).unwrap_or(0));
        let (spacing, previous) = match text.previous {
            Some(code) => Self::place_previous(file, spacing, code, pen),
            None => (spacing, None),
        };
        (
            Self {
                unread,
                pen,
                spacing,
            },
            previous,
        )
    }

    /// Places a glyph so that its advance ends at column `end`, and gives the spacing after it.
    fn place_previous(
        file: &File<'_>,
        spacing: Option<Spacing>,
        code: u32,
        end: isize,
    ) -> (Option<Spacing>, Option<Placed>) {
        let mut walk = Self {
            unread: &[],
            pen: 0,
            spacing,
        };
        let Placed { glyph, left } = walk.place(file, code);
        let left = left.wrapping_sub(walk.pen).wrapping_add(end);
        (walk.spacing, Some(Placed { glyph, left }))
    }

    /// The column at which [`next`](Self::next) may stop, if nothing from `right` on is wanted.
    #[inline]
    pub(super) fn stop(file: &File<'_>, right: usize) -> isize {
        // A glyph starts left of the pen by kerning, by its bearing, or by centring in a digit.
        let reach = 3 * usize::from(file.widest) / 2 + usize::from(file.overhang);
        isize::try_from(right.saturating_add(reach)).unwrap_or(isize::MAX)
    }

    /// The next glyph, unless the pen has reached `stop`.
    #[cfg_attr(not(target_pointer_width = "16"), inline(always))]
    pub(super) fn next(&mut self, file: &File<'_>, stop: isize) -> Option<Placed> {
        let code = utf8::take(&mut self.unread).filter(|_| self.pen < stop)?;
        Some(self.place(file, code))
    }

    /// Passes the glyphs that end before column `left`, up to the first that does not.
    pub(super) fn pass_before(&mut self, file: &File<'_>, left: usize) {
        let mut ahead = *self;
        while ahead
            .next(file, isize::MAX)
            .is_some_and(|placed| placed.block().columns.end <= left)
        {
            *self = ahead;
        }
    }

    /// Positions the glyph of `code`, and advances the pen. It is inlined, which makes small text
    /// without a background 5% faster, except on an AVR, where each copy would take about 1 KB of
    /// flash.
    #[cfg_attr(not(target_pointer_width = "16"), inline(always))]
    #[cfg_attr(target_pointer_width = "16", inline(never))]
    fn place(&mut self, file: &File<'_>, code: u32) -> Placed {
        let number = file.find(code).unwrap_or(file.replacement);
        let glyph = file.glyph(number);
        let (shift, advance) = match &mut self.spacing {
            None => (0, glyph.advance().into()),
            Some(spacing) => spacing.adjust(file, code, number, glyph.advance()),
        };
        let left = self
            .pen
            .wrapping_add(shift)
            .wrapping_add(glyph.bearing().into());
        self.pen = self.pen.wrapping_add(advance).min(LIMIT);
        Placed { glyph, left }
    }
}

pub(super) fn extent(file: &File<'_>, text: &Text<'_>) -> Extent {
    let (mut walk, _) = Walk::new(file, text, 0);
    let (mut left, mut right, mut last) = (0, 0, text.previous);
    while let Some(code) = utf8::take(&mut walk.unread) {
        let placed = walk.place(file, code);
        if placed.glyph.width() > 0 && placed.glyph.height() > 0 {
            (left, right) = (placed.left.min(left), placed.right().max(right));
        }
        last = Some(code);
    }
    let left = left.min(walk.pen);
    let column = |x: isize| u32::try_from(x.abs_diff(left)).unwrap_or(u32::MAX);
    Extent {
        width: column(right.max(walk.pen)),
        start: u16::try_from(left.unsigned_abs()).unwrap_or(0),
        end: column(walk.pen),
        last,
    }
}
