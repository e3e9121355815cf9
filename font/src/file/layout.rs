//! Places the glyphs of a line: advances, bearings, kerning and fixed-width digits.

use super::data::{File, Glyph};
use crate::dots::{Extent, Text};
use crate::utf8;

/// The pen stops here, so that adding a bearing and a width to it cannot overflow.
const LIMIT: isize = isize::MAX - 1024;

/// A glyph and the column of its left edge.
#[derive(Clone, Copy)]
pub(super) struct Placed {
    pub(super) glyph: Glyph,
    pub(super) left: isize,
}

impl Placed {
    /// The column after its box.
    #[inline]
    pub(super) fn right(&self) -> isize {
        self.left + isize::from(self.glyph.width)
    }
}

/// Walks along a line, glyph by glyph. A copy resumes from the same place.
#[derive(Clone, Copy)]
pub(super) struct Walk<'a> {
    unread: &'a [u8],
    fixed_width_digits: bool,
    /// The pen of the last glyph placed, its advance, and its number if it may be kerned.
    pen: isize,
    advance: u8,
    kerned: Option<u16>,
}

impl<'a> Walk<'a> {
    /// Starts with the pen at column `start`. Also places [`Text::previous`], which ends there.
    pub(super) fn new(file: &File<'_>, text: &Text<'a>, start: u16) -> (Self, Option<Placed>) {
        let mut walk = Self {
            unread: text.bytes,
            fixed_width_digits: text.fixed_width_digits && file.digit > 0,
            pen: 0,
            advance: 0,
            kerned: None,
        };
        let previous = text.previous.map(|code| walk.place(file, code));
        walk.pen = isize::try_from(start).unwrap_or(0) - isize::from(walk.advance);
        let previous = previous.map(|Placed { glyph, left }| {
            let left = left + walk.pen;
            Placed { glyph, left }
        });
        (walk, previous)
    }

    /// The next glyph, unless it and all that follow it lie from column `right` on.
    #[inline]
    pub(super) fn next(&mut self, file: &File<'_>, right: isize) -> Option<Placed> {
        let code = utf8::take(&mut self.unread)?;
        let placed = self.place(file, code);
        // Centring in a digit's width can move a wide glyph left by up to half the widest.
        let centring = if self.fixed_width_digits {
            file.widest / 2
        } else {
            0
        };
        (self.pen - isize::from(file.overhang) - isize::from(centring) < right).then_some(placed)
    }

    #[inline]
    fn place(&mut self, file: &File<'_>, code: u32) -> Placed {
        let number = file.find(code).unwrap_or(file.replacement.into());
        let glyph = file.glyph(number);
        let fixed = self.fixed_width_digits && is_figure(code);
        let mut step = self.advance.into();
        if let (Some(kerning), Some(left), false) = (file.kerning, self.kerned, fixed) {
            step = 0.max(step + isize::from(file.kern(kerning, left.into(), number)));
        }
        self.pen = (self.pen + step).min(LIMIT);
        let mut left = self.pen + isize::from(glyph.bearing);
        (self.advance, self.kerned) = if fixed {
            left += (isize::from(file.digit) - isize::from(glyph.advance)) / 2;
            (file.digit, None)
        } else {
            (glyph.advance, u16::try_from(number).ok())
        };
        Placed { glyph, left }
    }
}

/// The digits, and the other characters that `write!` puts where a digit may stand.
#[inline]
fn is_figure(code: u32) -> bool {
    matches!(u8::try_from(code), Ok(b'0'..=b'9' | b' ' | b'+' | b'-'))
}

pub(super) fn extent(file: &File<'_>, text: &Text<'_>) -> Extent {
    let (mut walk, _) = Walk::new(file, text, 0);
    let (mut left, mut right, mut last) = (0, 0, text.previous);
    while let Some(code) = utf8::take(&mut walk.unread) {
        let placed = walk.place(file, code);
        if placed.glyph.width > 0 && placed.glyph.height > 0 {
            (left, right) = (placed.left.min(left), placed.right().max(right));
        }
        last = Some(code);
    }
    let end = walk.pen + isize::from(walk.advance);
    let left = left.min(end);
    let column = |x: isize| u32::try_from(x.abs_diff(left)).unwrap_or(u32::MAX);
    Extent {
        width: column(right.max(end)),
        start: u16::try_from(left.unsigned_abs()).unwrap_or(0),
        end: column(end),
        last,
    }
}
