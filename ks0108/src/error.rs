//! The driver's error types.

use core::fmt::{self, Debug, Display, Formatter};

use glcd_bus::{BusType, Error, PinSet, ResetPin};

/// The error of a display on bus `B` with select pins `CS` and reset pin `RST`.
pub type ErrorOf<B, CS, RST = glcd_bus::NoPin> =
    Error<WireError<<B as BusType>::Error, <CS as PinSet>::Error>, <RST as ResetPin>::Error>;

/// What [`Error::Bus`] holds for a KS0108: the HAL's error, and where it came from.
///
/// ```
/// let error = ks0108::WireError::<(), _>::Select("no acknowledge");
/// assert_eq!(error.to_string(), r#"a chip-select pin failed: "no acknowledge""#);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum WireError<B, S> {
    /// The bus failed.
    Bus(B),
    /// A chip-select pin failed.
    Select(S),
}

impl<B: Debug, S: Debug> Display for WireError<B, S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(cause) => write!(f, "the bus failed: {cause:?}"),
            Self::Select(cause) => write!(f, "a chip-select pin failed: {cause:?}"),
        }
    }
}

impl<B: Debug, S: Debug> core::error::Error for WireError<B, S> {}

/// The errors of a bus access. With pins that cannot fail it is one byte, returned in a register,
/// where an [`Error`] is returned through memory.
pub(crate) enum Fault<E> {
    Wire(E),
    NeedsReset,
    NoAnswer,
    BusyTimeout,
}

pub(crate) type FaultOf<B, CS> = Fault<WireError<<B as BusType>::Error, <CS as PinSet>::Error>>;
pub(crate) type Outcome<B, CS, T = ()> = Result<T, FaultOf<B, CS>>;

impl<B, S> Fault<WireError<B, S>> {
    pub(crate) fn bus(cause: B) -> Self {
        Self::Wire(WireError::Bus(cause))
    }
}

impl<E, P> From<Fault<E>> for Error<E, P> {
    fn from(fault: Fault<E>) -> Self {
        match fault {
            Fault::Wire(cause) => Self::Bus(cause),
            Fault::NeedsReset => Self::NeedsReset,
            Fault::NoAnswer => Self::NoAnswer,
            Fault::BusyTimeout => Self::BusyTimeout,
        }
    }
}

/// The public form of an error from a link whose bus fails with [`Fault`]s.
pub(crate) fn flatten<E, P>(error: Error<Fault<E>, P>) -> Error<E, P> {
    match error {
        Error::Bus(fault) => fault.into(),
        Error::ResetPin(cause) => Error::ResetPin(cause),
        // The link is never lent or powered off.
        _ => Error::NeedsReset,
    }
}
