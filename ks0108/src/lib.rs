#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

// This crate's `inline` attributes serve two ends. Stack: an unbuffered call holds 256 bytes of
// pixels, and stays within 512 bytes only if that stack frame spills no registers and calls at most
// two levels deep. Flash: an AVR addresses only 63 bytes of a stack frame directly, so code grows
// when it is inlined into a large function.

mod buffered;
mod builder;
mod busy;
mod cell;
mod chip;
mod chips;
mod command;
mod control;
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
pub use unbuffered::ReadableBus;

mod sealed {
    pub trait Sealed {}
}
