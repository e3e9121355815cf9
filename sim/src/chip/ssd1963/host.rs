//! Sorts the host's words into commands, parameters and pixels.

use super::{Model, Transfer, opcode as op};
use crate::{
    Rule,
    color::BLACK,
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
                report!(
                    monitor,
                    ParameterCount,
                    "command {opcode:#04X} had {got} parameters, needs {needed}"
                );
            }
            Transfer::Writing if !self.stream.complete(self.settings.format) => {
                report!(
                    monitor,
                    PartialWord,
                    "command {opcode:#04X} came in the middle of a pixel"
                );
            }
            _ => {}
        }
        self.reply.clear();
        let Some(needed) = op::parameter_count(opcode) else {
            self.transfer = Transfer::Ignoring;
            return report!(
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
            Transfer::None | Transfer::Reading => report!(
                monitor,
                ParameterCount,
                "data was written with no command to take it"
            ),
            Transfer::Writing | Transfer::Ignoring => {}
        }
    }

    #[inline]
    pub(super) fn write_pixels(&mut self, monitor: &mut Monitor, word: u32) {
        if let Some(color) = self.stream.decode(self.settings.format, word) {
            if let Some(index) = self.next_index(monitor, false) {
                self.ram[index] = color;
            }
        }
    }

    pub(super) fn read_data(&mut self, monitor: &mut Monitor) -> u32 {
        match self.transfer {
            Transfer::Reading => {
                let mut stream = self.stream;
                let word = stream.encode(self.settings.format, |may_be_padding| {
                    self.next_index(monitor, may_be_padding)
                        .map_or(BLACK, |index| self.ram[index])
                });
                self.stream = stream;
                return word;
            }
            _ if !self.reply.is_empty() => return self.reply.remove(0).into(),
            Transfer::Ignoring => {}
            _ => warning!(
                monitor,
                ParameterCount,
                "data was read that no command offers"
            ),
        }
        self.transfer = Transfer::Ignoring;
        monitor.noise.bytes::<1>()[0].into()
    }

    /// Where the next pixel is, unless it is off the glass or past the window.
    #[inline]
    fn next_index(&mut self, monitor: &mut Monitor, may_overrun: bool) -> Option<usize> {
        let cursor = self.settings.cursor.as_mut()?;
        let Some((x, y)) = cursor.advance() else {
            if !may_overrun {
                warning!(
                    monitor,
                    WindowOverrun,
                    "pixels went on past the {} of the window",
                    cursor.area()
                );
                self.transfer = Transfer::Ignoring;
            }
            return None;
        };
        let width = usize::from(self.module.width);
        (x < width && y < self.module.height.into()).then_some(y * width + x)
    }
}
