//! AC characteristics.

use crate::{Rule, Severity, time::Ns};

/// Minimum times in nanoseconds. On SPI the "write strobe" is the clock's high phase.
#[derive(Clone, Copy)]
pub(crate) struct Timing {
    pub(crate) write_pulse: Ns,
    pub(crate) read_pulse: Ns,
    /// From the end of one strobe to the start of the next.
    pub(crate) gap: Ns,
    pub(crate) read_to_read: Ns,
    pub(crate) write_to_read: Ns,
    /// From the start of one strobe to the start of the next.
    pub(crate) cycle: Ns,
    pub(crate) read_cycle: Ns,
    /// What a short cycle is reported as.
    pub(crate) cycle_rule: Rule,
    pub(crate) data_setup: Ns,
    pub(crate) data_hold: Ns,
    pub(crate) control_setup: Ns,
    pub(crate) control_hold: Ns,
    pub(crate) select_setup: Ns,
    pub(crate) select_hold_write: Ns,
    pub(crate) select_hold_read: Ns,
    /// From the start of a read until the data is valid.
    pub(crate) access: Ns,
    /// From the end of a read until the chip has let go of the data lines.
    pub(crate) release: Ns,
    pub(crate) reset_pulse: Ns,
    pub(crate) reset_severity: Severity,
    /// A pulse, gap, set-up or hold that misses its minimum is only a warning if it lasts this long.
    /// A cycle must last twice as long.
    pub(crate) tolerated: Ns,
    /// Whether CS may serve as the strobe while the strobe proper stays active.
    pub(crate) select_strobes: bool,
}

impl Timing {
    pub(crate) const NONE: Self = Self {
        write_pulse: 0,
        read_pulse: 0,
        gap: 0,
        read_to_read: 0,
        write_to_read: 0,
        cycle: 0,
        read_cycle: 0,
        cycle_rule: Rule::CycleTime,
        data_setup: 0,
        data_hold: 0,
        control_setup: 0,
        control_hold: 0,
        select_setup: 0,
        select_hold_write: 0,
        select_hold_read: 0,
        access: 0,
        release: 0,
        reset_pulse: 0,
        reset_severity: Severity::Fault,
        tolerated: Ns::MAX,
        select_strobes: false,
    };
}
