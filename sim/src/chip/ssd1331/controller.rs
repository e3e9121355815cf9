//! Where the SSD1331 differs from the SSD1332, after datasheet revision 1.2.

use super::timing;
use crate::{
    Interface,
    chip::{
        Timing,
        oled::{
            Controller,
            command::{
                GRAY_TABLE, MASTER_CURRENT, MULTIPLEX, OFFSET, ON, PHASES, POWER_SAVE, REMAP,
                START_LINE, SUPPLIES, forbidden, undefined,
            },
        },
    },
    monitor::{Monitor, warning},
};

const SCROLL_SETUP: u8 = 0x27;
const SCROLL_STOP: u8 = 0x2E;
const SCROLL_START: u8 = 0x2F;
const SECOND_PRECHARGE_A: u8 = 0x8A;
const SECOND_PRECHARGE_B: u8 = 0x8B;
const SECOND_PRECHARGE_C: u8 = 0x8C;
const DIM_SETTINGS: u8 = 0xAB;
const ON_DIMMED: u8 = 0xAC;
const PRECHARGE: u8 = 0xBB;
/// Two no-operation opcodes. On the SSD1332 they take a parameter.
const NOP_1: u8 = 0xBC;
const NOP_2: u8 = 0xBD;
const VCOMH: u8 = 0xBE;
const LOCK: u8 = 0xFD;

#[derive(Default)]
pub(super) struct Ssd1331 {
    locked: bool,
    scrolling: bool,
    external_vcc: bool,
    /// The second pre-charge command that must come next.
    precharge_due: Option<u8>,
}

impl Controller for Ssd1331 {
    const NAME: &'static str = "SSD1331";
    /// As reported for fills and copies in pull request 30 of Adafruit's library.
    const PIXEL_TIME: u64 = 250_000;
    const LINES_RUN_ANY_WAY: bool = true;

    fn started() -> Self {
        Self {
            external_vcc: true,
            ..Self::default()
        }
    }

    fn timing(interface: Interface) -> Timing {
        match interface {
            Interface::I8080 => timing::I8080,
            Interface::M6800 => timing::M6800,
            Interface::Spi => timing::SERIAL,
        }
    }

    fn fields(opcode: u8) -> Option<&'static [u8]> {
        Some(match opcode {
            SCROLL_STOP | SCROLL_START | ON_DIMMED | NOP_1 | NOP_2 => &[],
            REMAP | SECOND_PRECHARGE_A..=SECOND_PRECHARGE_C | PRECHARGE | VCOMH | LOCK => &[0xFF],
            SCROLL_SETUP | DIM_SETTINGS => &[0xFF; 5],
            GRAY_TABLE => &[0x7F; 32],
            _ => return None,
        })
    }

    fn execute(&mut self, monitor: &mut Monitor, opcode: u8, parameters: &[u8]) -> bool {
        check_parameters(monitor, opcode, parameters);
        let continues = matches!(opcode, SECOND_PRECHARGE_B | SECOND_PRECHARGE_C);
        if self.precharge_due != continues.then_some(opcode) {
            warning!(
                monitor,
                Sequence,
                "commands 8A, 8B and 8C must come together, in that order"
            );
        }
        self.precharge_due =
            matches!(opcode, SECOND_PRECHARGE_A | SECOND_PRECHARGE_B).then(|| opcode + 1);
        match opcode {
            LOCK => self.locked = parameters[0] & 0x04 != 0,
            SUPPLIES => self.external_vcc = parameters[0] & 1 == 0,
            SCROLL_STOP | SCROLL_START => self.scrolling = opcode == SCROLL_START,
            SCROLL_SETUP if self.scrolling => {
                warning!(
                    monitor,
                    Sequence,
                    "scrolling was set up while it ran; send 2E first"
                );
            }
            ON | ON_DIMMED if !self.external_vcc => {
                warning!(
                    monitor,
                    Sequence,
                    "the display was switched on without AD 8E, which the datasheet requires"
                );
            }
            _ => {}
        }
        opcode == ON_DIMMED
    }

    /// Figure 11: a channel's top bit fills its missing bits.
    fn expand(byte: u8) -> u16 {
        let widen = |field: u8, bits: u8, missing: u8| {
            let field = u16::from(field) & ((1 << bits) - 1);
            field << missing | ((field >> (bits - 1)) * ((1 << missing) - 1))
        };
        widen(byte >> 5, 3, 2) << 11 | widen(byte >> 2, 3, 3) << 5 | widen(byte, 2, 3)
    }

    fn pixel_bytes(depth: u8) -> usize {
        [1, 2, 3, 2][usize::from(depth)]
    }

    fn locked_against(&self, opcode: Option<u8>) -> bool {
        self.locked && opcode != Some(LOCK)
    }
}

/// Bits that the command table shows as 0 or 1 must be sent so, unlike the SSD1332's don't-care bits.
fn check_parameters(monitor: &mut Monitor, opcode: u8, parameters: &[u8]) {
    let needs = match (opcode, parameters) {
        (REMAP, [0xC0..=0xFF]) => {
            return forbidden(
                monitor,
                opcode,
                parameters,
                "a depth of 00, 01 or 10 in bits 7 and 6",
            );
        }
        (SCROLL_SETUP, [columns, first, rows, ..])
            if columns & 0x7F > 95 || (first & 0x3F) + (rows & 0x7F) > 64 =>
        {
            return forbidden(
                monitor,
                opcode,
                parameters,
                "a step and a band that fit the screen",
            );
        }
        (MASTER_CURRENT, [0x10..=0xFF]) => "00 to 0F",
        (START_LINE | OFFSET | MULTIPLEX, [0x40..=0xFF]) => "3F at most",
        (SUPPLIES, &[bits]) if bits != 0x8E => "8E",
        (POWER_SAVE, [mode]) if !matches!(mode, 0x0B | 0x1A) => "0B or 1A",
        (PHASES, [phases]) if phases & 0x0F == 0 || phases & 0xF0 == 0 => {
            "two periods from 1 to 15"
        }
        (PRECHARGE | VCOMH, [level]) if level & !0x3E != 0 => "an even value up to 3E",
        (DIM_SETTINGS, [1..=0xFF, ..] | [.., 0x20..=0xFF]) => "00 first and 1F at most last",
        (LOCK, [bits]) if !matches!(bits, 0x12 | 0x16) => "12 or 16",
        _ => return,
    };
    undefined(monitor, opcode, parameters, needs);
}
