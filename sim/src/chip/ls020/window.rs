//! A window and its cursor. Each of the two ways of addressing has its own.

use crate::monitor::{Monitor, report, warning};

pub(super) const WIDTH: u8 = 132;
pub(super) const HEIGHT: u8 = 176;

#[derive(Clone, Copy)]
pub(super) struct Axis {
    pub(super) start: u8,
    pub(super) end: u8,
    pub(super) at: u8,
    pub(super) down: bool,
    /// The start address was set in decrementing mode, and the cursor has not been set since.
    pub(super) cursor_in_doubt: bool,
    size: u8,
}

impl Axis {
    const fn whole(size: u8) -> Self {
        Self {
            start: 0,
            end: size - 1,
            at: 0,
            down: false,
            cursor_in_doubt: false,
            size,
        }
    }

    /// Advances the cursor along this axis. Returns true if it wrapped.
    fn step(&mut self) -> bool {
        let wraps = self.at == self.end;
        self.at = match (wraps, self.down) {
            (true, _) => self.start,
            (_, true) => self.at.wrapping_sub(1),
            _ => self.at.wrapping_add(1),
        };
        wraps
    }

    fn check(&self, monitor: &mut Monitor, name: &str) {
        let Self {
            start,
            end,
            at,
            down,
            cursor_in_doubt,
            size,
        } = *self;
        let (low, high) = if down { (end, start) } else { (start, end) };
        if start.max(end).max(at) >= size {
            report!(
                monitor,
                AddressRange,
                "the {name} run from {start} to {end} with the cursor at {at}; the last is {}",
                size - 1
            );
        } else if low > high {
            let way = if down { "down" } else { "up" };
            report!(
                monitor,
                BadParameter,
                "the {name} run from {start} to {end} but count {way}"
            );
        } else if cursor_in_doubt {
            warning!(
                monitor,
                Undefined,
                "the {name} count down, which is known to work only with 06 and 07 set too"
            );
        } else if !(low..=high).contains(&at) {
            report!(
                monitor,
                AddressRange,
                "the cursor is at {at}, outside the {name} {start} to {end}"
            );
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Window {
    pub(super) columns: Axis,
    pub(super) rows: Axis,
    pub(super) row_first: bool,
    /// Registers change one at a time, so they are judged together at the next pixel.
    pub(super) unchecked: bool,
}

impl Window {
    pub(super) const WHOLE: Self = Self {
        columns: Axis::whole(WIDTH),
        rows: Axis::whole(HEIGHT),
        row_first: false,
        unchecked: false,
    };

    /// The RAM index under the cursor, which then moves on.
    pub(super) fn advance(&mut self, monitor: &mut Monitor) -> Option<usize> {
        let Self { columns, rows, .. } = self;
        if std::mem::take(&mut self.unchecked) {
            columns.check(monitor, "columns");
            rows.check(monitor, "rows");
        }
        let inside = columns.at < WIDTH && rows.at < HEIGHT;
        let index = usize::from(rows.at) * usize::from(WIDTH) + usize::from(columns.at);
        let (fast, slow) = if self.row_first {
            (rows, columns)
        } else {
            (columns, rows)
        };
        if fast.step() {
            slow.step();
        }
        inside.then_some(index)
    }
}
