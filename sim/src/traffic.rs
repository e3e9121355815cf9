//! Counts and records of what crossed the bus.

use std::time::Duration;

/// Traffic since power-up or [`Sim::reset_stats`](crate::Sim::reset_stats).
///
/// ```
/// use embedded_hal::spi::{MODE_0, SpiDevice};
/// use glcd_sim::{Ls020, Sim};
///
/// let sim = Sim::new(Ls020::new()).initialised();
/// sim.spi(8_000_000, MODE_0).write(&[0; 100])?;
/// assert_eq!(sim.stats().spi_bytes, 100);
/// assert_eq!(sim.stats().elapsed.as_micros(), 100);
/// # Ok::<(), glcd_sim::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stats {
    /// Write strobes on a parallel bus. A broadcast counts once.
    pub write_strobes: u64,
    /// Read strobes with RS low.
    pub status_reads: u64,
    /// Read strobes with RS high.
    pub data_reads: u64,
    /// Bytes clocked in over SPI, by pins or by a peripheral.
    pub spi_bytes: u64,
    /// Transactions on an [`Spi`](crate::Spi), and transfers on an [`SpiBus`](crate::SpiBus).
    pub spi_transactions: u64,
    /// Virtual time.
    pub elapsed: Duration,
}

impl Stats {
    /// Write and read strobes together.
    pub fn strobes(&self) -> u64 {
        self.write_strobes + self.status_reads + self.data_reads
    }
}

/// One word that crossed the bus.
///
/// ```
/// use embedded_hal::spi::{MODE_0, SpiDevice};
/// use glcd_sim::{Ls020, Sim};
///
/// let sim = Sim::new(Ls020::new()).initialised();
/// sim.start_log();
/// sim.spi(8_000_000, MODE_0).write(&[0xF8, 0x00])?;
/// let words: Vec<_> = sim.take_log().iter().map(|word| (word.rs, word.value)).collect();
/// assert_eq!(words, [(false, 0xF8), (false, 0x00)]);
/// # Ok::<(), glcd_sim::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Word {
    /// When a write was latched or a read began, since power-up.
    pub time: Duration,
    /// Whether RS was high.
    pub rs: bool,
    /// The data lines, or the SPI byte.
    pub value: u32,
    /// A bit for each chip selected, from the left; 1 on a module of one chip.
    pub chips: u8,
    /// Whether the chip sent it.
    pub read: bool,
}
