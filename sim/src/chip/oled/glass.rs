//! From RAM to what the OLED shows, after tables 12 to 14 of the SSD1331's datasheet.

use super::{
    Controller, Model,
    command::{ALL_OFF, ALL_ON, INVERSE, MULTIPLEX, OFFSET, START_LINE},
    memory::{MIRROR_COLUMNS, REVERSE_SCAN, SPLIT_ROWS, SWAP_HALVES, SWAP_RED_BLUE},
};
use crate::{
    Glass,
    chip::Chip,
    color::{WHITE, from_565, inverted, swapped},
};

/// The place of a COM pin in the scan order, before that is reversed.
fn position(remap: u8, pin: usize) -> usize {
    let pin = if remap & SWAP_HALVES == 0 {
        pin
    } else {
        pin ^ 32
    };
    if remap & SPLIT_ROWS == 0 {
        pin
    } else {
        pin % 32 * 2 + pin / 32
    }
}

impl<C: Controller> Model<C> {
    /// The RAM row on a line of the glass, unless the multiplex ratio leaves that line dark.
    fn ram_row(&self, y: usize) -> Option<usize> {
        let setting = |opcode, default| usize::from(self.registers.byte(opcode, 0, default) & 0x3F);
        let (upright, remap) = (self.wiring.upright, self.memory.remap);
        let wired = if upright & REVERSE_SCAN == 0 {
            y
        } else {
            63 - y
        };
        let pin = (0..64).find(|&pin| position(upright, pin) == wired)?;
        let (place, last) = (position(remap, pin), setting(MULTIPLEX, 63));
        let scanned = if remap & REVERSE_SCAN == 0 {
            place
        } else {
            64 + last - place
        };
        let row = (scanned + setting(OFFSET, 0)) % 64;
        (row <= last).then(|| (row + setting(START_LINE, 0)) % 64)
    }

    pub(super) fn render(&self) -> Glass {
        let lit = self.is_on() && self.mode != ALL_OFF;
        let swap = self.wiring.bgr != (self.memory.remap & SWAP_RED_BLUE != 0);
        Glass::from_rows(96, 64, |y, row| {
            let Some(ram_row) = self.ram_row(y).filter(|_| lit) else {
                return;
            };
            for (shown, &stored) in row.iter_mut().zip(&self.memory.ram[ram_row * 96..]) {
                let color = match self.mode {
                    ALL_ON => WHITE,
                    INVERSE => inverted(from_565(stored.into())),
                    _ => from_565(stored.into()),
                };
                *shown = if swap { swapped(color) } else { color };
            }
            if self.wiring.upright & MIRROR_COLUMNS != 0 {
                row.reverse();
            }
        })
    }
}
