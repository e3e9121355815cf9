//! An LS020 behind `Bands` of 4 KB, an eighth of the frame.

#![no_std]
#![no_main]

use bench_shared::matrix::{self, BUFFERED, Screen};
use bench_shared::{OrFail, spi};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ls020::draw::{Bands, Blit};

struct Banded<'a, D> {
    display: D,
    bands: Bands<'a, Rgb565>,
}

impl<D: Blit<Color = Rgb565>> Screen for Banded<'_, D> {
    type Color = Rgb565;

    fn size(&self) -> Size {
        BUFFERED.size
    }

    fn show(&mut self, drawing: &impl Drawable<Color = Rgb565>) -> Option<()> {
        let Self { display, bands } = self;
        bands
            .render(display, &BUFFERED, Rgb565::BLACK, |band| {
                drawing.draw(band).map(drop)
            })
            .ok()
    }
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut buffer = [0; spi::BUFFER_BYTES];
    let mut memory = [0; matrix::BUFFERED_BYTES / 8];
    matrix::run(Banded {
        display: bench_glcd::ls020(&mut buffer),
        bands: Bands::new(&mut memory).or_fail(),
    })
}
