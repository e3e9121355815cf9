//! Measures the pulses of the write strobe, or of the SPI clock.

use glcd_sim::{Interface, Signal};

use crate::replay::steps::Step;
use crate::replay::units::Femtoseconds;
use crate::replay::wiring::{self, Wiring};

/// The time between two edges of the strobe.
pub struct Span {
    pub length: Femtoseconds,
    /// A pulse, and not the gap between two.
    pub is_pulse: bool,
    /// R/W was high.
    pub is_read: bool,
    /// Another line changed at the same time stamp as the second edge.
    pub with_others: bool,
}

#[derive(Clone)]
pub struct Strobe {
    bit: u64,
    active_high: bool,
    select: u64,
    rw: u64,
    /// `None` until the strobe has a level.
    levels: Option<u64>,
    last_edge: Option<Femtoseconds>,
}

impl Strobe {
    /// `select` is the bit of an active-low chip select, or 0.
    pub fn new(wiring: &Wiring, select: u64) -> Self {
        Self {
            bit: wiring.bit(wiring::strobes(wiring.interface)[0]),
            active_high: wiring.interface != Interface::I8080,
            select,
            rw: wiring.bit(Signal::Rw),
            levels: None,
            last_edge: None,
        }
    }

    /// The span that ends in `step`, unless it was for another chip on the bus.
    pub fn follow(&mut self, step: &Step) -> Option<Span> {
        if self.levels.is_none() && step.given & self.bit == 0 {
            return None;
        }
        let before = self.levels.replace(step.levels)?;
        let changed = before ^ step.levels;
        if changed & self.bit == 0 {
            return None;
        }
        let length = step.time - self.last_edge.replace(step.time)?;
        (before & step.levels & self.select == 0).then_some(Span {
            length,
            is_pulse: (before & self.bit != 0) == self.active_high,
            is_read: before & self.rw != 0,
            with_others: changed != self.bit,
        })
    }
}
