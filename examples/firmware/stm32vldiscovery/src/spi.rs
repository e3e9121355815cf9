//! SPI1 and its three control pins, on the pins that the LS020 article uses.

use embedded_hal::spi::Mode;
use stm32f1xx_hal::gpio::{Output, PA2, PA3, PA4, PinState};
use stm32f1xx_hal::{pac, prelude::*, rcc::Rcc, spi::Spi, time::Hertz};

/// The clock is on PA5 and the data on PA7.
pub struct SpiWires {
    pub spi: Spi<pac::SPI1, u8>,
    pub cs: PA2<Output>,
    pub rs: PA3<Output>,
    pub rst: PA4<Output>,
}

impl SpiWires {
    /// `clock` must be 24 MHz over a power of two: the HAL rounds any other rate, and may round up.
    pub fn new(spi: pac::SPI1, port: pac::GPIOA, mode: Mode, clock: Hertz, rcc: &mut Rcc) -> Self {
        let mut a = port.split(rcc);
        // Deselected first, so that the clock's move to its idle level is not taken for a bit.
        let cs = a
            .pa2
            .into_push_pull_output_with_state(&mut a.crl, PinState::High);
        let rs = a.pa3.into_push_pull_output(&mut a.crl);
        let rst = a.pa4.into_push_pull_output(&mut a.crl);
        let spi = spi.spi(
            (Some(a.pa5), pac::SPI1::NoMiso, Some(a.pa7)),
            mode.into(),
            clock,
            rcc,
        );
        Self { spi, cs, rs, rst }
    }
}
