//! Strobes on the 8080 and 6800 buses.
//!
//! A chip latches a write as the strobe ends, together with RS, R/W, its selects and RST. It drives
//! a read for as long as the levels ask for one.

use super::{Board, Strobe};
use crate::{
    Fault, Interface, Rule,
    chip::Access,
    monitor::report,
    signal::{self, CS, E, Lines, RD, RS, RST, RW, SELECTS, WR},
};

impl Board {
    /// Whether the levels amount to an active strobe.
    #[inline]
    pub(super) fn strobing(&self) -> bool {
        let strobe = self.lines & (WR | RD | E) != WR | RD;
        strobe && (self.decodes_selects || !self.high(CS))
    }

    #[inline]
    pub(super) fn parallel_changed(&mut self, changed: Lines) {
        let active = self.strobing();
        let was_active = std::mem::replace(&mut self.active, active);
        if was_active && !active {
            self.end_strobe(changed);
        }
        if changed & (RS | RW | SELECTS) != 0 {
            self.check_holds(changed);
        }
        if active && !was_active {
            self.check_strobe_start(changed, self.reading(self.lines));
            self.begin_access(false);
        } else if changed & (RS | RW | SELECTS | RST) != 0 {
            if let Some(strobe) = self.strobe.take() {
                self.begin_access(strobe.access.reselected);
            }
        }
        if self.lines & (WR | RD) == 0 && changed & (WR | RD | CS) != 0 && self.strobe.is_some() {
            report!(self.monitor, BusContention, "RD and WR were low together");
        }
    }

    fn reading(&self, lines: Lines) -> bool {
        match self.interface {
            Interface::M6800 => lines & RW != 0,
            _ => lines & RD == 0,
        }
    }

    /// Samples the control lines: when a strobe begins, and again if they change during it.
    #[inline]
    fn begin_access(&mut self, reselected: bool) {
        let mut access = self.access();
        access.reselected |= reselected;
        self.read_unsampled = self.reading(self.lines);
        let output = self.read_unsampled.then(|| self.begin_read(access));
        self.strobe = Some(Strobe { access, output });
    }

    fn begin_read(&mut self, access: Access) -> u32 {
        let word = match self.monitor.fault {
            Some(Fault::AbsentLow) => 0,
            Some(Fault::AbsentHigh) => signal::data(self.connector),
            _ => {
                if self.driven != 0 && access.chips != 0 {
                    report!(
                        self.monitor,
                        BusContention,
                        "a read began while the host drove the data lines"
                    );
                }
                self.chip.read(&mut self.monitor, access)
            }
        };
        if access.rs {
            self.stats.data_reads += 1;
        } else {
            self.stats.status_reads += 1;
        }
        self.log(access, word, true);
        word
    }

    #[inline]
    fn end_strobe(&mut self, changed: Lines) {
        let by_strobe_line = changed & (WR | RD | E) != 0;
        let latches = by_strobe_line || self.timing.select_strobes;
        match self.strobe.take() {
            None if by_strobe_line => self.end_first_strobe(changed),
            // Deselecting first is how a host brings a strobe line to idle without a write.
            None => {}
            Some(_) if !latches => {
                let lost = "CS rose before the end of the previous strobe, which was lost";
                self.interrupted = Some((Rule::SelectHold, lost));
            }
            Some(Strobe {
                access,
                output: None,
            }) => self.end_write(access),
            Some(Strobe { access, .. }) => self.end_read(access),
        }
    }

    fn end_read(&mut self, access: Access) {
        self.check_read_end();
        if !self.absent() {
            self.chip.end_read(&mut self.monitor, access);
        }
    }

    #[inline]
    fn end_write(&mut self, access: Access) {
        self.check_write_end();
        // A reset that cuts into a strobe is how a host recovers from a failed write.
        if access.in_reset && self.last.reset >= self.last.strobe_start {
            return;
        }
        if self.port_released {
            report!(
                self.monitor,
                FloatingBus,
                "a write strobe came while the port was released"
            );
        }
        self.latch(access);
    }

    /// Ends a strobe that was active from the start. The chip latches it like any other, but nothing
    /// is reported: the host may only be moving its lines to their idle levels.
    #[cold]
    fn end_first_strobe(&mut self, changed: Lines) {
        let before = self.lines ^ changed;
        // If a pin's first write ends the strobe, the pin was not being driven before, so nothing
        // is latched.
        let undriven = self.taken & !self.written & (WR | E | changed) != 0;
        if undriven || self.reading(before) || !self.high(RST) {
            return;
        }
        let violations = std::mem::take(&mut self.monitor.violations);
        let access = self.access();
        self.latch(access);
        self.monitor.violations = violations;
    }

    #[inline]
    fn latch(&mut self, access: Access) {
        self.stats.write_strobes += 1;
        self.deliver(access, signal::data(self.lines & self.connector));
    }
}
