//! Read cycles.

use super::{Outcome, Parallel, ReadWiring};
use crate::{BusError, Level, Pace, Port, ReadBus, ReadPort};

impl<W: ReadWiring, P: Pace> Parallel<W, P> {
    /// Runs `cycles` with the data lines released.
    #[inline]
    fn reading(
        &mut self,
        level: Level,
        cycles: impl FnOnce(&mut Self) -> Outcome<W>,
    ) -> Outcome<W> {
        self.pins.data().release().map_err(BusError::Data)?;
        self.pins.turn(true)?;
        self.selected(level, cycles)?;
        // After an error the chip may still drive the lines, so they stay released until
        // `configure` has ended the strobe.
        self.pins.turn(false)?;
        self.pins.data().drive().map_err(BusError::Data)
    }
}

impl<W: ReadWiring, P: Pace> ReadBus for Parallel<W, P> {
    fn read(&mut self, level: Level, words: &mut [Self::Word]) -> Outcome<W> {
        let cycle = self.timing.read();
        self.reading(level, |bus| {
            for word in words {
                bus.pace.wait(cycle.setup_ns());
                bus.pins.read_strobe(true)?;
                bus.pace.wait(cycle.active_ns());
                *word = bus.pins.data().read().map_err(BusError::Data)?;
                bus.pins.read_strobe(false)?;
                bus.pace.wait(cycle.hold_ns());
            }
            Ok(())
        })
    }

    #[inline]
    fn read_fixed<const SETUP_NS: u16, const ACTIVE_NS: u16, const HOLD_NS: u16>(
        &mut self,
        level: Level,
    ) -> Outcome<W, Self::Word> {
        let mut word = Self::Word::default();
        self.reading(level, |bus| {
            bus.pace.wait_fixed::<SETUP_NS>();
            bus.pins.read_strobe(true)?;
            bus.pace.wait_fixed::<ACTIVE_NS>();
            word = bus.pins.data().read().map_err(BusError::Data)?;
            bus.pins.read_strobe(false)?;
            bus.pace.wait_fixed::<HOLD_NS>();
            Ok(())
        })?;
        Ok(word)
    }
}
