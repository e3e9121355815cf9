//! A KS0108 module behind an MCP23017 I2C expander, write-only. Copy this file.
//!
//! | Module | MCP23017 |
//! |---|---|
//! | D0 to D7 | GPA0 to GPA7 |
//! | D/I or RS | GPB0 |
//! | E | GPB1 |
//! | CS1, CS2 | GPB2, GPB3 |
//! | R/W | tied low |
//! | RST | tied high |
//!
//! A byte takes four bytes of I2C, and E is low for two of them. At 400 kHz that is 45 µs, which
//! covers the busy time of any module that does not flicker, so nothing waits. Go no faster than
//! 800 kHz, or 300 kHz for the slowest module that the datasheet allows.

use core::cell::Cell;
use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal::i2c::I2c;
use ks0108::bus::{Bus, BusType, Level, Timing};

const IODIRA: u8 = 0x00;
const IOCON: u8 = 0x0A;
const GPIOA: u8 = 0x12;
/// In IOCON: within a transfer, bytes go to the A and B registers alternately.
const SEQOP: u8 = 1 << 5;

const RS: u8 = 1 << 0;
const E: u8 = 1 << 1;
const CS1: u8 = 1 << 2;
const CS2: u8 = 1 << 3;

/// The register, a pair of bytes that sets RS and the selects up, and 64 strobes.
const TRANSFER_LEN: usize = 1 + 2 + 64 * 4;

/// The bus and the two select pins. They share `selects`, which may start at any value.
pub fn wire<I2C>(
    i2c: I2C,
    address: u8,
    selects: &Cell<u8>,
) -> (Mcp23017<'_, I2C>, [Select<'_>; 2]) {
    let bus = Mcp23017 {
        i2c,
        address,
        selects,
    };
    (bus, [Select(selects, CS1), Select(selects, CS2)])
}

pub struct Mcp23017<'a, I2C> {
    i2c: I2C,
    address: u8,
    selects: &'a Cell<u8>,
}

impl<I2C: I2c> BusType for Mcp23017<'_, I2C> {
    type Word = u8;
    type Error = I2C::Error;

    fn configure(&mut self, _: &Timing) -> Result<(), I2C::Error> {
        self.i2c.write(self.address, &[IOCON, SEQOP])?;
        self.i2c.write(self.address, &[GPIOA, 0, 0])?;
        self.i2c.write(self.address, &[IODIRA, 0, 0])
    }
}

impl<I2C: I2c> Bus for Mcp23017<'_, I2C> {
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [u8; N]>,
    ) -> Result<(), I2C::Error> {
        let control = self.selects.get() & (CS1 | CS2) | if level == Level::High { RS } else { 0 };
        let (mut transfer, mut bytes) = ([0; TRANSFER_LEN], groups.flatten().peekable());
        transfer[..3].copy_from_slice(&[GPIOA, 0, control]);
        while bytes.peek().is_some() {
            let mut len = 3;
            for (strobe, byte) in transfer[3..].chunks_exact_mut(4).zip(&mut bytes) {
                strobe.copy_from_slice(&[byte, control | E, byte, control]);
                len += 4;
            }
            self.i2c.write(self.address, &transfer[..len])?;
        }
        Ok(())
    }
}

/// A select line. Its level goes out with the next write, which saves a transfer.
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
