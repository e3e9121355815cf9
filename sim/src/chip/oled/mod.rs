<<<<<<< Updated upstream
//! The SSD1332, after datasheet revision 1.6.

mod accelerator;
mod command;
mod glass;
mod memory;
mod module;
mod timing;

use memory::{Axis, Memory, SIXTEEN_BITS};
pub use module::Ssd1332;

use super::{Access, Chip, Interface, Module, Timing, registers::Registers};
=======
//! What the SSD1331 and the SSD1332 have in common: the RAM and its window, the drawing commands, the
//! scan and the host protocol. A [`Controller`] supplies the rest.

mod accelerator;
pub(super) mod command;
mod controller;
mod glass;
mod host;
mod memory;
mod supply;

use std::collections::VecDeque;

pub(super) use controller::{Controller, TOLERATED_ON_SPI, Wiring};
use memory::{Memory, SIXTEEN_BITS, SWAP_RED_BLUE};
use supply::Supply;

use super::{Access, Chip, Module, Timing, registers::Registers};
>>>>>>> Stashed changes
use crate::{
    Glass, Rule,
    color::low_byte,
    monitor::{Monitor, Pause, report},
};

const STATUS_OFF: u32 = 1 << 6;

<<<<<<< Updated upstream
struct Model {
    module: Ssd1332,
=======
struct Model<C> {
    controller: C,
    wiring: Wiring,
    supply: Supply,
>>>>>>> Stashed changes
    memory: Memory,
    registers: Registers,
    on: bool,
    /// The opcode of the display mode in force.
    mode: u8,
    /// An opcode and its parameters so far.
    command: Vec<u8>,
    /// Pixel data has interrupted `command`, and that has been reported.
    command_interrupted: bool,
<<<<<<< Updated upstream
    high_byte: Option<u8>,
    /// A pixel that has yet to reach RAM, and its index.
    late: Option<(usize, u16)>,
    read_latch: u8,
    low_byte_to_read: Option<u8>,
    busy: Pause,
}

impl From<Ssd1332> for Module {
    fn from(module: Ssd1332) -> Self {
        let interface = module.interface;
        Self::new(Model::new(module), interface, 8)
    }
}

impl Model {
    fn new(module: Ssd1332) -> Self {
        Self {
            module,
=======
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
>>>>>>> Stashed changes
            memory: Memory::new(),
            registers: Registers::default(),
            on: false,
            mode: command::NORMAL,
            command: Vec::new(),
            command_interrupted: false,
<<<<<<< Updated upstream
            high_byte: None,
            late: None,
            read_latch: 0,
            low_byte_to_read: None,
            busy: Pause::default(),
        }
    }

    fn command_byte(&mut self, monitor: &mut Monitor, byte: u8) {
        if self.high_byte.take().is_some() {
            report!(
                monitor,
                PartialWord,
                "opcode {byte:#04X} came after half a pixel"
            );
        }
        let mut bytes = std::mem::take(&mut self.command);
        bytes.push(byte);
        match command::parameter_count(bytes[0]) {
            Some(count) if bytes.len() <= count => return self.command = bytes,
            Some(_) => self.execute(monitor, bytes[0], &bytes[1..]),
            None => report!(
                monitor,
                UnknownOpcode,
                "{byte:#04X} is not an SSD1332 command"
            ),
        }
        bytes.clear();
        (self.command, self.command_interrupted) = (bytes, false);
    }

    fn execute(&mut self, monitor: &mut Monitor, opcode: u8, parameters: &[u8]) {
        self.registers.set(opcode, parameters);
        if !command::on_screen(opcode, parameters) {
            return report!(
                monitor,
                AddressRange,
                "command {opcode:#04X} had {parameters:?}, beyond (95, 63)"
            );
        }
        if let Some(requirement) = command::objection(opcode, parameters) {
            report!(
                monitor,
                BadParameter,
                "command {opcode:#04X} had {parameters:02X?}, needs {requirement}"
            );
        }
        match opcode {
            command::COLUMNS => self.memory.columns = Axis::new(parameters[0], parameters[1]),
            command::ROWS => self.memory.rows = Axis::new(parameters[0], parameters[1]),
            command::REMAP => self.memory.remap = parameters[0],
            command::NORMAL..=command::INVERSE => self.mode = opcode,
            command::OFF | command::ON => self.on = opcode == command::ON,
            command::LINEAR_TABLE => self
                .registers
                .retain(|opcode| opcode != command::GRAY_TABLE),
            command::LINE..=command::CLEAR => self.draw(monitor, opcode, parameters),
            _ => {}
        }
    }

