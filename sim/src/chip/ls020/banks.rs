//! The registers, bank by bank.

use super::{
    Model,
    power::Stage,
    window::{Axis, HEIGHT},
};
use crate::monitor::{Monitor, report, warning};

const SELECT_BANK: u8 = 0xEF;
pub(super) const BANK_POWER: u8 = 0x00;
pub(super) const BANK_MAIN: u8 = 0x90;
pub(super) const BANK_DRIVE: u8 = 0xB0;
pub(super) const BANK_WINDOW: u8 = 0x80;
pub(super) const BANK_WINDOW_ALIAS: u8 = 0x08;

pub(super) const BLANKING: u8 = 0x00;
const DIRECTIONS: u8 = 0x01;
pub(super) const EIGHT_COLORS: u8 = 0x04;
const ORDER: u8 = 0x05;
const CURSOR_COLUMN: u8 = 0x06;
const CURSOR_ROW: u8 = 0x07;
const COLUMN_START: u8 = 0x08;
const COLUMN_END: u8 = 0x09;
const ROW_START: u8 = 0x0A;
const ROW_END: u8 = 0x0B;
pub(super) const SCROLL_START: u8 = 0x0F;
pub(super) const SCROLL_LENGTH: u8 = 0x10;
pub(super) const SCROLL_OFFSET: u8 = 0x11;
const CONTRAST: u8 = 0x24;
const DEPTH: u8 = 0x7F;
const FORMAT: u8 = 0xE8;
pub(super) const POLARITY: u8 = 0x49;

const B_COLUMN_START: u8 = 0x12;
const B_ROW_START: u8 = 0x13;
const B_CURSOR_COLUMN: u8 = 0x14;
const B_COLUMN_END: u8 = 0x15;
const B_ROW_END: u8 = 0x16;
const B_CURSOR_ROW: u8 = 0x17;
const B_MODE: u8 = 0x18;

pub(super) const FORMAT_332: u8 = 0x00;
pub(super) const FORMAT_565_LOW_FIRST: u8 = 0x08;
pub(super) const FORMAT_565: u8 = 0x0F;
pub(super) const FORMAT_666: u8 = 0x30;
pub(super) const FORMAT_BGR: u8 = 0x40;
const DEPTH_8: u8 = 0x1F;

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
            (BANK_MAIN, DIRECTIONS | ORDER..=ROW_END) => self.method_a(monitor, register, value),
            (BANK_WINDOW, B_COLUMN_START..=B_MODE) => self.method_b(monitor, register, value),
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

    fn method_a(&mut self, monitor: &mut Monitor, register: u8, value: u8) -> bool {
        // The only driver that counts down in this bank sets the cursor as well.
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

    fn method_b(&mut self, monitor: &mut Monitor, register: u8, value: u8) -> bool {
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
