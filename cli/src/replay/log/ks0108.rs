//! The traffic of a KS0108 module.

use glcd_sim::{Sim, Word};

use super::decoder::{Decoder, low_byte};
use super::listing::{Listing, Unit};

const DISPLAY_OFF: u8 = 0x3E;
const DISPLAY_ON: u8 = 0x3F;
const COLUMN: u8 = 0x40;
const PAGE: u8 = 0xB8;
const START_LINE: u8 = 0xC0;
/// The one bit of the status that does not depend on how quick the module is.
const STATUS_OFF: u32 = 0x20;

pub struct Ks0108;

impl Decoder for Ks0108 {
    fn write(&mut self, word: &Word, sim: &Sim, listing: &mut Listing) {
        if word.rs {
            return listing.burst(word, || (Unit::words("byte"), place(word, sim)));
        }
        let byte = low_byte(word);
        let name = match byte {
            DISPLAY_OFF => "display off".to_owned(),
            DISPLAY_ON => "display on".to_owned(),
            COLUMN..0x80 => format!("set column {}", byte - COLUMN),
            PAGE..START_LINE => format!("set page {}", byte - PAGE),
            START_LINE.. => format!("set start line {}", byte - START_LINE),
            _ => "unknown".to_owned(),
        };
        listing.line(
            word.time,
            format_args!("{byte:02X} {name}, {}", chips(word)),
        );
    }

    fn read(&mut self, word: &Word, sim: &Sim, listing: &mut Listing) -> u32 {
        if word.rs {
            self.write(word, sim, listing);
        } else {
            listing.poll(word);
        }
        match (word.chips.count_ones(), word.rs) {
            (1, true) => 0xFF,
            (1, false) => STATUS_OFF,
            _ => 0,
        }
    }
}

/// Counted from 1 and from the left.
fn chips(word: &Word) -> String {
    let selected = (0..8).filter(|chip| word.chips >> chip & 1 != 0);
    let numbers: Vec<_> = selected.map(|chip| (chip + 1).to_string()).collect();
    match &numbers[..] {
        [] => "no chip".to_owned(),
        [one] => format!("chip {one}"),
        _ => format!("chips {}", numbers.join(" and ")),
    }
}

fn place(word: &Word, sim: &Sim) -> String {
    let way = if word.read { "read from" } else { "to" };
    let first_chip = word.chips.trailing_zeros().to_le_bytes()[0];
    let counter = |command| Some(sim.register(u16::from_be_bytes([first_chip, command]))?[0]);
    match (counter(PAGE), counter(COLUMN)) {
        // The column has already moved on.
        (Some(page), Some(next)) => format!(
            "{way} page {page}, column {}, {}",
            (next + 63) % 64,
            chips(word)
        ),
        _ => format!("{way} {}", chips(word)),
    }
}
