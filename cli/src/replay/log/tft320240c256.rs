//! The traffic of a TFT320240C256: three bytes of address, and then pixels.

use glcd_sim::{Sim, Word};

use super::decoder::{Decoder, low_byte};
use super::listing::{Listing, Unit};

#[derive(Default)]
pub struct Tft320240c256 {
    /// The bytes of the last address, or those so far of the next.
    address: Vec<u8>,
}

impl Decoder for Tft320240c256 {
    fn write(&mut self, word: &Word, _: &Sim, listing: &mut Listing) {
        if word.rs {
            return listing.burst(word, || {
                let place = match self.address[..] {
                    [high, low, y] => format!("from ({}, {y})", u16::from_be_bytes([high, low])),
                    _ => "without a whole address".to_owned(),
                };
                (Unit::pixels(1), place)
            });
        }
        if self.address.len() % 3 == 0 {
            self.address.clear();
            listing.line(word.time, format_args!("address"));
        }
        self.address.push(low_byte(word));
        listing.byte(word);
    }

    fn reset(&mut self) {
        self.address.clear();
    }
}
