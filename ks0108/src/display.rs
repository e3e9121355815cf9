//! The display and its life cycle.

use embedded_hal::delay::DelayNs;
use glcd_bus::driver::Link;
use glcd_bus::{Bus, NoPin, PinSet, ResetPin};

use crate::chips::Chips;
use crate::view::View;
use crate::{Busy, ErrorOf, Memory, Rotation, Unbuffered, startup};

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
        self.view.rotation()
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

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin, M: Memory>
    Ks0108<B, CS, W, RST, M>
{
    /// Starts the display again, cleared and unscrolled, as after
    /// [`Error::NeedsReset`](crate::Error::NeedsReset). The rotation
    /// stays. So does a buffer's picture, which the next flush brings back.
    pub fn reset(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, CS, RST>> {
        self.memory.note_reset();
        startup::restart(&mut self.link, delay, self.reset_wait_ms)?;
        self.scroll = 0;
        Ok(())
    }
}
