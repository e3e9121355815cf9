//! An SSD1963 on erased pins, 16 of them for data.

#![no_std]
#![no_main]

use bench_shared::{gpio::ErasedPins, matrix};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let ErasedPins { data, dc, wr } = ErasedPins::take();
    let data = glcd_bus::DataPins::new(data);
    #[cfg(feature = "changes-only")]
    let data = data.changes_only();
    matrix::run(matrix::Direct(bench_glcd::ssd1963!(data, dc, wr)))
}
