#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod builder;
mod command;
mod display;
mod graphics;
mod startup;
mod window;

pub use builder::Builder;
pub use display::Tft320240c256;
pub use glcd_bus::{self as bus, Error, ErrorOf, InitError};
pub use glcd_draw::{self as draw, Rgb332, Rotation};
