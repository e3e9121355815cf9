//! An SPI peripheral that leaves the chip select to a pin.

use embedded_hal::spi::{ErrorType, Mode, Operation};

use super::shifter::Shifter;
use crate::{Error, Sim};

/// A blocking and async `SpiBus`, to share through embedded-hal-bus. The module ignores it while CS
/// is high. Each transfer behaves like a transaction of [`Spi`](crate::Spi).
///
/// ```
/// use embedded_hal::{digital::OutputPin, spi::{MODE_0, SpiBus}};
/// use glcd_sim::{Ls020, Signal, Sim};
///
/// let sim = Sim::new(Ls020::new());
/// sim.pin(Signal::Cs(0)).set_high()?;
/// sim.spi_bus(13_000_000, MODE_0).write(b"for another device")?;
/// assert_eq!(sim.stats().spi_bytes, 0);
/// # Ok::<(), glcd_sim::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SpiBus(Shifter);

impl Sim {
    /// An SPI bus clocked at `hz`.
    ///
    /// # Panics
    /// If the module has a parallel bus, or `hz` is 0.
    #[track_caller]
    pub fn spi_bus(&self, hz: u32, mode: Mode) -> SpiBus {
        SpiBus(Shifter::new(self, hz, mode, 0))
    }
}

impl ErrorType for SpiBus {
    type Error = Error;
}

impl embedded_hal::spi::SpiBus for SpiBus {
    fn read(&mut self, words: &mut [u8]) -> Result<(), Error> {
        self.0.run(&mut [Operation::Read(words)])
    }

    fn write(&mut self, words: &[u8]) -> Result<(), Error> {
        self.0.run(&mut [Operation::Write(words)])
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Error> {
        self.0.run(&mut [Operation::Transfer(read, write)])
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Error> {
        self.0.run(&mut [Operation::TransferInPlace(words)])
    }

    fn flush(&mut self) -> Result<(), Error> {
        Ok(())
    }
}

impl embedded_hal_async::spi::SpiBus for SpiBus {
    async fn read(&mut self, words: &mut [u8]) -> Result<(), Error> {
        self.0.run_async(&mut [Operation::Read(words)]).await
    }

    async fn write(&mut self, words: &[u8]) -> Result<(), Error> {
        self.0.run_async(&mut [Operation::Write(words)]).await
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Error> {
        self.0
            .run_async(&mut [Operation::Transfer(read, write)])
            .await
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Error> {
        self.0
            .run_async(&mut [Operation::TransferInPlace(words)])
            .await
    }

    async fn flush(&mut self) -> Result<(), Error> {
        Ok(())
    }
}
