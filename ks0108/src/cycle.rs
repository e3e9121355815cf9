//! One bus cycle, and its timing.
//!
//! Each cycle passes its timing to the bus as constants. With the configured timing, which a bus
//! loads at run time, a frame takes 6 ms longer on an Uno.

use glcd_bus::{Bus, Cycle, Level, ReadBus, Timing};

// E is high and low for 500 ns each, since the minima of 450 would miss the period of 1,000.
const SETUP_NS: u16 = 140;
const ACTIVE_NS: u16 = 500;
const HOLD_NS: u16 = 360;

/// A function, since a constant would take 12 bytes of an AVR's RAM.
pub(crate) fn timing() -> Timing {
    Timing::new(Cycle::new(SETUP_NS, ACTIVE_NS, HOLD_NS))
}

#[inline]
pub(crate) fn write<B: Bus<Word = u8>>(
    bus: &mut B,
    level: Level,
    byte: u8,
) -> Result<(), B::Error> {
    bus.write_fixed::<SETUP_NS, ACTIVE_NS, HOLD_NS>(level, byte)
}

#[inline]
pub(crate) fn read<B: ReadBus<Word = u8>>(bus: &mut B, level: Level) -> Result<u8, B::Error> {
    bus.read_fixed::<SETUP_NS, ACTIVE_NS, HOLD_NS>(level)
}
