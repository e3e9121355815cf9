//! The scenes that the demo draws in the simulator and the firmware examples draw on a board.
//!
//! Nothing here knows a pin, so the same code serves both.

#![no_std]

pub mod animation;
pub mod articles;
pub mod palette;
mod pictures;
mod showcase;
mod sine;
mod waves;

pub use showcase::Showcase;
pub use waves::Waves;
