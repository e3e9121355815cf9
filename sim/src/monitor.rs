//! The virtual clock, and the reporting of violations against it.

use std::{fmt, time::Duration};

use crate::{
    Fault, Rule, Severity,
    noise::Noise,
    time::{Ns, POWER_UP, since_power_up},
    violation::Violations,
};

/// Records a fault.
macro_rules! report {
    ($monitor:expr, $rule:ident, $($message:tt)*) => {
        $monitor.report($crate::Rule::$rule, $crate::Severity::Fault, format_args!($($message)*))
    };
}

/// Records a warning.
macro_rules! warning {
    ($monitor:expr, $rule:ident, $($message:tt)*) => {
        $monitor.report($crate::Rule::$rule, $crate::Severity::Warning, format_args!($($message)*))
    };
}
pub(crate) use {report, warning};

/// What the bus decoders and the chips share.
pub(crate) struct Monitor {
    pub(crate) now: Ns,
    /// How much longer than measured a span may really have been.
    pub(crate) slack: Ns,
    /// False when the traffic has an order but no meaningful times.
    pub(crate) timed: bool,
    pub(crate) fault: Option<Fault>,
    pub(crate) noise: Noise,
    pub(crate) violations: Violations,
}

impl Monitor {
    pub(crate) fn new() -> Self {
        Self {
            now: POWER_UP,
            slack: 0,
            timed: true,
            fault: None,
            noise: Noise(0),
            violations: Violations::default(),
        }
    }

    #[cold]
    pub(crate) fn report(&mut self, rule: Rule, severity: Severity, message: fmt::Arguments<'_>) {
        self.violations
            .add(since_power_up(self.now), (rule, severity), None, message);
    }

    /// Whether a measured span is certainly below its minimum.
    #[inline]
    pub(crate) fn short(&self, measured: Ns, minimum: Ns) -> bool {
        measured < minimum && self.timed && measured + self.slack < minimum
    }

    /// Reports a fault unless `minimum` has passed since `start`. Returns true if it has passed.
    #[inline]
    pub(crate) fn since(&mut self, start: Ns, minimum: Ns, rule: Rule, what: &str) -> bool {
        self.at_least(self.now - start, minimum, (rule, Severity::Fault), what)
    }

    /// Reports unless `measured` reaches `minimum`; true if it does.
    #[inline]
    pub(crate) fn at_least(
        &mut self,
        measured: Ns,
        minimum: Ns,
        kind: (Rule, Severity),
        what: &str,
    ) -> bool {
        let short = self.short(measured, minimum);
        if short {
            self.report_short(measured, minimum, kind, what);
        }
        !short
    }

    #[cold]
    fn report_short(&mut self, measured: Ns, minimum: Ns, kind: (Rule, Severity), what: &str) {
        let [measured, minimum] = [measured, minimum].map(Duration::from_nanos);
        self.violations.add(
            since_power_up(self.now),
            kind,
            Some(what),
            format_args!("{what} was {measured:?}, needs {minimum:?}"),
        );
    }
}

/// A pause that a chip asks for before its next word.
#[derive(Clone, Copy, Default)]
pub(crate) struct Pause {
    start: Ns,
    length: Ns,
    required: bool,
    what: &'static str,
}

impl Pause {
    /// A pause that starts now. Cutting it short is a warning.
    pub(crate) fn advised(monitor: &Monitor, length: Ns, what: &'static str) -> Self {
        Self {
            start: monitor.now,
            length,
            required: false,
            what,
        }
    }

    /// A pause that starts now. Cutting it short is a fault.
    pub(crate) fn required(monitor: &Monitor, length: Ns, what: &'static str) -> Self {
        Self {
            required: true,
            ..Self::advised(monitor, length, what)
        }
    }

    /// Ends the pause, so that it is reported once at most.
    #[inline]
    pub(crate) fn end(&mut self, monitor: &mut Monitor, rule: Rule) {
        let length = std::mem::take(&mut self.length);
        let kind = (rule, Severity::warning_if(!self.required));
        monitor.at_least(monitor.now - self.start, length, kind, self.what);
    }
}
