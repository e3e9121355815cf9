//! Write-only SPI with a register-select pin.

#[cfg(feature = "async")]
mod asynch;
mod chunks;
mod device;
mod soft;

pub use device::Spi;
pub use soft::{SoftSpi, SpiMode, SpiPins};
