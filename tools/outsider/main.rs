//! Firmware as a user would write it: `tools/check-release` links this outside the checkout.

#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use embedded_graphics::prelude::*;
use embedded_hal::digital::{ErrorType, OutputPin};
use glcd_font::{FONT_6X8, FontStyle};
use ssd1963::bus::{Bus, WholePort};
use ssd1963::bus::{NoPin, Parallel, Pins6800, Pins8080, SoftSpi, SpiMode, SpiPins, Spin};
use ssd1963::draw::TestCard;

const SPIN: Spin<8_000_000> = Spin;

struct Pin;

impl ErrorType for Pin {
    type Error = Infallible;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        black_box(Ok(()))
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        black_box(Ok(()))
    }
}

fn store(byte: u8) {
    black_box(byte);
}

fn intel() -> impl Bus<Word = u8> {
    let (data, rs, wr, rd, cs) = (WholePort::new(store), Pin, Pin, NoPin, Pin);
    Parallel::new(
        Pins8080 {
            data,
            rs,
            wr,
            rd,
            cs,
        },
        SPIN,
    )
}

fn motorola() -> impl Bus<Word = u8> {
    let (data, rs, e, rw, cs) = (WholePort::new(store), Pin, Pin, NoPin, NoPin);
    Parallel::new(
        Pins6800 {
            data,
            rs,
            e,
            rw,
            cs,
        },
        SPIN,
    )
}

fn serial() -> impl Bus<Word = u8> {
    let (sck, mosi, rs, cs) = (Pin, Pin, Pin, Pin);
    SoftSpi::new(SpiPins { sck, mosi, rs, cs }, SpiMode::Mode0, SPIN)
}

fn show<D, E>(started: Result<D, E>) -> Option<D>
where
    D: DrawTarget<Color: From<embedded_graphics::pixelcolor::Rgb888>>,
{
    let mut display = started.ok()?;
    TestCard::new().draw(&mut display).ok()?;
    let white = embedded_graphics::pixelcolor::Rgb888::WHITE.into();
    let style = FontStyle::new(&FONT_6X8, white);
    style.draw("glcd", Point::zero(), &mut display).ok()?;
    Some(display)
}

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    let delay = &mut { SPIN };
    show(ssd1963::Builder::new(intel(), ssd1963::Panel::WINSTAR_640X480).init(delay));
    show(ssd1332::Builder::new(serial(), SPIN).init(delay));
    show(tft320240c256::Builder::new(intel()).init(delay));
    show(ls020::Builder::new(serial()).init(delay));

    let (layout, busy) = (ks0108::Layout::LCD_128X64_HIGH, ks0108::Timed::new(SPIN));
    let builder = ks0108::Builder::new(motorola(), [Pin, Pin], layout, busy);
    if let Some(mut display) = show(builder.buffer([0; 1152]).init(delay)) {
        black_box(display.flush().is_ok());
    }
    halt()
}

fn halt() -> ! {
    loop {
        core::hint::spin_loop();
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    halt()
}
