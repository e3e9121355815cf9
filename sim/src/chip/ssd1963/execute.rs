//! What each command does once its parameters are in.

use super::{
    Model, READS_TO_WAKE, Settings, Transfer,
    format::{Format, Stream},
    opcode::{self as op, pair},
    settings::Tearing,
    window::Cursor,
};
use crate::{
    monitor::{Monitor, Pause, report, warning},
    time::MS,
};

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
            op::PARTIAL_MODE => settings.partial = true,
            op::NORMAL_MODE => (settings.scroll_start, settings.partial) = (None, false),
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
            op::PARTIAL_AREA => {
                self.set_partial_area(monitor, [pair(parameters, 0), pair(parameters, 2)])
            }
            op::SCROLL_AREA => self.set_scroll_area(monitor, parameters),
            op::SCROLL_START => self.set_scroll_start(monitor, pair(parameters, 0).into()),
            op::GAMMA if !matches!(parameters[0], 0 | 1 | 2 | 4 | 8) => {
                warning!(
                    monitor,
                    BadParameter,
                    "gamma curve {:#04X} is reserved",
                    parameters[0]
                );
            }
            op::TEAR_OFF => settings.tearing = Tearing::Off,
            op::TEAR_ON if parameters[0] & 1 == 0 => settings.tearing = Tearing::Vertical,
            op::TEAR_ON => settings.tearing = Tearing::ByLine,
            op::TEAR_LINE => match pair(parameters, 0) {
                0 => (settings.tearing, settings.tear_line) = (Tearing::Vertical, 0),
                1 => warning!(monitor, BadParameter, "1 is not a valid tearing line"),
                line => (settings.tearing, settings.tear_line) = (Tearing::ByLine, line),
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
            // Figure 7-3: the chip wakes with its settings, but with the display off.
            op::DEEP_SLEEP => {
                settings.on = false;
                self.clock.stop();
                self.reads_to_wake = READS_TO_WAKE;
            }
            _ => self.reply = self.answer(monitor, opcode).map(Into::into),
        }
    }

    fn set_range(&mut self, monitor: &mut Monitor, opcode: u8, [start, end]: [u16; 2]) {
        let (width, height) = self.addressable_size();
        let (range, name, size) = match opcode {
            op::COLUMNS => (&mut self.settings.columns, "columns", width),
            _ => (&mut self.settings.pages, "pages", height),
        };
        if start > end {
            report!(
                monitor,
                BadParameter,
                "the {name} start at {start}, after their end at {end}"
            );
        } else if end >= size {
            warning!(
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
}
