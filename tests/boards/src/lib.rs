//! What the emulated boards share. See `README.md`.
//!
//! A board describes a firmware example as a [`Program`]. A [`Display`] takes the timed pin changes
//! of that firmware to the simulator, and judges the glass. An emulator reaches it through
//! [`pins`] if it models GPIO itself, and through [`unicorn`] if it is only a processor core.

pub mod balls;
mod display;
mod frames;
pub mod pins;
pub mod unicorn;

// The demo's displays, on which the expected pictures are drawn.
#[allow(missing_docs)]
#[path = "../../../examples/host/modules.rs"]
pub mod modules;
#[allow(missing_docs)]
#[path = "../../../examples/host/movie.rs"]
pub mod movie;

use std::process::ExitCode;

pub use display::{Display, Pins, Program, Wiring};
pub use frames::{Frames, Protocol};
pub use modules::Result;

/// Prints a run's verdict to standard error, since the other two streams belong to the emulator.
pub fn report(verdict: Result<String>) -> ExitCode {
    let (text, status) = match verdict {
        Ok(text) => (text, ExitCode::SUCCESS),
        Err(error) => (error.to_string(), ExitCode::FAILURE),
    };
    eprintln!("{text}");
    status
}
