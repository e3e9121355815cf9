//! The display and its life cycle.

use embedded_hal::delay::DelayNs;
use glcd_bus::{Bus, NoPin, PinSet, ResetPin};

use crate::chips::Chips;
use crate::command::COMMAND;
use crate::sealed::Sealed;
use crate::{Busy, Error, ErrorOf, Layout, Rotation, Unbuffered};

/// Where drawing goes: [`Unbuffered`] or [`Buffered`](crate::Buffered).
pub trait Memory: Sealed {
    /// Checks that it suits `layout`, and blanks it.
    #[doc(hidden)]
    fn adopt(&mut self, _layout: &Layout) -> Result<(), &'static str> {
        Ok(())
    }

    /// Notes that the glass is about to be cleared.
    #[doc(hidden)]
    fn lose_glass(&mut self, _layout: &Layout) {}
}

/// A running module on bus `B` with select pins `CS`. `W` is how it waits for a busy chip, and `M`
/// whether it has a buffer. It draws in `BinaryColor`, and `On` is a dark dot.
///
/// It comes from a [`Builder`](crate::Builder); the [crate](crate) page has an example.
#[derive(Debug)]
pub struct Ks0108<B, CS, W, RST = NoPin, M = Unbuffered> {
    pub(crate) chips: Chips<B, CS, W, RST>,
    pub(crate) memory: M,
    pub(crate) rotation: Rotation,
    pub(crate) reset_wait_ms: u16,
}

impl<B, CS, W, RST, M> Ks0108<B, CS, W, RST, M> {
    /// Which way up the picture is.
    pub fn rotation(&self) -> Rotation {
        self.rotation
    }

    /// Gives back the bus, the select pins, the way of waiting, the reset pin and the buffer. The
    /// picture stays.
    pub fn release(self) -> (B, CS, W, RST, M) {
        let (wires, reset_pin) = self.chips.link.release();
        (
            wires.bus,
            wires.selects,
            self.chips.busy,
            reset_pin,
            self.memory,
        )
    }

    pub(crate) fn check_chip(&self, chip: u8) -> Result<(), &'static str> {
        if chip < self.chips.layout.chips() {
            Ok(())
        } else {
            Err("the layout has no chip of that number")
        }
    }
}

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin, M: Memory>
    Ks0108<B, CS, W, RST, M>
{
    /// Starts the display again and clears the glass, as after [`Error::NeedsReset`]. The rotation
    /// stays. So does a buffer's picture, which the next flush brings back.
    pub fn reset(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, CS, RST>> {
        self.memory.lose_glass(&self.chips.layout);
        self.chips.start(delay, self.reset_wait_ms)
    }

    /// Turns what is drawn from now on. Nothing is sent, and what is on the glass stays where it is.
    pub fn set_rotation(&mut self, rotation: Rotation) -> Result<(), ErrorOf<B, CS, RST>> {
        self.chips.link.check()?;
        self.rotation = rotation;
        Ok(())
    }

    /// Sends any command to one chip, counted from 0 in reading order, once it is ready. The next
    /// drawing restores the page and the column.
    pub fn send_command(&mut self, chip: u8, command: u8) -> Result<(), ErrorOf<B, CS, RST>> {
        self.check_chip(chip).map_err(Error::Invalid)?;
        self.chips.forget();
        Ok(self.chips.send(1 << chip, COMMAND, command)?)
    }
}
