//! Lending the bus to the user's own DMA.

use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::delay::DelayNs;
use glcd_bus::{ErrorOf, LendBus, ResetPin};
use glcd_draw::driver::{Clip, Screen};

use crate::command::PIXELS;
use crate::{Color, Error, Ssd1332};

impl<B: LendBus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Ssd1332<B, T, RST, C> {
    /// Opens `area` and hands out the bus, ready for whole pixels in the format of a raw blit. On
    /// an SSD1332 they bypass [`Builder::swap_red_blue`](crate::Builder::swap_red_blue).
    ///
    /// Start your transfer, carry on, and call [`reclaim`](Self::reclaim); until that succeeds,
    /// drawing gives [`Error::BusLent`]. DMA cannot clip, so `area` must be wholly on screen.
    pub fn lend(&mut self, area: &Rectangle) -> Result<&mut B, ErrorOf<B, RST>> {
        let area = Clip::for_dma(area, self.bounds()).map_err(Error::Invalid)?;
        self.transact(|state, bus| state.addressing.open::<C, _>(bus, area))?;
        self.link.lend(PIXELS)
    }

    /// Takes the bus back once `finished` says that the last bit has left it, which is later than
    /// the end of the DMA. If the bus is not lent, this succeeds at once.
    pub fn reclaim(
        &mut self,
        finished: impl FnOnce(&mut B) -> nb::Result<(), B::Error>,
    ) -> nb::Result<(), ErrorOf<B, RST>> {
        if self.link.reclaim(finished)? {
            self.transact(|state, bus| state.close(bus))?;
        }
        Ok(())
    }
}
