//! The command set (datasheet revision 1.5), free of I/O.

use glcd_bus::Level;
use glcd_bus::driver::Sink;
use glcd_draw::driver::Scroll;

pub(crate) const SOFT_RESET: u8 = 0x01;
pub(crate) const ENTER_SLEEP: u8 = 0x10;
pub(crate) const EXIT_SLEEP: u8 = 0x11;
pub(crate) const NORMAL_MODE: u8 = 0x13;
pub(crate) const EXIT_INVERT: u8 = 0x20;
pub(crate) const ENTER_INVERT: u8 = 0x21;
const DISPLAY_OFF: u8 = 0x28;
const DISPLAY_ON: u8 = 0x29;
pub(crate) const COLUMN_ADDRESS: u8 = 0x2A;
pub(crate) const PAGE_ADDRESS: u8 = 0x2B;
pub(crate) const WRITE_MEMORY: u8 = 0x2C;
pub(crate) const READ_MEMORY: u8 = 0x2E;
pub(crate) const SCROLL_AREA: u8 = 0x33;
const TEAR_OFF: u8 = 0x34;
const TEAR_ON: u8 = 0x35;
pub(crate) const ADDRESS_MODE: u8 = 0x36;
pub(crate) const SCROLL_START: u8 = 0x37;
const TEAR_SCANLINE: u8 = 0x44;
pub(crate) const GET_SCANLINE: u8 = 0x45;
pub(crate) const READ_DDB: u8 = 0xA1;
pub(crate) const LCD_MODE: u8 = 0xB0;
pub(crate) const HORIZONTAL_PERIOD: u8 = 0xB4;
pub(crate) const VERTICAL_PERIOD: u8 = 0xB6;
pub(crate) const GPIO_CONFIG: u8 = 0xB8;
pub(crate) const GPIO_VALUE: u8 = 0xBA;
const PWM_CONFIG: u8 = 0xBE;
pub(crate) const PLL: u8 = 0xE0;
pub(crate) const PLL_FACTORS: u8 = 0xE2;
pub(crate) const PLL_STATUS: u8 = 0xE4;
pub(crate) const DEEP_SLEEP: u8 = 0xE5;
pub(crate) const PIXEL_CLOCK: u8 = 0xE6;
pub(crate) const PIXEL_FORMAT: u8 = 0xF0;

const PWM_ENABLE: u8 = 1 << 0;

/// The wait after a soft reset, and after entering or leaving sleep.
pub(crate) const SETTLE_US: u32 = 5_000;

/// An opcode goes with D/C low, and its parameters with D/C high.
pub(crate) fn send<S: Sink>(out: &mut S, opcode: u8, parameters: &[u8]) -> Result<(), S::Error> {
    out.send(Level::Low, &[opcode])?;
    out.send(Level::High, parameters)
}

pub(crate) fn display_on<S: Sink>(out: &mut S, on: bool) -> Result<(), S::Error> {
    send(out, if on { DISPLAY_ON } else { DISPLAY_OFF }, &[])
}

/// The last three parameters serve only the dynamic backlight, which stays off.
pub(crate) fn backlight<S: Sink>(out: &mut S, divider: u8, duty: u8) -> Result<(), S::Error> {
    send(out, PWM_CONFIG, &[divider, duty, PWM_ENABLE, 0, 0, 0])
}

pub(crate) fn scroll<S: Sink>(out: &mut S, scroll: Scroll) -> Result<(), S::Error> {
    let bands = [scroll.top(), scroll.moving(), scroll.bottom()];
    send(out, SCROLL_AREA, bands.map(u16::to_be_bytes).as_flattened())?;
    send(
        out,
        SCROLL_START,
        &scroll.top().wrapping_add(scroll.offset()).to_be_bytes(),
    )
}

/// When the TE pin is high. Drawing that starts as it rises does not tear.
///
/// ```
/// use ssd1963::{Error, Ssd1963, Tearing, bus::Bus};
///
/// fn signal_each_frame<B: Bus>(display: &mut Ssd1963<B>) -> Result<(), Error<B::Error>> {
///     display.set_tearing(Tearing::Vertical)
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Tearing {
    /// Never.
    Off,
    /// During vertical blanking.
    Vertical,
    /// During vertical and horizontal blanking.
    VerticalAndHorizontal,
    /// When the scan has passed this line, from 2 to the panel's last.
    AfterLine(u16),
}

impl Tearing {
    pub(crate) fn check(self, height: u16) -> Result<(), &'static str> {
        match self {
            Self::AfterLine(line) if !(2..height).contains(&line) => {
                Err("the tearing line must be from 2 to the panel's last")
            }
            _ => Ok(()),
        }
    }

    pub(crate) fn send<S: Sink>(self, out: &mut S) -> Result<(), S::Error> {
        // A tear scan line stays in force after a change of mode, so it is first set to 0.
        let mut signal = |mode| {
            send(out, TEAR_SCANLINE, &[0, 0])?;
            send(out, TEAR_ON, &[mode])
        };
        match self {
            Self::Off => send(out, TEAR_OFF, &[]),
            Self::Vertical => signal(0),
            Self::VerticalAndHorizontal => signal(1),
            Self::AfterLine(line) => {
                send(out, TEAR_ON, &[0])?;
                send(out, TEAR_SCANLINE, &line.to_be_bytes())
            }
        }
    }
}
