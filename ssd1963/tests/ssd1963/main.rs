//! The driver against the datasheet's bytes, and on the simulator's glass.

mod bench;
mod wire;

#[cfg(feature = "async")]
mod asynch;
mod bytes;
mod control;
mod errors;
mod formats;
mod gpio;
mod panels;
mod pixels;
mod presets;
mod read;
mod scroll;
