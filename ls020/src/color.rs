//! The two colour depths.

use embedded_graphics_core::pixelcolor::Rgb565;
use glcd_bus::driver::Group;
use glcd_draw::{Rgb332, WireColor};

/// A drawing colour: `Rgb565`, or [`Rgb332`] for half the traffic.
pub trait Color: WireColor<Bytes: Group<u8>> {}

impl Color for Rgb565 {}
impl Color for Rgb332 {}
