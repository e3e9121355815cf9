//! Some rows of a picture, gathered into the panel's bytes.

use embedded_graphics_core::pixelcolor::BinaryColor;
use glcd_draw::driver::Area;

use crate::pages::{blend, index, narrow, pages, rows_mask, solid};
use crate::turns::Turns;
use crate::view::View;

/// Its methods are never inlined, which keeps what they compute out of their caller's stack frame.
pub(super) struct Tile<T: ?Sized = [u8]> {
    /// The rows that are in hand, and the last row of the whole picture.
    rows: Area,
    last: u8,
    /// The first of their pixels that has no colour yet.
    next: (u16, u16),
    /// The page that is being sent.
    pub(super) page: u8,
    view: View,
    bytes: T,
}

impl<const N: usize> Tile<[u8; N]> {
    /// For `area`, a part of the picture.
    #[inline]
    pub(super) fn new(area: Area, view: View) -> Self {
        Self {
            rows: area,
            last: narrow(area.bottom()),
            next: (area.left(), area.top()),
            page: 0,
            view,
            bytes: [0; N],
        }
    }
}

impl Tile {
    /// Moves on to the next rows, if there are any: those of one page, or where rows run down the
    /// panel, as many as there is room for.
    #[inline(never)]
    pub(super) fn open(&mut self) -> bool {
        let top = self.next.1;
        let height = match self.view.rotation.swaps_axes() {
            true => u16::try_from(self.bytes.len() / pages(self.patch()).len().max(1)).unwrap_or(1),
            false => 8 - top % 8,
        };
        let bottom = (top + height - 1).min(self.last.into());
        self.rows = Area::new((self.rows.left(), top), (self.rows.right(), bottom));
        self.page = pages(self.patch()).start;
        top <= bottom
    }

    /// Moves on to the next page of the rows, if they have one.
    #[inline(never)]
    pub(super) fn next_page(&mut self) -> bool {
        self.page += 1;
        self.page < pages(self.patch()).end
    }

    /// The columns of the rows.
    #[inline(never)]
    pub(super) fn turns(&self) -> Turns {
        Turns::new(&self.patch())
    }

    /// Where the rows lie on the panel.
    #[inline]
    fn patch(&self) -> Area {
        self.view.on_panel(self.rows)
    }

    pub(super) fn is_full(&self) -> bool {
        self.next.1 > self.rows.bottom()
    }

    /// Gives the next pixel its colour.
    #[inline(never)]
    pub(super) fn push(&mut self, color: BinaryColor) {
        let ((x, y), dot) = (self.next, self.view.dot(self.next));
        self.next = if x == self.rows.right() {
            (self.rows.left(), y + 1)
        } else {
            (x + 1, y)
        };
        if let Some(byte) = self.bytes.get_mut(self.index(dot.page, dot.column)) {
            *byte = blend(*byte, solid(color), dot.mask);
        }
    }

    /// The bits of a byte that have a colour.
    #[inline(never)]
    pub(super) fn mask(&self, column: u8) -> u8 {
        let mask = rows_mask(self.patch(), self.page);
        if self.is_full() {
            return mask;
        }
        mask & self.view.byte(self.page, column, |x, y| {
            (y.into(), x.into()) < (self.next.1, self.next.0)
        })
    }

    /// Completes a byte with the bits that the glass has outside `mask`.
    #[inline(never)]
    pub(super) fn merge(&mut self, column: u8, old: u8, mask: u8) {
        if let Some(byte) = self.bytes.get_mut(self.index(self.page, column)) {
            *byte = blend(old, *byte, mask);
        }
    }

    #[inline(never)]
    pub(super) fn byte(&self, column: u8) -> Option<u8> {
        self.bytes.get(self.index(self.page, column)).copied()
    }

    #[inline]
    fn index(&self, page: u8, column: u8) -> usize {
        index(self.patch(), page, column)
    }
}
