//! Ports A to C, and the wires from them to the display.

use std::time::Duration;

use glcd_boards::{Display, Pins, Result};

/// The number of each port's pin 0.
pub const PA: u32 = 0;
pub const PB: u32 = 16;
pub const PC: u32 = 32;

const CRL: u32 = 0x00;
const CRH: u32 = 0x04;
const IDR: u32 = 0x08;
const ODR: u32 = 0x0C;
const BSRR: u32 = 0x10;
const BRR: u32 = 0x14;

#[derive(Clone, Copy)]
struct Registers {
    /// CRH and CRL: four bits for each pin.
    config: u64,
    output: u32,
}

impl Registers {
    const RESET: Self = Self {
        config: 0x4444_4444_4444_4444,
        output: 0,
    };

    /// The pins that are outputs, and those of them that belong to a peripheral and not to ODR.
    fn outputs(&self) -> (u32, u32) {
        (0..16).fold((0, 0), |(outputs, alternate), pin| {
            let field = self.config >> (4 * pin);
            let is_output = field & 0b0011 != 0;
            (
                outputs | u32::from(is_output) << pin,
                alternate | u32::from(is_output && field & 0b1000 != 0) << pin,
            )
        })
    }
}

/// An open-drain output is taken to have a pull-up.
pub struct Gpio {
    pub display: Display,
    ports: [Registers; 3],
    /// What SPI1 puts on its pins, as bits of port A.
    spi_levels: u32,
    levels: Pins,
    outputs: Pins,
}

impl Gpio {
    pub fn new(display: Display) -> Self {
        Self {
            display,
            ports: [Registers::RESET; 3],
            spi_levels: 0,
            levels: 0,
            outputs: 0,
        }
    }

    pub fn store(&mut self, time: Duration, port: usize, offset: u32, value: u32) -> Result {
        let Registers { config, output } = &mut self.ports[port];
        match offset {
            CRL => *config = *config >> 32 << 32 | u64::from(value),
            CRH => *config = *config << 32 >> 32 | u64::from(value) << 32,
            ODR => *output = value & 0xFFFF,
            BSRR => *output = *output & !(value >> 16) | value & 0xFFFF,
            BRR => *output &= !value,
            _ => return Err(format!("no GPIO register at {offset:#x} can be written").into()),
        }
        self.drive(time, port)
    }

    pub fn load(&mut self, time: Duration, port: usize, offset: u32) -> Result<u32> {
        let Registers { config, output } = self.ports[port];
        Ok(match offset {
            CRL => u32::try_from(config << 32 >> 32)?,
            CRH => u32::try_from(config >> 32)?,
            ODR => output,
            IDR => u32::try_from(self.display.read(time)? >> (16 * port) & 0xFFFF)?,
            _ => return Err(format!("nothing is modelled at GPIO offset {offset:#x}").into()),
        })
    }

    /// Sets SPI1's clock (PA5) and data (PA7).
    pub fn set_spi(&mut self, time: Duration, clock: bool, data: bool) -> Result {
        self.spi_levels = u32::from(clock) << 5 | u32::from(data) << 7;
        self.drive(time, 0)
    }

    fn drive(&mut self, time: Duration, port: usize) -> Result {
        let registers = self.ports[port];
        let (outputs, alternate) = registers.outputs();
        let levels = registers.output & !alternate | self.spi_levels & alternate;
        let place =
            |all: Pins, bits| all & !(0xFFFF << (16 * port)) | Pins::from(bits) << (16 * port);
        self.levels = place(self.levels, levels);
        self.outputs = place(self.outputs, outputs);
        self.display.drive(time, self.levels, self.outputs)
    }
}
