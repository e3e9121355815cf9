//! The peer on the wiring of application note CAN-094. mipidsi has no SSD1963, but its ILI9486
//! takes the same window commands and three bytes a pixel.

#![no_std]
#![no_main]

use bench_shared::{OrFail, calls, fail, gpio, note};
use mipidsi::{Builder, interface::ParallelInterface, models::ILI9486Rgb666};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    #[cfg(feature = "port")]
    let data = bench_peers::Port::<u8>::default();
    #[cfg(not(feature = "port"))]
    let data = mipidsi::interface::Generic8BitBus::new(gpio::DATA);

    let builder = Builder::new(
        ILI9486Rgb666,
        ParallelInterface::new(data, gpio::DC, gpio::WR),
    );
    let display = builder.init(&mut gpio::NoDelay).or_fail();
    // mipidsi has no raw blit and no font, and the runner asks for neither.
    if cfg!(feature = "calls") {
        calls::run(display, |_, _, _| fail(), |_| fail())
    }
    note::run(display, |_, _, _| fail())
}
