//! Which AC limits apply at each edge of a parallel bus.

use super::{Board, limit::Limit};
use crate::{
    monitor::warning,
    signal::{CS, Lines, RS, RW, SELECTS},
};

impl Board {
    pub(super) fn check_holds(&mut self, changed: Lines) {
        // A change during a strobe is only a warning: some hosts leave the strobe active between
        // words, and work. `check_write_end` checks their set-up time.
        let during = self.strobe.is_some();
        if changed & (RS | RW) != 0 {
            if during {
                warning!(
                    self.monitor,
                    ControlHold,
                    "RS or R/W changed during a strobe"
                );
            } else {
                self.check(Limit::ControlHold);
            }
        }
        if changed & SELECTS != 0 {
            if during {
                warning!(
                    self.monitor,
                    SelectHold,
                    "a chip select changed during a strobe"
                );
            } else {
                self.check(Limit::SelectHold);
                self.check(Limit::SelectHoldAfterRead);
            }
        }
    }

    #[inline]
    pub(super) fn check_strobe_start(&mut self, changed: Lines, reading: bool) {
        self.check(Limit::Gap(reading));
        self.check(Limit::Cycle(reading));
        self.check(Limit::ControlSetup);
        if !(self.timing.select_strobes && changed & CS != 0) {
            self.check(Limit::SelectSetup);
        }
        self.last.strobe_start = self.monitor.now;
    }

    pub(super) fn check_read_end(&mut self) {
        self.check(Limit::ReadPulse);
        self.last.read_end = self.monitor.now;
    }

    #[inline]
    pub(super) fn check_write_end(&mut self) {
        self.check(Limit::WritePulse);
        self.check(Limit::DataSetup);
        if self.last.control > self.last.strobe_start {
            self.check(Limit::LateControlSetup);
        }
        if self.decodes_selects && self.last.select > self.last.strobe_start {
            self.check(Limit::LateSelectSetup);
        }
        self.last.write_end = self.monitor.now;
    }
}
