//! The TFT320240C256, after Tomasz Jabłoński's article in Elektronika Praktyczna.

use std::time::Duration;

use super::{Access, Chip, Interface, Module, Timing};
use crate::{
    Glass,
    color::{from_332, low_byte},
    monitor::{Monitor, report, warning},
    time::{Ns, ns},
};

const WIDTH: u16 = 320;
const HEIGHT: u16 = 240;

/// A TFT320240C256 module: 320 x 240, a byte for each pixel, on an 8080 bus.
///
/// Its only source is one article, so whatever that does not demonstrate is a violation. Reads,
/// pixels past the end of a row and partial addresses are faults. Two addresses in a row, /CS held low
/// and short pulses are warnings.
///
/// ```
/// use glcd_sim::{Sim, Tft320240c256};
///
/// let sim = Sim::new(Tft320240c256::new().allow_held_select(true));
/// assert_eq!(sim.glass().height(), 240);
/// ```
#[derive(Clone, Debug)]
pub struct Tft320240c256 {
    held_select: bool,
    pulse: Ns,
}

impl Tft320240c256 {
    /// The module as the article drives it.
    pub fn new() -> Self {
        Self {
            held_select: false,
            pulse: 20,
        }
    }

    /// Accepts /CS staying low between bytes. The article pulses it for each.
    #[must_use]
    pub fn allow_held_select(self, held_select: bool) -> Self {
        Self {
            held_select,
            ..self
        }
    }

    /// The shortest low and high time of /WR. None is published; the default, 20 ns, is one cycle of
    /// the article's processor.
    #[must_use]
    pub fn min_pulse(self, pulse: Duration) -> Self {
        Self {
            pulse: ns(pulse),
            ..self
        }
    }
}

impl Default for Tft320240c256 {
    fn default() -> Self {
        Self::new()
    }
}

impl From<Tft320240c256> for Module {
    fn from(module: Tft320240c256) -> Self {
        let ram = vec![0; usize::from(WIDTH) * usize::from(HEIGHT)];
        Self::new(
            Model {
                module,
                ram,
                state: State::default(),
            },
            Interface::I8080,
            8,
        )
    }
}

struct Model {
    module: Tft320240c256,
    ram: Vec<u8>,
    state: State,
}

#[derive(Default)]
struct State {
    address: [u8; 3],
    /// Address bytes so far, modulo 3.
    phase: usize,
    position: Position,
    /// An address is complete and has had no pixel.
    unused: bool,
    started: bool,
}

#[derive(Clone, Copy, Default)]
enum Position {
    #[default]
    Unknown,
    At(u16, u16),
    /// Unknown, after a violation that has already been reported, or in a capture that starts late.
    Lost,
}

impl Model {
    fn address_byte(&mut self, monitor: &mut Monitor, byte: u8) {
        let state = &mut self.state;
        if std::mem::take(&mut state.unused) {
            warning!(
                monitor,
                RepeatedAddress,
                "an address followed another with no pixel between them"
            );
        }
        state.address[state.phase] = byte;
        state.phase = (state.phase + 1) % 3;
        state.position = Position::Unknown;
        if state.phase == 0 {
            let [high, low, y] = state.address;
            let (x, y) = (u16::from_be_bytes([high, low]), u16::from(y));
            state.unused = true;
            state.position = if x < WIDTH && y < HEIGHT {
                Position::At(x, y)
            } else {
                report!(
                    monitor,
                    AddressRange,
                    "address ({x}, {y}) is beyond (319, 239)"
                );
                Position::Lost
            };
        }
    }

    fn pixel(&mut self, monitor: &mut Monitor, byte: u8) {
        let state = &mut self.state;
        state.unused = false;
        match std::mem::replace(&mut state.position, Position::Lost) {
            Position::At(WIDTH, y) => report!(
                monitor,
                WindowOverrun,
                "a pixel followed x = 319 in row {y}"
            ),
            Position::At(x, y) => {
                self.ram[usize::from(y) * usize::from(WIDTH) + usize::from(x)] = byte;
                state.position = Position::At(x + 1, y);
            }
            // The count of address bytes is kept: no source says that a pixel resets it.
            Position::Unknown if state.phase != 0 => {
                report!(
                    monitor,
                    PartialAddress,
                    "a pixel followed {} of 3 address bytes",
                    state.phase
                );
            }
            Position::Unknown => report!(monitor, Undefined, "a pixel came before any address"),
            Position::Lost => {}
        }
    }
}

impl Chip for Model {
    fn timing(&self) -> Timing {
        Timing {
            write_pulse: self.module.pulse,
            gap: self.module.pulse,
            tolerated: 1,
            ..Timing::NONE
        }
    }

    fn power_up(&mut self, monitor: &mut Monitor) {
        monitor.noise.fill(&mut self.ram);
        self.state = State::default();
    }

    fn skip_start_up(&mut self) {
        self.ram.fill(0);
        self.state.position = Position::Lost;
    }

    fn write(&mut self, monitor: &mut Monitor, access: Access, word: u32) -> bool {
        if std::mem::replace(&mut self.state.started, true)
            && !access.reselected
            && !self.module.held_select
        {
            warning!(monitor, HeldSelect, "/CS stayed low between two bytes");
        }
        if access.rs {
            self.pixel(monitor, low_byte(word));
        } else {
            self.address_byte(monitor, low_byte(word));
        }
        false
    }

    fn read(&mut self, monitor: &mut Monitor, _: Access) -> u32 {
        report!(monitor, Undefined, "reading this module is not documented");
        self.state.position = Position::Lost;
        monitor.noise.bytes::<1>()[0].into()
    }

    fn is_on(&self) -> bool {
        true
    }

    fn glass(&self) -> Glass {
        Glass::from_rows(WIDTH, HEIGHT, |y, row| {
            for (shown, &stored) in row.iter_mut().zip(&self.ram[y * usize::from(WIDTH)..]) {
                *shown = from_332(stored);
            }
        })
    }
}
