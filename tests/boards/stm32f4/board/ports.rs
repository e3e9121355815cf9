//! GPIO ports D and E (RM0090, chapter 8), and the display on their pins.

use std::time::Duration;

use glcd_boards::{Display, Frames, Result};

/// The number of each port's pin 0.
pub const PD: u32 = 0;
pub const PE: u32 = 16;
pub const CPU_HZ: u64 = 168_000_000;

/// The pins of the FSMC's signals, from the STM32F407's datasheet.
pub const NOE: u32 = PD + 4;
pub const NWE: u32 = PD + 5;
pub const A18: u32 = PD + 13;
#[rustfmt::skip]
pub const D0_TO_D15: [u32; 16] = [
    PD + 14, PD + 15, PD, PD + 1, PE + 7, PE + 8, PE + 9, PE + 10,
    PE + 11, PE + 12, PE + 13, PE + 14, PE + 15, PD + 8, PD + 9, PD + 10,
];

/// Registers, by their index in a port.
const MODER: usize = 0;
const ODR: usize = 5;
const BSRR: usize = 6;
const AFRL: usize = 8;

const OUTPUT: u32 = 1;
const ALTERNATE: u32 = 2;
const FSMC_FUNCTION: u32 = 12;

pub struct Ports {
    pub display: Display,
    pub frames: Frames,
    /// Whether the last picture has been shown.
    pub finished: bool,
    registers: [[u32; 10]; 2],
    /// The pins that ODR drives, and those that the FSMC drives.
    gpio_pins: u32,
    fsmc_pins: u32,
    fsmc_levels: u32,
}

impl Ports {
    pub fn new(display: Display, frames: Frames) -> Self {
        Self {
            display,
            frames,
            finished: false,
            registers: [[0; 10]; 2],
            gpio_pins: 0,
            fsmc_pins: 0,
            fsmc_levels: 1 << NOE | 1 << NWE,
        }
    }

    /// `offset` counts from the start of port D.
    pub fn load(&self, offset: u32) -> u32 {
        let (port, register) = locate(offset);
        self.registers[port][register]
    }

    pub fn store(&mut self, cycle: u64, offset: u32, value: u32) -> Result {
        let (port, register) = locate(offset);
        let port = &mut self.registers[port];
        match register {
            BSRR => port[ODR] = port[ODR] & !(value >> 16) | value & 0xFFFF,
            _ => port[register] = value,
        }
        (self.gpio_pins, self.fsmc_pins) = (0, 0);
        for pin in 0..32 {
            let (port, bit) = (&self.registers[pin / 16], pin % 16);
            let function = port[AFRL + bit / 8] >> (bit % 8 * 4) & 0xF;
            match port[MODER] >> (2 * bit) & 3 {
                OUTPUT => self.gpio_pins |= 1 << pin,
                ALTERNATE if function == FSMC_FUNCTION => self.fsmc_pins |= 1 << pin,
                _ => {}
            }
        }
        self.drive_fsmc(cycle, self.fsmc_levels, false)
    }

    /// From `cycle` on the FSMC drives its pins to `levels`, while the processor is `drawing` or not.
    pub fn drive_fsmc(&mut self, cycle: u64, levels: u32, drawing: bool) -> Result {
        self.fsmc_levels = levels;
        let odr = self.registers[0][ODR] << PD | self.registers[1][ODR] << PE;
        let levels = levels & self.fsmc_pins | odr & self.gpio_pins;
        let outputs = self.fsmc_pins | self.gpio_pins;
        let time = Duration::from_nanos(cycle * 1_000_000_000 / CPU_HZ);
        self.display.drive(time, levels.into(), outputs.into())?;
        self.finished |= self.frames.watch(&mut self.display, time, drawing)?;
        Ok(())
    }
}

fn locate(offset: u32) -> (usize, usize) {
    (offset as usize / 0x400, offset as usize % 0x400 / 4)
}
