//! Writing and reading a page across the chips.

use glcd_bus::{Bus, PinSet, ReadBus, ResetPin};

use crate::Busy;
use crate::chips::Chips;
use crate::command::{COLUMNS, PAGES};
use crate::cursors::Cell;
use crate::error::Outcome;
use crate::pages::pages;
use crate::turns::Turns;

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Chips<B, CS, W, RST> {
    /// Writes `byte(column)` to each column for which it is something.
    #[inline]
    pub(crate) fn write_row(
        &mut self,
        page: u8,
        turns: &mut Turns,
        byte: impl Fn(u8) -> Option<u8>,
    ) -> Outcome<B, CS> {
        while let Some(column) = turns.next_column() {
            let done = match byte(column) {
                Some(byte) => self.write_step(self.layout.cell(page, column), byte)?,
                None => true,
            };
            if done {
                turns.finish_column();
            }
        }
        Ok(())
    }

    /// Writes `byte` to one page of every chip at once.
    #[inline(never)]
    pub(crate) fn broadcast_page(&mut self, page: u8, byte: u8) -> Outcome<B, CS> {
        let mut cell = Cell {
            chips: self.layout.every_chip(),
            page,
            column: 0,
        };
        while cell.column < COLUMNS {
            cell.column += u8::from(self.write_step(cell, byte)?);
        }
        Ok(())
    }

    /// Writes `byte` everywhere, without reading.
    #[inline(never)]
    pub(crate) fn fill_screen(&mut self, byte: u8) -> Outcome<B, CS> {
        if self.broadcast {
            return (0..PAGES).try_for_each(|page| self.broadcast_page(page, byte));
        }
        let panel = self.layout.panel();
        pages(panel)
            .try_for_each(|page| self.write_row(page, &mut Turns::new(&panel), |_| Some(byte)))
    }
}

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Chips<B, CS, W, RST> {
    /// Reads each column that is `wanted`, and has `take` put its byte in `store`.
    #[inline]
    pub(crate) fn read_row<S: ?Sized>(
        &mut self,
        page: u8,
        turns: &mut Turns,
        store: &mut S,
        wanted: impl Fn(&S, u8) -> bool,
        take: impl Fn(&mut S, u8, u8),
    ) -> Outcome<B, CS> {
        while let Some(column) = turns.next_column() {
            if wanted(store, column) {
                match self.read_step(self.layout.cell(page, column))? {
                    Some(byte) => take(store, column, byte),
                    None => continue,
                }
            }
            turns.finish_column();
        }
        Ok(())
    }
}
