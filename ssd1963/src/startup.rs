//! From reset to a running panel, free of I/O.

use glcd_bus::driver::{Sequencer, Sink};
use glcd_bus::{Cycle, Level, Timing};
use glcd_draw::driver::Area;

use crate::command::{self, *};
use crate::gpio::Gpio;
use crate::{Panel, Registers};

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
/// The longest bus cycle before the PLL is selected: a read, of 12.5 such clocks.
const SLOW_WORD_US: u32 = 5;

/// The bus timing at a system clock of period `clock_ns`, for 8080 and 6800 alike.
///
/// Each half of a write lasts 1.5 clocks. A read strobe is active for 3.5 clocks, and lies 9 clocks
/// from any other strobe. `clock_ns` is at least 10, so these also meet the datasheet's minima in
/// nanoseconds.
const fn timing(clock_ns: u16) -> Timing {
    const SETUP_NS: u16 = 2;
    let half = (3 * clock_ns).div_ceil(2);
    Timing::new(Cycle::new(SETUP_NS, half, half.saturating_sub(SETUP_NS))).with_read(Cycle::new(
        9 * clock_ns,
        4 * clock_ns,
        9 * clock_ns,
    ))
}

/// The bus timing until the PLL is selected.
pub(crate) const SLOW_TIMING: Timing = timing(SLOW_CLOCK_NS);

/// The parameters of a horizontal or vertical period, packed to save RAM. Four of the eight have at
/// most three bits, so they share two bytes.
#[derive(Clone, Copy, Debug)]
struct Period([u8; 6]);

impl Period {
    const fn new([t1, t0, s1, s0, pulse, p1, p0, subpixel]: [u8; 8]) -> Self {
        Self([t1 << 4 | s1, t0, s0, pulse, subpixel << 4 | p1, p0])
    }

    fn parameters(self) -> [u8; 8] {
        let [ts, t0, s0, pulse, sp, p0] = self.0;
        [ts >> 4, t0, ts & 0x0F, s0, pulse, sp & 0x0F, p0, sp >> 4]
    }
}

/// What the start-up sends, kept so that `reset` can send it again. The panel's size is in
/// [`Addressing`](crate::window::Addressing).
#[derive(Clone, Copy, Debug)]
pub(crate) struct Setup {
    pll: [u8; 2],
    pixel_clock: [u8; 3],
    /// The first, second and last parameters of the LCD mode.
    lcd_mode: [u8; 3],
    horizontal: Period,
    vertical: Period,
    clock_ns: u8,
    pub(crate) gpio: Gpio,
    pub(crate) pwm_divider: u8,
    backlight: u8,
}

impl Setup {
    pub(crate) fn new(panel: &Panel, gpio: Gpio, pwm_divider: u8, backlight: u8) -> Self {
        let Registers { e2, e6, b0, b4, b6 } = panel.registers();
        Self {
            pll: [e2[0], e2[1]],
            pixel_clock: e6,
            lcd_mode: [b0[0], b0[1], b0[6]],
            horizontal: Period::new(b4),
            vertical: Period::new([b6[0], b6[1], b6[2], b6[3], b6[4], b6[5], b6[6], 0]),
            clock_ns: panel.clock_ns,
            gpio,
            pwm_divider,
            backlight,
        }
    }

    /// The bus timing once the chip runs on its PLL.
    pub(crate) fn fast_timing(&self) -> Timing {
        timing(self.clock_ns.into())
    }

    /// Resets the chip, starts the PLL and waits for it to lock.
    pub(crate) fn start_pll<S: Sequencer>(
        &self,
        out: &mut S,
        has_reset_pin: bool,
    ) -> Result<(), S::Error> {
        out.configure(&SLOW_TIMING)?;
        out.pulse_reset(RESET_LOW_US, AFTER_RESET_US)?;
        if !has_reset_pin {
            // The PLL may still run from before the host restarted, and a soft reset does not stop it.
            send_slowly(out, PLL, &[PLL_OFF])?;
        }
        send_slowly(out, PLL_FACTORS, &[self.pll[0], self.pll[1], APPLY_FACTORS])?;
        send_slowly(out, PLL, &[PLL_ON])?;
        out.wait_us(PLL_LOCK_US)
    }

    /// Switches to the PLL, after which the bus may run at full speed.
    pub(crate) fn select_pll<S: Sequencer>(&self, out: &mut S) -> Result<(), S::Error> {
        send_slowly(out, PLL, &[PLL_SELECTED])?;
        out.configure(&self.fast_timing())?;
        // A soft reset clears every setting but the PLL's, so all others are sent after it.
        out.send(Level::Low, &[SOFT_RESET])?;
        out.wait_us(SETTLE_US)
    }

    /// Sends the panel's size and timing. The display stays off. The address mode and the pixel
    /// format go out with the first address window.
    pub(crate) fn describe_panel<S: Sink>(&self, out: &mut S, panel: Area) -> Result<(), S::Error> {
        let ([w1, w0], [h1, h0]) = (panel.right().to_be_bytes(), panel.bottom().to_be_bytes());
        let [depth, kind, order] = self.lcd_mode;
        command::send(out, PIXEL_CLOCK, &self.pixel_clock)?;
        command::send(out, LCD_MODE, &[depth, kind, w1, w0, h1, h0, order])?;
        command::send(out, HORIZONTAL_PERIOD, &self.horizontal.parameters())?;
        command::send(out, VERTICAL_PERIOD, &self.vertical.parameters()[..7])?;
        self.gpio.configure(out)
    }

    /// Turns the display and the backlight on. This comes after the memory is cleared, which hides
    /// its power-up noise.
    pub(crate) fn light<S: Sink>(&self, out: &mut S) -> Result<(), S::Error> {
        command::display_on(out, true)?;
        command::backlight(out, self.pwm_divider, self.backlight)
    }
}

/// Sends a command with a delay after each word, for the time before the PLL runs. The delay
/// protects buses that ignore the driver's timing.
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
