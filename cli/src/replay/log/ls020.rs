//! The traffic of an LS020: words of a register and its value while RS is high, and pixels.

use glcd_sim::{Sim, Word};

use super::decoder::{Decoder, low_byte, window};
use super::listing::{Listing, Unit};

const SELECT_BANK: u8 = 0xEF;
const SOFT_RESET: u8 = 0xFD;
const BANK_MAIN: u8 = 0x90;
/// Drivers select the bank of the second set of window registers as 80 or as 08.
const BANKS_WINDOW: [u8; 2] = [0x80, 0x08];
const BANK_DRIVE: u8 = 0xB0;

pub struct Ls020 {
    bank: u8,
    /// The first byte of a word.
    register: Option<Word>,
    columns: [u16; 2],
    rows: [u16; 2],
    bytes_per_pixel: u8,
}

impl Ls020 {
    pub fn new(after_start_up: bool) -> Self {
        Self {
            bank: if after_start_up { BANK_MAIN } else { 0 },
            register: None,
            columns: [0, 131],
            rows: [0, 175],
            bytes_per_pixel: 2,
        }
    }

    /// Follows a word, and names its register. No datasheet is public, so many have no name.
    fn set(&mut self, register: u8, value: u8) -> &'static str {
        let bank = if BANKS_WINDOW.contains(&self.bank) {
            BANKS_WINDOW[0]
        } else {
            self.bank
        };
        let (name, edge) = match (bank, register) {
            (_, SELECT_BANK) => {
                self.bank = value;
                return "select bank";
            }
            (_, SOFT_RESET) if value == SOFT_RESET => {
                self.reset();
                return "soft reset";
            }
            (BANK_MAIN, 0x7F) => {
                self.bytes_per_pixel = if value == 0x1F { 1 } else { 2 };
                return "colour depth";
            }
            (BANK_MAIN, 0xE8) => {
                // Bit 6 only swaps red and blue.
                self.bytes_per_pixel = match value & !0x40 {
                    0x00 => 1,
                    0x30 => 3,
                    _ => 2,
                };
                return "pixel format";
            }
            (BANK_MAIN, 0x08) | (0x80, 0x12) => ("column start", &mut self.columns[0]),
            (BANK_MAIN, 0x09) | (0x80, 0x15) => ("column end", &mut self.columns[1]),
            (BANK_MAIN, 0x0A) | (0x80, 0x13) => ("row start", &mut self.rows[0]),
            (BANK_MAIN, 0x0B) | (0x80, 0x16) => ("row end", &mut self.rows[1]),
            _ => return name(bank, register),
        };
        *edge = value.into();
        name
    }
}

fn name(bank: u8, register: u8) -> &'static str {
    match (bank, register) {
        (BANK_MAIN, 0x00) => "blanking",
        (BANK_MAIN, 0x01) | (0x80, 0x18) => "write direction",
        (BANK_MAIN, 0x04) => "eight colours",
        (BANK_MAIN, 0x05) => "write order",
        (BANK_MAIN, 0x06) | (0x80, 0x14) => "cursor column",
        (BANK_MAIN, 0x07) | (0x80, 0x17) => "cursor row",
        (BANK_MAIN, 0x0F) => "scroll start",
        (BANK_MAIN, 0x10) => "scroll length",
        (BANK_MAIN, 0x11) => "scroll offset",
        (BANK_MAIN, 0x24) => "contrast",
        (BANK_DRIVE, 0x49) => "polarity",
        _ => "undocumented",
    }
}

impl Decoder for Ls020 {
    fn write(&mut self, word: &Word, _: &Sim, listing: &mut Listing) {
        match (word.rs, self.register.take()) {
            (true, None) => self.register = Some(*word),
            (true, Some(first)) => {
                let (register, value) = (low_byte(&first), low_byte(word));
                let name = self.set(register, value);
                listing.line(
                    first.time,
                    format_args!("{register:02X} {name} {value:02X}"),
                );
            }
            (false, half) => {
                if let Some(half) = half {
                    listing.line(half.time, format_args!("{:02X} half a word", half.value));
                }
                listing.burst(word, || {
                    (
                        Unit::pixels(self.bytes_per_pixel),
                        window(word, self.columns, self.rows),
                    )
                });
            }
        }
    }

    fn reset(&mut self) {
        *self = Self::new(false);
    }
}
