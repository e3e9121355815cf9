#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "async")]
mod asynch;
mod builder;
mod color;
mod command;
mod control;
mod display;
mod dma;
mod graphics;
#[cfg(feature = "async")]
mod graphics_async;
mod raw;
mod setting;
mod startup;
mod window;

pub use builder::Builder;
pub use color::Color;
pub use display::Ls020;
pub use glcd_bus::{self as bus, Error, ErrorOf, InitError};
pub use glcd_draw::{self as draw, Blanking, Rgb332, Rotation};
