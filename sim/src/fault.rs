//! Failures that a test can inject, in the host's hardware and in the module.

use std::fmt;

use embedded_hal::{digital, spi};

/// What a pin, port or SPI operation returns when [`Sim::fail_at`](crate::Sim::fail_at) picks it.
///
/// ```
/// use embedded_hal::digital::OutputPin;
/// use glcd_sim::{Ls020, Signal, Sim};
///
/// let sim = Sim::new(Ls020::new());
/// sim.fail_at(0);
/// assert_eq!(sim.pin(Signal::Rs).set_high(), Err(glcd_sim::Error));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Error;

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("injected failure of a simulated pin or bus")
    }
}

impl std::error::Error for Error {}

impl digital::Error for Error {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Error {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

/// What a failing operation does to the lines before it returns its error.
///
/// ```
/// use glcd_sim::{Failure, Ls020, Sim};
///
/// Sim::new(Ls020::new()).fail_with(3, Failure::Partial);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Failure {
    /// It changes no line.
    #[default]
    NoEffect,
    /// It does all that it was asked to.
    FullEffect,
    /// An SPI transfer stops after an odd number of bytes, about half way; a port changes only its
    /// even lines; a pin changes.
    Partial,
}

/// Something wrong with the module, for [`Sim::set_fault`](crate::Sim::set_fault) to inject. For what the
/// firmware does wrong, see [`Violation`](crate::Violation).
///
/// ```
/// use glcd_sim::{Fault, Ks0108, Sim};
///
/// Sim::new(Ks0108::new_128x64()).set_fault(Some(Fault::StuckBusy));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// Nothing is connected, and the data lines read high.
    AbsentHigh,
    /// Nothing is connected, and the data lines read low.
    AbsentLow,
    /// Every KS0108 stays busy.
    StuckBusy,
    /// The SSD1963's PLL never locks.
    PllNeverLocks,
}
