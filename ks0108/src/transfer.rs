//! The wrapper around every bus transfer: it deselects the chips afterwards, and records a failure.

use glcd_bus::driver::Link;
use glcd_bus::{BusType, Error, PinSet, ResetPin};

use crate::chips::Chips;
use crate::error::{Fault, Outcome};

/// Runs `work` on the chips and then deselects them, even if it failed: other devices may share the
/// bus. After a failure the chips' state is unknown, so every call but `reset` is refused.
pub(crate) fn transfer<B: BusType, CS: PinSet, W, RST: ResetPin, T>(
    link: &mut Link<Chips<B, CS, W>, RST>,
    work: impl FnOnce(&mut Chips<B, CS, W>) -> Outcome<B, CS, T>,
) -> Outcome<B, CS, T> {
    let outcome = link.transact(|chips| {
        let outcome = work(chips);
        let deselected = chips.deselect();
        outcome.and_then(|value| deselected.map(|()| value))
    });
    outcome.map_err(|error| match error {
        Error::Bus(fault) => fault,
        _ => Fault::NeedsReset,
    })
}
