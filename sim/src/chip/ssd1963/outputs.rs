//! Clocks, backlight, GPIO and the tearing signal.

use super::{Model, Readings, opcode as op, settings::Tearing};
use crate::{
    monitor::Monitor,
    time::{POWER_UP, SECOND},
};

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
