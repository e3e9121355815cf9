//! The blocking [`Sequencer`].

use embedded_hal::delay::DelayNs;

use super::{Sequencer, Sink};
use crate::{Bus, Error, ErrorOf, Level, ResetPin, Timing};

/// The [`Sequencer`] that a [`Link`](super::Link) hands to a blocking protocol: it acts at once.
#[derive(Debug)]
pub struct Live<'a, B, RST, D> {
    pub(super) bus: &'a mut B,
    pub(super) reset_pin: &'a mut RST,
    pub(super) delay: &'a mut D,
}

impl<B, RST, D> Live<'_, B, RST, D> {
    /// The bus, for a start-up that reads.
    pub fn bus(&mut self) -> &mut B {
        self.bus
    }
}

impl<B: Bus, RST: ResetPin, D> Sink for Live<'_, B, RST, D> {
    type Error = ErrorOf<B, RST>;

    fn send(&mut self, level: Level, bytes: &[u8]) -> Result<(), Self::Error> {
        self.bus.send(level, bytes).map_err(Error::Bus)
    }
}

impl<B: Bus, RST: ResetPin, D: DelayNs> Sequencer for Live<'_, B, RST, D> {
    fn configure(&mut self, timing: &Timing) -> Result<(), Self::Error> {
        self.bus.configure(timing).map_err(Error::Bus)
    }

    fn wait_us(&mut self, us: u32) -> Result<(), Self::Error> {
        self.delay.delay_us(us);
        Ok(())
    }

    fn set_reset(&mut self, level: Level) -> Result<(), Self::Error> {
        self.reset_pin.put(level.into()).map_err(Error::ResetPin)
    }
}
