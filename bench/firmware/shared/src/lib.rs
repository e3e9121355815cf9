//! What every benchmark program shares: the pins, the workloads and the protocol with the runner.
//! A program only builds a display and hands it to [`matrix::run`], [`note::run`] or [`calls::run`].

#![no_std]

pub mod calls;
mod drawings;
pub mod gpio;
pub mod harness;
pub mod matrix;
pub mod note;
pub mod reference;
pub mod spi;

pub use harness::{OrFail, fail};
