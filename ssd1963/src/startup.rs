//! From reset to a running panel, free of I/O.

use glcd_bus::driver::{Sequencer, Sink};
use glcd_bus::{Cycle, Level, Timing};

use crate::Panel;
use crate::command::{self, *};
use crate::window::Addressing;

const RESET_LOW_US: u32 = 1_000;
/// The datasheet gives no figure; this is the shortest that working drivers use.
const AFTER_RESET_US: u32 = 20_000;
/// Ten times the datasheet's minimum.
const PLL_LOCK_US: u32 = 1_000;

const PLL_OFF: u8 = 0x00;
const PLL_ON: u8 = 0x01;
const PLL_SELECTED: u8 = 0x03;
/// The third parameter of the PLL factors, as the datasheet's example has it.
const APPLY_FACTORS: u8 = 0x54;

/// A period of the slowest reference clock, 2.5 MHz, on which the chip runs until the PLL is selected.
const SLOW_CLOCK_NS: u16 = 400;
/// The 12.5 clocks of a read, which is the longest cycle.
const SLOW_WORD_US: u32 = 5;

/// The bus timing at a system clock of period `clock_ns`, for 8080 and 6800 alike.
///
/// Each half of a write lasts 1.5 clocks. A read is active for 3.5, and 9 from any other strobe.
/// At 10 ns, the least that is passed here, those cover the fixed minima too.
const fn timing(clock_ns: u16) -> Timing {
    const SETUP_NS: u16 = 2;
    let half = (3 * clock_ns).div_ceil(2);
    Timing::new(Cycle::new(SETUP_NS, half, half - SETUP_NS)).with_read(Cycle::new(
        9 * clock_ns,
        4 * clock_ns,
        9 * clock_ns,
    ))
}

/// What the start-up sends, kept so that `reset` can send it again. The panel's size is in
/// [`Addressing`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct Setup {
    pll: [u8; 2],
    pixel_clock: [u8; 3],
    /// The first, second and last parameters of the LCD mode.
    lcd_mode: [u8; 3],
    horizontal: [u8; 8],
    vertical: [u8; 7],
    clock_ns: u8,
    pub(crate) gpio_outputs: u8,
    pub(crate) gpio_levels: u8,
    pub(crate) pwm_divider: u8,
    pub(crate) backlight: u8,
    /// Whether the last raw command was deep sleep, which takes the reset pin to end.
    pub(crate) deep_sleep: bool,
}

impl Setup {
    pub(crate) const fn new(panel: &Panel) -> Self {
        let registers = panel.registers();
        let (gpio_outputs, gpio_levels) = panel.gpio();
        Self {
            pll: [registers.e2[0], registers.e2[1]],
            pixel_clock: registers.e6,
            lcd_mode: [registers.b0[0], registers.b0[1], registers.b0[6]],
            horizontal: registers.b4,
            vertical: registers.b6,
            clock_ns: panel.clock_ns(),
            gpio_outputs,
            gpio_levels,
            pwm_divider: 6,
            backlight: u8::MAX,
            deep_sleep: false,
        }
    }

    pub(crate) fn check(&self) -> Result<(), &'static str> {
        command::check_gpio(self.gpio_outputs | self.gpio_levels)
    }

    /// Resets the chip, starts the PLL and waits for it to lock.
    pub(crate) fn start_pll<S: Sequencer>(
        &self,
        out: &mut S,
        has_reset_pin: bool,
    ) -> Result<(), S::Error> {
        out.configure(&timing(SLOW_CLOCK_NS))?;
        out.pulse_reset(RESET_LOW_US, AFTER_RESET_US)?;
        if !has_reset_pin {
            // It may still run from before the host's own reset, and a soft reset does not stop it.
            send_slowly(out, PLL, &[PLL_OFF])?;
        }
        send_slowly(out, PLL_FACTORS, &[self.pll[0], self.pll[1], APPLY_FACTORS])?;
        send_slowly(out, PLL, &[PLL_ON])?;
        out.wait_us(PLL_LOCK_US)
    }

    /// Switches to the PLL, after which the bus may run at full speed.
    pub(crate) fn select_pll<S: Sequencer>(&self, out: &mut S) -> Result<(), S::Error> {
        send_slowly(out, PLL, &[PLL_SELECTED])?;
        out.configure(&timing(self.clock_ns.into()))?;
        // This clears every setting but the PLL's, so they all follow it.
        out.send(Level::Low, &[SOFT_RESET])?;
        out.wait_us(SETTLE_US)
    }

    /// Describes the panel. The display stays off.
    pub(crate) fn describe_panel<S: Sink>(
        &self,
        out: &mut S,
        addressing: &mut Addressing,
    ) -> Result<(), S::Error> {
        let panel = addressing.panel();
        let ([w1, w0], [h1, h0]) = (panel.right().to_be_bytes(), panel.bottom().to_be_bytes());
        let [depth, kind, order] = self.lcd_mode;
        command::send(out, PIXEL_CLOCK, &self.pixel_clock)?;
        command::send(out, LCD_MODE, &[depth, kind, w1, w0, h1, h0, order])?;
        command::send(out, HORIZONTAL_PERIOD, &self.horizontal)?;
        command::send(out, VERTICAL_PERIOD, &self.vertical)?;
        if self.gpio_outputs != 0 {
            // The second parameter frees GPIO0 from following sleep.
            command::send(
                out,
                GPIO_CONFIG,
                &[self.gpio_outputs, self.gpio_outputs & 1],
            )?;
            command::gpio(out, self.gpio_levels)?;
        }
        // The first window, that of the clear, then brings the address mode and the pixel format.
        addressing.forget();
        Ok(())
    }

    /// Shows the picture. This comes after the memory is cleared, which hides its power-up noise.
    pub(crate) fn light<S: Sink>(&self, out: &mut S) -> Result<(), S::Error> {
        command::display_on(out, true)?;
        command::backlight(out, self.pwm_divider, self.backlight)
    }
}

/// Spaces the words by the delay as well, for buses that take no timing from the driver.
pub(crate) fn send_slowly<S: Sequencer>(
    out: &mut S,
    opcode: u8,
    parameters: &[u8],
) -> Result<(), S::Error> {
    let parameters = parameters.iter().map(|&byte| (Level::High, byte));
    core::iter::once((Level::Low, opcode))
        .chain(parameters)
        .try_for_each(|(level, byte)| {
            out.send(level, &[byte])?;
            pause(out)
        })
}

/// The gap after each word, until the PLL is selected.
pub(crate) fn pause<S: Sequencer>(out: &mut S) -> Result<(), S::Error> {
    out.wait_us(SLOW_WORD_US)
}
