#![doc = include_str!("../README.md")]

mod board;
mod chip;
mod color;
mod fault;
mod glass;
mod hal;
mod monitor;
mod noise;
mod rule;
mod signal;
mod sim;
mod time;
mod traffic;
mod vcd;
mod violation;

pub use chip::{
    Interface, Ks0108, Ls020, Module, Readings, Ssd1331, Ssd1332, Ssd1963, Tft320240c256,
};
pub use fault::{Error, Failure, Fault};
pub use glass::Glass;
pub use hal::{Delay, MemoryBus, OpenDrainPin, Pin, Port, Spi, SpiBus, TearingPin};
pub use rule::Rule;
pub use signal::{Signal, StartLevels};
pub use sim::Sim;
pub use traffic::{Stats, Word};
pub use violation::{Severity, Violation};
