//! What all glcd panels share.
#![no_std]

mod rgb332;

pub use rgb332::Rgb332;
