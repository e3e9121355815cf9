//! From reset to a lit panel, free of I/O.

use glcd_bus::driver::Sequencer;
use glcd_bus::{Cycle, Timing};

use crate::Color;
use crate::chip::Chip;
use crate::command::{self, DISPLAY_OFFSET, MULTIPLEX};
use crate::look::Look;

/// A cycle of 300 ns. Read data is valid after 140 ns, and gone 70 ns after the strobe.
const PARALLEL: Timing = Timing::new(Cycle::new(20, 100, 180)).with_read(Cycle::new(20, 150, 130));
/// 4 MHz, and D/C steady for 150 ns around the clock.
const SERIAL: Timing = Timing::new(Cycle::new(125, 125, 150));

// The datasheet has none of these. The first two are within what working drivers wait, and the
// last is the SSD1331's.
const RESET_LOW_US: u32 = 10_000;
const AFTER_RESET_US: u32 = 50_000;
const POWER_UP_US: u32 = 100_000;

impl Chip {
    /// Resets the chip and writes every setting, since the reset line may not be wired. The display
    /// stays off.
    pub(crate) fn set_up<C: Color, S: Sequencer>(
        &mut self,
        out: &mut S,
        serial: bool,
    ) -> Result<(), S::Error> {
        out.configure(if serial { &SERIAL } else { &PARALLEL })?;
        out.pulse_reset(RESET_LOW_US, AFTER_RESET_US)?;
        self.addressing.forget();
        self.accelerator.forget();

        command::display_on(out, false)?;
        command::send(out, &[MULTIPLEX, 63])?;
        command::start_line(out, 0)?;
        command::send(out, &[DISPLAY_OFFSET, 0])?;
        self.addressing.remap::<C, S>(out)?;
        self.profile.send(out, self.order)?;
        command::gray_table(out, None)?;
        self.look = Look::NORMAL;
        self.look.send(out)
    }

    /// Waits for the memory to be cleared, which hides its power-up noise, and starts the supplies.
    pub(crate) fn light<S: Sequencer>(&mut self, out: &mut S) -> Result<(), S::Error> {
        out.wait_us(self.accelerator.remaining_us())?;
        self.accelerator.passed(u32::MAX);
        command::display_on(out, true)?;
        out.wait_us(POWER_UP_US)
    }
}
