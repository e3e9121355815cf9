//! The numbers of the banks and of their registers.

pub(super) const SELECT_BANK: u8 = 0xEF;
pub(super) const BANK_POWER: u8 = 0x00;
pub(super) const BANK_MAIN: u8 = 0x90;
pub(super) const BANK_DRIVE: u8 = 0xB0;
pub(super) const BANK_WINDOW: u8 = 0x80;
pub(super) const BANK_WINDOW_ALIAS: u8 = 0x08;

// Registers of bank 90.
pub(super) const BLANKING: u8 = 0x00;
pub(super) const DIRECTIONS: u8 = 0x01;
pub(super) const EIGHT_COLORS: u8 = 0x04;
pub(super) const ORDER: u8 = 0x05;
pub(super) const CURSOR_COLUMN: u8 = 0x06;
pub(super) const CURSOR_ROW: u8 = 0x07;
pub(super) const COLUMN_START: u8 = 0x08;
pub(super) const COLUMN_END: u8 = 0x09;
pub(super) const ROW_START: u8 = 0x0A;
pub(super) const ROW_END: u8 = 0x0B;
pub(super) const SCROLL_START: u8 = 0x0F;
pub(super) const SCROLL_LENGTH: u8 = 0x10;
pub(super) const SCROLL_OFFSET: u8 = 0x11;
pub(super) const CONTRAST: u8 = 0x24;
pub(super) const DEPTH: u8 = 0x7F;
pub(super) const FORMAT: u8 = 0xE8;

// A register of bank B0.
pub(super) const POLARITY: u8 = 0x49;

// Registers of bank 80, the second way to set a window.
pub(super) const B_COLUMN_START: u8 = 0x12;
pub(super) const B_ROW_START: u8 = 0x13;
pub(super) const B_CURSOR_COLUMN: u8 = 0x14;
pub(super) const B_COLUMN_END: u8 = 0x15;
pub(super) const B_ROW_END: u8 = 0x16;
pub(super) const B_CURSOR_ROW: u8 = 0x17;
pub(super) const B_MODE: u8 = 0x18;

// Values of `FORMAT` and of `DEPTH`.
pub(super) const FORMAT_332: u8 = 0x00;
pub(super) const FORMAT_565_LOW_FIRST: u8 = 0x08;
pub(super) const FORMAT_565: u8 = 0x0F;
pub(super) const FORMAT_666: u8 = 0x30;
pub(super) const FORMAT_BGR: u8 = 0x40;
pub(super) const DEPTH_8: u8 = 0x1F;
