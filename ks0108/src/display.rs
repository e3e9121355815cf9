//! The display and its life cycle.

use embedded_hal::delay::DelayNs;
use glcd_bus::driver::Link;
use glcd_bus::{Bus, BusType, NoPin, PinSet, ResetPin};

use crate::chips::Chips;
use crate::error::{Fault, Outcome, flatten};
use crate::view::View;
use crate::{Busy, Error, ErrorOf, Memory, Rotation, Unbuffered, startup};

/// A running module on bus `B` with select pins `CS`. `W` is how it waits for a busy chip, and `M`
/// whether it has a buffer. It draws in `BinaryColor`, and `On` is a dark dot.
///
/// It comes from a [`Builder`](crate::Builder); the [crate](crate) page has an example.
#[derive(Debug)]
pub struct Ks0108<B, CS, W, RST = NoPin, M = Unbuffered> {
    pub(crate) link: Link<Chips<B, CS, W>, RST>,
    pub(crate) memory: M,
    pub(crate) view: View,
    /// The offset of `set_scroll`, in the user's coordinates.
    pub(crate) scroll: u8,
    pub(crate) reset_wait_ms: u16,
}

impl<B, CS, W, RST, M> Ks0108<B, CS, W, RST, M> {
    /// Which way up the picture is.
    pub fn rotation(&self) -> Rotation {
        self.view.rotation
    }

    /// Gives back the bus, the select pins, the way of waiting, the reset pin and the buffer. The
    /// picture stays.
    pub fn release(self) -> (B, CS, W, RST, M) {
        let (chips, reset_pin) = self.link.release();
        let wires = chips.wires;
        (wires.bus, wires.selects, wires.busy, reset_pin, self.memory)
    }

    pub(crate) fn check_chip(&self, chip: u8) -> Result<(), &'static str> {
        if chip < self.view.chips() {
            Ok(())
        } else {
            Err("the layout has no chip of that number")
        }
    }
}

/// Runs `work` on the chips and then deselects them, even if it failed: other devices may share the
/// bus. After any failure a chip may have lost anything, so the link allows only a reset.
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

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin, M: Memory>
    Ks0108<B, CS, W, RST, M>
{
    /// Starts the display again, cleared and unscrolled, as after [`Error::NeedsReset`]. The rotation
    /// stays. So does a buffer's picture, which the next flush brings back.
    pub fn reset(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, CS, RST>> {
        self.memory.note_reset();
        let wait_ms = self.reset_wait_ms;
        // `Polled` spends the wait watching the chips.
        let blind_ms = if W::POLLS { 0 } else { wait_ms };
        let pulsed = self
            .link
            .restart(delay, |out| startup::reset(out, blind_ms));
        pulsed.map_err(flatten)?;
        transfer(&mut self.link, |chips| chips.start(delay, wait_ms))?;
        self.scroll = 0;
        Ok(())
    }

    pub(crate) fn resume(&mut self) -> Result<(), ErrorOf<B, CS, RST>> {
        self.link.attach(&startup::TIMING).map_err(flatten)?;
        Ok(transfer(&mut self.link, Chips::resume)?)
    }
}
