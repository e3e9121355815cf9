//! From RAM to what the OLED shows.

use super::{
    Model,
    command::{ALL_OFF, ALL_ON, INVERSE, MULTIPLEX, OFFSET, START_LINE},
    memory::{MIRROR_COLUMNS, REVERSE_SCAN, SPLIT_ROWS},
};
use crate::{
    Glass,
    color::{WHITE, from_565, inverted, swapped},
};

impl Model {
    pub(super) fn render(&self) -> Glass {
        let setting = |opcode, default| usize::from(self.registers.byte(opcode, 0, default) & 0x3F);
        let (first, last_driven) = (
            setting(START_LINE, 0) + setting(OFFSET, 0),
            setting(MULTIPLEX, 63),
        );
        let upright = self.module.upright;
        let miswired = self.memory.remap ^ upright;
        Glass::from_rows(96, 64, |y, row| {
            let y = match (miswired & SPLIT_ROWS, upright & SPLIT_ROWS) {
                (0, _) => y,
                (_, 0) => y % 32 * 2 + y / 32,
                _ => y / 2 + y % 2 * 32,
            };
            let scanned = if miswired & REVERSE_SCAN == 0 {
                y
            } else {
                63 - y
            };
            if !self.on || self.mode == ALL_OFF || scanned > last_driven {
                return;
            }
            for (shown, &stored) in row
                .iter_mut()
                .zip(&self.memory.ram[(scanned + first) % 64 * 96..])
            {
                let color = match self.mode {
                    ALL_ON => WHITE,
                    INVERSE => inverted(from_565(stored.into())),
                    _ => from_565(stored.into()),
                };
                *shown = if self.module.bgr {
                    swapped(color)
                } else {
                    color
                };
            }
            if upright & MIRROR_COLUMNS != 0 {
                row.reverse();
            }
        })
    }
}
