//! The host's window on the frame memory.

use super::opcode::{COLUMNS_DOWN, PAGE_FIRST, PAGES_DOWN};

/// Walks a window once; the chip does not wrap.
#[derive(Clone, Copy)]
pub(super) struct Cursor {
    columns: [u16; 2],
    pages: [u16; 2],
    mode: u8,
    /// Steps taken on the fast and on the slow axis, and the length of each.
    fast: u32,
    slow: u32,
    lengths: [u32; 2],
    /// Pixels written after the last of the window.
    pub(super) surplus: u32,
    /// A pixel has been written outside the panel.
    pub(super) left_panel: bool,
}

impl Cursor {
    pub(super) fn new(columns: [u16; 2], pages: [u16; 2], mode: u8) -> Self {
        let mut lengths =
            [columns, pages].map(|[start, end]| u32::from(end.saturating_sub(start)) + 1);
        if mode & PAGE_FIRST != 0 {
            lengths.reverse();
        }
        Self {
            columns,
            pages,
            mode,
            fast: 0,
            slow: 0,
            lengths,
            surplus: 0,
            left_panel: false,
        }
    }

    pub(super) fn area(&self) -> u64 {
        u64::from(self.lengths[0]) * u64::from(self.lengths[1])
    }

    pub(super) fn line_length(&self) -> u32 {
        self.lengths[0]
    }

    pub(super) fn finished(&self) -> bool {
        self.slow == self.lengths[1]
    }

    /// The next column and page, until the window is used up.
    #[inline]
    pub(super) fn advance(&mut self) -> Option<(usize, usize)> {
        if self.finished() {
            return None;
        }
        let (across, down) = if self.mode & PAGE_FIRST == 0 {
            (self.fast, self.slow)
        } else {
            (self.slow, self.fast)
        };
        self.fast += 1;
        if self.fast == self.lengths[0] {
            (self.fast, self.slow) = (0, self.slow + 1);
        }
        let place = |[start, end]: [u16; 2], steps: u32, reversed: u8| match self.mode & reversed {
            0 => usize::from(start) + steps as usize,
            _ => usize::from(end) - steps as usize,
        };
        Some((
            place(self.columns, across, COLUMNS_DOWN),
            place(self.pages, down, PAGES_DOWN),
        ))
    }
}
