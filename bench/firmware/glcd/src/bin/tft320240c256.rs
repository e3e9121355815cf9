//! A TFT320240C256 on an 8-bit port, with the CS pulse that it needs for each byte.

#![no_std]
#![no_main]

use bench_shared::{OrFail, gpio, matrix};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let data = glcd_bus::WholePort::new(gpio::write_port);
    let bus = bench_glcd::bus_8080!(data, gpio::DC, gpio::WR, gpio::CS);
    let display = tft320240c256::Builder::new(bus).init(&mut gpio::NoDelay);
    matrix::run(matrix::Direct(display.or_fail()))
}
