//! Flushing the framebuffer: only its dirty bytes are sent to the module.

use glcd_bus::{Bus, PinSet, ResetPin};

use crate::cell::Cell;
use crate::chips::Chips;
use crate::error::Outcome;
use crate::transfer::transfer;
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
    ///
    /// With [`Burst`](crate::Burst) it also resends gaps of up to three clean bytes, and otherwise on
    /// AVR of up to eight.
    pub fn flush(&mut self) -> Result<(), ErrorOf<B, CS, RST>> {
        let buffer = &mut self.memory;
        Ok(transfer(&mut self.link, |chips| {
            if (W::BURSTS || cfg!(target_arch = "avr")) && chips.all().is_none() {
                return chips.flush_runs(buffer);
            }
            while buffer.resume_sweep() {
                chips.flush_step(buffer)?;
            }
            Ok(())
        })?)
    }

    /// A small part of a [`flush`](Self::flush): at most one access to each chip. Their waits
    /// overlap, so it takes one busy time and a microsecond or two for each chip. It does not
    /// [`Burst`](crate::Burst).
    ///
    /// It gives `WouldBlock` while more is left. You may draw between two calls, and a part of the
    /// screen that keeps changing does not hold the rest back.
    pub fn flush_step(&mut self) -> nb::Result<(), ErrorOf<B, CS, RST>> {
        let buffer = &mut self.memory;
        transfer(&mut self.link, |chips| match buffer.resume_sweep() {
            true => chips.flush_step(buffer),
            false => Ok(()),
        })
        .map_err(ErrorOf::<B, CS, RST>::from)?;
        match buffer.resume_sweep() {
            true => Err(nb::Error::WouldBlock),
            false => Ok(()),
        }
    }
}

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>> Chips<B, CS, W> {
    fn flush_step<BUF>(&mut self, buffer: &mut Buffered<BUF>) -> Outcome<B, CS>
    where
        BUF: AsRef<[u8]> + AsMut<[u8]>,
    {
        if let Some(next) = self
            .all()
            .and_then(|_| buffer.next_to_broadcast(self.count))
        {
            if self.broadcast_step(next, buffer.byte(next))? {
                for chip in 0..self.count {
                    buffer.note_sent(next.in_chip(chip));
                }
            }
            return Ok(());
        }
        for chip in 0..self.count {
            let Some(next) = buffer.sweep.next(chip) else {
                continue;
            };
            if self.write_step(next, buffer.byte(next))? {
                buffer.note_sent(next);
            }
        }
        Ok(())
    }
}

impl<BUF: AsRef<[u8]> + AsMut<[u8]>> Buffered<BUF> {
    fn resume_sweep(&mut self) -> bool {
        let chips = self.panel.chips();
        let (_, flags, sweep) = self.parts();
        sweep.resume(flags, chips)
    }

    fn note_sent(&mut self, sent: Cell) {
        let (_, flags, sweep) = self.parts();
        sweep.note_sent(flags, sent);
    }

    /// The byte to write to all chips at once, if that saves accesses.
    ///
    /// A broadcast moves every chip's address counter. So it is used only while at least two chips
    /// have dirty bytes, and the next dirty byte of each has the same value in all chips.
    fn next_to_broadcast(&self, chips: u8) -> Option<Cell> {
        let (mut first, mut several) = (None::<Cell>, false);
        for chip in 0..chips {
            let Some(next) = self.sweep.next(chip).map(|next| next.in_chip(0)) else {
                continue;
            };
            let byte = self.byte(next);
            if (1..chips).any(|other| self.byte(next.in_chip(other)) != byte) {
                return None;
            }
            several = first.is_some();
            if first.is_none_or(|first| next < first) {
                first = Some(next);
            }
        }
        first.filter(|_| several && self.in_sync)
    }
}
