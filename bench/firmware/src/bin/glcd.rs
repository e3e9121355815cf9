//! glcd's SSD1963 driver, as application note CAN-094 wires it.

#![no_std]
#![no_main]

use glcd_bench::{fail, gpio, run};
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
    let Ok(display) = Builder::new(bus, Panel::WINSTAR_640X480).init(&mut gpio::NoDelay) else {
        fail()
    };
    run(display, |display, area, bytes| {
        display.blit_raw(area, bytes)
    })
}
