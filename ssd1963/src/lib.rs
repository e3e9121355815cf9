#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "async")]
mod asynch;
mod builder;
mod command;
mod control;
mod display;
mod dma;
mod encode;
pub mod format;
mod gpio;
mod graphics;
#[cfg(feature = "async")]
mod graphics_async;
mod panel;
mod raw;
mod read;
mod setting;
mod startup;
mod width;
mod window;

pub use builder::Builder;
pub use command::Tearing;
pub use display::Ssd1963;
pub use format::Color;
pub use glcd_bus::{self as bus, Error, ErrorOf, InitError};
pub use glcd_draw::{self as draw, Rgb332, Rotation};
pub use panel::{Axis, Depth, Panel, PanelError, PanelSpec, Registers};
pub use width::BusFor;
