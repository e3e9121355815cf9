//! What every benchmark program shares: the pins, the workloads and the
//! protocol with the runner. Each file of `bin/` only builds a display and
//! hands it to [`run`].

#![no_std]

mod calls;
pub mod gpio;
mod harness;
mod suite;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};

pub use harness::fail;

const ORIGIN: Point = Point::new(10, 10);
const ORANGE: Rgb888 = Rgb888::new(255, 165, 0);
const DARK_BLUE: Rgb888 = Rgb888::new(8, 24, 96);
const TEXT: &str = "Pack my box with five dozen liquor jugs!";

/// Draws on `display` what the runner asks for. `blit_raw` sends bytes that are
/// already in wire format, three to a pixel.
pub fn run<D>(
    mut display: D,
    blit_raw: impl Fn(&mut D, &Rectangle, &[u8]) -> Result<(), D::Error>,
) -> !
where
    D: DrawTarget<Color: From<Rgb888>>,
{
    let request = harness::ready(size_of::<D>());
    if cfg!(feature = "calls") {
        calls::run(&mut display, &request, blit_raw)
    } else {
        suite::run(&mut display, &request, blit_raw)
    }
}
