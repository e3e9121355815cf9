//! Reset, which is all the start-up there is.
//!
//! The article gives no timing, so each figure here is a generous guess.

use glcd_bus::driver::Sequencer;
use glcd_bus::{Cycle, Timing};

pub(crate) const DEFAULT_STROBE_NS: u16 = 500;
const RESET_LOW_US: u32 = 10_000;
const AFTER_RESET_US: u32 = 100_000;

/// The lines are idle before the reset ends, so that no stray strobe is taken for an address byte.
pub(crate) fn reset<S: Sequencer>(out: &mut S, strobe_ns: u16) -> Result<(), S::Error> {
    let setup_ns = strobe_ns.div_ceil(10);
    out.configure(&Timing::new(Cycle::new(
        setup_ns,
        strobe_ns,
        strobe_ns - setup_ns,
    )))?;
    out.pulse_reset(RESET_LOW_US, AFTER_RESET_US)
}
