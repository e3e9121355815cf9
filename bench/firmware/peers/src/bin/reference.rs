//! The matrix without a driver: its reference pictures, or with the feature `discard` the cost of
//! embedded-graphics alone.

#![no_std]
#![no_main]

use bench_shared::matrix::{Direct, run};
use bench_shared::reference::{Discard, Reference};

#[cfg(feature = "bits-1")]
type Color = embedded_graphics::pixelcolor::BinaryColor;
/// The matrix makes its colours from raw bits, so any type of eight bits stands for `Rgb332`.
#[cfg(all(feature = "bits-8", not(feature = "bits-1")))]
type Color = embedded_graphics::pixelcolor::Gray8;
#[cfg(not(any(feature = "bits-1", feature = "bits-8")))]
type Color = embedded_graphics::pixelcolor::Rgb565;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    if cfg!(feature = "discard") {
        run(Direct(Discard::<Color>::default()))
    }
    run(Direct(Reference::<Color>::default()))
}
