//! The command set (datasheet revision 1.6), free of I/O.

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
const CONTRAST: [u8; 3] = [0x81, 0x82, 0x83];
const MASTER_CURRENT: u8 = 0x87;
pub(crate) const REMAP: u8 = 0xA0;
const START_LINE: u8 = 0xA1;
pub(crate) const DISPLAY_OFFSET: u8 = 0xA2;
pub(crate) const NORMAL: u8 = 0xA4;
pub(crate) const ALL_ON: u8 = 0xA5;
pub(crate) const ALL_OFF: u8 = 0xA6;
pub(crate) const INVERSE: u8 = 0xA7;
pub(crate) const MULTIPLEX: u8 = 0xA8;
pub(crate) const SUPPLIES: u8 = 0xAD;
const DISPLAY_OFF: u8 = 0xAE;
const DISPLAY_ON: u8 = 0xAF;
const POWER_SAVE: u8 = 0xB0;
pub(crate) const PHASES: u8 = 0xB1;
pub(crate) const CLOCK: u8 = 0xB3;
const GRAY_TABLE: u8 = 0xB8;
const LINEAR_GRAY_TABLE: u8 = 0xB9;
const PRECHARGE: [u8; 3] = [0xBB, 0xBC, 0xBD];
pub(crate) const VCOMH: u8 = 0xBE;
pub(crate) const NOP: u8 = 0xE3;

const MAX_PULSE: u8 = 125;

pub(crate) fn send<S: Sink>(out: &mut S, bytes: &[u8]) -> Result<(), S::Error> {
    out.send(COMMAND, bytes)
}

fn each_channel<S: Sink>(
    out: &mut S,
    opcodes: [u8; 3],
    [a, b, c]: [u8; 3],
) -> Result<(), S::Error> {
    send(out, &[opcodes[0], a, opcodes[1], b, opcodes[2], c])
}

pub(crate) fn contrast<S: Sink>(out: &mut S, channels: [u8; 3]) -> Result<(), S::Error> {
    each_channel(out, CONTRAST, channels)
}

pub(crate) fn precharge<S: Sink>(out: &mut S, channels: [u8; 3]) -> Result<(), S::Error> {
    each_channel(out, PRECHARGE, channels)
}

pub(crate) const fn check_master_current(current: u8) -> Result<(), &'static str> {
    if current <= 15 {
        Ok(())
    } else {
        Err("the master current must be from 0 to 15")
    }
}

pub(crate) fn master_current<S: Sink>(out: &mut S, current: u8) -> Result<(), S::Error> {
    send(out, &[MASTER_CURRENT, current])
}

pub(crate) fn start_line<S: Sink>(out: &mut S, offset: u16) -> Result<(), S::Error> {
    send(out, &[START_LINE, (offset % 64) as u8])
}

pub(crate) fn display_on<S: Sink>(out: &mut S, on: bool) -> Result<(), S::Error> {
    send(out, &[if on { DISPLAY_ON } else { DISPLAY_OFF }])
}

pub(crate) fn power_save<S: Sink>(out: &mut S, on: bool) -> Result<(), S::Error> {
    send(out, &[POWER_SAVE, if on { 0x12 } else { 0x00 }])
}

pub(crate) fn check_gray_table(table: Option<&[u8; 32]>) -> Result<(), &'static str> {
    let mut least = 1;
    for &width in table.into_iter().flatten() {
        if !(least..=MAX_PULSE).contains(&width) {
            return Err(
                "the grey-scale table must run from at least 1 to at most 125, in steps of at least 2",
            );
        }
        least = width + 2;
    }
    Ok(())
}

pub(crate) fn gray_table<S: Sink>(out: &mut S, table: Option<&[u8; 32]>) -> Result<(), S::Error> {
    match table {
        Some(widths) => raw(out, GRAY_TABLE, widths),
        None => send(out, &[LINEAR_GRAY_TABLE]),
    }
}

pub(crate) fn raw<S: Sink>(out: &mut S, opcode: u8, parameters: &[u8]) -> Result<(), S::Error> {
    send(out, &[opcode])?;
    send(out, parameters)
}
