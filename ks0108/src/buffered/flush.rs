//! Sending the bytes that changed.

use glcd_bus::{Bus, PinSet, ResetPin};

use super::store::END;
use crate::chips::Target;
use crate::pages::narrow;
use crate::{Buffered, Busy, Ks0108, Ks0108Error};

impl<
    B: Bus<Word = u8>,
    CS: PinSet<Word = u8>,
    W: Busy<B>,
    RST: ResetPin,
    BUF: AsRef<[u8]> + AsMut<[u8]>,
> Ks0108<B, CS, W, RST, Buffered<BUF>>
{
    /// Sends every byte that has changed since it was last sent, taking the chips in turn. If this
    /// fails, what was not sent stays dirty.
    pub fn flush(&mut self) -> Result<(), Ks0108Error<B, CS, RST>> {
        nb::block!(self.flush_step())
    }

    /// A small part of a [`flush`](Self::flush): one access to each chip, so it waits for at most one
    /// busy time. It gives `WouldBlock` while more is left. You may draw between two calls.
    pub fn flush_step(&mut self) -> nb::Result<(), Ks0108Error<B, CS, RST>> {
        self.chips.link.check()?;
        let (layout, mut chips) = (self.chips.layout, 0..self.chips.layout.chips());
        let first = self.first_dirty();
        if first == END {
            return Ok(());
        }
        let byte = self.memory.at(&layout, 0, first);
        if self.chips.broadcast
            && chips
                .clone()
                .all(|chip| self.memory.at(&layout, chip, first) == byte)
        {
            if self.step(Target::All, first, byte)? {
                chips.for_each(|chip| self.memory.sent(&layout, chip, first));
            }
        } else {
            chips.try_for_each(|chip| self.step_chip(chip))?;
        }
        if self.first_dirty() == END {
            Ok(())
        } else {
            Err(nb::Error::WouldBlock)
        }
    }

    /// The lowest place that is dirty in any chip.
    fn first_dirty(&mut self) -> u16 {
        let layout = &self.chips.layout;
        (0..layout.chips()).fold(END, |first, chip| {
            first.min(self.memory.first_dirty(layout, chip))
        })
    }

    fn step_chip(&mut self, chip: u8) -> Result<(), Ks0108Error<B, CS, RST>> {
        let layout = self.chips.layout;
        let place = self.memory.first_dirty(&layout, chip);
        if place != END
            && self.step(
                Target::One(chip),
                place,
                self.memory.at(&layout, chip, place),
            )?
        {
            self.memory.sent(&layout, chip, place);
        }
        Ok(())
    }

    fn step(
        &mut self,
        target: Target,
        place: u16,
        byte: u8,
    ) -> Result<bool, Ks0108Error<B, CS, RST>> {
        self.chips
            .write_step(target, narrow(place / 64), narrow(place % 64), byte)
    }
}
