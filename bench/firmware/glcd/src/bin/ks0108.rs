//! A 128 x 64 KS0108 on a port that can be read. Its busy time costs nothing here.

#![no_std]
#![no_main]

use core::convert::Infallible;

use bench_shared::{OrFail, gpio, matrix};
use embedded_graphics::prelude::*;
use glcd_bus::{NoPin, Parallel, Pins6800, Port, ReadPort, Unpaced};
use ks0108::{Builder, Layout, Timed};

const LAYOUT: Layout = Layout::LCD_128X64_HIGH;

struct DataLines;

impl Port for DataLines {
    type Word = u8;
    type Error = Infallible;

    fn write(&mut self, byte: u8) -> Result<(), Infallible> {
        gpio::write_port(byte);
        Ok(())
    }
}

impl ReadPort for DataLines {
    fn release(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn read(&mut self) -> Result<u8, Infallible> {
        Ok(gpio::read_port())
    }
}

/// A buffered display, and the call that flushes it.
struct Flushed<D, F>(D, F);

impl<D: DrawTarget, F: Fn(&mut D) -> Option<()>> matrix::Screen for Flushed<D, F> {
    type Color = D::Color;

    fn size(&self) -> Size {
        self.0.bounding_box().size
    }

    fn show(&mut self, drawing: &impl Drawable<Color = D::Color>) -> Option<()> {
        drawing.draw(&mut self.0).ok()?;
        self.1(&mut self.0)
    }
}

/// Lets the compiler infer the argument of `flush`.
fn flushed<D, F: Fn(&mut D) -> Option<()>>(display: D, flush: F) -> Flushed<D, F> {
    Flushed(display, flush)
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let pins = Pins6800 {
        data: DataLines,
        rs: gpio::DC,
        e: gpio::E,
        rw: gpio::RW,
        cs: NoPin,
    };
    let bus = Parallel::new(pins, Unpaced);
    let builder = Builder::new(bus, gpio::CHIP_SELECTS, LAYOUT, Timed::new(gpio::NoDelay));
    if cfg!(feature = "buffered") {
        let builder = builder.buffer([0; LAYOUT.buffer_len()]);
        let mut display = builder.init(&mut gpio::NoDelay).or_fail();
        display.flush().or_fail();
        matrix::run(flushed(display, |display| display.flush().ok()))
    }
    matrix::run(matrix::Direct(builder.init(&mut gpio::NoDelay).or_fail()))
}
