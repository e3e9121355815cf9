//! From reset to a blank display that is on, and taking over one that is running.

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_hal::delay::DelayNs;
use glcd_bus::driver::{Link, Sequencer, Sink};
use glcd_bus::{Bus, Level, PinSet, ResetPin};

use crate::chips::Chips;
use crate::command::{self, COMMAND};
use crate::cycle::timing;
use crate::error::{Fault, Outcome, flatten};
use crate::transfer::transfer;
use crate::wires::WriteEnd;
use crate::{Busy, ErrorOf, Status};

/// The reset timing of working drivers. The datasheet asks for only a microsecond.
const RESET_LOW_US: u32 = 5_000;
pub(crate) const DEFAULT_RESET_WAIT_MS: u16 = 50;

/// How long start-up waits for a chip that is in reset or does not answer.
const RESET_LIMIT_MS: u16 = 1_000;
/// The status byte's on/off flag follows the command within one row scan. This is four times that.
const ROW_TIME_US: u32 = 1_000;

/// Resets the module, clears it and switches it on.
pub(crate) fn restart<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin>(
    link: &mut Link<Chips<B, CS, W>, RST>,
    delay: &mut impl DelayNs,
    wait_ms: u16,
) -> Result<(), ErrorOf<B, CS, RST>> {
    let pulsed = link.restart(delay, |out| {
        out.configure(&timing())?;
        out.set_reset(Level::Low)?;
        out.wait_us(RESET_LOW_US)?;
        out.set_reset(Level::High)?;
        match W::POLLS {
            // With polling, `start` makes this wait itself, while it reads the chips' status.
            true => Ok(()),
            false => out.wait_us(u32::from(wait_ms) * 1_000),
        }
    });
    pulsed.map_err(flatten)?;
    Ok(transfer(link, |chips| chips.start(delay, wait_ms))?)
}

/// Takes over chips that are running, and writes nothing. Without a write it cannot test whether
/// status reads are stale, or whether a memory-mapped bus is write-only.
pub(crate) fn attach<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin>(
    link: &mut Link<Chips<B, CS, W>, RST>,
) -> Result<(), ErrorOf<B, CS, RST>> {
    link.attach(&timing()).map_err(flatten)?;
    Ok(transfer(link, |chips| {
        if chips.drain()?.is_some() {
            chips.end_writes_by_reading();
        }
        match W::POLLS {
            true => (0..chips.count).try_for_each(|chip| chips.wait_for(chip)),
            false => Ok(()),
        }
    })?)
}

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>> Chips<B, CS, W> {
    /// The start-up after the reset pulse. The display is switched on last, which hides the random
    /// contents of its RAM at power-up.
    fn start(&mut self, delay: &mut impl DelayNs, wait_ms: u16) -> Outcome<B, CS> {
        if W::POLLS {
            self.await_reset(delay, wait_ms)?;
        }
        self.probe_write_fifo(delay)?;
        self.switch(delay, false)?;
        self.send_inline(COMMAND, [command::start_line(0)])?;
        self.fill_screen(BinaryColor::Off)?;
        self.switch(delay, true)
    }

    /// Waits `wait_ms` while polling the chips' reset flags.
    ///
    /// With an RC reset circuit, the flag clears before the chip accepts commands. So the wait grows
    /// by twice the time for which the flag was set.
    fn await_reset(&mut self, delay: &mut impl DelayNs, wait_ms: u16) -> Outcome<B, CS> {
        let (mut now_ms, mut left_ms) = (0_u16, wait_ms);
        loop {
            for chip in 0..self.count {
                match self.wait_for(chip) {
                    Err(Fault::NeedsReset | Fault::NoAnswer) if now_ms < RESET_LIMIT_MS => {
                        left_ms = wait_ms.saturating_add(now_ms + 2);
                    }
                    Err(Fault::NeedsReset) => return Err(Fault::BusyTimeout),
                    outcome => outcome?,
                }
            }
            if left_ms == 0 {
                return Ok(());
            }
            delay.delay_us(1_000);
            (now_ms, left_ms) = (now_ms.wrapping_add(1), left_ms - 1);
        }
    }

    /// Turns the display on or off. With polling, each chip's status must then show the change.
    /// That detects a missing chip: data lines that float low read as "ready", but never as
    /// "display off".
    ///
    /// It also tests for stale status reads. If every chip shows display-on at the first read,
    /// later polls read the status once instead of twice.
    fn switch(&mut self, delay: &mut impl DelayNs, on: bool) -> Outcome<B, CS> {
        self.send_inline(COMMAND, [command::display_on(on)])?;
        if !W::POLLS {
            return Ok(());
        }
        delay.delay_us(ROW_TIME_US);
        self.wires.stale_status = !on;
        let mut chip = 0;
        while chip < self.count {
            self.wait_for(chip)?;
            if self.wires.status.is_display_on() == on {
                chip += 1;
            } else if core::mem::replace(&mut self.wires.stale_status, true) {
                return Err(Fault::NoAnswer);
            }
        }
        Ok(())
    }

    /// Finds out whether the bus has a write FIFO, and if so, whether the module can be read.
    ///
    /// With R/W tied low a read cycle may reach the chip as a stray command, which the rest of the
    /// start-up undoes. Only a chip that can be read reports that it has been switched off.
    fn probe_write_fifo(&mut self, delay: &mut impl DelayNs) -> Outcome<B, CS> {
        if self.drain()?.is_none() {
            return Ok(());
        }
        self.wires
            .write(self.select(0), COMMAND, command::display_on(false))?;
        // Three reads: the first flushes the command out of the write FIFO, and the second may
        // return a stale status.
        let mut answer = None;
        for _ in 0..3 {
            answer = self.drain()?;
            delay.delay_us(ROW_TIME_US);
        }
        match answer {
            Some(status) if status.obstacles() == 0 && !status.is_display_on() => {
                self.end_writes_by_reading()
            }
            _ => self.wires.write_end = WriteEnd::AfterPause,
        }
        Ok(())
    }

    /// Drains the bus's write FIFO with a status read, and returns that status. `None` if the bus
    /// has no FIFO.
    fn drain(&mut self) -> Outcome<B, CS, Option<Status>> {
        let answer = self.wires.bus.finish_writes(COMMAND).map_err(Fault::bus)?;
        Ok(answer.map(Status::new))
    }

    /// Makes every write end with a status read. That rules out broadcast, since two selected chips
    /// would both drive the data lines.
    fn end_writes_by_reading(&mut self) {
        self.wires.write_end = WriteEnd::AfterRead;
        self.stop_broadcasting();
    }
}
