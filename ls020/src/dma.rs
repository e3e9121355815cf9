//! Lending the bus to the user's own DMA.

use embedded_graphics_core::primitives::Rectangle;
use glcd_bus::{ErrorOf, LendBus, ResetPin};
use glcd_draw::driver::{Clip, Screen};

use crate::command::PIXELS;
use crate::{Color, Error, Ls020};

impl<B: LendBus<Word = u8>, RST: ResetPin, C: Color> Ls020<B, RST, C> {
    /// Opens `area` and hands out the bus, ready for whole pixels in the format of a raw blit.
    ///
    /// Start your transfer, carry on, and call [`reclaim`](Self::reclaim); until that succeeds,
    /// drawing gives [`Error::BusLent`]. DMA cannot clip, so `area` must be wholly on screen.
    ///
    /// ```
    /// # use embedded_graphics::{prelude::*, primitives::Rectangle};
    /// # let sim = glcd_sim::Sim::new(glcd_sim::Ls020::new());
    /// # let bus = ls020::bus::Spi::new(sim.spi(13_000_000, embedded_hal::spi::MODE_0), sim.pin(glcd_sim::Signal::Rs), [0; 64]);
    /// # let mut display = ls020::Builder::new(bus).init(&mut sim.delay()).unwrap();
    /// # fn start_dma(spi: &mut glcd_sim::Spi, frame: &[u8]) { embedded_hal::spi::SpiDevice::write(spi, frame).unwrap() }
    /// # fn dma_is_done(_: &mut glcd_sim::Spi) -> bool { true }
    /// static FRAME: [u8; 30 * 52 * 2] = [0xFF; 30 * 52 * 2];
    ///
    /// let bus = display.lend(&Rectangle::new(Point::new(51, 62), Size::new(30, 52)))?;
    /// start_dma(bus.device_mut(), &FRAME);
    /// // Other work goes here.
    /// nb::block!(display.reclaim(|bus| match dma_is_done(bus.device_mut()) {
    ///     true => Ok(()),
    ///     false => Err(nb::Error::WouldBlock),
    /// }))?;
    /// # assert_eq!(sim.glass().pixel(80, 113), [255; 3]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn lend(&mut self, area: &Rectangle) -> Result<&mut B, ErrorOf<B, RST>> {
        self.open(Clip::for_dma(area, self.bounds()).map_err(Error::Invalid)?)?;
        self.link.lend(PIXELS)
    }

    /// Takes the bus back once `finished` says that the last bit has left it, which is later than
    /// the end of the DMA. If the bus is not lent, this succeeds at once.
    pub fn reclaim(
        &mut self,
        finished: impl FnOnce(&mut B) -> nb::Result<(), B::Error>,
    ) -> nb::Result<(), ErrorOf<B, RST>> {
        self.link.reclaim(finished).map(drop)
    }
}
