//! Where the SSD1332 differs from the SSD1331, after datasheet revision 1.6.

use crate::{
    Interface,
    chip::{
        Timing,
        oled::{
            Controller, TOLERATED_ON_SPI,
            command::{GRAY_TABLE, POWER_SAVE, REMAP, SUPPLIES, forbidden, undefined},
        },
    },
    monitor::Monitor,
};

const PRECHARGE_A: u8 = 0xBB;
const PRECHARGE_C: u8 = 0xBD;
const VCOMH: u8 = 0xBE;

const PARALLEL: Timing = Timing {
    write_pulse: 60,
    read_pulse: 120,
    gap: 60,
    read_to_read: 60,
    write_to_read: 60,
    cycle: 300,
    read_cycle: 300,
    data_setup: 40,
    data_hold: 15,
    access: 140,
    release: 70,
    select_strobes: true,
    ..Timing::NONE
};

const SERIAL: Timing = Timing {
    write_pulse: 100,
    gap: 100,
    cycle: 250,
    data_setup: 100,
    data_hold: 100,
    control_setup: 150,
    control_hold: 150,
    select_setup: 120,
    select_hold_write: 60,
    tolerated: TOLERATED_ON_SPI,
    ..Timing::NONE
};

#[derive(Default)]
pub(super) struct Ssd1332;

impl Controller for Ssd1332 {
    const NAME: &'static str = "SSD1332";
    /// One driver's author found that clearing the screen needs 2 ms.
    const PIXEL_TIME: u64 = 2_000_000_000 / (96 * 64);
    const LINES_RUN_ANY_WAY: bool = false;

    fn timing(interface: Interface) -> Timing {
        if interface == Interface::Spi {
            SERIAL
        } else {
            PARALLEL
        }
    }

    fn fields(opcode: u8) -> Option<&'static [u8]> {
        Some(match opcode {
            REMAP => &[0xF3],
            PRECHARGE_A..=PRECHARGE_C => &[0xFF],
            VCOMH => &[0x7F],
            GRAY_TABLE => &[0xFF; 32],
            _ => return None,
        })
    }

    fn execute(&mut self, monitor: &mut Monitor, opcode: u8, parameters: &[u8]) -> bool {
        match (opcode, parameters) {
            (REMAP, [0x80..=0xFF]) => {
                forbidden(
                    monitor,
                    opcode,
                    parameters,
                    "a depth of 00 or 01 in bits 7 and 6",
                );
            }
            (SUPPLIES, [..0x88 | 0x90..=0xFF]) => {
                forbidden(monitor, opcode, parameters, "88 to 8F")
            }
            (POWER_SAVE, [mode]) if !matches!(mode, 0x00 | 0x12) => {
                undefined(monitor, opcode, parameters, "00 or 12");
            }
            _ => {}
        }
        false
    }

    fn expand(byte: u8) -> u16 {
        const C: [u16; 8] = [0, 4, 8, 12, 18, 22, 26, 30];
        const B: [u16; 8] = [0, 8, 16, 24, 36, 44, 52, 60];
        const A: [u16; 4] = [0, 8, 20, 28];
        let byte = usize::from(byte);
        C[byte >> 5] << 11 | B[byte >> 2 & 7] << 5 | A[byte & 3]
    }

    fn pixel_bytes(depth: u8) -> usize {
        usize::from(depth & 1) + 1
    }
}
