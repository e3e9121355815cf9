//! Lending the bus to the user's own DMA.

use embedded_graphics_core::primitives::Rectangle;
use glcd_bus::{ErrorOf, LendBus, Level, ResetPin};
use glcd_draw::driver::{Clip, Screen};

use crate::format::{Color, Format};
use crate::{Error, Ssd1963};

impl<B: LendBus<Word = F::Word>, RST: ResetPin, C: Color, F: Format> Ssd1963<B, RST, C, F> {
    /// Opens `area` and hands out the bus, ready for its pixels in the words of the format `F`.
    ///
    /// Start your transfer, carry on, and call [`reclaim`](Self::reclaim); until that succeeds,
    /// drawing gives [`Error::BusLent`]. DMA cannot clip, so `area` must be wholly on screen.
    pub fn lend(&mut self, area: &Rectangle) -> Result<&mut B, ErrorOf<B, RST>> {
        let area = Clip::for_dma(area, self.bounds()).map_err(Error::Invalid)?;
        self.burst(area, |_| Ok(()))?;
        self.link.lend(Level::High)
    }

    /// Takes the bus back once `finished` says that the last word has left it. If the bus is not
    /// lent, this succeeds at once.
    pub fn reclaim(
        &mut self,
        finished: impl FnOnce(&mut B) -> nb::Result<(), B::Error>,
    ) -> nb::Result<(), ErrorOf<B, RST>> {
        self.link.reclaim(finished).map(drop)
    }
}
