//! The bus together with the select lines.

use core::fmt::{self, Debug, Display, Formatter};

use glcd_bus::{Bus, BusType, Level, PinSet, ResetPin, Timing};

/// The error of a display on bus `B` with select pins `CS` and reset pin `RST`.
pub type Ks0108Error<B, CS, RST> = glcd_bus::Error<
    WireError<<B as BusType>::Error, <CS as PinSet>::Error>,
    <RST as ResetPin>::Error,
>;

/// What [`Error::Bus`](crate::Error::Bus) holds for a KS0108: the HAL's error, and where it came from.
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

#[derive(Debug)]
pub(crate) struct Wires<B, CS> {
    pub(crate) bus: B,
    pub(crate) selects: CS,
    /// The levels on the select lines.
    selected: Option<u8>,
}

impl<B, CS> Wires<B, CS> {
    pub(crate) const fn new(bus: B, selects: CS) -> Self {
        Self {
            bus,
            selects,
            selected: None,
        }
    }
}

impl<B: BusType, CS: PinSet<Word = u8>> Wires<B, CS> {
    /// E is low between two calls to the bus, which is when the selects may change.
    pub(crate) fn select(&mut self, levels: u8) -> Result<(), <Self as BusType>::Error> {
        if self.selected.replace(levels) == Some(levels) {
            return Ok(());
        }
        self.selects.set(levels).map_err(WireError::Select)
    }
}

impl<B: BusType, CS: PinSet> BusType for Wires<B, CS> {
    type Word = B::Word;
    type Error = WireError<B::Error, CS::Error>;

    fn configure(&mut self, timing: &Timing) -> Result<(), Self::Error> {
        self.selected = None;
        self.bus.configure(timing).map_err(WireError::Bus)
    }
}

impl<B: Bus, CS: PinSet> Bus for Wires<B, CS> {
    #[inline]
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [B::Word; N]>,
    ) -> Result<(), Self::Error> {
        self.bus.write_iter(level, groups).map_err(WireError::Bus)
    }
}
