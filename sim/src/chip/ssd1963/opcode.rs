//! The command table.

const NOP: u8 = 0x00;
pub(super) const SOFT_RESET: u8 = 0x01;
pub(super) const GET_POWER_MODE: u8 = 0x0A;
pub(super) const GET_ADDRESS_MODE: u8 = 0x0B;
pub(super) const SLEEP: u8 = 0x10;
pub(super) const WAKE: u8 = 0x11;
pub(super) const NORMAL_MODE: u8 = 0x13;
pub(super) const INVERT_OFF: u8 = 0x20;
pub(super) const INVERT_ON: u8 = 0x21;
pub(super) const DISPLAY_OFF: u8 = 0x28;
pub(super) const DISPLAY_ON: u8 = 0x29;
pub(super) const COLUMNS: u8 = 0x2A;
pub(super) const PAGES: u8 = 0x2B;
pub(super) const WRITE: u8 = 0x2C;
pub(super) const READ: u8 = 0x2E;
pub(super) const SCROLL_AREA: u8 = 0x33;
pub(super) const TEAR_OFF: u8 = 0x34;
pub(super) const TEAR_ON: u8 = 0x35;
pub(super) const ADDRESS_MODE: u8 = 0x36;
pub(super) const SCROLL_START: u8 = 0x37;
pub(super) const IDLE_OFF: u8 = 0x38;
pub(super) const IDLE_ON: u8 = 0x39;
pub(super) const WRITE_MORE: u8 = 0x3C;
pub(super) const READ_MORE: u8 = 0x3E;
pub(super) const TEAR_LINE: u8 = 0x44;
pub(super) const GET_SCAN_LINE: u8 = 0x45;
pub(super) const GET_ID: u8 = 0xA1;
pub(super) const LCD_MODE: u8 = 0xB0;
pub(super) const HORIZONTAL: u8 = 0xB4;
pub(super) const VERTICAL: u8 = 0xB6;
pub(super) const GPIO_CONFIG: u8 = 0xB8;
pub(super) const GPIO_LEVELS: u8 = 0xBA;
pub(super) const GET_GPIO: u8 = 0xBB;
const POST_PROCESS: u8 = 0xBC;
pub(super) const PWM: u8 = 0xBE;
const DBC: u8 = 0xD0;
const DBC_THRESHOLDS: u8 = 0xD4;
pub(super) const PLL: u8 = 0xE0;
pub(super) const PLL_RATIO: u8 = 0xE2;
pub(super) const GET_PLL_STATUS: u8 = 0xE4;
pub(super) const DEEP_SLEEP: u8 = 0xE5;
pub(super) const PIXEL_CLOCK: u8 = 0xE6;
pub(super) const PIXEL_FORMAT: u8 = 0xF0;

pub(super) const MOST_PARAMETERS: usize = 9;

/// How many parameters the host writes, or `None` for an opcode that is unknown or reserved.
pub(super) fn parameter_count(opcode: u8) -> Option<usize> {
    Some(match opcode {
        NOP | SOFT_RESET | SLEEP | WAKE | NORMAL_MODE | INVERT_OFF | INVERT_ON | DISPLAY_OFF
        | DISPLAY_ON => 0,
        TEAR_OFF | IDLE_OFF | IDLE_ON | DEEP_SLEEP | WRITE | WRITE_MORE | READ | READ_MORE => 0,
        GET_POWER_MODE | GET_ADDRESS_MODE | GET_SCAN_LINE | GET_ID | GET_GPIO | GET_PLL_STATUS => 0,
        TEAR_ON | ADDRESS_MODE | GPIO_LEVELS | DBC | PLL | PIXEL_FORMAT => 1,
        SCROLL_START | TEAR_LINE | GPIO_CONFIG => 2,
        PLL_RATIO | PIXEL_CLOCK => 3,
        COLUMNS | PAGES | POST_PROCESS => 4,
        SCROLL_AREA | PWM => 6,
        LCD_MODE | VERTICAL => 7,
        HORIZONTAL => 8,
        DBC_THRESHOLDS => MOST_PARAMETERS,
        _ => return None,
    })
}

/// The two parameters from `index` on, high byte first.
pub(super) fn pair(parameters: &[u8], index: usize) -> u16 {
    u16::from_be_bytes([parameters[index], parameters[index + 1]])
}
