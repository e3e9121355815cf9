//! The traffic of an SSD1331 or SSD1332, whose parameters go with D/C low like their opcodes.

use glcd_sim::{Sim, Word};

use super::decoder::{Decoder, low_byte, window};
use super::listing::{Listing, Unit};

const COLUMNS: u8 = 0x15;
const ROWS: u8 = 0x75;
const REMAP: u8 = 0xA0;
const STATUS_OFF: u32 = 0x40;

/// The opcode, the number of parameters and the name.
type Command = (u8, u8, &'static str);

const SHARED: [Command; 31] = [
    (COLUMNS, 2, "set column address"),
    (0x21, 7, "draw line"),
    (0x22, 10, "draw rectangle"),
    (0x23, 6, "copy"),
    (0x24, 4, "dim window"),
    (0x25, 4, "clear window"),
    (0x26, 1, "fill mode"),
    (ROWS, 2, "set row address"),
    (0x81, 1, "contrast A"),
    (0x82, 1, "contrast B"),
    (0x83, 1, "contrast C"),
    (0x87, 1, "master current"),
    (REMAP, 1, "remap and colour depth"),
    (0xA1, 1, "start line"),
    (0xA2, 1, "display offset"),
    (0xA4, 0, "normal display"),
    (0xA5, 0, "all pixels on"),
    (0xA6, 0, "all pixels off"),
    (0xA7, 0, "inverse display"),
    (0xA8, 1, "multiplex ratio"),
    (0xAD, 1, "master configuration"),
    (0xAE, 0, "display off"),
    (0xAF, 0, "display on"),
    (0xB0, 1, "power save"),
    (0xB1, 1, "phase periods"),
    (0xB3, 1, "display clock"),
    (0xB8, 32, "grey-scale table"),
    (0xB9, 0, "linear grey scale"),
    (0xBB, 1, "pre-charge level"),
    (0xBE, 1, "VCOMH"),
    (0xE3, 0, "no operation"),
];

pub const SSD1332: [Command; 2] = [
    (0xBC, 1, "pre-charge level B"),
    (0xBD, 1, "pre-charge level C"),
];

pub const SSD1331: [Command; 11] = [
    (0x27, 5, "scrolling set-up"),
    (0x2E, 0, "stop scrolling"),
    (0x2F, 0, "start scrolling"),
    (0x8A, 1, "second pre-charge speed A"),
    (0x8B, 1, "second pre-charge speed B"),
    (0x8C, 1, "second pre-charge speed C"),
    (0xAB, 5, "dim mode set-up"),
    (0xAC, 0, "display on, dimmed"),
    (0xBC, 0, "no operation"),
    (0xBD, 0, "no operation"),
    (0xFD, 1, "command lock"),
];

pub struct Ssd133x {
    /// The commands that only this one of the two chips has.
    own: &'static [Command],
    parameters_left: u8,
}

impl Ssd133x {
    pub fn new(own: &'static [Command]) -> Self {
        Self {
            own,
            parameters_left: 0,
        }
    }
}

impl Decoder for Ssd133x {
    fn write(&mut self, word: &Word, sim: &Sim, listing: &mut Listing) {
        if word.rs {
            listing.burst(word, || describe_burst(word, sim));
        } else if self.parameters_left > 0 {
            self.parameters_left -= 1;
            listing.byte(word);
        } else {
            let opcode = low_byte(word);
            let command = SHARED
                .iter()
                .chain(self.own)
                .find(|command| command.0 == opcode);
            let &(_, count, name) = command.unwrap_or(&(0, 0, "unknown"));
            self.parameters_left = count;
            listing.line(word.time, format_args!("{opcode:02X} {name}"));
        }
    }

    fn read(&mut self, word: &Word, sim: &Sim, listing: &mut Listing) -> u32 {
        if word.rs {
            self.write(word, sim, listing);
            0xFF
        } else {
            listing.poll(word);
            STATUS_OFF
        }
    }

    fn reset(&mut self) {
        self.parameters_left = 0;
    }
}

fn describe_burst(word: &Word, sim: &Sim) -> (Unit, String) {
    let range = |opcode: u8, last| match sim.register(opcode.into()).as_deref() {
        Some(&[start, end]) => [start.into(), end.into()],
        _ => [0, last],
    };
    // Bits 7 and 6 of the remap byte choose one, two or three bytes for a pixel.
    let depth = sim.register(REMAP.into()).map_or(1, |remap| remap[0] >> 6);
    (
        Unit::pixels(depth.min(2) + 1),
        window(word, range(COLUMNS, 95), range(ROWS, 63)),
    )
}
