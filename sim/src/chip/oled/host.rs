//! Sorts the host's bytes into commands and pixels, and answers its reads.

use super::{
    Controller, Model, command,
    memory::{from_levels, to_levels},
};
use crate::{
    Interface, Rule,
    monitor::{Monitor, report, warning},
};

impl<C: Controller> Model<C> {
    pub(super) fn command_byte(&mut self, monitor: &mut Monitor, byte: u8) {
        if !self.pixel.is_empty() {
            self.pixel.clear();
            report!(
                monitor,
                PartialWord,
                "opcode {byte:#04X} came after half a pixel"
            );
        }
        if self.command.is_empty() && self.controller.locked_against(Some(byte)) {
            return report!(
                monitor,
                NotListening,
                "{byte:#04X} was written while commands were locked"
            );
        }
        let mut bytes = std::mem::take(&mut self.command);
        bytes.push(byte);
        match command::fields(bytes[0]).or_else(|| C::fields(bytes[0])) {
            Some(fields) if bytes.len() <= fields.len() => return self.command = bytes,
            Some(fields) => self.execute(monitor, bytes[0], &bytes[1..], fields),
            None => report!(
                monitor,
                UnknownOpcode,
                "{byte:#04X} is not an {} command",
                C::NAME
            ),
        }
        bytes.clear();
        (self.command, self.command_interrupted) = (bytes, false);
    }

    fn execute(&mut self, monitor: &mut Monitor, opcode: u8, sent: &[u8], fields: &[u8]) {
        let mut values = [0; command::MOST_PARAMETERS];
        for ((value, byte), field) in values.iter_mut().zip(sent).zip(fields) {
            *value = byte & field;
        }
        let values = &values[..sent.len()];
        self.registers.set(opcode, sent);
        command::check(monitor, opcode, sent, values);
        if self.controller.execute(monitor, opcode, sent) || opcode == command::ON {
            self.supply.display_on(monitor);
            self.on = true;
        }
        match opcode {
            command::COLUMNS => self.memory.set_columns([values[0], values[1]]),
            command::ROWS => self.memory.set_rows([values[0], values[1]]),
            command::REMAP => self.memory.remap = values[0],
            command::NORMAL..=command::INVERSE => self.mode = opcode,
            command::OFF => self.on = false,
            command::LINEAR_TABLE => self
                .registers
                .retain(|opcode| opcode != command::GRAY_TABLE),
            command::LINE..=command::CLEAR => self.draw(monitor, opcode, values),
            _ => {}
        }
    }

    pub(super) fn pixel_byte(&mut self, monitor: &mut Monitor, byte: u8) {
        if !self.begin_ram_access(monitor) {
            return;
        }
        self.pixel.push(byte);
        if self.pixel.len() < C::pixel_bytes(self.memory.remap >> 6) {
            return;
        }
        let pixel = match self.pixel[..] {
            [byte] => C::expand(byte),
            [high, low] => u16::from_be_bytes([high, low]),
            _ => from_levels(&self.pixel),
        };
        self.pixel.clear();
        match self.next_index(monitor) {
            Some(index) if self.wiring.late_pixel && self.wiring.interface == Interface::Spi => {
                self.late = Some((index, pixel));
            }
            Some(index) => self.memory.ram[index] = pixel,
            None => {}
        }
    }

    /// RAM is read through a latch of one byte, in the format that it is written in. This refills the
    /// latch as a read ends.
    pub(super) fn fetch(&mut self, monitor: &mut Monitor) {
        self.busy.end(monitor, Rule::Busy);
        if !self.begin_ram_access(monitor) {
            return;
        }
        if self.unread.is_empty() {
            let pixel = self
                .next_index(monitor)
                .map_or(0, |index| self.memory.ram[index]);
            let [high, low] = pixel.to_be_bytes();
            match C::pixel_bytes(self.memory.remap >> 6) {
                1 => self
                    .unread
                    .push_back(high & 0xE0 | (high & 7) << 2 | low >> 3 & 3),
                2 => self.unread.extend([high, low]),
                _ => self.unread.extend(to_levels(pixel)),
            }
        }
        self.read_latch = self.unread.pop_front().unwrap_or(0);
    }

    /// Whether the chip takes an access with D/C high.
    fn begin_ram_access(&mut self, monitor: &mut Monitor) -> bool {
        if self.controller.locked_against(None) {
            report!(
                monitor,
                NotListening,
                "RAM was accessed while commands were locked"
            );
            return false;
        }
        if !self.command.is_empty() && !std::mem::replace(&mut self.command_interrupted, true) {
            let (opcode, count) = (self.command[0], self.command.len() - 1);
            report!(
                monitor,
                ParameterCount,
                "D/C went high after {count} parameters of {opcode:#04X}; they all need it low"
            );
        }
        true
    }

    fn next_index(&mut self, monitor: &mut Monitor) -> Option<usize> {
        if self.memory.replace_drawn(false) {
            warning!(
                monitor,
                Undefined,
                "RAM was accessed after a drawing command without a new window"
            );
        }
        let index = self.memory.advance();
        if index.is_none() {
            report!(
                monitor,
                AddressRange,
                "a pixel was beyond column 95, and is lost"
            );
        }
        index
    }
}
