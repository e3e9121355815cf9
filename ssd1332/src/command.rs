//! The commands of the SSD1332 (datasheet revision 1.6) and the SSD1331 (1.2), free of I/O.

use glcd_bus::Level;
use glcd_bus::driver::Sink;

/// Parameters too go with D/C low: every byte with D/C high is a pixel.
pub(crate) const COMMAND: Level = Level::Low;
pub(crate) const PIXELS: Level = Level::High;

pub(crate) const COLUMN_ADDRESS: u8 = 0x15;
pub(crate) const LINE: u8 = 0x21;
pub(crate) const RECTANGLE: u8 = 0x22;
pub(crate) const COPY: u8 = 0x23;
pub(crate) const DIM: u8 = 0x24;
pub(crate) const CLEAR: u8 = 0x25;
pub(crate) const FILL_MODE: u8 = 0x26;
pub(crate) const ROW_ADDRESS: u8 = 0x75;
pub(crate) const CONTRAST: [u8; 3] = [0x81, 0x82, 0x83];
pub(crate) const MASTER_CURRENT: u8 = 0x87;
pub(crate) const REMAP: u8 = 0xA0;
pub(crate) const START_LINE: u8 = 0xA1;
pub(crate) const DISPLAY_OFFSET: u8 = 0xA2;
pub(crate) const NORMAL: u8 = 0xA4;
pub(crate) const ALL_ON: u8 = 0xA5;
pub(crate) const ALL_OFF: u8 = 0xA6;
pub(crate) const INVERSE: u8 = 0xA7;
pub(crate) const MULTIPLEX: u8 = 0xA8;
pub(crate) const SUPPLIES: u8 = 0xAD;
pub(crate) const DISPLAY_OFF: u8 = 0xAE;
pub(crate) const DISPLAY_ON: u8 = 0xAF;
pub(crate) const POWER_SAVE: u8 = 0xB0;
pub(crate) const PHASES: u8 = 0xB1;
pub(crate) const CLOCK: u8 = 0xB3;
pub(crate) const GRAY_TABLE: u8 = 0xB8;
pub(crate) const LINEAR_GRAY_TABLE: u8 = 0xB9;
/// The SSD1331 has only the first, for all three channels.
pub(crate) const PRECHARGE: [u8; 3] = [0xBB, 0xBC, 0xBD];
pub(crate) const VCOMH: u8 = 0xBE;
pub(crate) const NOP: u8 = 0xE3;

// Commands that only the SSD1331 has.
pub(crate) const STOP_SCROLLING: u8 = 0x2E;
pub(crate) const SECOND_PRECHARGE: [u8; 3] = [0x8A, 0x8B, 0x8C];
pub(crate) const COMMAND_LOCK: u8 = 0xFD;

pub(crate) fn send<S: Sink>(out: &mut S, bytes: &[u8]) -> Result<(), S::Error> {
    out.send(COMMAND, bytes)
}

pub(crate) fn each_channel<S: Sink>(
    out: &mut S,
    opcodes: [u8; 3],
    [a, b, c]: [u8; 3],
) -> Result<(), S::Error> {
    send(out, &[opcodes[0], a, opcodes[1], b, opcodes[2], c])
}

pub(crate) const fn check_master_current(current: u8) -> Result<(), &'static str> {
    if current <= 15 {
        Ok(())
    } else {
        Err("the master current must be from 0 to 15")
    }
}

pub(crate) fn raw<S: Sink>(out: &mut S, opcode: u8, parameters: &[u8]) -> Result<(), S::Error> {
    send(out, &[opcode])?;
    send(out, parameters)
}
