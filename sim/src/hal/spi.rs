//! An SPI peripheral with its own chip select.

use embedded_hal::spi::{ErrorType, Mode, Operation};

use super::shifter::Shifter;
use crate::{Error, Sim, signal::CS};

/// A blocking and async `SpiDevice` that makes real CS, clock and data edges.
///
/// A transaction is one operation to [`Sim::fail_at`], and takes one clock period more than its bits.
/// The async form is pending before it starts and then, in each write, after the first byte, half way
/// and at the end. Dropped, it stops where it is and raises CS.
///
/// ```
/// use embedded_hal::spi::{MODE_0, SpiDevice};
/// use glcd_sim::{Ls020, Sim};
///
/// let sim = Sim::new(Ls020::new()).initialised();
/// sim.spi(13_000_000, MODE_0).write(&[0x07, 0xE0])?;
/// assert_eq!(sim.glass().pixel(0, 0), [0, 255, 0]);
/// # Ok::<(), glcd_sim::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Spi(Shifter);

impl Sim {
    /// An SPI device clocked at `hz`.
    ///
    /// # Panics
    /// If the module has a parallel bus, or `hz` is 0.
    #[track_caller]
    pub fn spi(&self, hz: u32, mode: Mode) -> Spi {
        Spi(Shifter::new(self, hz, mode, CS))
    }
}

impl ErrorType for Spi {
    type Error = Error;
}

impl embedded_hal::spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Error> {
        self.0.run(operations)
    }
}

impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Error> {
        self.0.run_async(operations).await
    }
}
