#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod buffered;
mod builder;
mod busy;
mod chips;
mod command;
mod control;
mod cursors;
mod display;
mod error;
mod graphics;
mod layout;
mod pages;
mod read;
mod rows;
mod startup;
mod turns;
mod unbuffered;
mod view;
mod wires;

pub use buffered::Buffered;
pub use builder::Builder;
pub use busy::{Busy, Polled, Timed};
pub use command::Status;
pub use display::{Ks0108, Memory};
pub use error::{ErrorOf, WireError};
pub use glcd_bus::{self as bus, Error, InitError};
pub use glcd_draw::{self as draw, Rotation};
pub use layout::{Layout, LayoutError};
pub use unbuffered::Unbuffered;

mod sealed {
    pub trait Sealed {}
}
