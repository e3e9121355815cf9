//! Reset, which is all the start-up there is.
//!
//! The article gives no timing, so each figure here is a generous guess.

use glcd_bus::driver::Sequencer;
use glcd_bus::{Cycle, Timing};

pub(crate) const DEFAULT_STROBE_NS: u16 = 500;
const RESET_LOW_US: u32 = 10_000;
const AFTER_RESET_US: u32 = 100_000;

/// /WR is low for `strobe_ns` and high for as long. A tenth of the high time is the data's set-up.
pub(crate) fn timing(strobe_ns: u16) -> Result<Timing, &'static str> {
    if strobe_ns == 0 {
        return Err("the strobe must last at least 1 ns");
    }
    let setup_ns = strobe_ns.div_ceil(10);
    let hold_ns = strobe_ns.saturating_sub(setup_ns);
    Ok(Timing::new(Cycle::new(setup_ns, strobe_ns, hold_ns)))
}

/// The lines are idle before the reset ends, so that no stray strobe is taken for an address byte.
pub(crate) fn reset<S: Sequencer>(out: &mut S, timing: &Timing) -> Result<(), S::Error> {
    out.configure(timing)?;
    out.pulse_reset(RESET_LOW_US, AFTER_RESET_US)
}
