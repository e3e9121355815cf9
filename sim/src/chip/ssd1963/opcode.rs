//! The command table, and the parameter bits that several parts of the model read.

const NOP: u8 = 0x00;
pub(super) const SOFT_RESET: u8 = 0x01;
pub(super) const GET_POWER_MODE: u8 = 0x0A;
pub(super) const GET_ADDRESS_MODE: u8 = 0x0B;
pub(super) const GET_DISPLAY_MODE: u8 = 0x0D;
pub(super) const GET_TEARING: u8 = 0x0E;
pub(super) const SLEEP: u8 = 0x10;
pub(super) const WAKE: u8 = 0x11;
pub(super) const PARTIAL_MODE: u8 = 0x12;
pub(super) const NORMAL_MODE: u8 = 0x13;
pub(super) const INVERT_OFF: u8 = 0x20;
pub(super) const INVERT_ON: u8 = 0x21;
pub(super) const GAMMA: u8 = 0x26;
pub(super) const DISPLAY_OFF: u8 = 0x28;
pub(super) const DISPLAY_ON: u8 = 0x29;
pub(super) const COLUMNS: u8 = 0x2A;
pub(super) const PAGES: u8 = 0x2B;
pub(super) const WRITE: u8 = 0x2C;
pub(super) const READ: u8 = 0x2E;
pub(super) const PARTIAL_AREA: u8 = 0x30;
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
pub(super) const POST_PROCESS: u8 = 0xBC;
pub(super) const PWM: u8 = 0xBE;
pub(super) const GET_PWM: u8 = 0xBF;
pub(super) const DBC: u8 = 0xD0;
pub(super) const DBC_THRESHOLDS: u8 = 0xD4;
pub(super) const PLL: u8 = 0xE0;
pub(super) const PLL_RATIO: u8 = 0xE2;
pub(super) const GET_PLL_STATUS: u8 = 0xE4;
pub(super) const DEEP_SLEEP: u8 = 0xE5;
pub(super) const PIXEL_CLOCK: u8 = 0xE6;
pub(super) const PIXEL_FORMAT: u8 = 0xF0;
pub(super) const GET_PIXEL_FORMAT: u8 = 0xF1;

// The bits of `ADDRESS_MODE`.
pub(super) const FLIP_Y: u8 = 1 << 0;
pub(super) const FLIP_X: u8 = 1 << 1;
pub(super) const SWAP_RED_BLUE: u8 = 1 << 3;
/// Makes the scrolling and partial areas count from the bottom.
pub(super) const REFRESH_UPWARDS: u8 = 1 << 4;
pub(super) const PAGE_FIRST: u8 = 1 << 5;
pub(super) const COLUMNS_DOWN: u8 = 1 << 6;
pub(super) const PAGES_DOWN: u8 = 1 << 7;

/// A bit of the first parameter of `LCD_MODE`.
pub(super) const PANEL_24_BITS: u8 = 1 << 5;

/// Listed as reserved in the command table. Working drivers send `3A`, which an older revision had.
pub(super) const RESERVED: [u8; 7] = [0x0C, 0x0F, 0x3A, 0xA8, 0xE8, 0xE9, 0xFF];

pub(super) const MOST_PARAMETERS: usize = 9;

/// How many parameters the host writes, for the commands that are not a register and its read-back.
pub(super) fn parameter_count(opcode: u8) -> Option<usize> {
    Some(match opcode {
        NOP | SOFT_RESET | SLEEP | WAKE | PARTIAL_MODE | NORMAL_MODE | INVERT_OFF | INVERT_ON => 0,
        DISPLAY_OFF | DISPLAY_ON | TEAR_OFF | IDLE_OFF | IDLE_ON | DEEP_SLEEP => 0,
        WRITE | WRITE_MORE | READ | READ_MORE => 0,
        GET_POWER_MODE | GET_ADDRESS_MODE | GET_DISPLAY_MODE | GET_TEARING | GET_SCAN_LINE => 0,
        GET_ID | GET_GPIO | GET_PLL_STATUS => 0,
        GAMMA | TEAR_ON | ADDRESS_MODE | GPIO_LEVELS | PLL => 1,
        SCROLL_START | TEAR_LINE => 2,
        COLUMNS | PAGES | PARTIAL_AREA => 4,
        SCROLL_AREA => 6,
        _ => return None,
    })
}

/// The two parameters from `index` on, high byte first.
pub(super) fn pair(parameters: &[u8], index: usize) -> u16 {
    u16::from_be_bytes([parameters[index], parameters[index + 1]])
}
