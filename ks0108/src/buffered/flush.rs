//! Sending the bytes that changed.

use glcd_bus::{Bus, PinSet, ResetPin};

use crate::cell::Cell;
use crate::chips::Chips;
use crate::command::COLUMNS;
use crate::display::transfer;
use crate::error::Outcome;
use crate::{Buffered, Busy, ErrorOf, Ks0108};

/// A burst runs on through this many clean bytes. On an I2C expander, that costs no more than a
/// column command and a new transfer.
const MAX_GAP: u8 = 3;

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
        let buffer = &mut self.memory;
        Ok(transfer(&mut self.link, |chips| {
            chips.flush_full_pages(buffer)?;
            while buffer.resume_sweep() {
                chips.flush_step(buffer)?;
            }
            Ok(())
        })?)
    }

    /// A small part of a [`flush`](Self::flush): at most one access to each chip. Their waits
    /// overlap, so it takes one busy time and a microsecond or two for each chip. With
    /// [`Burst`](crate::Burst) it is one burst to each chip.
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
    /// Sends whole each page in which no two neighbouring bytes are clean. That takes no more
    /// accesses than skipping them, and saves an Uno a third of a frame's time.
    fn flush_full_pages(&mut self, buffer: &mut Buffered<impl Bytes>) -> Outcome<B, CS> {
        if self.all.is_some() || !buffer.in_sync || buffer.sweep.is_running() {
            return Ok(());
        }
        let (flags, sweep) = buffer.dirt();
        let (mut full, mut before) = (sweep.changed_pages, 0);
        for &flags in &*flags {
            (full, before) = (full & (before | flags), flags);
            if full == 0 {
                return Ok(());
            }
        }
        self.write_pages(&buffer.panel, buffer.screen(), full)?;
        let (flags, sweep) = buffer.dirt();
        flags.iter_mut().for_each(|flags| *flags &= !full);
        sweep.changed_pages &= !full;
        Ok(())
    }

    fn flush_step(&mut self, buffer: &mut Buffered<impl Bytes>) -> Outcome<B, CS> {
        if let Some(next) = self.all.and_then(|_| buffer.next_to_broadcast(self.count)) {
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
            if W::BURSTS {
                self.send_run(buffer, chip, next)?;
            } else if self.is_at(next) {
                self.put(next, buffer.byte(next))?;
                buffer.note_sent(next);
            } else {
                self.address_step(next)?;
            }
        }
        Ok(())
    }

    /// Sends the dirty bytes that follow each other from `start` in one burst.
    fn send_run(
        &mut self,
        buffer: &mut Buffered<impl Bytes>,
        chip: u8,
        start: Cell,
    ) -> Outcome<B, CS> {
        let reach = if buffer.in_sync { MAX_GAP + 1 } else { 1 };
        let (flags, page_bit, mut last) = (buffer.dirt().0, 1 << (start.page % 8), start.column);
        for column in start.column..=start.column | (COLUMNS - 1) {
            let dirty = flags
                .get(usize::from(column))
                .is_some_and(|flags| flags & page_bit != 0);
            if dirty && column.wrapping_sub(last) <= reach {
                last = column;
            }
        }
        let run = (start.column..=last).map(|column| buffer.byte(Cell { column, ..start }));
        self.burst(start, run)?;
        let was_sent = |next: &Cell| next.page == start.page && next.column <= last;
        while let Some(next) = buffer.sweep.next(chip).filter(was_sent) {
            buffer.note_sent(next);
        }
        Ok(())
    }
}

/// What `Builder::buffer` takes.
trait Bytes: AsRef<[u8]> + AsMut<[u8]> {}
impl<BUF: AsRef<[u8]> + AsMut<[u8]>> Bytes for BUF {}

impl<BUF: AsRef<[u8]> + AsMut<[u8]>> Buffered<BUF> {
    fn resume_sweep(&mut self) -> bool {
        let (flags, sweep) = self.dirt();
        sweep.resume(flags)
    }

    fn note_sent(&mut self, sent: Cell) {
        let (flags, sweep) = self.dirt();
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
            if first.is_none_or(|first| next.rank() < first.rank()) {
                first = Some(next);
            }
        }
        first.filter(|_| several && self.in_sync)
    }
}
