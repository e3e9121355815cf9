//! What each command does once its parameters are in.

use super::{
    Model, Settings, Transfer,
    format::{Format, Stream},
    opcode::{self as op, pair},
    outputs::Tearing,
    window::Cursor,
};
use crate::{
    monitor::{Monitor, Pause, report, warning},
    time::MS,
};

const ID: [u8; 5] = [0x01, 0x57, 0x61, 0x01, 0xFF];
const APPLY_RATIO: u8 = 1 << 2;

impl Model {
    pub(super) fn execute(&mut self, monitor: &mut Monitor, opcode: u8, parameters: &[u8]) {
        self.registers.set(opcode, parameters);
        let settings = &mut self.settings;
        match opcode {
            op::SOFT_RESET => {
                *settings = Settings::default();
                self.registers
                    .retain(|opcode| (op::PLL..=op::DEEP_SLEEP).contains(&opcode));
                self.pause = Pause::advised(monitor, 5 * MS, "the wait after a soft reset");
            }
            op::SLEEP | op::WAKE => {
                let awake = opcode == op::WAKE;
                (settings.awake, settings.on) = (Some(awake), awake);
                self.pause =
                    Pause::advised(monitor, 5 * MS, "the wait after entering or leaving sleep");
            }
            op::NORMAL_MODE => settings.scroll_start = None,
            op::INVERT_OFF | op::INVERT_ON => settings.inverted = opcode == op::INVERT_ON,
            op::IDLE_OFF | op::IDLE_ON => settings.idle = opcode == op::IDLE_ON,
            op::DISPLAY_OFF => settings.on = false,
            op::DISPLAY_ON => {
                settings.on = true;
                self.check_panel(monitor);
            }
            op::COLUMNS | op::PAGES => {
                self.set_range(monitor, opcode, [pair(parameters, 0), pair(parameters, 2)])
            }
            op::WRITE | op::READ | op::WRITE_MORE | op::READ_MORE => self.open(monitor, opcode),
            op::SCROLL_AREA | op::SCROLL_START => self.scroll(monitor, opcode, parameters),
            op::TEAR_OFF => settings.tearing = Tearing::Off,
            op::TEAR_ON if parameters[0] & 1 == 0 => settings.tearing = Tearing::Vertical,
            op::TEAR_ON => settings.tearing = Tearing::Both,
            op::TEAR_LINE => match pair(parameters, 0) {
                0 => settings.tearing = Tearing::Vertical,
                1 => warning!(monitor, BadParameter, "1 is not a valid tearing line"),
                line => settings.tearing = Tearing::FromLine(line),
            },
            op::ADDRESS_MODE => settings.address_mode = parameters[0],
            op::LCD_MODE | op::HORIZONTAL | op::VERTICAL => settings.panel_checked = false,
            op::PIXEL_CLOCK if parameters[0] > 0x0F => {
                warning!(
                    monitor,
                    BadParameter,
                    "the pixel clock ratio {parameters:02X?} has more than 20 bits"
                );
            }
            op::PIXEL_FORMAT => match Format::from_code(parameters[0]) {
                Some(format) => settings.format = format,
                None => report!(
                    monitor,
                    BadParameter,
                    "pixel format {:#04X} is reserved",
                    parameters[0]
                ),
            },
            op::PLL => self.clock.control(monitor, parameters[0]),
            op::PLL_RATIO if parameters[2] & APPLY_RATIO != 0 => {
                self.clock.set_ratio(monitor, parameters[0], parameters[1])
            }
            op::DEEP_SLEEP => {
                self.clock.stop();
                self.reads_to_wake = 2;
            }
            _ => self.prepare_reply(monitor, opcode),
        }
    }

    fn prepare_reply(&mut self, monitor: &Monitor, opcode: u8) {
        let Settings {
            idle,
            awake,
            scroll_start,
            on,
            address_mode,
            ..
        } = self.settings;
        let bit = |set: bool, number: u8| u8::from(set) << number;
        self.reply = match opcode {
            op::GET_POWER_MODE => {
                vec![
                    bit(idle, 6)
                        | bit(awake == Some(true), 4)
                        | bit(scroll_start.is_none(), 3)
                        | bit(on, 2),
                ]
            }
            op::GET_ADDRESS_MODE => vec![address_mode & 0xFC],
            op::GET_SCAN_LINE => self.outputs(monitor).scan_line.to_be_bytes().to_vec(),
            op::GET_ID => ID.to_vec(),
            op::GET_GPIO => vec![self.gpio()],
            op::GET_PLL_STATUS => vec![bit(self.clock.locked(monitor), 2)],
            _ => return,
        };
    }

    fn set_range(&mut self, monitor: &mut Monitor, opcode: u8, [start, end]: [u16; 2]) {
        let (width, height) = self.programmed_size();
        let (range, name, size) = match opcode {
            op::COLUMNS => (
                &mut self.settings.columns,
                "columns",
                width.max(self.module.width),
            ),
            _ => (
                &mut self.settings.pages,
                "pages",
                height.max(self.module.height),
            ),
        };
        if start > end {
            report!(
                monitor,
                BadParameter,
                "the {name} start at {start}, after their end at {end}"
            );
        } else if end >= size {
            report!(
                monitor,
                AddressRange,
                "the {name} end at {end}; the last is {}",
                size - 1
            );
        }
        *range = [start, end];
        self.settings.cursor = None;
    }

    fn open(&mut self, monitor: &mut Monitor, opcode: u8) {
        if self.settings.on {
            self.check_panel(monitor);
        }
        let settings = &mut self.settings;
        let restart = matches!(opcode, op::WRITE | op::READ);
        if !restart && settings.cursor.is_none() {
            warning!(
                monitor,
                Undefined,
                "{opcode:#04X} had no position to carry on from in this window"
            );
        }
        if restart || settings.cursor.is_none() {
            settings.cursor = Some(Cursor::new(
                settings.columns,
                settings.pages,
                settings.address_mode,
            ));
        }
        self.stream = Stream::default();
        self.transfer = if matches!(opcode, op::WRITE | op::WRITE_MORE) {
            Transfer::Writing
        } else {
            Transfer::Reading
        };
    }

    fn scroll(&mut self, monitor: &mut Monitor, opcode: u8, parameters: &[u8]) {
        let height = usize::from(self.programmed_size().1);
        let value = |index| usize::from(pair(parameters, index));
        if opcode == op::SCROLL_AREA {
            let (top, moving, bottom) = (value(0), value(2), value(4));
            if top + moving + bottom != height {
                return report!(
                    monitor,
                    BadParameter,
                    "the scroll bands {top} + {moving} + {bottom} do not add up to {height} rows"
                );
            }
            self.settings.fixed_rows = [top, bottom];
        } else {
            let [top, bottom] = self.settings.fixed_rows;
            let band = top..height.saturating_sub(bottom);
            if !band.contains(&value(0)) {
                return report!(
                    monitor,
                    BadParameter,
                    "the scroll start {} is outside rows {band:?}",
                    value(0)
                );
            }
            self.settings.scroll_start = Some(value(0));
        }
    }
}
