//! Clocks, backlight, GPIO and the tearing signal.

use super::{Model, opcode as op};
use crate::{
    monitor::Monitor,
    time::{POWER_UP, SECOND},
};

/// What instruments on an SSD1963's pins would show.
///
/// ```
/// use glcd_sim::{Sim, Ssd1963};
///
/// let readings = Sim::new(Ssd1963::winstar_640x480()).readings().unwrap();
/// assert_eq!(readings.system_clock_hz, 10_000_000); // the crystal, until the PLL is selected
/// assert_eq!(readings.backlight_duty, 0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Readings {
    /// The PLL if it is selected, or else the reference.
    pub system_clock_hz: u64,
    /// The clock to the glass.
    pub pixel_clock_hz: u64,
    /// Frames a second.
    pub frame_rate_hz: f64,
    /// The PWM output's programmed duty in 256ths; 0 while it is disabled.
    pub backlight_duty: u8,
    /// The PWM output's rate.
    pub backlight_hz: u64,
    /// GPIO3 to GPIO0; an input reads low, and so does a pin given to the signal generators.
    pub gpio: u8,
    /// The line being scanned, counted from the start of the vertical period.
    pub scan_line: u16,
    /// The level of the TE pin.
    pub tearing: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Tearing {
    Off,
    Vertical,
    /// From the line that command `44` last gave, or without one in every horizontal blanking too.
    ByLine,
}

impl Tearing {
    pub(super) fn is_on(self) -> bool {
        !matches!(self, Self::Off)
    }
}

impl Model {
    pub(super) fn scanning(&self) -> bool {
        self.settings.awake != Some(false) && self.reads_to_wake == 0
    }

    pub(super) fn gpio(&self) -> u8 {
        let config = self.registers.byte(op::GPIO_CONFIG, 0, 0);
        let outputs = config & 0x0F & !(config >> 4);
        let levels = self.registers.byte(op::GPIO_LEVELS, 0, 0) & outputs;
        match self.registers.byte(op::GPIO_CONFIG, 1, 0) & 1 {
            0 => levels & !1 | u8::from(self.settings.awake == Some(true)),
            _ => levels,
        }
    }

    pub(super) fn outputs(&self, monitor: &Monitor) -> Readings {
        let byte = |opcode, index, default| self.registers.byte(opcode, index, default);
        let system_clock_hz = self.clock.system_hz();
        let ratio = [
            0,
            byte(op::PIXEL_CLOCK, 0, 0x07) & 0x0F,
            byte(op::PIXEL_CLOCK, 1, 0xFF),
            byte(op::PIXEL_CLOCK, 2, 0xFF),
        ];
        let serial = byte(op::LCD_MODE, 1, 0) & 0x40 != 0;
        let pixel_clock_hz = (system_clock_hz * (u64::from(u32::from_be_bytes(ratio)) + 1))
            >> if serial { 18 } else { 20 };

        let (width, height) = self.programmed_size();
        let (line_length, first_clock) = self.period(op::HORIZONTAL, width);
        let (lines, first_line) = self.period(op::VERTICAL, height);
        let clocks =
            u128::from(monitor.now - POWER_UP) * u128::from(pixel_clock_hz) / u128::from(SECOND);
        let in_frame = u64::try_from(clocks % u128::from(line_length * lines)).unwrap_or(0);
        let (line, clock) = (in_frame / line_length, in_frame % line_length);
        let within =
            |at: u64, first: u64, count: u16| (first..first + u64::from(count)).contains(&at);
        let tearing = match (self.settings.tearing, self.settings.tear_line) {
            (Tearing::Off, _) => false,
            (Tearing::Vertical, _) => !within(line, first_line, height),
            (Tearing::ByLine, 0) => {
                !within(line, first_line, height) || !within(clock, first_clock, width)
            }
            (Tearing::ByLine, from) => from >= height || !within(line, first_line, from),
        };
        Readings {
            system_clock_hz,
            pixel_clock_hz,
            frame_rate_hz: pixel_clock_hz as f64 / (line_length * lines) as f64,
            backlight_duty: byte(op::PWM, 1, 0) * (byte(op::PWM, 2, 0) & 1),
            backlight_hz: system_clock_hz / (65536 * (u64::from(byte(op::PWM, 0, 0)) + 1)),
            gpio: self.gpio(),
            scan_line: u16::try_from(line).unwrap_or(0),
            tearing: tearing && self.scanning(),
        }
    }
}
