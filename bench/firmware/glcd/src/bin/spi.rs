//! An LS020 on SPI.

#![no_std]
#![no_main]

use bench_shared::{matrix, spi};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    matrix::run(matrix::Direct(bench_glcd::ls020(
        &mut [0; spi::BUFFER_BYTES],
    )))
}
