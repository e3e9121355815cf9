//! The bus together with the select lines.

use glcd_bus::{Bus, BusType, Level, PinSet, Timing};

use crate::WireError;

pub(crate) type WiresError<B, CS> = WireError<<B as BusType>::Error, <CS as PinSet>::Error>;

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
    pub(crate) fn select(&mut self, levels: u8) -> Result<(), WiresError<B, CS>> {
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
