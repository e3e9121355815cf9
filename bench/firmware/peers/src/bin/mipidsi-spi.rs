//! An ILI9341 on SPI.

#![no_std]
#![no_main]

use bench_shared::{matrix, spi};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    matrix::run(matrix::Direct(bench_peers::serial(
        &mut [0; spi::BUFFER_BYTES],
    )))
}
