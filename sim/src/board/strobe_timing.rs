//! Checks the edges of a parallel bus against the chip's AC limits, and notes when each came.

use super::Board;
use crate::{
    Rule,
    monitor::warning,
    signal::{CS, Lines, RS, RW, SELECTS},
};

impl Board {
    pub(super) fn check_holds(&mut self, changed: Lines) {
        let Self {
            monitor,
            timing,
            last,
            ..
        } = self;
        // Hosts that leave the strobe active between words do work; `check_write_end` checks their set-up.
        let during = self.strobe.is_some();
        if changed & (RS | RW) != 0 {
            if during {
                warning!(monitor, ControlHold, "RS or R/W changed during a strobe");
            } else {
                let end = last.write_end.max(last.read_end);
                timing.check(
                    monitor,
                    end,
                    timing.control_hold,
                    Rule::ControlHold,
                    "RS or R/W hold",
                );
            }
        }
        if changed & SELECTS != 0 {
            if during {
                warning!(monitor, SelectHold, "a chip select changed during a strobe");
            } else {
                for (end, hold, what) in [
                    (last.write_end, timing.select_hold_write, "CS hold"),
                    (
                        last.read_end,
                        timing.select_hold_read,
                        "CS hold after a read",
                    ),
                ] {
                    timing.check(monitor, end, hold, Rule::SelectHold, what);
                }
            }
        }
    }

    #[inline]
    pub(super) fn check_strobe_start(&mut self, changed: Lines, reading: bool) {
        let Self {
            monitor,
            timing,
            last,
            ..
        } = self;
        let (gap, cycle) = match (last.read_end > last.write_end, reading) {
            (true, true) => (timing.read_to_read, timing.read_cycle),
            (false, true) => (timing.write_to_read, timing.cycle),
            (_, false) => (timing.gap, timing.cycle),
        };
        let mut check =
            |start, minimum, rule, what| timing.check(monitor, start, minimum, rule, what);
        check(
            last.write_end.max(last.read_end),
            gap,
            Rule::PulseGap,
            "the gap between strobes",
        );
        check(last.strobe_start, cycle, timing.cycle_rule, "the bus cycle");
        check(
            last.control,
            timing.control_setup,
            Rule::ControlSetup,
            "RS or R/W set-up",
        );
        if !(timing.select_strobes && changed & CS != 0) {
            check(
                last.select,
                timing.select_setup,
                Rule::SelectSetup,
                "CS set-up",
            );
        }
        last.strobe_start = monitor.now;
    }

    pub(super) fn check_read_end(&mut self) {
        let Self {
            monitor,
            timing,
            last,
            ..
        } = self;
        timing.check(
            monitor,
            last.strobe_start,
            timing.read_pulse,
            Rule::PulseWidth,
            "the read strobe",
        );
        last.read_end = monitor.now;
    }

    #[inline]
    pub(super) fn check_write_end(&mut self) {
        let Self {
            monitor,
            timing,
            last,
            ..
        } = self;
        let mut check =
            |start, minimum, rule, what| timing.check(monitor, start, minimum, rule, what);
        check(
            last.strobe_start,
            timing.write_pulse,
            Rule::PulseWidth,
            "the write strobe",
        );
        check(last.data, timing.data_setup, Rule::DataSetup, "data set-up");
        // No datasheet times a control line that changes during the strobe, so it is held to the data's limit.
        if last.control > last.strobe_start {
            let what = "RS or R/W set-up to the end of the strobe";
            check(last.control, timing.data_setup, Rule::ControlSetup, what);
        }
        if self.decodes_selects && last.select > last.strobe_start {
            let what = "CS set-up to the end of the strobe";
            check(last.select, timing.data_setup, Rule::SelectSetup, what);
        }
        last.write_end = monitor.now;
    }
}
