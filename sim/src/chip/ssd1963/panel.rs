//! From the frame memory to the glass.

use super::{
    Model,
    opcode::{self as op, FLIP_X, PANEL_24_BITS, SWAP_RED_BLUE, pair},
};
use crate::{
    Glass,
    chip::Chip,
    color::{self, Rgb},
    monitor::{Monitor, report},
};

pub(super) const ELEVEN_BITS: u16 = 0x7FF;

impl Model {
    pub(super) fn programmed_size(&self) -> (u16, u16) {
        let size = |mode, index| (pair(mode, index) & ELEVEN_BITS) + 1;
        self.registers
            .get(op::LCD_MODE)
            .map_or((640, 480), |mode| (size(mode, 2), size(mode, 4)))
    }

    /// What a window may cover. A programmed size that is not the glass's has a report of its own.
    pub(super) fn addressable_size(&self) -> (u16, u16) {
        let (width, height) = self.programmed_size();
        (width.max(self.module.width), height.max(self.module.height))
    }

    /// Whether the chip sends 24 bits, and whether the glass takes them.
    fn depths(&self) -> (bool, bool) {
        let sent = self.registers.byte(op::LCD_MODE, 0, 0) & PANEL_24_BITS != 0;
        (sent, self.module.full_depth.unwrap_or(sent))
    }

    /// Checks the programmed size, depth and porches against the glass. They arrive in separate commands,
    /// so this runs at display-on and at the first pixel transfer after a change.
    pub(super) fn check_panel(&mut self, monitor: &mut Monitor) {
        if std::mem::replace(&mut self.settings.panel_checked, true) {
            return;
        }
        let (width, height) = self.programmed_size();
        let glass = (self.module.width, self.module.height);
        if (width, height) != glass {
            report!(
                monitor,
                PanelMismatch,
                "the chip is set to {width} x {height}, the glass is {} x {}",
                glass.0,
                glass.1
            );
        }
        let (sent, taken) = self.depths();
        if sent != taken {
            let [sent, taken] = [sent, taken].map(|full| if full { 24 } else { 18 });
            report!(
                monitor,
                PanelMismatch,
                "the chip is set to {sent} bits, the glass has {taken}"
            );
        }
        for (opcode, size, unit) in [
            (op::HORIZONTAL, width, "clocks of a line"),
            (op::VERTICAL, height, "lines of a frame"),
        ] {
            let (total, start) = self.period(opcode, size);
            if start + u64::from(size) > total {
                report!(
                    monitor,
                    PanelMismatch,
                    "{size} from {start} do not fit in the {total} {unit}"
                );
            }
        }
    }

    /// The length of a line or a frame, and where its picture starts. Until it is programmed, the
    /// porches are nominal.
    pub(super) fn period(&self, opcode: u8, size: u16) -> (u64, u64) {
        let field = |period, index| u64::from(pair(period, index) & ELEVEN_BITS);
        self.registers
            .get(opcode)
            .map_or((u64::from(size) + 32, 16), |period| {
                (field(period, 0) + 1, field(period, 2))
            })
    }

    pub(super) fn render(&self) -> Glass {
        let Self {
            module, settings, ..
        } = self;
        let lit = self.is_on();
        let wrong = |bit: u8, wired: bool| (settings.address_mode & bit != 0) != wired;
        let (width, height) = (usize::from(module.width), usize::from(module.height));
        let (columns, lines) = self.programmed_size();
        let depths = self.depths();
        let mirror_x = module.mirror_x != (module.gpio0_unmirrors && self.gpio() & 1 == 0);
        Glass::from_rows(module.width, module.height, |y, row| {
            let line = if module.mirror_y { height - 1 - y } else { y };
            let scanned = lit && line < lines.into();
            let Some(source) = self.memory_row(line, height).filter(|_| scanned) else {
                return;
            };
            row.copy_from_slice(&self.ram[source * width..][..width]);
            apply(row, settings.idle, color::top_bit);
            apply(row, settings.inverted, color::inverted);
            apply(row, depths == (false, false), color::top_six_bits);
            // At the wrong depth, the colour bits come out on the wrong pins of the glass.
            apply(row, depths.0 != depths.1, |color| {
                color.map(|channel| channel.rotate_left(2))
            });
            apply(row, wrong(SWAP_RED_BLUE, module.bgr), color::swapped);
            row[width.min(columns.into())..].fill(color::BLACK);
            if wrong(FLIP_X, mirror_x) {
                row.reverse();
            }
        })
    }
}

fn apply(row: &mut [Rgb], wanted: bool, change: impl Fn(Rgb) -> Rgb) {
    if wanted {
        for pixel in row {
            *pixel = change(*pixel);
        }
    }
}
