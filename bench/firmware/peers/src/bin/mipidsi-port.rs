//! An ILI9341 on a 16-bit port.

#![no_std]
#![no_main]

use bench_peers::{Port, parallel};
use bench_shared::{gpio, matrix};
use mipidsi::interface::ParallelInterface;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let interface = ParallelInterface::new(Port::<u16>::default(), gpio::DC, gpio::WR);
    matrix::run(matrix::Direct(parallel(interface)))
}
