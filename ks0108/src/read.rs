//! What a readable bus adds.

use glcd_bus::{PinSet, ReadBus, ResetPin};

use crate::graphics::check_length;
use crate::{Busy, Error, Ks0108, Ks0108Error, Polled, Status};

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin, M>
    Ks0108<B, CS, W, RST, M>
{
    /// The status of one chip, counted from 0 in reading order. It does not wait.
    pub fn read_status(&mut self, chip: u8) -> Result<Status, Ks0108Error<B, CS, RST>> {
        self.check_chip(chip).map_err(Error::Invalid)?;
        self.chips.status(chip, Polled::status)
    }

    /// Reads what the module holds, in the format of `dump`.
    pub fn read_screen(&mut self, screen: &mut [u8]) -> Result<(), Ks0108Error<B, CS, RST>> {
        let panel = self.chips.layout.panel();
        check_length(panel.size(), screen)?;
        let rows = screen.chunks_mut(usize::from(panel.width()).max(1));
        (0..)
            .zip(rows)
            .try_for_each(|(page, bytes)| self.chips.complete_row(page, 0, bytes, &|_| 0))
    }
}
