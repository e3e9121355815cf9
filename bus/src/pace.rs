//! How a bit-banged bus waits.

use embedded_hal::delay::DelayNs;

use crate::Cycle;
use crate::sealed::Sealed;

/// How a bit-banged bus waits: [`Delayed`], [`Spin`](crate::Spin) or [`Unpaced`].
///
/// The driver says how long; you choose only the means.
pub trait Pace: Sealed {
    /// How many extra times a brief cycle writes each strobe edge. A brief cycle is one that is
    /// timed by repeating pin writes, with no delay loop.
    #[doc(hidden)]
    const REPEATS: u32 = 0;

    /// Whether every cycle is brief, or none is, where that is known at compile time.
    #[doc(hidden)]
    const BRIEF: Option<bool> = None;

    /// Whether the pin writes of `cycle`, with their repeats, are all the wait it needs. It is used
    /// only if `BRIEF` is `None`.
    #[doc(hidden)]
    fn is_brief(_cycle: Cycle) -> bool {
        false
    }

    /// Keeps the pin write before this call at least `ns` apart from the one after it.
    #[doc(hidden)]
    fn wait(&mut self, ns: u16);

    /// [`wait`](Self::wait) for a time that is known at compile time.
    #[doc(hidden)]
    #[inline]
    fn wait_fixed<const NS: u16>(&mut self) {
        self.wait(NS);
    }
}

/// Waits through a [`DelayNs`]. Always right, but many HALs round each wait up to a microsecond.
///
/// ```
/// # let delay = embedded_hal_mock::eh1::delay::NoopDelay;
/// let pace = glcd_bus::Delayed(delay);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Delayed<D>(pub D);

impl<D> Sealed for Delayed<D> {}

impl<D: DelayNs> Pace for Delayed<D> {
    const BRIEF: Option<bool> = Some(false);

    #[inline]
    fn wait(&mut self, ns: u16) {
        if ns != 0 {
            self.0.delay_ns(ns.into());
        }
    }
}

/// "My pins are slow enough": no waits, and no code for them.
///
/// Right only where one pin write lasts as long as the longest phase of the controller's bus
/// cycle, in a release build and at the highest clock the firmware uses.
#[derive(Clone, Copy, Debug)]
pub struct Unpaced;

impl Sealed for Unpaced {}

impl Pace for Unpaced {
    const BRIEF: Option<bool> = Some(true);

    #[inline]
    fn wait(&mut self, _: u16) {}
}
