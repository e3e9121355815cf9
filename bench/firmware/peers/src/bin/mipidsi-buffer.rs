//! An ILI9341 behind embedded-graphics' `Framebuffer`, which is sent whole after each drawing.

#![no_std]
#![no_main]

use bench_shared::matrix::{self, BUFFERED, BUFFERED_BYTES, Screen};
use bench_shared::spi;
use embedded_graphics::pixelcolor::{
    Rgb565,
    raw::{BigEndian, RawU16},
};
use embedded_graphics::{framebuffer::Framebuffer, image::Image, prelude::*};

const SIDE: usize = BUFFERED.size.width as usize;
type Frame = Framebuffer<Rgb565, RawU16, BigEndian, SIDE, SIDE, BUFFERED_BYTES>;

struct Buffered<'a, D> {
    display: D,
    frame: &'a mut Frame,
}

impl<D: DrawTarget<Color = Rgb565>> Screen for Buffered<'_, D> {
    type Color = Rgb565;

    fn size(&self) -> Size {
        BUFFERED.size
    }

    fn show(&mut self, drawing: &impl Drawable<Color = Rgb565>) -> Option<()> {
        drawing.draw(self.frame).ok()?;
        Image::new(&self.frame.as_image(), BUFFERED.top_left)
            .draw(&mut self.display)
            .ok()
    }
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut buffer = [0; spi::BUFFER_BYTES];
    matrix::run(Buffered {
        display: bench_peers::serial(&mut buffer),
        frame: &mut Frame::new(),
    })
}
