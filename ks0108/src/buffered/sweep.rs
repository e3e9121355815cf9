//! The order in which dirty bytes are sent.
//!
//! A sweep goes through each chip from its first byte to its last, and the next sweep begins only
//! when every chip has finished. So a part of the screen that keeps changing cannot starve the rest.

use crate::cell::Cell;
use crate::command::{COLUMNS, PAGES};
use crate::layout::MAX_CHIPS;

#[derive(Debug)]
pub(super) struct Sweep {
    /// The dirty byte that each chip gets next. The page is 8 or more once the chip has finished.
    next: [Cell; MAX_CHIPS],
    /// A bit for each page that this sweep looks at. Without any, no sweep is running.
    pages: u8,
    /// A bit for each page that has been drawn on since this sweep began.
    pub(super) changed_pages: u8,
}

impl Sweep {
    /// No sweep is running, and every chip has finished. If all of it were zero, `init` would copy it
    /// through the stack, and an Uno with a local buffer would exceed 1,500 bytes of RAM.
    pub(super) fn new() -> Self {
        let finished = Cell {
            page: u8::MAX,
            column: u8::MAX,
        };
        Self {
            next: [finished; MAX_CHIPS],
            pages: 0,
            changed_pages: 0,
        }
    }

    pub(super) fn next(&self, chip: u8) -> Option<Cell> {
        Some(self.next[usize::from(chip) % MAX_CHIPS]).filter(|next| next.page < PAGES)
    }

    /// Whether any page may have dirty bytes.
    pub(super) fn has_work(&self) -> bool {
        self.pages | self.changed_pages != 0
    }

    /// Starts a new sweep over the first `chips` chips, unless the current sweep has bytes left.
    /// Returns whether any byte is dirty.
    pub(super) fn resume(&mut self, flags: &[u8], chips: u8) -> bool {
        while self.pages == 0 || (0..chips).all(|chip| self.next(chip).is_none()) {
            self.pages = core::mem::take(&mut self.changed_pages);
            if self.pages == 0 {
                return false;
            }
            for chip in 0..chips {
                let start = Cell::default().in_chip(chip);
                self.next[start.chip()] = first_dirty(flags, self.pages, start);
            }
        }
        true
    }

    /// Ends a sweep early. Its pages count as changed.
    pub(super) fn abandon(&mut self) {
        self.changed_pages |= core::mem::take(&mut self.pages);
    }

    /// Notes that the module has the byte at `cell`.
    pub(super) fn note_sent(&mut self, flags: &mut [u8], cell: Cell) {
        if let Some(flags) = flags.get_mut(usize::from(cell.column)) {
            *flags &= !(1 << (cell.page % PAGES));
        }
        let next = &mut self.next[cell.chip()];
        if *next == cell {
            *next = first_dirty(flags, self.pages, cell);
        }
    }
}

/// The first dirty byte in `pages` of one chip, from `cell` on.
fn first_dirty(flags: &[u8], pages: u8, mut cell: Cell) -> Cell {
    let mut page_bit = 1_u8 << (cell.page % PAGES);
    while cell.page < PAGES {
        match flags.get(usize::from(cell.column)) {
            Some(flags) if flags & pages & page_bit != 0 => break,
            Some(_) if pages & page_bit != 0 && cell.column % COLUMNS != COLUMNS - 1 => {
                cell.column = cell.column.wrapping_add(1);
            }
            _ => {
                cell.column &= !(COLUMNS - 1);
                cell.page += 1;
                page_bit <<= 1;
            }
        }
    }
    cell
}
