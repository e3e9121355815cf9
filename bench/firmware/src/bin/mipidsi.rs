//! The peer. mipidsi has no SSD1963, but its ILI9486 takes the same window
//! commands and three bytes a pixel.

#![no_std]
#![no_main]

use glcd_bench::{fail, gpio, run};
use mipidsi::{Builder, interface::ParallelInterface, models::ILI9486Rgb666};

#[cfg(feature = "port")]
struct Port;

#[cfg(feature = "port")]
impl mipidsi::interface::OutputBus for Port {
    type Word = u8;
    type Error = core::convert::Infallible;
    const KIND: mipidsi::interface::InterfaceKind = mipidsi::interface::InterfaceKind::Parallel8Bit;

    #[inline(always)]
    fn set_value(&mut self, byte: u8) -> Result<(), Self::Error> {
        gpio::write_port(byte);
        Ok(())
    }
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    #[cfg(feature = "port")]
    let data = Port;
    #[cfg(not(feature = "port"))]
    let data = mipidsi::interface::Generic8BitBus::new(gpio::DATA);

    let interface = ParallelInterface::new(data, gpio::DC, gpio::WR);
    let Ok(display) = Builder::new(ILI9486Rgb666, interface).init(&mut gpio::NoDelay) else {
        fail()
    };
    // mipidsi has no raw blit, and the runner does not ask for one.
    run(display, |_, _, _| fail())
}
