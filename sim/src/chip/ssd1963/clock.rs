//! The PLL, and the bus timing that follows from the system clock.

use crate::{
    Fault, Interface, Rule, Severity,
    chip::Timing,
    monitor::{Monitor, report, warning},
    time::{Ns, SECOND, US},
};

const FASTEST: u64 = 110_000_000;
/// UTFT's start-up tables give 120 MHz, and 124 MHz on a board with a 12 MHz crystal.
const FASTEST_IN_USE: u64 = 124_000_000;
const LOCK_TIME: Ns = 100 * US;

pub(super) struct Clock {
    reference: u64,
    multiplier: u64,
    divider: u64,
    enabled_at: Option<Ns>,
    /// The PLL's frequency, if it is the system clock.
    selected: Option<u64>,
}

impl Clock {
    pub(super) fn new(reference: u32) -> Self {
        Self {
            reference: reference.into(),
            multiplier: 0x2D + 1,
            divider: 0x03 + 1,
            enabled_at: None,
            selected: None,
        }
    }

    /// The real ratio is unknown, so assume the fastest legal clock: only bus cycles that are too short at
    /// any clock are then reported.
    pub(super) fn skip_start_up(&mut self) {
        (self.enabled_at, self.selected) = (Some(0), Some(FASTEST));
    }

    pub(super) fn system_hz(&self) -> u64 {
        self.selected.unwrap_or(self.reference)
    }

    pub(super) fn locked(&self, monitor: &Monitor) -> bool {
        monitor.fault != Some(Fault::PllNeverLocks)
            && self
                .enabled_at
                .is_some_and(|start| !monitor.short(monitor.now - start, LOCK_TIME))
    }

    pub(super) fn set_ratio(&mut self, monitor: &mut Monitor, m: u8, n: u8) {
        let ratio = (u64::from(m) + 1, u64::from(n & 0x1F) + 1);
        if ratio == (self.multiplier, self.divider) {
            return;
        }
        if self.selected.is_some() {
            return warning!(
                monitor,
                Sequence,
                "the PLL's ratio changed while it was the system clock; send E0 00 first"
            );
        }
        (self.multiplier, self.divider) = ratio;
        self.enabled_at = self.enabled_at.map(|_| monitor.now);
    }

    pub(super) fn stop(&mut self) {
        (self.enabled_at, self.selected) = (None, None);
    }

    pub(super) fn control(&mut self, monitor: &mut Monitor, bits: u8) {
        let (enable, select) = (bits & 1 != 0, bits & 2 != 0);
        if !enable {
            if select {
                report!(
                    monitor,
                    BadParameter,
                    "E0 {bits:02X} selects the PLL without enabling it"
                );
            }
            return self.stop();
        }
        let start = *self.enabled_at.get_or_insert(monitor.now);
        if !select {
            self.selected = None;
        } else if monitor.fault == Some(Fault::PllNeverLocks) {
            report!(
                monitor,
                Sequence,
                "the PLL was selected although it had not locked"
            );
        } else if self.selected.is_none() {
            // Application note CAN-094 does not wait, and works.
            monitor.at_least(
                monitor.now - start,
                LOCK_TIME,
                (Rule::MissingWait, Severity::Warning),
                "the wait between enabling and selecting the PLL",
            );
            let vco = self.reference * self.multiplier;
            let system = vco / self.divider;
            if vco <= 250_000_000 || vco >= 800_000_000 {
                report!(
                    monitor,
                    ClockRange,
                    "the VCO runs at {vco} Hz, needs more than 250 and less than 800 MHz"
                );
            }
            if system > FASTEST {
                monitor.report(
                    Rule::ClockRange,
                    Severity::warning_if(system <= FASTEST_IN_USE),
                    format_args!("the system clock is {system} Hz, needs 110 MHz at most"),
                );
            }
            self.selected = Some(system);
        }
    }

    pub(super) fn timing(&self, interface: Interface) -> Timing {
        // The datasheet's cycles hold at the fastest clock, and stretch with a slower one.
        let scaled = |cycle: Ns| cycle * FASTEST / self.system_hz().min(FASTEST);
        let (cycle, cycle_rule) = match self.selected {
            Some(_) => (scaled(13 + 13), Rule::CycleTime),
            None => (2 * SECOND / self.reference, Rule::TooFastBeforePll),
        };
        let i8080 = Timing {
            write_pulse: 12,
            read_pulse: 36,
            gap: 13,
            read_to_read: 30,
            write_to_read: 80,
            cycle,
            read_cycle: scaled(30 + 80),
            cycle_rule,
            data_setup: 4,
            data_hold: 1,
            control_setup: 1,
            control_hold: 2,
            select_setup: 2,
            select_hold_read: 3,
            access: 32,
            reset_pulse: 100 * US,
            ..Timing::NONE
        };
        match interface {
            Interface::M6800 => Timing {
                write_pulse: 14,
                read_pulse: 38,
                control_setup: 2,
                select_setup: 0,
                select_hold_read: 0,
                select_strobes: true,
                ..i8080
            },
            _ => i8080,
        }
    }
}
