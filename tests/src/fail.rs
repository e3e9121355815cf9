//! One error type for every driver and bus.

use glcd_bus::Error;
use glcd_draw::WrongLength;

/// What came of a call.
pub type Outcome<T = ()> = Result<T, Fail>;

/// A driver's [`Error`] without its type parameters, or a reason of the suite's own.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fail {
    /// [`Error::Bus`] or [`Error::ResetPin`]: the HAL's error came back.
    Hal,
    /// Any other error of a driver.
    Driver(Error<(), ()>),
    /// The suite dropped the future.
    Dropped,
    /// This controller has no such feature.
    Unsupported,
}

impl Fail {
    /// The driver asks for a reset.
    pub const NEEDS_RESET: Self = Self::Driver(Error::NeedsReset);
}

impl<B, P> From<Error<B, P>> for Fail {
    fn from(error: Error<B, P>) -> Self {
        Self::Driver(match error {
            Error::Bus(_) | Error::ResetPin(_) => return Self::Hal,
            Error::NeedsReset => Error::NeedsReset,
            Error::NoResetPin => Error::NoResetPin,
            Error::BusLent => Error::BusLent,
            Error::PoweredOff => Error::PoweredOff,
            Error::WrongLength { expected, actual } => Error::WrongLength { expected, actual },
            Error::Invalid(rule) => Error::Invalid(rule),
            Error::NoAnswer => Error::NoAnswer,
            Error::BusyTimeout => Error::BusyTimeout,
            Error::PllUnlocked => Error::PllUnlocked,
            _ => Error::Invalid("an error that the suite does not know"),
        })
    }
}

impl From<WrongLength> for Fail {
    fn from(cause: WrongLength) -> Self {
        let (expected, actual) = (cause.expected, cause.actual);
        Self::Driver(Error::WrongLength { expected, actual })
    }
}
