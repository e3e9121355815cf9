//! The error types of the buses and the drivers.

use core::convert::Infallible;
use core::fmt::{self, Debug, Display, Formatter};

use crate::{BusType, NoPin, ResetPin};

/// A failed bus operation, with the HAL's own error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BusError<D, C> {
    /// The data port, the SPI device, or the clock or data pin of a bit-banged SPI failed.
    Data(D),
    /// A select, strobe or chip-select pin failed.
    Control(C),
}

impl<D: Debug, C: Debug> Display for BusError<D, C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Data(cause) => write!(f, "the data lines failed: {cause:?}"),
            Self::Control(cause) => write!(f, "a control pin failed: {cause:?}"),
        }
    }
}

impl<D: Debug, C: Debug> core::error::Error for BusError<D, C> {}

/// The error of every glcd driver. `B` is the bus's error and `P` the reset pin's.
///
/// ```
/// use glcd_bus::Error;
///
/// let error: Error<()> = Error::WrongLength { expected: 12, actual: 11 };
/// assert_eq!(error.to_string(), "the area takes data of length 12, not 11");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<B, P = Infallible> {
    /// The bus failed. Until the display is `reset`, later calls return [`Self::NeedsReset`].
    Bus(B),
    /// The reset pin failed.
    ResetPin(P),
    /// An earlier transfer failed or was cancelled, so the controller may be in the middle of a
    /// command. Call the display's `reset`.
    NeedsReset,
    /// A transfer failed or was cancelled. This controller recovers from that only through its
    /// reset line, which is not wired. Cycle its power and initialise it again.
    NoResetPin,
    /// The bus is lent to DMA. Call the display's `reclaim` until it succeeds.
    BusLent,
    /// The controller is powered off. Call the display's `wake`.
    PoweredOff,
    /// The data does not match the area. Nothing was sent. Both lengths count slice elements, and
    /// stop at `u32::MAX`.
    WrongLength {
        /// What the area takes.
        expected: u32,
        /// What was given.
        actual: u32,
    },
    /// An argument breaks the rule that this text states. Nothing was sent.
    Invalid(&'static str),
    /// What was read cannot have come from this controller: it is absent, unpowered or miswired.
    NoAnswer,
    /// The controller stayed busy for far longer than its datasheet allows.
    BusyTimeout,
    /// The controller's PLL did not lock.
    PllUnlocked,
}

impl<B, P> Error<B, P> {
    /// For glcd's drivers: converts a `glcd_draw::WrongLength`. It goes through a pair of the
    /// expected and the actual length, because neither crate depends on the other.
    #[doc(hidden)]
    pub fn wrong_length(lengths: impl Into<(u32, u32)>) -> Self {
        let (expected, actual) = lengths.into();
        Self::WrongLength { expected, actual }
    }
}

impl<B: Debug, P: Debug> Display for Error<B, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Bus(cause) => return write!(f, "the bus failed: {cause:?}"),
            Self::ResetPin(cause) => return write!(f, "the reset pin failed: {cause:?}"),
            Self::WrongLength { expected, actual } => {
                return write!(f, "the area takes data of length {expected}, not {actual}");
            }
            Self::Invalid(rule) => rule,
            Self::NeedsReset => "an earlier transfer was cut short: the display needs a reset",
            Self::NoResetPin => "the display has no reset pin: cycle its power",
            Self::BusLent => "the bus is lent to DMA: reclaim it first",
            Self::PoweredOff => "the display is powered off: wake it first",
            Self::NoAnswer => "no controller answers: check its power and wiring",
            Self::BusyTimeout => "the controller stays busy",
            Self::PllUnlocked => "the PLL did not lock: check the reference clock",
        })
    }
}

impl<B: Debug, P: Debug> core::error::Error for Error<B, P> {}

/// The [`Error`] of a display on bus `B` with reset pin `RST`.
pub type ErrorOf<B, RST = NoPin> = Error<<B as BusType>::Error, <RST as ResetPin>::Error>;

/// A failed start-up: the cause, and the hardware that the display's `release` would return.
///
/// `?` turns it into the plain [`Error`]. For an error type of your own, drop the hardware first:
/// `init(..).map_err(|failure| failure.error)?`.
#[non_exhaustive]
pub struct InitError<E, H> {
    /// Why start-up failed.
    pub error: E,
    /// The bus and the pins, for another try.
    pub hardware: H,
}

impl<E, H> InitError<E, H> {
    /// For drivers: returns `display` if `outcome` is `Ok`. Otherwise it returns the error, with
    /// the hardware that `release` takes out of `display`.
    pub fn check<D>(
        outcome: Result<(), E>,
        display: D,
        release: impl FnOnce(D) -> H,
    ) -> Result<D, Self> {
        match outcome {
            Ok(()) => Ok(display),
            Err(error) => Err(Self {
                error,
                hardware: release(display),
            }),
        }
    }
}

impl<B, P, H> From<InitError<Error<B, P>, H>> for Error<B, P> {
    fn from(failure: InitError<Self, H>) -> Self {
        failure.error
    }
}

// Not derived: few HAL types are `Debug`, and `unwrap` must work all the same.
impl<E: Debug, H> Debug for InitError<E, H> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("InitError").field(&self.error).finish()
    }
}

impl<E: Display, H> Display for InitError<E, H> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "the display did not start: {}", self.error)
    }
}

impl<E: Debug + Display, H> core::error::Error for InitError<E, H> {}

#[cfg(feature = "defmt")]
impl<E: defmt::Format, H> defmt::Format for InitError<E, H> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "InitError({})", self.error);
    }
}
