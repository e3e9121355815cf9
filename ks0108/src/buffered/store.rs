//! The buffer: a copy of the screen, and a bit for each byte that the module has yet to get.

use crate::command::{COLUMNS, PAGES};
use crate::layout::MAX_CHIPS;
use crate::pages::{blend, narrow, pages};
use crate::sealed::Sealed;
use crate::{Layout, Memory};

/// The bytes of one chip. A place in a chip is 64 x page + column, and this is the one past the last.
pub(super) const END: u16 = COLUMNS as u16 * PAGES as u16;

/// Drawing goes to a buffer, and [`flush`](crate::Ks0108::flush) sends the bytes that changed. It
/// comes from [`Builder::buffer`](crate::Builder::buffer).
#[derive(Debug)]
pub struct Buffered<BUF> {
    /// The screen in the format of `dump`, then the dirty bits, chip by chip.
    memory: BUF,
    /// For each chip, no place before this one is dirty.
    clean_until: [u16; MAX_CHIPS],
}

impl<BUF> Buffered<BUF> {
    pub(crate) const fn new(memory: BUF) -> Self {
        Self {
            memory,
            clean_until: [END; MAX_CHIPS],
        }
    }

    /// Gives the memory back.
    pub fn release(self) -> BUF {
        self.memory
    }
}

/// Where the dirty bit of a chip's `place` is: a byte of the memory, and a mask.
fn flag(layout: &Layout, chip: u8, place: u16) -> (usize, u8) {
    let bit = usize::from(chip) * usize::from(END) + usize::from(place);
    (layout.screen_len() + bit / 8, 1 << (bit % 8))
}

impl<BUF: AsRef<[u8]> + AsMut<[u8]>> Buffered<BUF> {
    pub(super) fn screen(&self, layout: &Layout) -> &[u8] {
        self.memory
            .as_ref()
            .get(..layout.screen_len())
            .unwrap_or_default()
    }

    /// The byte at `column` of the panel's `page`.
    pub(super) fn get(&self, layout: &Layout, page: u8, column: u8) -> u8 {
        self.memory
            .as_ref()
            .get(index(layout, page, column))
            .copied()
            .unwrap_or_default()
    }

    /// The byte at a chip's `place`.
    pub(super) fn at(&self, layout: &Layout, chip: u8, place: u16) -> u8 {
        let (above, before) = if chip < layout.across() {
            (0, chip)
        } else {
            (PAGES, chip - layout.across())
        };
        self.get(
            layout,
            above + narrow(place / 64),
            before * COLUMNS + narrow(place % 64),
        )
    }

    /// Changes the bits in `mask`, and marks the byte if that changed it.
    pub(super) fn set(&mut self, layout: &Layout, page: u8, column: u8, bits: u8, mask: u8) {
        let Some(byte) = self.memory.as_mut().get_mut(index(layout, page, column)) else {
            return;
        };
        let new = blend(*byte, bits, mask);
        if core::mem::replace(byte, new) != new {
            self.mark(layout, page, column);
        }
    }

    fn mark(&mut self, layout: &Layout, page: u8, column: u8) {
        let chip = layout.chip_at(page, column);
        let place = u16::from(page % PAGES) * u16::from(COLUMNS) + u16::from(column % COLUMNS);
        let (index, mask) = flag(layout, chip, place);
        if let (Some(flags), Some(clean)) = (
            self.memory.as_mut().get_mut(index),
            self.clean_until.get_mut(usize::from(chip)),
        ) {
            *flags |= mask;
            *clean = place.min(*clean);
        }
    }

    /// Notes that a chip has the byte at `place`.
    pub(super) fn sent(&mut self, layout: &Layout, chip: u8, place: u16) {
        let (index, mask) = flag(layout, chip, place);
        if let Some(flags) = self.memory.as_mut().get_mut(index) {
            *flags &= !mask;
        }
    }

    /// A chip's first dirty place, or [`END`].
    pub(super) fn first_dirty(&mut self, layout: &Layout, chip: u8) -> u16 {
        let Some(place) = self.clean_until.get_mut(usize::from(chip)) else {
            return END;
        };
        while *place < END {
            // The bits before `place` are clear, so the lowest in its byte is the first.
            match self.memory.as_ref().get(flag(layout, chip, *place).0) {
                Some(&flags @ 1..) => {
                    *place = *place / 8 * 8 + u16::from(flags.trailing_zeros().to_le_bytes()[0]);
                    break;
                }
                _ => *place = *place / 8 * 8 + 8,
            }
        }
        *place
    }

    pub(super) fn is_dirty(&self, layout: &Layout) -> bool {
        let flags = self
            .memory
            .as_ref()
            .get(layout.screen_len()..layout.buffer_len());
        flags.unwrap_or_default().iter().any(|&flags| flags != 0)
    }

    /// Marks every byte for which `wanted` holds.
    pub(super) fn mark_where(&mut self, layout: &Layout, wanted: impl Fn(u8) -> bool) {
        for page in pages(layout.panel()) {
            for column in (0..layout.width()).map(narrow) {
                if wanted(self.get(layout, page, column)) {
                    self.mark(layout, page, column);
                }
            }
        }
    }
}

fn index(layout: &Layout, page: u8, column: u8) -> usize {
    usize::from(page) * usize::from(layout.width()) + usize::from(column)
}

impl<BUF> Sealed for Buffered<BUF> {}

impl<BUF: AsRef<[u8]> + AsMut<[u8]>> Memory for Buffered<BUF> {
    fn adopt(&mut self, layout: &Layout) -> Result<(), &'static str> {
        let memory = self.memory.as_mut().get_mut(..layout.buffer_len());
        memory
            .ok_or("the buffer is shorter than the layout's buffer_len: 576 bytes for each chip")?
            .fill(0);
        Ok(())
    }

    fn lose_glass(&mut self, layout: &Layout) {
        self.mark_where(layout, |byte| byte != 0);
    }
}
