#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

#[cfg(feature = "async")]
mod asynch;
mod bus;
mod busy_wait;
mod chunked;
pub mod driver;
mod error;
#[cfg(feature = "display-interface")]
mod interface;
mod mapped;
mod pace;
mod pack;
mod parallel;
mod pin;
mod port;
mod spi;
mod spin;
mod timing;
mod unroll;
mod word;

#[cfg(feature = "async")]
pub use asynch::AsyncBus;
pub use bus::{Bus, BusType, LendBus, Level, ReadBus};
pub use busy_wait::BusyWait;
pub use chunked::Chunked;
pub use error::{BusError, Error, ErrorOf, InitError};
#[cfg(feature = "display-interface")]
pub use interface::{AsInterface, FromInterface, FromOutputBus};
pub use mapped::{Address, MemoryMapped, Register};
/// For the results of `reclaim`, `poll` and `flush_step`.
pub use nb;
pub use pace::{Delayed, Pace, Unpaced};
pub use parallel::{Parallel, Pins6800, Pins8080, ReadWiring, Wiring};
pub use pin::{NoPin, OptionalPin, ResetPin};
pub use port::{
    ChangedPins, DataPins, Direction, FlexPins, OpenDrain, PinSet, Port, ReadPort, WholePort,
};
pub use spi::{SoftSpi, Spi, SpiMode, SpiPins};
pub use spin::Spin;
pub use timing::{Cycle, Timing};
pub use word::Word;

mod sealed {
    pub trait Sealed {}
}
