//! From reset to a blank, lit module.

use embedded_hal::delay::DelayNs;
use glcd_bus::driver::Sequencer;
use glcd_bus::{Bus, Cycle, PinSet, ResetPin, Timing};

use crate::chips::Chips;
use crate::error::{Fault, Outcome};
use crate::{Busy, ErrorOf, Status, command};

/// E is high and low for 500 ns each, since the minima of 450 would miss the period of 1,000.
const TIMING: Timing = Timing::new(Cycle::new(140, 500, 360));

/// The datasheet asks for a microsecond; these are what working drivers have come to.
const RESET_LOW_US: u32 = 5_000;
pub(crate) const DEFAULT_RESET_WAIT_MS: u16 = 50;

/// How long a chip may stay in reset, or silent.
const RESET_LIMIT_MS: u32 = 1_000;
/// The on/off flag follows its command within a row time, a quarter of this.
const ROW_TIME_US: u32 = 1_000;

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Chips<B, CS, W, RST> {
    /// Switches on last, which hides the power-up noise.
    pub(crate) fn start(
        &mut self,
        delay: &mut impl DelayNs,
        wait_ms: u16,
    ) -> Result<(), ErrorOf<B, CS, RST>> {
        self.forget();
        self.link.restart(delay, |out| {
            out.configure(&TIMING)?;
            out.pulse_reset(
                RESET_LOW_US,
                if W::POLLS {
                    0
                } else {
                    u32::from(wait_ms) * 1_000
                },
            )
        })?;
        if W::POLLS {
            self.await_reset(delay, wait_ms.into())?;
        }
        self.switch(delay, false)?;
        self.command_all(command::start_line(0))?;
        self.fill_screen(0)?;
        Ok(self.switch(delay, true)?)
    }

    /// Waits `wait_ms`, and watches the chips meanwhile.
    ///
    /// On the slow edge of an RC circuit the reset flag clears before commands are accepted, so
    /// twice the time for which it stood is added.
    fn await_reset(&mut self, delay: &mut impl DelayNs, wait_ms: u32) -> Outcome<B, CS> {
        let (mut now_ms, mut end_ms) = (0, wait_ms);
        loop {
            for chip in 0..self.layout.chips() {
                let fault = match self.try_status(chip, W::status)? {
                    None => Fault::NoAnswer,
                    Some(status) if status.is_in_reset() => Fault::BusyTimeout,
                    Some(_) => continue,
                };
                if now_ms >= RESET_LIMIT_MS {
                    return self.fail(fault);
                }
                end_ms = wait_ms + 2 * (now_ms + 1);
            }
            if now_ms == end_ms {
                return Ok(());
            }
            delay.delay_ms(1);
            now_ms += 1;
        }
    }

    /// Turns the display on or off. Where status is read, each chip must follow: a bus that floats
    /// low looks like a ready chip, but never like one that is off.
    fn switch(&mut self, delay: &mut impl DelayNs, on: bool) -> Outcome<B, CS> {
        self.command_all(command::display_on(on))?;
        if W::POLLS {
            delay.delay_us(ROW_TIME_US);
            for chip in 0..self.layout.chips() {
                if self.try_status(chip, W::status)?.map(Status::is_display_on) != Some(on) {
                    return self.fail(Fault::NoAnswer);
                }
            }
        }
        Ok(())
    }
}
