//! The Sharp LS020, after the public drivers that agree on it.

mod banks;
mod module;
mod power;
mod register;
mod window;

use std::collections::BTreeMap;

pub use module::Ls020;
use power::{Power, SOFT_RESET, Stage};
use register::{BANK_DRIVE, BANK_MAIN};
use window::{HEIGHT, WIDTH, Window};

use super::{Access, Chip, Interface, Module, Timing};
use crate::{
    Glass, Severity,
    color::{self, Rgb, low_byte},
    monitor::{Monitor, report},
    time::{MS, Ns, SECOND},
};

struct Model {
    module: Ls020,
    ram: Vec<Rgb>,
    power: Power,
    bank: u8,
    /// Values by bank and register.
    registers: BTreeMap<[u8; 2], u8>,
    /// The address windows of bank 90 and of bank 80, and which of them has been used since
    /// start-up.
    windows: [Window; 2],
    method: Option<usize>,
    format: u8,
    /// The bytes so far of a command or a pixel. Raising CS does not discard them.
    bytes: [u8; 3],
    count: usize,
    rs: bool,
}

impl From<Ls020> for Module {
    fn from(module: Ls020) -> Self {
        let model = Model {
            ram: vec![color::BLACK; usize::from(WIDTH) * usize::from(HEIGHT)],
            power: Power::off(module.strict),
            module,
            bank: 0,
            registers: BTreeMap::new(),
            windows: [Window::WHOLE; 2],
            method: None,
            format: register::FORMAT_565,
            bytes: [0; 3],
            count: 0,
            rs: false,
        };
        Self::new(model, Interface::Spi, 0)
    }
}

impl Model {
    /// Nothing says that RAM or a register survives a reset or a power-off.
    fn forget(&mut self, monitor: &mut Monitor) {
        monitor.noise.fill(self.ram.as_flattened_mut());
        self.registers.clear();
        (self.bank, self.windows, self.method, self.format) =
            (0, [Window::WHOLE; 2], None, register::FORMAT_565);
    }

    fn setting(&self, bank: u8, register: u8) -> Option<u8> {
        self.registers.get(&[bank, register]).copied()
    }

    fn command(&mut self, monitor: &mut Monitor, [register, value]: [u8; 2]) {
        let word = u16::from_be_bytes([register, value]);
        let before = self.power.stage;
        self.power.follow(monitor, self.bank, word);
        if word == SOFT_RESET {
            self.forget(monitor);
        } else {
            let running = [before, self.power.stage] == [Stage::Running; 2];
            self.set_register(monitor, register, value, running);
        }
    }

    /// The pixel, once all of its bytes are there.
    fn pixel(&self) -> Option<Rgb> {
        let [first, second, _] = self.bytes;
        let color = match (self.format & !register::FORMAT_BGR, self.count) {
            (register::FORMAT_332, _) if self.format & register::FORMAT_BGR != 0 => {
                // BBGGGRRR: red keeps its three bits.
                return Some(color::from_332(first << 5 | first >> 1 & 0x1C | first >> 6));
            }
            (register::FORMAT_332, _) => color::from_332(first),
            (register::FORMAT_666, 3) => color::top_six_bits(self.bytes),
            (register::FORMAT_666, _) | (_, 1) => return None,
            (register::FORMAT_565_LOW_FIRST, _) => {
                color::from_565(u16::from_le_bytes([first, second]).into())
            }
            _ => color::from_565(u16::from_be_bytes([first, second]).into()),
        };
        Some(if self.format & register::FORMAT_BGR == 0 {
            color
        } else {
            color::swapped(color)
        })
    }
}

impl Chip for Model {
    /// Only the clock rate has any source; the other lines must merely not change with its edge.
    fn timing(&self) -> Timing {
        Timing {
            cycle: SECOND / Ns::from(self.module.max_clock),
            write_pulse: 1,
            gap: 1,
            data_setup: 1,
            data_hold: 1,
            control_setup: 1,
            control_hold: 1,
            select_setup: 1,
            select_hold_write: 1,
            reset_pulse: if self.module.strict { 50 * MS } else { 0 },
            reset_severity: Severity::Warning,
            tolerated: 1,
            ..Timing::NONE
        }
    }

    fn power_up(&mut self, monitor: &mut Monitor) {
        self.forget(monitor);
        (self.power, self.count) = (Power::off(self.module.strict), 0);
    }

    fn skip_start_up(&mut self) {
        self.ram.fill(color::BLACK);
        (self.power.stage, self.bank) = (Stage::Running, BANK_MAIN);
    }

    fn leave_reset(&mut self, monitor: &mut Monitor) {
        self.power
            .recommend(monitor, 50 * MS, "the pause after reset");
    }

    fn write(&mut self, monitor: &mut Monitor, access: Access, word: u32) -> bool {
        self.power.byte_arrived(monitor);
        if std::mem::replace(&mut self.rs, access.rs) != access.rs
            && std::mem::take(&mut self.count) != 0
        {
            let what = if access.rs {
                "a pixel"
            } else {
                "a command word"
            };
            report!(monitor, PartialWord, "RS changed in the middle of {what}");
        }
        self.bytes[self.count] = low_byte(word);
        self.count += 1;
        if access.rs {
            if self.count == 2 {
                self.count = 0;
                self.command(monitor, [self.bytes[0], self.bytes[1]]);
            }
        } else if let Some(color) = self.pixel() {
            self.count = 0;
            if self.power.takes_pixels(monitor) {
                if let Some(index) = self.windows[self.method.unwrap_or(0)].advance(monitor) {
                    self.ram[index] = color;
                }
            }
        }
        false
    }

    fn is_on(&self) -> bool {
        self.power.stage == Stage::Running
    }

    fn glass(&self) -> Glass {
        let main = |register, default| self.setting(BANK_MAIN, register).unwrap_or(default);
        let [start, length, offset] = [
            main(register::SCROLL_START, 0),
            main(register::SCROLL_LENGTH, HEIGHT),
            main(register::SCROLL_OFFSET, 0),
        ]
        .map(usize::from);
        let band = start..(start + length).min(HEIGHT.into());
        let (blanking, eight_colors) = (
            main(register::BLANKING, 0),
            main(register::EIGHT_COLORS, 0) & 1 != 0,
        );
        let invert = self.setting(BANK_DRIVE, register::POLARITY) == Some(0x03);
        Glass::from_rows(WIDTH.into(), HEIGHT.into(), |y, row| {
            if !self.is_on() {
                return;
            }
            let y = if band.contains(&y) {
                start + (y - start + offset) % band.len()
            } else {
                y
            };
            for (shown, &stored) in row.iter_mut().zip(&self.ram[y * usize::from(WIDTH)..]) {
                let color = if eight_colors {
                    color::top_bit(stored)
                } else {
                    stored
                };
                *shown = match blanking {
                    0x40 => color::BLACK,
                    0x80 => color::WHITE,
                    _ if invert => color::inverted(color),
                    _ => color,
                };
            }
        })
    }

    fn register(&self, opcode: u16) -> Option<Vec<u8>> {
        self.registers
            .get(&opcode.to_be_bytes())
            .map(|&value| vec![value])
    }
}
