//! Sending the bytes that changed.

use glcd_bus::{Bus, PinSet, ResetPin};

use crate::command::COLUMNS;
use crate::cursors::{Cell, members};
use crate::error::Outcome;
use crate::pages::narrow;
use crate::{Buffered, Busy, ErrorOf, Ks0108};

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
    pub fn flush(&mut self) -> Result<(), ErrorOf<B, CS, RST>> {
        nb::block!(self.flush_step())
    }

    /// A small part of a [`flush`](Self::flush): at most one access to each chip. Their waits
    /// overlap, so it takes one busy time and a microsecond or two for each chip.
    ///
    /// It gives `WouldBlock` while more is left. You may draw between two calls, and a part of the
    /// screen that keeps changing does not hold the rest back.
    pub fn flush_step(&mut self) -> nb::Result<(), ErrorOf<B, CS, RST>> {
        self.chips.link.check()?;
        self.step_every_chip()
            .map_err(ErrorOf::<B, CS, RST>::from)?;
        match self.memory.is_dirty() {
            true => Err(nb::Error::WouldBlock),
            false => Ok(()),
        }
    }

    fn step_every_chip(&mut self) -> Outcome<B, CS> {
        if let Some(place) = self.shared_place() {
            return self.step(self.chips.layout.every_chip(), place);
        }
        for chip in 0..self.chips.layout.chips() {
            if let Some(place) = self.memory.next_dirty(&self.chips.layout, chip) {
                self.step(1 << chip, place)?;
            }
        }
        Ok(())
    }

    /// The place to broadcast next, if that pays. It moves every chip's address, so several must
    /// have work, and none a next byte that the others do not share.
    #[inline(never)]
    fn shared_place(&mut self) -> Option<u16> {
        let layout = &self.chips.layout;
        if !self.chips.broadcast {
            return None;
        }
        let (mut first, mut waiting) = (u16::MAX, 0_u8);
        for chip in 0..layout.chips() {
            if let Some(place) = self.memory.next_dirty(layout, chip) {
                let byte = |chip| self.memory.at(layout, chip, place);
                if (0..layout.chips()).any(|other| byte(other) != byte(chip)) {
                    return None;
                }
                (first, waiting) = (first.min(place), waiting + 1);
            }
        }
        (waiting > 1).then_some(first)
    }

    /// Makes one access towards sending `place`, which the chips in the mask share.
    #[inline(never)]
    fn step(&mut self, chips: u8, place: u16) -> Outcome<B, CS> {
        let byte = self.memory.at(
            &self.chips.layout,
            members(chips).next().unwrap_or_default(),
            place,
        );
        let cell = Cell {
            chips,
            page: narrow(place / u16::from(COLUMNS)),
            column: narrow(place) % COLUMNS,
        };
        if self.chips.write_step(cell, byte)? {
            members(chips).for_each(|chip| self.memory.sent(&self.chips.layout, chip, place));
        }
        Ok(())
    }
}
