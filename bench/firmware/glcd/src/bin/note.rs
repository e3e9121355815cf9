//! glcd's SSD1963 driver, as application note CAN-094 wires it.

#![no_std]
#![no_main]

use bench_shared::{OrFail, gpio};
use ssd1963::bus::{self, NoPin, Parallel, Pins8080};
use ssd1963::{Builder, Panel};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    #[cfg(feature = "port")]
    let data = bus::WholePort::new(gpio::write_port);
    #[cfg(not(feature = "port"))]
    let data = bus::DataPins::new(gpio::DATA);

    #[cfg(feature = "cs")]
    let cs = gpio::CS;
    #[cfg(not(feature = "cs"))]
    let cs = NoPin;

    #[cfg(feature = "spin")]
    let pace = bus::Spin::<72_000_000>;
    #[cfg(not(feature = "spin"))]
    let pace = bus::Unpaced;

    let (rs, wr, rd) = (gpio::DC, gpio::WR, NoPin);
    let bus = Parallel::new(
        Pins8080 {
            data,
            rs,
            wr,
            rd,
            cs,
        },
        pace,
    );
    let builder = Builder::new(bus, Panel::WINSTAR_640X480);
    let display = builder.init(&mut gpio::NoDelay).or_fail();

    #[cfg(feature = "calls")]
    {
        use bench_shared::{calls, reference};
        if cfg!(feature = "reference") {
            calls::run(reference::Reference::default(), reference::blit_raw, font)
        }
        calls::run(
            display,
            |display, area, bytes| display.blit_raw(area, bytes),
            font,
        )
    }
    #[cfg(not(feature = "calls"))]
    bench_shared::note::run(display, |display, area, bytes| {
        display.blit_raw(area, bytes)
    })
}

#[cfg(feature = "calls")]
fn font<D>(display: &mut D)
where
    D: embedded_graphics::prelude::DrawTarget<Color = embedded_graphics::pixelcolor::Rgb888>,
{
    use bench_shared::note::{DARK_BLUE, ORANGE, ORIGIN, TEXT};

    let style = glcd_font::FontStyle::new(&glcd_font::FONT_6X8, ORANGE).with_background(DARK_BLUE);
    let arguments = (style, TEXT, ORIGIN);
    bench_shared::harness::measure(display, arguments, |display, (style, text, at)| {
        style.draw(text, *at, display).map(drop)
    })
}
