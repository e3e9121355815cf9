//! What the SSD1331 and the SSD1332 have in common: the RAM and its window, the drawing commands, the
//! scan and the host protocol. A [`Controller`] supplies the rest.

mod accelerator;
pub(super) mod command;
mod controller;
mod glass;
mod host;
mod memory;
mod supply;
mod wiring;

use std::collections::VecDeque;

pub(super) use controller::{Controller, TOLERATED_ON_SPI};
use memory::{Memory, SIXTEEN_BITS, SWAP_RED_BLUE};
use supply::Supply;
pub(super) use wiring::{Wiring, wiring_options};

use super::{Access, Chip, Module, Timing, registers::Registers};
use crate::{
    Glass, Rule,
    color::low_byte,
    monitor::{Monitor, Pause, report},
};

const STATUS_OFF: u32 = 1 << 6;

struct Model<C> {
    controller: C,
    wiring: Wiring,
    supply: Supply,
    memory: Memory,
    registers: Registers,
    on: bool,
    /// The opcode of the display mode in force.
    mode: u8,
    /// An opcode and its parameters so far.
    command: Vec<u8>,
    /// Pixel data has interrupted `command`, and that has been reported.
    command_interrupted: bool,
    /// The bytes so far of a pixel that is being written.
    pixel: Vec<u8>,
    /// A pixel that has yet to reach RAM, and its index.
    late: Option<(usize, u16)>,
    read_latch: u8,
    /// The rest of a pixel that is being read.
    unread: VecDeque<u8>,
    busy: Pause,
}

/// A module with chip `C` on eight data lines or SPI.
pub(super) fn module<C: Controller>(mut wiring: Wiring) -> Module {
    wiring.upright &= remap_bits::<C>();
    Module::new(
        Model::<C>::new(wiring, Supply::default()),
        wiring.interface,
        8,
    )
}

fn remap_bits<C: Controller>() -> u8 {
    C::fields(command::REMAP).map_or(0, |fields| fields[0])
}

impl<C: Controller> Model<C> {
    fn new(wiring: Wiring, supply: Supply) -> Self {
        Self {
            controller: C::default(),
            wiring,
            supply,
            memory: Memory::new(),
            registers: Registers::default(),
            on: false,
            mode: command::NORMAL,
            command: Vec::new(),
            command_interrupted: false,
            pixel: Vec::new(),
            late: None,
            read_latch: 0,
            unread: VecDeque::new(),
            busy: Pause::default(),
        }
    }
}

impl<C: Controller> Chip for Model<C> {
    fn timing(&self) -> Timing {
        C::timing(self.wiring.interface)
    }

    fn power_up(&mut self, monitor: &mut Monitor) {
        *self = Self::new(self.wiring, self.supply);
        self.memory
            .ram
            .fill_with(|| u16::from_le_bytes(monitor.noise.bytes()));
        [self.read_latch] = monitor.noise.bytes();
    }

    fn reset(&mut self, monitor: &mut Monitor) {
        self.supply.reset(monitor);
        self.power_up(monitor);
    }

    fn skip_start_up(&mut self) {
        let swap = if self.wiring.bgr { SWAP_RED_BLUE } else { 0 };
        self.supply.skip_start_up();
        self.memory.ram.fill(0);
        self.memory.remap = (self.wiring.upright & 0x3A | swap | SIXTEEN_BITS) & remap_bits::<C>();
        (self.controller, self.on) = (C::started(), true);
    }

    fn write(&mut self, monitor: &mut Monitor, access: Access, word: u32) -> bool {
        if let Some((index, pixel)) = self.late.take() {
            self.memory.ram[index] = pixel;
        }
        self.busy.end(monitor, Rule::Busy);
        self.unread.clear();
        if access.rs {
            self.pixel_byte(monitor, low_byte(word));
        } else {
            self.command_byte(monitor, low_byte(word));
        }
        false
    }

    fn read(&mut self, monitor: &mut Monitor, access: Access) -> u32 {
        if access.in_reset {
            report!(monitor, NotListening, "the chip was read while RST was low");
        }
        match (access.rs, self.on) {
            (true, _) => self.read_latch.into(),
            (false, true) => 0,
            (false, false) => STATUS_OFF,
        }
    }

    fn end_read(&mut self, monitor: &mut Monitor, access: Access) {
        if access.rs {
            self.fetch(monitor);
        }
    }

    fn is_on(&self) -> bool {
        self.on && self.supply.present()
    }

    fn glass(&self) -> Glass {
        self.render()
    }

    fn register(&self, opcode: u16) -> Option<Vec<u8>> {
        self.registers.get(opcode).map(<[u8]>::to_vec)
    }

    fn switch_vcc(&mut self, monitor: &mut Monitor, on: bool) {
        self.supply.switch(monitor, on, self.on);
    }

    fn segment_currents(&self) -> Option<[f64; 3]> {
        const REFERENCE_MICROAMPS: f64 = 10.0;
        let scale = (self.registers.byte(command::MASTER_CURRENT, 0, 0x0F) & 0x0F) + 1;
        Some([0, 1, 2].map(|channel| {
            let contrast = self.registers.byte(command::CONTRAST_A + channel, 0, 0x80);
            f64::from(contrast) / 256.0 * REFERENCE_MICROAMPS * f64::from(scale)
        }))
    }
}
