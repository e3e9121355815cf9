//! A KS0108 module behind two chained 74HC595 shift registers, write-only. Copy this file.
//!
//! | Module or host | 74HC595 |
//! |---|---|
//! | MOSI | SER of the first, whose QH' goes to SER of the second |
//! | SCK; the `SpiDevice`'s chip select | SRCLK; RCLK, of both |
//! | D0 to D7 | QA to QH of the first |
//! | D/I or RS, E, CS1, CS2 | QA to QD of the second |
//! | R/W | tied low |
//! | RST | tied high |
//!
//! A byte takes two transfers of 16 bits, and E is low for one of them. That must cover the busy time,
//! so clock the device in mode 0 at up to 800 kHz for 20 µs, or 250 kHz for the slowest module that
//! the datasheet allows. With a faster clock, pass `Timed` in place of `Burst`.

use core::cell::Cell;
use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal::spi::SpiDevice;
use ks0108::bus::{Bus, BusType, Level, Timing};

const RS: u8 = 1 << 0;
const E: u8 = 1 << 1;
const CS1: u8 = 1 << 2;
const CS2: u8 = 1 << 3;

/// The bus and the two select pins. They share `selects`, which may start at any value.
pub fn wire<SPI>(spi: SPI, selects: &Cell<u8>) -> (Hc595<'_, SPI>, [Select<'_>; 2]) {
    (
        Hc595 { spi, selects },
        [Select(selects, CS1), Select(selects, CS2)],
    )
}

pub struct Hc595<'a, SPI> {
    spi: SPI,
    selects: &'a Cell<u8>,
}

impl<SPI: SpiDevice> BusType for Hc595<'_, SPI> {
    type Word = u8;
    type Error = SPI::Error;

    fn configure(&mut self, _: &Timing) -> Result<(), SPI::Error> {
        self.spi.write(&[0, 0])
    }
}

impl<SPI: SpiDevice> Bus for Hc595<'_, SPI> {
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [u8; N]>,
    ) -> Result<(), SPI::Error> {
        let control = self.selects.get() & (CS1 | CS2) | if level == Level::High { RS } else { 0 };
        // RS and the selects must stand before E rises.
        self.spi.write(&[control, 0])?;
        for byte in groups.flatten() {
            self.spi.write(&[control | E, byte])?;
            self.spi.write(&[control, byte])?;
        }
        Ok(())
    }
}

/// One output of the second register. It changes at the next write.
pub struct Select<'a>(&'a Cell<u8>, u8);

impl ErrorType for Select<'_> {
    type Error = Infallible;
}

impl OutputPin for Select<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.set(self.0.get() & !self.1);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.set(self.0.get() | self.1);
        Ok(())
    }
}
