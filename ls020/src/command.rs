//! The registers, as public drivers use them, free of I/O.
//!
//! A command is a word: the register in its high byte, the value in its low one.

use glcd_bus::Level;
use glcd_bus::driver::Sink;
use glcd_draw::Blanking;

/// The reverse of most controllers, and of the Habr article: RS is high for commands.
pub(crate) const COMMAND: Level = Level::High;
pub(crate) const PIXELS: Level = Level::Low;

/// A register number means something else in each bank, so every sequence selects its own.
pub(crate) const BANK: u8 = 0xEF;
pub(crate) const BANK_90: u16 = u16::from_be_bytes([BANK, 0x90]);
pub(crate) const BANK_B0: u16 = u16::from_be_bytes([BANK, 0xB0]);

// Bank 90.
pub(crate) const BLANKING: u8 = 0x00;
pub(crate) const DIRECTION: u8 = 0x01;
pub(crate) const FAST_AXIS: u8 = 0x05;
pub(crate) const CURSOR_COLUMN: u8 = 0x06;
pub(crate) const CURSOR_ROW: u8 = 0x07;
pub(crate) const COLUMN_START: u8 = 0x08;
pub(crate) const COLUMN_END: u8 = 0x09;
pub(crate) const ROW_START: u8 = 0x0A;
pub(crate) const ROW_END: u8 = 0x0B;
pub(crate) const SCROLL_START: u8 = 0x0F;
pub(crate) const SCROLL_LENGTH: u8 = 0x10;
pub(crate) const SCROLL_OFFSET: u8 = 0x11;
pub(crate) const CONTRAST: u8 = 0x24;
pub(crate) const PIXEL_FORMAT: u8 = 0xE8;

// Bank B0.
pub(crate) const POLARITY: u8 = 0x49;

// Values of `BLANKING`.
pub(crate) const SHOW_MEMORY: u8 = 0x00;
const ALL_BLACK: u8 = 0x40;
const ALL_WHITE: u8 = 0x80;

// Values of `POLARITY`.
pub(crate) const NORMAL: u8 = 0x02;
pub(crate) const INVERTED: u8 = 0x03;

/// The command that writes the low byte of `value` to `register`.
#[inline]
pub(crate) fn word(register: u8, value: impl Into<u16>) -> u16 {
    u16::from_be_bytes([register, value.into().to_be_bytes()[1]])
}

/// One chip-select pulse for each word, as the phone does it.
pub(crate) fn send<S: Sink>(out: &mut S, words: &[u16]) -> Result<(), S::Error> {
    words
        .iter()
        .try_for_each(|word| out.send(COMMAND, &word.to_be_bytes()))
}

pub(crate) fn blanking<S: Sink>(out: &mut S, blanking: Blanking) -> Result<(), S::Error> {
    let value = match blanking {
        Blanking::Off => SHOW_MEMORY,
        Blanking::Black => ALL_BLACK,
        Blanking::White => ALL_WHITE,
    };
    send(out, &[BANK_90, word(BLANKING, value)])
}

pub(crate) fn blanking_of(value: u8) -> Blanking {
    match value {
        ALL_BLACK => Blanking::Black,
        ALL_WHITE => Blanking::White,
        _ => Blanking::Off,
    }
}
