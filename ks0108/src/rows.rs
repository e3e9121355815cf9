//! Writing and reading a row of bytes, which may cross several chips.

use glcd_bus::{Bus, PinSet, ReadBus};

use crate::Busy;
use crate::cell::Cell;
use crate::chips::Chips;
use crate::command::{COLUMNS, PAGES};
use crate::error::Outcome;
use crate::patch::blend;
use crate::view::View;

/// Calls `part` with the first and last column of each chip's part of `first..=last`.
#[inline]
fn each_part<E>(
    mut first: u8,
    last: u8,
    mut part: impl FnMut(u8, u8) -> Result<(), E>,
) -> Result<(), E> {
    loop {
        let end = last.min(first | (COLUMNS - 1));
        part(first, end)?;
        if end == last {
            return Ok(());
        }
        first = end.wrapping_add(1);
    }
}

/// Calls `visit` with each column of `first..=last`. The chips take turns, so that each one's busy
/// time passes while the others are served.
///
/// There are `lead` rounds before that, for the address commands. They visit each chip's first
/// column, with `true`.
#[inline]
fn in_turns<E>(
    first: u8,
    last: u8,
    lead: u8,
    mut visit: impl FnMut(u8, bool) -> Result<(), E>,
) -> Result<(), E> {
    for round in 0..(last.wrapping_sub(first).min(COLUMNS - 1) + 1).wrapping_add(lead) {
        let offset = round.saturating_sub(lead);
        each_part(first, last, |start, end| {
            match offset <= end.wrapping_sub(start) {
                true => visit(start.wrapping_add(offset), round < lead),
                false => Ok(()),
            }
        })?;
    }
    Ok(())
}

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>> Chips<B, CS, W> {
    /// Writes `bytes` from `first` to column `last`. A slice of one byte is repeated.
    pub(crate) fn write_row(&mut self, first: Cell, last: u8, bytes: &[u8]) -> Outcome<B, CS> {
        let Some(&fill) = bytes.first() else {
            return Ok(());
        };
        let byte = |column: u8| {
            let offset = usize::from(column.wrapping_sub(first.column));
            bytes.get(offset).copied().unwrap_or(fill)
        };
        let cell = |column| Cell { column, ..first };
        if self.all.is_some() && bytes.len() == 1 && first.column == 0 && last == self.last_column()
        {
            self.broadcast_page(first.page, fill)
        } else if W::BURSTS {
            each_part(first.column, last, |start, end| {
                self.burst(cell(start), (start..=end).map(byte))
            })
        } else {
            in_turns(first.column, last, 2, |column, lead| match lead {
                true => self.address_step(cell(column)),
                false => self.put(cell(column), byte(column)),
            })
        }
    }

    #[inline(never)]
    fn broadcast_page(&mut self, page: u8, byte: u8) -> Outcome<B, CS> {
        let mut column = 0;
        while column < COLUMNS {
            column += u8::from(self.broadcast_step(Cell { page, column }, byte)?);
        }
        Ok(())
    }

    /// Writes `byte` everywhere.
    pub(crate) fn fill_screen(&mut self, byte: u8) -> Outcome<B, CS> {
        for page in 0..PAGES {
            self.write_row(Cell { page, column: 0 }, self.last_column(), &[byte])?;
        }
        Ok(())
    }

    /// Writes those pages of a whole `screen` that have a bit in `pages`.
    pub(crate) fn write_pages(&mut self, view: &View, screen: &[u8], pages: u8) -> Outcome<B, CS> {
        let (panel, mut page_bit) = (view.panel(), 1_u8);
        for page in panel.pages() {
            let (first, last) = panel.row(page);
            if pages & page_bit != 0 {
                let bytes = screen.get(view.index(first)..).unwrap_or_default();
                self.write_row(first, last, bytes)?;
            }
            page_bit = page_bit.rotate_left(1);
        }
        Ok(())
    }

    fn last_column(&self) -> u8 {
        self.count.wrapping_mul(COLUMNS).wrapping_sub(1)
    }
}

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>> Chips<B, CS, W> {
    /// Reads from `first` to column `last` into `bytes`, which keep their bits in `keep`.
    pub(crate) fn read_row(
        &mut self,
        first: Cell,
        last: u8,
        bytes: &mut [u8],
        keep: u8,
    ) -> Outcome<B, CS> {
        // The lead is the page, the column and the dummy read.
        in_turns(first.column, last, 3, |column, lead| {
            let cell = Cell { column, ..first };
            let chip = &mut self.chips[cell.chip()];
            if lead && chip.has_latched(cell) {
                return Ok(());
            } else if lead && chip.command_for(cell) != 0 {
                return self.address_step(cell);
            }
            chip.track_read();
            let old = self.wires.read(chip.select)?;
            // What a dummy read leaves in the other bits is replaced by the real one.
            if let Some(byte) = bytes.get_mut(usize::from(column.wrapping_sub(first.column))) {
                *byte = blend(old, *byte, keep);
            }
            Ok(())
        })
    }
}
