//! An MCP23017 and a pair of 74HC595s, after their datasheets, with a simulated KS0108 on their outputs.

use std::cell::Cell;
use std::convert::Infallible;
use std::time::Duration;

use embedded_hal::{i2c, spi};
use glcd_sim::{Signal, Sim};

/// Puts the data lines in the low byte of `outputs`, and the control lines in the high, on the module.
fn drive(sim: &Sim, outputs: u16) {
    let controls = [Signal::Rs, Signal::E, Signal::Cs(0), Signal::Cs(1)];
    let lines = (0..8).map(Signal::D).chain(controls).enumerate();
    sim.feed(
        sim.now(),
        lines.map(|(bit, line)| (line, outputs >> bit & 1 != 0)),
    );
}

/// An MCP23017 at address 0x20 on I2C at 400 kHz, with the register map that it has after a reset.
pub struct Mcp23017<'a> {
    sim: Sim,
    registers: [u8; 0x16],
    /// The bytes on the wire, addresses included.
    bytes: &'a Cell<usize>,
}

impl<'a> Mcp23017<'a> {
    /// Eight bits and the acknowledge.
    const BYTE_TIME: Duration = Duration::from_nanos(9 * 2_500);

    pub fn new(sim: &Sim, bytes: &'a Cell<usize>) -> Self {
        let mut registers = [0; 0x16];
        registers[..2].fill(0xFF); // IODIR: every pin is an input.
        Self {
            sim: sim.clone(),
            registers,
            bytes,
        }
    }

    fn clock_byte(&self) {
        self.sim.advance(Self::BYTE_TIME);
        self.bytes.set(self.bytes.get() + 1);
    }

    fn word(&self, register: usize) -> u16 {
        u16::from_le_bytes([self.registers[register], self.registers[register + 1]])
    }
}

impl i2c::ErrorType for Mcp23017<'_> {
    type Error = Infallible;
}

impl i2c::I2c for Mcp23017<'_> {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Infallible> {
        let (0x20, [i2c::Operation::Write([register, values @ ..])]) = (address, operations) else {
            panic!("only single writes to address 0x20 are modelled");
        };
        let mut register = usize::from(*register);
        self.clock_byte();
        self.clock_byte();
        for &value in values {
            self.clock_byte();
            self.registers[register] = value;
            drive(&self.sim, self.word(0x12) & !self.word(0x00));
            // With IOCON.SEQOP set the pointer toggles within its pair; otherwise it counts up.
            register = match self.registers[0x0A] & 0x20 {
                0 => (register + 1) % self.registers.len(),
                _ => register ^ 1,
            };
        }
        Ok(())
    }
}

/// Two 74HC595s on SPI at 800 kHz, latched as chip select rises.
pub struct Hc595<'a> {
    sim: Sim,
    shifted: u16,
    bytes: &'a Cell<usize>,
}

impl<'a> Hc595<'a> {
    pub fn new(sim: &Sim, bytes: &'a Cell<usize>) -> Self {
        Self {
            sim: sim.clone(),
            shifted: 0,
            bytes,
        }
    }
}

impl spi::ErrorType for Hc595<'_> {
    type Error = Infallible;
}

impl spi::SpiDevice for Hc595<'_> {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), Infallible> {
        let [spi::Operation::Write(bytes)] = operations else {
            panic!("only single writes are modelled");
        };
        for &byte in *bytes {
            self.sim.advance(Duration::from_micros(10));
            self.shifted = self.shifted << 8 | u16::from(byte);
        }
        self.bytes.set(self.bytes.get() + bytes.len());
        drive(&self.sim, self.shifted);
        Ok(())
    }
}