    fn pixel_byte(&mut self, monitor: &mut Monitor, byte: u8) {
        let pixel = if self.memory.remap & SIXTEEN_BITS == 0 {
            memory::expand(byte)
        } else if let Some(high) = self.high_byte.take() {
            u16::from_be_bytes([high, byte])
        } else {
            return self.high_byte = Some(byte);
        };
        let index = self.next_index(monitor);
        if self.module.late_pixel && self.module.interface == Interface::Spi {
            self.late = Some((index, pixel));
        } else {
            self.memory.ram[index] = pixel;
        }
    }

    fn next_index(&mut self, monitor: &mut Monitor) -> usize {
        let Memory { columns, rows, .. } = &mut self.memory;
        if std::mem::take(&mut columns.disturbed) | std::mem::take(&mut rows.disturbed) {
            report!(
                monitor,
                Undefined,
                "RAM was accessed after a drawing command without a new window"
            );
        }
        self.memory.advance()
    }

    /// Checks what any access but a status read must respect.
    fn begin_access(&mut self, monitor: &mut Monitor, access: Access) {
        self.busy.end(monitor, Rule::Busy);
        if access.rs
            && !self.command.is_empty()
            && !std::mem::replace(&mut self.command_interrupted, true)
        {
            let (opcode, count) = (self.command[0], self.command.len() - 1);
            report!(
                monitor,
                ParameterCount,
                "D/C went high after {count} parameters of {opcode:#04X}; they all need it low"
            );
        }
    }
}

impl Chip for Model {
    fn timing(&self) -> Timing {
        if self.module.interface == Interface::Spi {
            timing::SERIAL
        } else {
            timing::PARALLEL
        }
    }

    fn power_up(&mut self, monitor: &mut Monitor) {
        *self = Self::new(self.module.clone());
=======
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
>>>>>>> Stashed changes
        self.memory
            .ram
            .fill_with(|| u16::from_le_bytes(monitor.noise.bytes()));
        [self.read_latch] = monitor.noise.bytes();
    }

<<<<<<< Updated upstream
    fn skip_start_up(&mut self) {
        self.memory.ram.fill(0);
        self.memory.remap = self.module.upright & 0x3E | SIXTEEN_BITS;
        self.on = true;
=======
    fn reset(&mut self, monitor: &mut Monitor) {
        self.supply.reset(monitor);
        self.power_up(monitor);
    }

    fn skip_start_up(&mut self) {
        let swap = if self.wiring.bgr { SWAP_RED_BLUE } else { 0 };
        self.memory.ram.fill(0);
        self.memory.remap = (self.wiring.upright & 0x3A | swap | SIXTEEN_BITS) & remap_bits::<C>();
        (self.controller, self.on) = (C::started(), true);
>>>>>>> Stashed changes
    }

    fn write(&mut self, monitor: &mut Monitor, access: Access, word: u32) -> bool {
        if let Some((index, pixel)) = self.late.take() {
            self.memory.ram[index] = pixel;
        }
<<<<<<< Updated upstream
        self.begin_access(monitor, access);
        self.low_byte_to_read = None;
=======
        self.busy.end(monitor, Rule::Busy);
        self.unread.clear();
>>>>>>> Stashed changes
        if access.rs {
            self.pixel_byte(monitor, low_byte(word));
        } else {
            self.command_byte(monitor, low_byte(word));
        }
        false
    }

<<<<<<< Updated upstream
    /// RAM is read through a latch of one byte, in the format that it is written in.
=======
>>>>>>> Stashed changes
    fn read(&mut self, monitor: &mut Monitor, access: Access) -> u32 {
        if access.in_reset {
            report!(monitor, NotListening, "the chip was read while RST was low");
        }
<<<<<<< Updated upstream
        if !access.rs {
            return if self.on { 0 } else { STATUS_OFF };
        }
        self.begin_access(monitor, access);
        let fetched = self.low_byte_to_read.take().unwrap_or_else(|| {
            let index = self.next_index(monitor);
            let pixel = self.memory.ram[index];
            if self.memory.remap & SIXTEEN_BITS == 0 {
                return memory::compress(pixel);
            }
            let [high, low] = pixel.to_be_bytes();
            self.low_byte_to_read = Some(low);
            high
        });
        std::mem::replace(&mut self.read_latch, fetched).into()
    }

    fn is_on(&self) -> bool {
        self.on
=======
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
>>>>>>> Stashed changes
    }

    fn glass(&self) -> Glass {
        self.render()
    }

    fn register(&self, opcode: u16) -> Option<Vec<u8>> {
        self.registers.get(opcode).map(<[u8]>::to_vec)
    }
<<<<<<< Updated upstream
=======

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
>>>>>>> Stashed changes
}
