//! Sorts the host's words into commands and parameters, and answers its reads.

use super::{Model, READS_TO_WAKE, Transfer, opcode as op, readback};
use crate::{
    Rule, Severity,
    monitor::{Monitor, report, warning},
};

impl Model {
    pub(super) fn command(&mut self, monitor: &mut Monitor, opcode: u8) {
        self.pause.end(monitor, Rule::MissingWait);
        match self.transfer {
            Transfer::Parameters {
                opcode,
                got,
                needed,
            } if got < needed => {
                self.cut_short(monitor, opcode, got, needed);
            }
            Transfer::Writing if !self.stream.complete(self.settings.format) => monitor.report(
                Rule::PartialWord,
                Severity::warning_if(self.settings.cursor.is_some_and(|cursor| cursor.finished())),
                format_args!("command {opcode:#04X} came in the middle of a pixel"),
            ),
            _ => {}
        }
        (self.reply, self.dummy_reads) = (None, 0);
        let Some(needed) = readback::parameter_count(opcode) else {
            // Drivers that serve many controllers probe for an ID with such opcodes, and only read.
            self.transfer = if op::RESERVED.contains(&opcode) {
                Transfer::Ignoring
            } else {
                Transfer::Unknown { opcode }
            };
            return warning!(
                monitor,
                UnknownOpcode,
                "{opcode:#04X} is reserved or not a known SSD1963 command"
            );
        };
        self.transfer = Transfer::Parameters {
            opcode,
            got: 0,
            needed,
        };
        if needed == 0 {
            self.execute(monitor, opcode, &[]);
        }
    }

    /// Working drivers leave out the last parameters of a register, such as `B4` or `BE`, so those that
    /// came take effect. Any other command is lost.
    fn cut_short(&mut self, monitor: &mut Monitor, opcode: u8, got: usize, needed: usize) {
        let contents = self
            .contents(opcode)
            .filter(|_| got > 0 && opcode != op::PLL_RATIO);
        monitor.report(
            Rule::ParameterCount,
            Severity::warning_if(contents.is_some()),
            format_args!("command {opcode:#04X} had {got} parameters, needs {needed}"),
        );
        if let Some(mut parameters) = contents {
            parameters[..got].copy_from_slice(&self.parameters[..got]);
            self.execute(monitor, opcode, &parameters);
        }
    }

    pub(super) fn parameter(&mut self, monitor: &mut Monitor, byte: u8) {
        match std::mem::replace(&mut self.transfer, Transfer::Ignoring) {
            Transfer::Parameters {
                opcode,
                got,
                needed,
            } if got < needed => {
                self.parameters[got] = byte;
                self.transfer = Transfer::Parameters {
                    opcode,
                    got: got + 1,
                    needed,
                };
                if got + 1 == needed {
                    let parameters = self.parameters;
                    self.execute(monitor, opcode, &parameters[..needed]);
                }
            }
            Transfer::Parameters { opcode, needed, .. } => {
                warning!(
                    monitor,
                    ParameterCount,
                    "command {opcode:#04X} had more than its {needed} parameters"
                );
            }
            Transfer::Unknown { opcode } => report!(
                monitor,
                UnknownOpcode,
                "data was written to the unknown command {opcode:#04X}, and is lost"
            ),
            Transfer::None | Transfer::Reading => report!(
                monitor,
                ParameterCount,
                "data was written with no command to take it"
            ),
            Transfer::Writing | Transfer::Ignoring => {}
        }
    }

    pub(super) fn read_data(&mut self, monitor: &mut Monitor) -> u32 {
        if let Some(byte) = self.reply.as_mut().and_then(|reply| reply.pop_front()) {
            return byte.into();
        }
        match self.transfer {
            Transfer::Reading => {
                let mut stream = self.stream;
                let format = self.settings.format;
                let word = stream.encode(format, |may_be_padding| {
                    self.read_pixel(monitor, may_be_padding)
                });
                self.stream = stream;
                return word;
            }
            Transfer::Ignoring | Transfer::Unknown { .. } => {}
            // A host cannot know whether the chip is in deep sleep, so it may try to wake it at any time.
            _ if self.reply.is_none() && self.dummy_reads < READS_TO_WAKE => self.dummy_reads += 1,
            _ => {
                warning!(
                    monitor,
                    ParameterCount,
                    "data was read that no command offers"
                );
                self.transfer = Transfer::Ignoring;
            }
        }
        monitor.noise.bytes::<1>()[0].into()
    }
}
