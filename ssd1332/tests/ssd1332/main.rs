//! The driver against the datasheet's bytes, and on the simulator's glass.

#[macro_use]
mod bench;
mod wire;

#[cfg(feature = "async")]
mod asynch;
mod bytes;
mod control;
mod copy;
mod errors;
mod lines;
mod pixels;
mod read;
mod shapes;
mod ssd1331;
mod vcc;
mod waits;
