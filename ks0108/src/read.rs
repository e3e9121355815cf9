//! What a readable bus adds.

use glcd_bus::{PinSet, ReadBus, ResetPin};

use crate::error::Fault;
use crate::graphics::check_length;
use crate::pages::{index, pages};
use crate::turns::Turns;
use crate::{Busy, Error, ErrorOf, Ks0108, Polled, Status};

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin, M>
    Ks0108<B, CS, W, RST, M>
{
    /// The status of one chip, counted from 0 in reading order. It does not wait.
    pub fn read_status(&mut self, chip: u8) -> Result<Status, ErrorOf<B, CS, RST>> {
        self.check_chip(chip).map_err(Error::Invalid)?;
        let status = self.chips.try_status(chip, Polled::status)?;
        Ok(status.map_or_else(|| self.chips.fail(Fault::NoAnswer), Ok)?)
    }

    /// Reads what the module holds, in the format of `dump`.
    pub fn read_screen(&mut self, screen: &mut [u8]) -> Result<(), ErrorOf<B, CS, RST>> {
        let panel = self.chips.layout.panel();
        check_length(panel.size(), screen)?;
        for page in pages(panel) {
            let keep = |screen: &mut [u8], column, byte| {
                if let Some(kept) = screen.get_mut(index(panel, page, column)) {
                    *kept = byte;
                }
            };
            self.chips
                .read_row(page, &mut Turns::new(&panel), screen, |_, _| true, keep)?;
        }
        Ok(())
    }
}
