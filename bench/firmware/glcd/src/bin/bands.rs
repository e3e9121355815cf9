//! An LS020 behind `Bands` of 4 KB, an eighth of the frame.

#![no_std]
#![no_main]

use bench_shared::matrix::{self, BUFFERED, Screen};
use bench_shared::{OrFail, spi};
#[cfg(feature = "skipping")]
use embedded_graphics::primitives::{Arc, PrimitiveStyle, Styled};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ls020::draw::{Band, Bands, Blit, WrongLength};

struct Banded<'a, D> {
    display: D,
    bands: Bands<'a, Rgb565>,
}

impl<D: Blit<Color = Rgb565>> Banded<'_, D> {
    fn render(
        &mut self,
        scene: impl FnMut(&mut Band<'_, Rgb565>) -> Result<(), WrongLength>,
    ) -> Option<()> {
        self.bands
            .render(&mut self.display, &BUFFERED, Rgb565::BLACK, scene)
            .ok()
    }
}

impl<D: Blit<Color = Rgb565>> Screen for Banded<'_, D> {
    type Color = Rgb565;

    fn size(&self) -> Size {
        BUFFERED.size
    }

    fn show(&mut self, drawing: &impl Drawable<Color = Rgb565>) -> Option<()> {
        self.render(|band| drawing.draw(band).map(drop))
    }

    #[cfg(feature = "skipping")]
    fn show_bounded(
        &mut self,
        drawing: &(impl Drawable<Color = Rgb565> + Dimensions),
    ) -> Option<()> {
        self.render(|band| band.draw_visible(drawing))
    }

    #[cfg(feature = "skipping")]
    fn show_arc(&mut self, arc: &Styled<Arc, PrimitiveStyle<Rgb565>>) -> Option<()> {
        self.render(|band| match band.touches(arc) {
            true => band.draw_top_down(arc.pixels()),
            false => Ok(()),
        })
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
