//! The AC limits of all buses: the edge that each is measured from, and its minimum.

use super::Board;
use crate::{Rule, Severity, time::Ns};

/// A minimum time that must have passed at some edge.
#[derive(Clone, Copy)]
pub(super) enum Limit {
    // On every bus.
    DataSetup,
    DataHold,
    SelectSetup,
    SelectHold,
    // On a parallel bus. The `bool` says whether the strobe that begins is a read.
    Gap(bool),
    Cycle(bool),
    WritePulse,
    ReadPulse,
    ControlSetup,
    ControlHold,
    SelectHoldAfterRead,
    // For a line that changed during a write strobe. No datasheet has a limit for that, so the
    // data's set-up time is used.
    LateControlSetup,
    LateSelectSetup,
    // On SPI.
    ClockPeriod,
    ClockHigh,
    ClockLow,
    RsSetup,
    RsHold,
}

impl Board {
    /// Reports a violation unless `limit` is met now.
    ///
    /// Inlining this and `describe` picks the table's row at compile time. Without that, simulating
    /// SPI takes twice as long.
    #[inline(always)]
    pub(super) fn check(&mut self, limit: Limit) {
        let (start, minimum, rule, what) = self.describe(limit);
        let span = self.monitor.now - start;
        if span < minimum {
            let phases = if rule == Rule::CycleTime { 2 } else { 1 };
            let tolerated = self.timing.tolerated.saturating_mul(phases);
            let severity = Severity::warning_if(!self.monitor.short(span, tolerated));
            self.monitor.at_least(span, minimum, (rule, severity), what);
        }
    }

    /// The data lines or MOSI changed.
    #[inline]
    pub(super) fn data_changed(&mut self) {
        self.check(Limit::DataHold);
        self.last.data = self.monitor.now;
    }

    /// When the time began, its minimum, the rule that a shorter one breaks, and its name in the
    /// violation's message.
    #[inline(always)]
    #[rustfmt::skip]
    fn describe(&self, limit: Limit) -> (Ns, Ns, Rule, &'static str) {
        use Limit::*;
        let Self { last, timing: min, .. } = self;
        let (strobe_end, after_read) = (last.write_end.max(last.read_end), last.read_end > last.write_end);
        let (gap, cycle) = match limit {
            Gap(true) | Cycle(true) if after_read => (min.read_to_read, min.read_cycle),
            Gap(true) => (min.write_to_read, min.cycle),
            _ => (min.gap, min.cycle),
        };
        match limit {
            DataSetup           => (last.data,         min.data_setup,        Rule::DataSetup,    "data set-up"),
            DataHold            => (last.write_end,    min.data_hold,         Rule::DataHold,     "data hold"),
            SelectSetup         => (last.select,       min.select_setup,      Rule::SelectSetup,  "CS set-up"),
            SelectHold          => (last.write_end,    min.select_hold_write, Rule::SelectHold,   "CS hold"),
            Gap(_)              => (strobe_end,        gap,                   Rule::PulseGap,     "the gap between strobes"),
            Cycle(_)            => (last.strobe_start, cycle,                 min.cycle_rule,     "the bus cycle"),
            WritePulse          => (last.strobe_start, min.write_pulse,       Rule::PulseWidth,   "the write strobe"),
            ReadPulse           => (last.strobe_start, min.read_pulse,        Rule::PulseWidth,   "the read strobe"),
            ControlSetup        => (last.control,      min.control_setup,     Rule::ControlSetup, "RS or R/W set-up"),
            ControlHold         => (strobe_end,        min.control_hold,      Rule::ControlHold,  "RS or R/W hold"),
            SelectHoldAfterRead => (last.read_end,     min.select_hold_read,  Rule::SelectHold,   "CS hold after a read"),
            LateControlSetup    => (last.control,      min.data_setup,        Rule::ControlSetup, "RS or R/W set-up to the end of the strobe"),
            LateSelectSetup     => (last.select,       min.data_setup,        Rule::SelectSetup,  "CS set-up to the end of the strobe"),
            ClockPeriod         => (last.write_end,    min.cycle,             Rule::CycleTime,    "the clock period"),
            ClockHigh           => (last.write_end,    min.write_pulse,       Rule::PulseWidth,   "the clock's high time"),
            ClockLow            => (last.clock_fall,   min.gap,               Rule::PulseGap,     "the clock's low time"),
            RsSetup             => (last.control,      min.control_setup,     Rule::ControlSetup, "RS set-up"),
            RsHold              => (last.byte_end,     min.control_hold,      Rule::ControlHold,  "RS hold"),
        }
    }
}
