//! What mipidsi's programs share.

#![no_std]

use core::{convert::Infallible, marker::PhantomData};

use bench_shared::{OrFail, gpio, spi};
use mipidsi::interface::{Interface, InterfaceKind, InterfacePixelFormat, OutputBus, SpiInterface};
use mipidsi::{Builder, Display, NoResetPin, models::ILI9341Rgb565};

/// The data lines, written in one store.
#[derive(Default)]
pub struct Port<W>(PhantomData<W>);

macro_rules! port {
    ($word:ty, $kind:ident, $write:ident) => {
        impl OutputBus for Port<$word> {
            type Word = $word;
            type Error = Infallible;
            const KIND: InterfaceKind = InterfaceKind::$kind;

            #[inline(always)]
            fn set_value(&mut self, word: $word) -> Result<(), Infallible> {
                gpio::$write(word);
                Ok(())
            }
        }
    };
}

port!(u8, Parallel8Bit, write_port);
port!(u16, Parallel16Bit, write_wide_port);

pub type Ili9341<DI> = Display<DI, ILI9341Rgb565, NoResetPin>;

/// An ILI9341 on a parallel bus.
pub fn parallel<DI: Interface>(interface: DI) -> Ili9341<DI>
where
    embedded_graphics::pixelcolor::Rgb565: InterfacePixelFormat<DI::Word>,
{
    let builder = Builder::new(ILI9341Rgb565, interface);
    builder.init(&mut gpio::NoDelay).or_fail()
}

/// An ILI9341 on SPI, with the size of an LS020.
pub fn serial(buffer: &mut [u8]) -> Ili9341<impl Interface<Word = u8>> {
    let interface = SpiInterface::new(spi::Device, gpio::DC, buffer);
    let builder = Builder::new(ILI9341Rgb565, interface).display_size(132, 176);
    builder.init(&mut gpio::NoDelay).or_fail()
}
