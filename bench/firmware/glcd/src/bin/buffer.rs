//! An LS020 behind a `FrameBuffer`, which is flushed after each drawing.

#![no_std]
#![no_main]

use bench_shared::matrix::{self, BUFFERED, Screen};
use bench_shared::{OrFail, spi};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ls020::draw::{Blit, FrameBuffer};

struct Buffered<'a, D> {
    display: D,
    frame: FrameBuffer<'a, Rgb565>,
}

impl<D: Blit<Color = Rgb565>> Screen for Buffered<'_, D> {
    type Color = Rgb565;

    fn size(&self) -> Size {
        BUFFERED.size
    }

    fn show(&mut self, drawing: &impl Drawable<Color = Rgb565>) -> Option<()> {
        if cfg!(feature = "whole-frame") {
            self.frame.clear(Rgb565::BLACK).ok()?;
            self.frame.invalidate();
        }
        drawing.draw(&mut self.frame).ok()?;
        self.frame.flush(&mut self.display).ok()
    }
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut buffer = [0; spi::BUFFER_BYTES];
    let mut memory = [0; matrix::BUFFERED_BYTES];
    let mut display = bench_glcd::ls020(&mut buffer);
    let mut frame = FrameBuffer::new(BUFFERED, &mut memory).or_fail();
    // The first flush sends everything, and is not measured.
    frame.flush(&mut display).or_fail();
    matrix::run(Buffered { display, frame })
}
