//! An SSD1332 on an 8-bit port. Waiting for its accelerator costs nothing here.

#![no_std]
#![no_main]

use bench_shared::{OrFail, gpio, matrix};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let data = glcd_bus::WholePort::new(gpio::write_port);
    let bus = bench_glcd::bus_8080!(data, gpio::DC, gpio::WR, glcd_bus::NoPin);
    let display = ssd1332::Builder::new(bus, gpio::NoDelay).init(&mut gpio::NoDelay);
    matrix::run(matrix::Direct(display.or_fail()))
}
