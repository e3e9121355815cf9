//! An SSD1963 on a 16-bit port.

#![no_std]
#![no_main]

use bench_shared::{gpio, matrix};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let data = glcd_bus::WholePort::new(gpio::write_wide_port);
    matrix::run(matrix::Direct(bench_glcd::ssd1963!(
        data,
        gpio::DC,
        gpio::WR
    )))
}
