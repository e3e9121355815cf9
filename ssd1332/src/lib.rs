#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod accelerator;
#[cfg(feature = "async")]
mod asynch;
mod builder;
mod chip;
mod color;
mod command;
mod control;
mod copy;
mod display;
mod dma;
mod graphics;
#[cfg(feature = "async")]
mod graphics_async;
mod line;
mod profile;
mod raw;
mod read;
mod setting;
mod shapes;
mod startup;
mod state;
mod window;

pub use builder::Builder;
pub use chip::Chip;
pub use color::Color;
pub use display::Ssd1332;
pub use glcd_bus::{self as bus, Error, ErrorOf, InitError};
pub use glcd_draw::{self as draw, Blanking, Rgb332, Rotation};
pub use profile::Profile;
