//! KS0108 modules, after the Samsung KS0108B datasheet.

mod module;
mod segment;
mod status;

pub use module::Ks0108;
use segment::Segment;

use super::{Access, Chip, Interface, Module, Timing};
use crate::{
    Glass, Rule, Severity,
    color::{BLACK, WHITE, low_byte},
    monitor::{Monitor, report},
    signal::{CS, CS_SHIFT, Lines},
    time::{Ns, POWER_UP, US},
};

struct Model {
    module: Ks0108,
    segments: Vec<Segment>,
    reset_end: Ns,
}

impl From<Ks0108> for Module {
    fn from(module: Ks0108) -> Self {
        let selects = ((1 << module.lines) - 1) << CS_SHIFT;
        let first = Lines::from(module.selects[0].1);
        // Select lines that the first chip ignores start at levels that select no other chip.
        let others = module.selects[1..]
            .iter()
            .fold(0, |rest, (seen, levels)| rest | seen & !levels);
        let resting = first | Lines::from(others & !module.selects[0].0);
        let segments = vec![Segment::BLANK; module.selects.len()];
        let plain = Self::new(
            Model {
                module,
                segments,
                reset_end: POWER_UP,
            },
            Interface::M6800,
            8,
        );
        Self {
            connector: plain.connector & !CS | selects,
            decoded_selects: Some(resting << CS_SHIFT),
            ..plain
        }
    }
}

impl Model {
    fn each(&self, chips: u8) -> impl Iterator<Item = usize> + use<> {
        (0..self.segments.len()).filter(move |chip| chips >> chip & 1 != 0)
    }
}

impl Chip for Model {
    fn timing(&self) -> Timing {
        Timing {
            write_pulse: 450,
            read_pulse: 450,
            gap: 450,
            read_to_read: 450,
            write_to_read: 450,
            cycle: 1000,
            read_cycle: 1000,
            data_setup: 200,
            data_hold: 10,
            control_setup: 140,
            control_hold: 10,
            select_setup: 140,
            select_hold_write: 10,
            select_hold_read: 10,
            access: 320,
            reset_pulse: US,
            ..Timing::NONE
        }
    }

    fn power_up(&mut self, monitor: &mut Monitor) {
        for segment in &mut self.segments {
            segment.reset(monitor);
        }
    }

    fn skip_start_up(&mut self) {
        self.segments.fill(Segment::BLANK);
        for segment in &mut self.segments {
            (segment.on, segment.addressed) = (true, [true; 2]);
        }
        self.reset_end = 0;
    }

    fn leave_reset(&mut self, monitor: &mut Monitor) {
        self.reset_end = monitor.now;
    }

    fn write(&mut self, monitor: &mut Monitor, access: Access, word: u32) -> bool {
        for chip in self.each(access.chips) {
            if self.ready(monitor, chip, monitor.now) {
                let segment = &mut self.segments[chip];
                // The word is latched as E falls, but a host should not raise E until the chip is ready.
                let waited = access.start - segment.busy_since;
                let kind = (Rule::Busy, Severity::Warning);
                monitor.at_least(waited, self.module.busy, kind, "the wait before E rose");
                segment.busy_since = monitor.now;
                if access.rs {
                    segment.write(monitor, low_byte(word));
                } else {
                    segment.command(monitor, low_byte(word));
                }
            }
        }
        false
    }

    fn read(&mut self, monitor: &mut Monitor, access: Access) -> u32 {
        if access.chips.count_ones() > 1 {
            report!(
                monitor,
                MultipleRead,
                "{} chips were selected for a read",
                access.chips.count_ones()
            );
        }

        if !access.rs {
            return self.status(monitor, access).into();
        }
        if access.in_reset {
            report!(monitor, NotListening, "memory was read while RST was low");
            return 0xFF;
        }
        let mut bus = 0xFF;
        for chip in self.each(access.chips) {
            bus &= if self.busy(monitor, chip) {
                monitor.noise.bytes::<1>()[0]
            } else {
                self.segments[chip].data_latch
            };
        }
        bus.into()
    }

    fn reread(&self, monitor: &Monitor, access: Access) -> Option<u32> {
        (!access.rs).then(|| self.status(monitor, access).into())
    }

    fn end_read(&mut self, monitor: &mut Monitor, access: Access) {
        for chip in self.each(access.chips) {
            if !access.rs {
                self.segments[chip].status_latch = self.fresh_status(monitor, chip, access);
            } else if !access.in_reset && self.ready(monitor, chip, access.start) {
                self.segments[chip].busy_since = monitor.now;
                self.segments[chip].fetch(monitor);
            }
        }
    }

    fn selected(&self, lines: Lines) -> u8 {
        let lines = (lines >> CS_SHIFT).to_le_bytes()[0];
        let selects = self.module.selects.iter().rev();
        selects.fold(0, |chips, &(seen, levels)| {
            chips << 1 | u8::from(lines & seen == levels)
        })
    }

    fn is_on(&self) -> bool {
        self.segments.iter().all(|segment| segment.on)
    }

    fn glass(&self) -> Glass {
        let (across, down) = match (self.segments.len(), self.module.stacked) {
            (1, _) => (1, 1),
            (2, false) => (2, 1),
            (2, true) => (1, 2),
            (3, false) => (3, 1),
            (_, false) => (4, 1),
            (_, true) => (2, 2),
        };
        Glass::from_rows(64 * across, 64 * down, |y, row| {
            for (x, shown) in row.iter_mut().enumerate() {
                let segment = self.segments.get(y / 64 * usize::from(across) + x / 64);
                *shown = if segment.is_some_and(|segment| segment.dot(x % 64, y % 64)) {
                    BLACK
                } else {
                    WHITE
                };
            }
        })
    }

    fn register(&self, opcode: u16) -> Option<Vec<u8>> {
        let [chip, command] = opcode.to_be_bytes();
        let segment = self.segments.get(usize::from(chip))?;
        Some(vec![match command {
            segment::DISPLAY => segment.on.into(),
            segment::COLUMN => segment.column,
            segment::PAGE => segment.page,
            segment::START_LINE => segment.start_line,
            _ => return None,
        }])
    }
}
