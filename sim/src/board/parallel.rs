//! Strobes on the 8080 and 6800 buses.

use super::{Board, Strobe};
use crate::{
    Fault, Interface, Rule,
    chip::Access,
    monitor::report,
    signal::{self, CS, E, Lines, RD, RS, RW, SELECTS, WR},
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
            self.begin_strobe(changed);
        }
        if self.lines & (WR | RD) == 0 && changed & (WR | RD | CS) != 0 && self.strobe.is_some() {
            report!(self.monitor, BusContention, "RD and WR were low together");
        }
    }

    fn check_holds(&mut self, changed: Lines) {
        let Self {
            monitor,
            timing,
            last,
            ..
        } = self;
        let during = self.strobe.is_some();
        if changed & (RS | RW) != 0 {
            if during {
                report!(monitor, ControlHold, "RS or R/W changed during a strobe");
            } else {
                let end = last.write_end.max(last.read_end);
                monitor.since(
                    end,
                    timing.control_hold,
                    Rule::ControlHold,
                    "RS or R/W hold",
                );
            }
        }
        if changed & SELECTS != 0 {
            if during {
                report!(monitor, SelectHold, "a chip select changed during a strobe");
            } else {
                monitor.since(
                    last.write_end,
                    timing.select_hold_write,
                    Rule::SelectHold,
                    "CS hold",
                );
                monitor.since(
                    last.read_end,
                    timing.select_hold_read,
                    Rule::SelectHold,
                    "CS hold after a read",
                );
            }
        }
    }

    #[inline]
    fn begin_strobe(&mut self, changed: Lines) {
        let reading = match self.interface {
            Interface::M6800 => self.high(RW),
            _ => !self.high(RD),
        };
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
        monitor.since(
            last.write_end.max(last.read_end),
            gap,
            Rule::PulseGap,
            "the gap between strobes",
        );
        monitor.since(last.strobe_start, cycle, timing.cycle_rule, "the bus cycle");
        monitor.since(
            last.control,
            timing.control_setup,
            Rule::ControlSetup,
            "RS or R/W set-up",
        );
        if !(timing.select_strobes && changed & CS != 0) {
            monitor.since(
                last.select,
                timing.select_setup,
                Rule::SelectSetup,
                "CS set-up",
            );
        }
        last.strobe_start = monitor.now;

        let access = self.access();
        self.read_unsampled = reading;
        let output = reading.then(|| self.begin_read(access));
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
        let Some(Strobe { access, output }) = self.strobe.take() else {
            return;
        };
        let Self {
            monitor,
            timing,
            last,
            ..
        } = self;
        if changed & (WR | RD | E) == 0 && !timing.select_strobes {
            self.interrupted = Some((
                Rule::SelectHold,
                "CS rose before the end of the previous strobe, which was lost",
            ));
        } else if output.is_some() {
            monitor.since(
                access.start,
                timing.read_pulse,
                Rule::PulseWidth,
                "the read strobe",
            );
            last.read_end = monitor.now;
            if !self.absent() {
                self.chip.end_read(&self.monitor);
            }
        } else {
            monitor.since(
                access.start,
                timing.write_pulse,
                Rule::PulseWidth,
                "the write strobe",
            );
            monitor.since(last.data, timing.data_setup, Rule::DataSetup, "data set-up");
            last.write_end = monitor.now;
            if self.port_released {
                report!(
                    monitor,
                    FloatingBus,
                    "a write strobe came while the port was released"
                );
            }
            self.stats.write_strobes += 1;
            self.deliver(access, signal::data(self.lines & self.connector));
        }
    }
}
