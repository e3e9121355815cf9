//! Lines that a module may have tied off.

use core::convert::Infallible;

use embedded_hal::digital::{OutputPin, PinState};

/// Stands for a line that is tied to its resting level and not wired to the host.
///
/// That is low for CS and R/W, and high for RD and RST.
#[derive(Clone, Copy, Debug)]
pub struct NoPin;

mod sealed {
    pub trait Sealed {}
    impl Sealed for super::NoPin {}
    impl<P: super::OutputPin> Sealed for P {}
}

/// An [`OutputPin`] whose error is `E`, or [`NoPin`].
pub trait OptionalPin<E>: sealed::Sealed {
    #[doc(hidden)]
    const WIRED: bool;

    #[doc(hidden)]
    fn put(&mut self, state: PinState) -> Result<(), E>;
}

impl<E> OptionalPin<E> for NoPin {
    const WIRED: bool = false;

    #[inline]
    fn put(&mut self, _: PinState) -> Result<(), E> {
        Ok(())
    }
}

impl<P: OutputPin> OptionalPin<P::Error> for P {
    const WIRED: bool = true;

    #[inline]
    fn put(&mut self, state: PinState) -> Result<(), P::Error> {
        match state {
            PinState::Low => self.set_low(),
            PinState::High => self.set_high(),
        }
    }
}

/// Any [`OutputPin`], or [`NoPin`], on a controller's reset line.
pub trait ResetPin: OptionalPin<<Self as ResetPin>::Error> {
    /// The pin's error.
    type Error;
}

impl ResetPin for NoPin {
    type Error = Infallible;
}

impl<P: OutputPin> ResetPin for P {
    type Error = P::Error;
}
