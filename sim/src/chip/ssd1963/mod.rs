//! The SSD1963, after datasheet revision 1.5.

mod clock;
mod execute;
mod format;
mod host;
mod module;
mod opcode;
mod outputs;
mod panel;
mod pixels;
mod readback;
mod readings;
mod rows;
mod settings;
mod window;

use std::collections::VecDeque;

use clock::Clock;
use format::{Format, Stream};
pub use module::Ssd1963;
pub use readings::Readings;
use settings::Settings;

use super::{Access, Chip, Module, Timing, registers::Registers};
use crate::{
    Glass,
    color::{BLACK, Rgb, low_byte},
    monitor::{Monitor, Pause, report, warning},
};

/// How many dummy reads end deep sleep.
const READS_TO_WAKE: u8 = 2;

/// What the chip does with the next words that have D/C high.
#[derive(Clone, Copy)]
enum Transfer {
    None,
    Parameters {
        opcode: u8,
        got: usize,
        needed: usize,
    },
    Writing,
    Reading,
    /// Discards the words, after an opcode that the chip does not have.
    Unknown {
        opcode: u8,
    },
    /// Discards the words, after a violation that has already been reported.
    Ignoring,
}

struct Model {
    module: Ssd1963,
    /// Only the part of the frame memory that is behind the glass.
    ram: Vec<Rgb>,
    clock: Clock,
    registers: Registers,
    settings: Settings,
    transfer: Transfer,
    parameters: [u8; opcode::MOST_PARAMETERS],
    stream: Stream,
    /// What is left to read, after a command that offers something.
    reply: Option<VecDeque<u8>>,
    /// Reads since the last command that were not asked for.
    dummy_reads: u8,
    pause: Pause,
    /// Dummy reads still needed to leave deep sleep.
    reads_to_wake: u8,
}

impl From<Ssd1963> for Module {
    fn from(module: Ssd1963) -> Self {
        let (interface, pixels) = (
            module.interface,
            usize::from(module.width) * usize::from(module.height),
        );
        Self::new(Model::new(module, vec![BLACK; pixels]), interface, 24)
    }
}

impl Model {
    fn new(module: Ssd1963, ram: Vec<Rgb>) -> Self {
        Self {
            clock: Clock::new(module.reference),
            module,
            ram,
            registers: Registers::default(),
            settings: Settings::default(),
            transfer: Transfer::None,
            parameters: [0; opcode::MOST_PARAMETERS],
            stream: Stream::default(),
            reply: None,
            dummy_reads: 0,
            pause: Pause::default(),
            reads_to_wake: 0,
        }
    }
}

impl Chip for Model {
    fn timing(&self) -> Timing {
        self.clock.timing(self.module.interface)
    }

    fn power_up(&mut self, monitor: &mut Monitor) {
        *self = Self::new(self.module.clone(), std::mem::take(&mut self.ram));
        monitor.noise.fill(self.ram.as_flattened_mut());
    }

    fn skip_start_up(&mut self) {
        let module = &self.module;
        let bit = |set: bool, bit: u8| if set { bit } else { 0 };
        let (right, bottom) = (module.width - 1, module.height - 1);
        let ([x_high, x_low], [y_high, y_low]) = (right.to_be_bytes(), bottom.to_be_bytes());
        let depth = bit(module.full_depth != Some(false), opcode::PANEL_24_BITS);
        self.registers.set(
            opcode::LCD_MODE,
            &[depth, 0, x_high, x_low, y_high, y_low, 0],
        );
        let address_mode = bit(module.mirror_x, opcode::FLIP_X)
            | bit(module.mirror_y, opcode::FLIP_Y)
            | bit(module.bgr, opcode::SWAP_RED_BLUE);
        self.settings = Settings {
            on: true,
            awake: Some(true),
            address_mode,
            format: Format::from_code(module.initialised_format).unwrap_or(Format::Lines8),
            columns: [0, right],
            pages: [0, bottom],
            ..Settings::default()
        };
        self.clock.skip_start_up();
        self.transfer = Transfer::Ignoring;
        self.ram.fill(BLACK);
    }

    fn write(&mut self, monitor: &mut Monitor, access: Access, word: u32) -> bool {
        match self.transfer {
            Transfer::Writing if access.rs => {
                self.write_pixels(monitor, word);
                return false;
            }
            _ if self.reads_to_wake > 0 => report!(
                monitor,
                NotListening,
                "{word:#04X} was written in deep sleep"
            ),
            _ if access.rs => self.parameter(monitor, low_byte(word)),
            _ => self.command(monitor, low_byte(word)),
        }
        matches!(
            self.transfer,
            Transfer::Parameters {
                opcode: opcode::PLL | opcode::DEEP_SLEEP,
                ..
            }
        )
    }

    fn read(&mut self, monitor: &mut Monitor, access: Access) -> u32 {
        if access.in_reset {
            report!(monitor, NotListening, "the chip was read while RST was low");
        } else if self.reads_to_wake > 0 {
            self.reads_to_wake -= 1;
        } else if access.rs {
            return self.read_data(monitor);
        } else {
            warning!(
                monitor,
                Undefined,
                "the chip was read with D/C low, but has no status register"
            );
        }
        monitor.noise.bytes::<1>()[0].into()
    }

    fn is_on(&self) -> bool {
        self.settings.on && self.scanning() && (!self.module.needs_gpio0 || self.gpio() & 1 != 0)
    }

    fn glass(&self) -> Glass {
        self.render()
    }

    fn register(&self, opcode: u16) -> Option<Vec<u8>> {
        self.registers.get(opcode).map(<[u8]>::to_vec)
    }

    fn readings(&self, monitor: &Monitor) -> Option<Readings> {
        Some(self.outputs(monitor))
    }
}
