//! From reset to a blank, lit module.

use embedded_hal::delay::DelayNs;
use glcd_bus::driver::Sequencer;
use glcd_bus::{Bus, Cycle, PinSet, ResetPin, Timing};

use crate::chips::Chips;
use crate::{Busy, Error, Ks0108Error, command};

/// E is high and low for 500 ns each, since the minima of 450 would miss the period of 1,000.
const TIMING: Timing = Timing::new(Cycle::new(140, 500, 360));

/// The datasheet asks for a microsecond; these are what working drivers have come to.
const RESET_LOW_US: u32 = 5_000;
pub(crate) const DEFAULT_RESET_WAIT_MS: u16 = 50;

/// How often, a millisecond apart, a chip is asked whether a slow reset circuit has let it go.
const RESET_POLLS: u16 = 1_000;
/// The on/off flag follows its command within a row time, a quarter of this.
const ROW_TIME_US: u32 = 1_000;

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Chips<B, CS, W, RST> {
    /// Switches on last, which hides the power-up noise.
    pub(crate) fn start(
        &mut self,
        delay: &mut impl DelayNs,
        wait_ms: u16,
    ) -> Result<(), Ks0108Error<B, CS, RST>> {
        self.forget();
        self.link.restart(delay, |out| {
            out.configure(&TIMING)?;
            out.pulse_reset(RESET_LOW_US, u32::from(wait_ms) * 1_000)
        })?;
        if W::POLLS && self.await_reset(delay)? {
            // On a slow edge the flag clears before commands are accepted.
            delay.delay_ms(wait_ms.into());
        }
        self.switch(delay, false)?;
        self.command_all(command::start_line(0))?;
        self.fill_screen(0)?;
        self.switch(delay, true)
    }

    /// Waits until no chip is in reset. Returns whether one was.
    fn await_reset(&mut self, delay: &mut impl DelayNs) -> Result<bool, Ks0108Error<B, CS, RST>> {
        let mut polls = 0;
        for chip in 0..self.layout.chips() {
            while self.status(chip, W::status)?.is_in_reset() {
                polls += 1;
                if polls == RESET_POLLS {
                    return Err(self.fail(Error::BusyTimeout));
                }
                delay.delay_ms(1);
            }
        }
        Ok(polls != 0)
    }

    /// Turns the display on or off. Where status is read, each chip must follow: a bus that floats
    /// low looks like a ready chip, but never like one that is off.
    fn switch(
        &mut self,
        delay: &mut impl DelayNs,
        on: bool,
    ) -> Result<(), Ks0108Error<B, CS, RST>> {
        self.command_all(command::display_on(on))?;
        if W::POLLS {
            delay.delay_us(ROW_TIME_US);
            for chip in 0..self.layout.chips() {
                if self.status(chip, W::status)?.is_display_on() != on {
                    return Err(self.fail(Error::NoAnswer));
                }
            }
        }
        Ok(())
    }
}
