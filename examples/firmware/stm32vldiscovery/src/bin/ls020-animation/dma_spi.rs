//! An `SpiDevice` that can also send in the background.

use embedded_hal::spi::{ErrorKind, ErrorType, Operation, SpiDevice};
use stm32f1xx_hal::dma::{R, Transfer, WriteDma, dma1::C3};
use stm32f1xx_hal::gpio::{Output, PA2};
use stm32f1xx_hal::pac::SPI1;
use stm32f1xx_hal::spi::{Spi, Spi1TxDma};

/// SPI1, its DMA channel and the chip select. The HAL moves the first two into each transfer, so
/// exactly one of `parts` and `transfer` holds them.
pub struct DmaSpi {
    parts: Option<(Spi<SPI1, u8>, C3)>,
    transfer: Option<Transfer<R, &'static [u8], Spi1TxDma>>,
    cs: PA2<Output>,
}

impl DmaSpi {
    pub fn new(spi: Spi<SPI1, u8>, channel: C3, cs: PA2<Output>) -> Self {
        Self {
            parts: Some((spi, channel)),
            transfer: None,
            cs,
        }
    }

    /// Selects the display and starts to send `bytes`. The last transfer must have finished.
    pub fn start(&mut self, bytes: &'static [u8]) {
        let (spi, channel) = self.parts.take().expect("a transfer is under way");
        self.cs.set_low();
        self.transfer = Some(spi.with_tx_dma(channel).write(bytes));
    }

    /// Deselects the display, once the last bit has left.
    pub fn finish<E>(&mut self) -> nb::Result<(), E> {
        if let Some(transfer) = self.transfer.take_if(|transfer| transfer.is_done()) {
            self.parts = Some(transfer.wait().1.release());
        }
        // DMA is done when it has handed over the last byte, with two still to be shifted out. So
        // wait for TXE, and only then for BSY (RM0041, "SPI communication using DMA").
        match &self.parts {
            Some((spi, _)) if spi.is_tx_empty() && !spi.is_busy() => {
                self.cs.set_high();
                Ok(())
            }
            _ => Err(nb::Error::WouldBlock),
        }
    }
}

impl ErrorType for DmaSpi {
    type Error = ErrorKind;
}

/// For commands and ordinary drawing. The LS020 has no output, so all but writes are refused.
impl SpiDevice for DmaSpi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        let (spi, _) = self.parts.as_mut().ok_or(ErrorKind::Other)?;
        self.cs.set_low();
        let outcome = operations.iter().try_for_each(|operation| match operation {
            // The HAL returns when the last bit has left.
            Operation::Write(bytes) => spi.write(bytes).map_err(|_| ErrorKind::ModeFault),
            _ => Err(ErrorKind::Other),
        });
        self.cs.set_high();
        outcome
    }
}
