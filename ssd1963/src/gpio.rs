//! The chip's four GPIO pins, free of I/O.

use glcd_bus::driver::Sink;

use crate::command::{self, GPIO_CONFIG, GPIO_VALUE};

const PINS: u8 = 0x0F;
/// Many modules use GPIO0 as the panel's enable.
const GPIO0: u8 = 1 << 0;

/// Which pins are outputs, in the high four bits, and their levels, in the low four.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Gpio(u8);

impl Gpio {
    pub(crate) fn new(outputs: u8, levels: u8) -> Result<Self, &'static str> {
        match (outputs | levels) & !PINS {
            0 => Ok(Self(outputs << 4 | levels)),
            _ => Err("the SSD1963 has GPIO0 to GPIO3 only"),
        }
    }

    fn outputs(self) -> u8 {
        self.0 >> 4
    }

    pub(crate) fn with_levels(self, levels: u8) -> Result<Self, &'static str> {
        match Self::new(self.outputs(), levels)? {
            gpio if gpio.outputs() != 0 => Ok(gpio),
            _ => Err("no GPIO is an output: choose some with the builder's `gpio`"),
        }
    }

    /// The pins' state after a command that the caller sends with `send_command`.
    pub(crate) fn after_raw(self, opcode: u8, parameters: &[u8]) -> Self {
        match (opcode, parameters) {
            (GPIO_CONFIG, [outputs, ..]) => Self(outputs << 4 | self.0 & PINS),
            (GPIO_VALUE, [levels, ..]) => Self(self.0 & !PINS | levels & PINS),
            _ => self,
        }
    }

    /// Whether GPIO0 is an ordinary output. If it is not, the chip lowers it in sleep by itself.
    pub(crate) fn drives_gpio0(self) -> bool {
        self.outputs() & GPIO0 != 0
    }

    pub(crate) fn configure<S: Sink>(self, out: &mut S) -> Result<(), S::Error> {
        if self.outputs() == 0 {
            return Ok(());
        }
        command::send(
            out,
            GPIO_CONFIG,
            &[self.outputs(), self.drives_gpio0().into()],
        )?;
        self.send_levels(out, false)
    }

    /// In sleep GPIO0 is low whatever its setting, so that the panel is powered down.
    pub(crate) fn send_levels<S: Sink>(self, out: &mut S, asleep: bool) -> Result<(), S::Error> {
        let pins = if asleep { PINS & !GPIO0 } else { PINS };
        command::send(out, GPIO_VALUE, &[self.0 & pins])
    }
}
