#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

// Each forced or forbidden inline in this crate states what it costs to remove it. The limits are
// 512 bytes of stack on Cortex-M (`tests/audit/check memory`), of which an unbuffered call's row of
// pixels takes half, and an Arduino Uno's flash and RAM (`tests/boards/uno/check`).

mod buffered;
mod builder;
mod busy;
mod cell;
mod chip;
mod chips;
mod command;
mod control;
mod cycle;
mod display;
mod error;
mod graphics;
mod layout;
mod memory;
mod patch;
mod picture;
mod raster;
mod read;
mod rows;
mod source;
mod startup;
mod transfer;
mod unbuffered;
mod usage;
mod view;
mod wires;

pub use buffered::Buffered;
pub use builder::Builder;
pub use busy::{Burst, Busy, Polled, Timed};
pub use command::Status;
pub use display::Ks0108;
pub use error::{ErrorOf, WireError};
pub use glcd_bus::{self as bus, Error, InitError};
pub use glcd_draw::{self as draw, Rotation};
pub use layout::{Layout, LayoutError};
pub use memory::{Memory, Unbuffered};

mod sealed {
    pub trait Sealed {}
}
