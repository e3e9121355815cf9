//! Ports A to C, and the wires from them to the display.

use std::time::Duration;

use glcd_sim::{Port, Signal, Sim};

use crate::modules::Result;

pub const A: usize = 0;
pub const B: usize = 1;
pub const C: usize = 2;

const CRL: u32 = 0x00;
const CRH: u32 = 0x04;
const IDR: u32 = 0x08;
const ODR: u32 = 0x0C;
const BSRR: u32 = 0x10;
const BRR: u32 = 0x14;

pub struct Wiring {
    /// The port and the pin of D0, which D1 to D7 follow.
    pub data: Option<(usize, u32)>,
    /// The port and the pin of each other line.
    pub controls: Vec<(usize, u32, Signal)>,
}

impl Wiring {
    /// Swaps CS1 and CS2.
    pub fn cross_selects(&mut self) {
        for (_, _, signal) in &mut self.controls {
            if let Signal::Cs(number) = signal {
                *number ^= 1;
            }
        }
    }
}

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

    /// Whether an output is the peripheral's and not ODR's; `None` for an input.
    fn is_alternate(&self, pin: u32) -> Option<bool> {
        let field = self.config >> (4 * pin);
        (field & 0b0011 != 0).then_some(field & 0b1000 != 0)
    }
}

/// An open drain is taken to have a pull-up, and a control line that nothing drives stays put.
pub struct Gpio {
    ports: [Registers; 3],
    /// What SPI1 puts on its pins, as bits of port A.
    spi_levels: u32,
    wiring: Wiring,
    sim: Sim,
    data: Option<Port>,
}

impl Gpio {
    pub fn new(sim: &Sim, wiring: Wiring) -> Self {
        let data = wiring.data.map(|_| sim.port());
        Self {
            ports: [Registers::RESET; 3],
            spi_levels: 0,
            wiring,
            sim: sim.clone(),
            data,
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
        self.sim.feed(time, []);
        Ok(match (offset, self.wiring.data, &mut self.data) {
            (CRL, ..) => u32::try_from(config << 32 >> 32)?,
            (CRH, ..) => u32::try_from(config >> 32)?,
            (ODR, ..) => output,
            (IDR, Some((wired, d0)), Some(lines)) if wired == port => lines.read()? << d0,
            _ => return Err(format!("nothing is modelled at GPIO offset {offset:#x}").into()),
        })
    }

    /// Sets SPI1's clock (PA5) and data (PA7).
    pub fn set_spi(&mut self, time: Duration, clock: bool, data: bool) -> Result {
        self.spi_levels = u32::from(clock) << 5 | u32::from(data) << 7;
        self.drive(time, A)
    }

    fn drive(&mut self, time: Duration, port: usize) -> Result {
        let registers = self.ports[port];
        let on_port = self
            .wiring
            .controls
            .iter()
            .filter(|(wired, ..)| *wired == port);
        let levels = on_port.filter_map(|&(_, pin, signal)| {
            let source = if registers.is_alternate(pin)? {
                self.spi_levels
            } else {
                registers.output
            };
            Some((signal, source >> pin & 1 != 0))
        });
        self.sim.feed(time, levels);

        // Through the simulator's port, which knows who drives, so that contention is reported.
        match (self.wiring.data, &mut self.data) {
            (Some((wired, d0)), Some(lines)) if wired == port => {
                let is_output = |pin| registers.is_alternate(pin) == Some(false);
                let driven =
                    (0..8).fold(0, |mask, bit| mask | u32::from(is_output(d0 + bit)) << bit);
                match driven {
                    0 => Ok(lines.release()?),
                    _ => Ok(lines.write(registers.output >> d0 & driven)?),
                }
            }
            _ => Ok(()),
        }
    }
}
