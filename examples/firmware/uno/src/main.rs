//! A 128 x 64 KS0108 module on an Arduino Uno: a picture from program memory, and a line of text. It
//! polls the busy flag and needs no framebuffer. `bus.rs` has the wiring.
//!
//! Install `gcc-avr`, `avr-libc` and `avrdude`, set the serial port in `.cargo/config.toml`, and flash:
//!
//! ```sh
//! rustup toolchain install nightly --component rust-src
//! cargo +nightly run --release -Zbuild-std=core
//! ```
//!
//! If the halves of the picture are swapped, the selects are active low: use `LCD_128X64_LOW`.

#![no_std]
#![no_main]
#![feature(asm_experimental_arch)]

mod bus;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use glcd_font::{FONT_5X7, FontStyle, ProgMem, progmem};
use ks0108::{Builder, ErrorOf, Layout, Polled, bus::Spin};

/// From `glcd convert --format ks0108`. As a plain `static` it would take half of the RAM.
static LAKE: ProgMem = progmem!(include_bytes!("../../../pictures/raw/lake-128x64.ks0108"));

fn show() -> Result<(), ErrorOf<bus::Bus, bus::Selects>> {
    let (bus, selects) = bus::take();
    let mut delay: bus::Clock = Spin;
    let mut display =
        Builder::new(bus, selects, Layout::LCD_128X64_HIGH, Polled).init(&mut delay)?;

    display.blit_from_fn(&display.bounding_box(), |index| {
        LAKE.get(index).unwrap_or(0)
    })?;
    let style = FontStyle::new(&FONT_5X7, BinaryColor::On).with_background(BinaryColor::Off);
    style.draw("KS0108 on an Uno", Point::new(16, 54), &mut display)?;
    Ok(())
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    // `unwrap` would link the formatting code and keep its strings in RAM.
    _ = show();
    halt()
}

fn halt() -> ! {
    loop {
        // SAFETY: the instruction touches no memory.
        unsafe { core::arch::asm!("sleep") }
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    halt()
}
