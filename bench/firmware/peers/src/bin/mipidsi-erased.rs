//! An ILI9341 on erased pins, 16 of them for data.

#![no_std]
#![no_main]

use bench_peers::parallel;
use bench_shared::{gpio::ErasedPins, matrix};
use mipidsi::interface::{Generic16BitBus, ParallelInterface};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let ErasedPins { data, dc, wr } = ErasedPins::take();
    let [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p] = data;
    let data = Generic16BitBus::new((a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p));
    matrix::run(matrix::Direct(parallel(ParallelInterface::new(
        data, dc, wr,
    ))))
}
