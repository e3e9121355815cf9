//! From reset to a lit panel, free of I/O.

use glcd_bus::driver::Sequencer;
use glcd_draw::Blanking;

use crate::Chip;
use crate::command::*;
use crate::state::State;

// Start-up waits, none of which the SSD1332's datasheet gives. The first two are within what
// working drivers wait, and the last is from the SSD1331's datasheet.
const RESET_LOW_US: u32 = 10_000;
const AFTER_RESET_US: u32 = 50_000;
const POWER_UP_US: u32 = 100_000;

/// The parameter of the SSD1331's command lock.
const UNLOCK: u8 = 0x12;

impl State {
    /// Resets the chip and writes every setting, since the reset line may not be wired. The display
    /// stays off.
    pub(crate) fn set_up<S: Sequencer>(
        &mut self,
        out: &mut S,
        serial: bool,
        pixel_bytes: usize,
    ) -> Result<(), S::Error> {
        out.configure(&self.chip.timing(serial))?;
        out.pulse_reset(RESET_LOW_US, AFTER_RESET_US)?;
        self.addressing.forget();
        self.accelerator.forget();
        (self.inverted, self.blanking) = (false, Blanking::Off);

        if self.chip == Chip::Ssd1331 {
            send(out, &[COMMAND_LOCK, UNLOCK, STOP_SCROLLING])?;
        }
        send(out, &[DISPLAY_OFF])?;
        send(out, &[MULTIPLEX, 63])?;
        send(out, &[START_LINE, 0])?;
        send(out, &[DISPLAY_OFFSET, 0])?;
        self.addressing.remap(out, pixel_bytes)?;
        self.profile.send(out, self.chip, self.glass_order())?;
        send(out, &[LINEAR_GRAY_TABLE])?;
        send(out, &[NORMAL])
    }

    /// Waits until the memory is cleared of its power-up noise, and turns the display on, unless
    /// the caller will.
    pub(crate) fn light<S: Sequencer>(&mut self, out: &mut S) -> Result<(), S::Error> {
        if !self.starts_on {
            return Ok(());
        }
        out.wait_us(self.accelerator.remaining_us())?;
        self.accelerator.passed(u32::MAX);
        send(out, &[DISPLAY_ON])?;
        out.wait_us(POWER_UP_US)
    }
}
