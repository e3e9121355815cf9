//! What the decoders of all controllers have in common.

use glcd_sim::{Sim, Word};

use super::listing::{Listing, Unit};

/// Names the words of one controller. `sim` has already taken the word.
pub trait Decoder {
    fn write(&mut self, word: &Word, sim: &Sim, listing: &mut Listing);

    /// Lists a word that was read, and returns its bits that a real chip answers as the model does.
    fn read(&mut self, word: &Word, _sim: &Sim, listing: &mut Listing) -> u32 {
        listing.byte(word);
        0
    }

    /// RST fell.
    fn reset(&mut self) {}

    /// What to print after the last line.
    fn epilogue(&self) -> String {
        String::new()
    }
}

/// For a capture without data lines, where only the strobes can be counted.
pub struct Strobes;

impl Decoder for Strobes {
    fn write(&mut self, word: &Word, _: &Sim, listing: &mut Listing) {
        listing.burst(word, || {
            let noun = if word.read { "read" } else { "write" };
            let level = if word.rs { "high" } else { "low" };
            (Unit::words(noun), format!("with RS {level}"))
        });
    }

    fn read(&mut self, word: &Word, sim: &Sim, listing: &mut Listing) -> u32 {
        self.write(word, sim, listing);
        0
    }
}

pub fn low_byte(word: &Word) -> u8 {
    word.value.to_le_bytes()[0]
}

/// Such as `to (0, 0)-(95, 63)`, from the first and last column and row.
pub fn window(word: &Word, [left, right]: [u16; 2], [top, bottom]: [u16; 2]) -> String {
    let way = if word.read { "read from" } else { "to" };
    format!("{way} ({left}, {top})-({right}, {bottom})")
}
