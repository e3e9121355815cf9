//! A program that draws with a C table and nothing else of glcd-font. `check` links it under
//! several names, DISPLAY-STYLE, with this checkout's glcd-font and with the first release's.

#![no_std]
#![no_main]

use core::{convert::Infallible, hint::black_box};

use embedded_graphics_core::pixelcolor::{BinaryColor, Rgb565};
use embedded_graphics_core::prelude::*;
use embedded_hal::{delay::DelayNs, digital};
use glcd_font::{Font, FontStyle, Table, table_font};
use ssd1963::bus::{NoPin, Parallel, Pins8080, Unpaced, WholePort};

static FONT: Font = table_font!(Table::rows(&[0x5A; 96 * 8], 6, 8));

/// A GPIO pin, and a delay.
struct Io;

fn store<T>(value: T) {
    // SAFETY: the program is only linked, and never run.
    unsafe { (0x4001_0810 as *mut T).write_volatile(value) }
}

impl digital::ErrorType for Io {
    type Error = Infallible;
}

impl digital::OutputPin for Io {
    fn set_low(&mut self) -> Result<(), Infallible> {
        store(1 << 16);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        store(1);
        Ok(())
    }
}

impl DelayNs for Io {
    fn delay_ns(&mut self, ns: u32) {
        store(ns);
    }
}

/// The smallest driver: it has only `draw_iter`.
struct Plain<C>([C; 0]);

impl<C> OriginDimensions for Plain<C> {
    fn size(&self) -> Size {
        Size::new(128, 64)
    }
}

impl<C: PixelColor> DrawTarget for Plain<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        pixels.into_iter().for_each(store);
        Ok(())
    }
}

fn draw<D: DrawTarget>(mut display: D, name: &[u8], ink: D::Color, paper: D::Color) {
    let transparent = FontStyle::new(&FONT, ink);
    let style = match name {
        b"transparent" => transparent,
        b"opaque" | b"twice" => transparent.with_background(paper),
        _ => black_box(transparent),
    };
    let (text, position) = black_box(("", Point::zero()));
    black_box(style.draw(text, position, &mut display).is_ok());
    // With one call, the compiler inlines all the drawing code and folds the style into it.
    if name == b"twice" {
        black_box(style.draw(black_box(text), position, &mut display).is_ok());
    }
}

#[unsafe(no_mangle)]
extern "C" fn main() {
    let (ink, paper) = (Rgb565::YELLOW, Rgb565::BLUE);
    match env!("CARGO_BIN_NAME").as_bytes() {
        [b'm', b'o', b'n', b'o', b'-', style @ ..] => {
            draw(Plain([]), style, BinaryColor::On, BinaryColor::Off);
        }
        [b'r', b'g', b'b', b'-', style @ ..] => draw(Plain([]), style, ink, paper),
        name => {
            let pins = Pins8080 {
                data: WholePort::new(store::<u16>),
                rs: Io,
                wr: Io,
                rd: NoPin,
                cs: NoPin,
            };
            let panel = ssd1963::Panel::WINSTAR_640X480;
            let builder = ssd1963::Builder::new(Parallel::new(pins, Unpaced), panel);
            let builder = builder.format(ssd1963::format::Lines16).color::<Rgb565>();
            if let Ok(display) = builder.init(&mut Io) {
                draw(display, &name["ssd1963-".len()..], ink, paper);
            }
        }
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
