//! What a readable bus adds.

use glcd_bus::{PinSet, ReadBus, ResetPin};

use crate::graphics::check_screen;
use crate::transfer::transfer;
use crate::{Busy, Error, ErrorOf, Ks0108, Status};

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin, M>
    Ks0108<B, CS, W, RST, M>
{
    /// The status of one chip, counted from 0 in reading order. It does not wait.
    pub fn read_status(&mut self, chip: u8) -> Result<Status, ErrorOf<B, CS, RST>> {
        self.check_chip(chip).map_err(Error::Invalid)?;
        Ok(transfer(&mut self.link, |chips| {
            chips.wires.read_status(chips.select(chip))
        })?)
    }

    /// Reads what the module holds, in the format of `dump`.
    pub fn read_screen(&mut self, screen: &mut [u8]) -> Result<(), ErrorOf<B, CS, RST>> {
        check_screen(&self.view, screen)?;
        let panel = self.view.panel();
        for (first, last) in panel.pages().map(|page| panel.row(page)) {
            let bytes = screen.get_mut(self.view.index(first)..).unwrap_or_default();
            transfer(&mut self.link, |chips| {
                chips.read_row(first, last, bytes, 0)
            })?;
        }
        Ok(())
    }
}
