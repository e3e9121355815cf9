//! What a write to each register does, bank by bank.

use super::{
    Model,
    power::Stage,
    register::*,
    window::{Axis, HEIGHT},
};
use crate::monitor::{Monitor, report, warning};

impl Model {
    /// `running` is false for the words of start-up and power-off.
    pub(super) fn set_register(
        &mut self,
        monitor: &mut Monitor,
        register: u8,
        value: u8,
        running: bool,
    ) {
        if register == SELECT_BANK {
            return self.bank = if value == BANK_WINDOW_ALIAS {
                BANK_WINDOW
            } else {
                value
            };
        }
        let bank = self.bank;
        self.registers.insert([bank, register], value);
        let allowed = match (bank, register) {
            (BANK_MAIN, DIRECTIONS | ORDER..=ROW_END) => {
                self.set_window_90(monitor, register, value)
            }
            (BANK_WINDOW, B_COLUMN_START..=B_MODE) => self.set_window_80(monitor, register, value),
            (BANK_MAIN, DEPTH) if !running => {
                self.format = if value == DEPTH_8 {
                    FORMAT_332
                } else {
                    FORMAT_565
                };
                true
            }
            // Start-up and power-off words are checked as a whole sequence, in `power.rs`.
            _ if !running => true,
            (BANK_MAIN, BLANKING) => matches!(value, 0x00 | 0x40 | 0x80),
            (BANK_MAIN, EIGHT_COLORS) => value <= 1,
            (BANK_MAIN, SCROLL_START | SCROLL_OFFSET) => value < HEIGHT,
            (BANK_MAIN, SCROLL_LENGTH) => value <= HEIGHT,
            (BANK_MAIN, CONTRAST) => true,
            (BANK_MAIN, FORMAT) => {
                if self.setting(BANK_MAIN, DEPTH) == Some(DEPTH_8) {
                    warning!(
                        monitor,
                        Undefined,
                        "E8 was written after a start-up with 7F1F"
                    );
                }
                self.format = value;
                matches!(
                    value & !FORMAT_BGR,
                    FORMAT_332 | FORMAT_565_LOW_FIRST | 0x0C | FORMAT_565 | FORMAT_666
                )
            }
            (BANK_DRIVE, POLARITY) => matches!(value, 0x02 | 0x03),
            (BANK_MAIN, DEPTH) | (BANK_POWER, 0x7E..=0x80 | 0xE1 | 0xE2) => {
                return report!(
                    monitor,
                    Sequence,
                    "{register:02X}{value:02X} in bank {bank:02X} belongs to start-up or power-off"
                );
            }
            _ => {
                return report!(
                    monitor,
                    UnknownOpcode,
                    "bank {bank:02X} has no known register {register:02X}"
                );
            }
        };
        if !allowed {
            report!(
                monitor,
                BadParameter,
                "{value:02X} is not a known value of register {register:02X} in bank {bank:02X}"
            );
        }
    }

    fn use_window(&mut self, monitor: &mut Monitor, method: usize) {
        if self.power.stage == Stage::Running
            && self
                .method
                .replace(method)
                .is_some_and(|last| last != method)
        {
            warning!(
                monitor,
                Undefined,
                "the window registers of banks 90 and 80 were mixed"
            );
        }
        self.windows[method].unchecked = true;
    }

    fn set_window_90(&mut self, monitor: &mut Monitor, register: u8, value: u8) -> bool {
        // Setting the start moves the cursor too. With decrementing addresses that is unverified: the
        // only driver that uses them in this bank also sets the cursor.
        fn start(axis: &mut Axis, value: u8) {
            axis.start = value;
            axis.cursor_in_doubt = axis.down;
            if !axis.down {
                axis.at = value;
            }
        }
        self.use_window(monitor, 0);
        let window = &mut self.windows[0];
        match register {
            DIRECTIONS => {
                (window.columns.down, window.rows.down) = (value & 0x80 != 0, value & 0x40 != 0)
            }
            ORDER => window.row_first = value & 0x04 != 0,
            CURSOR_COLUMN => (window.columns.at, window.columns.cursor_in_doubt) = (value, false),
            CURSOR_ROW => (window.rows.at, window.rows.cursor_in_doubt) = (value, false),
            COLUMN_START => start(&mut window.columns, value),
            COLUMN_END => window.columns.end = value,
            ROW_START => start(&mut window.rows, value),
            _ => window.rows.end = value,
        }
        !(register == DIRECTIONS && value & !0xC0 != 0 || register == ORDER && value & !0x04 != 0)
    }

    fn set_window_80(&mut self, monitor: &mut Monitor, register: u8, value: u8) -> bool {
        self.use_window(monitor, 1);
        let window = &mut self.windows[1];
        match register {
            B_COLUMN_START => (window.columns.start, window.columns.at) = (value, value),
            B_ROW_START => (window.rows.start, window.rows.at) = (value, value),
            B_COLUMN_END => window.columns.end = value,
            B_ROW_END => window.rows.end = value,
            B_CURSOR_COLUMN | B_CURSOR_ROW => warning!(
                monitor,
                Undefined,
                "no known driver writes register {register:02X} of bank 80"
            ),
            _ => {
                (window.columns.down, window.rows.down, window.row_first) =
                    (value & 1 != 0, value & 2 != 0, value & 4 != 0);
                return value < 8;
            }
        }
        true
    }
}
