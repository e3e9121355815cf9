//! The commands and the status byte (Samsung KS0108B datasheet).

use glcd_bus::Level;

pub(crate) const COMMAND: Level = Level::Low;
pub(crate) const PIXELS: Level = Level::High;

/// One chip has 64 columns and 8 pages, each a row of bytes with bit 0 on top.
pub(crate) const COLUMNS: u8 = 64;
pub(crate) const PAGES: u8 = 8;

const DISPLAY_OFF: u8 = 0x3E;
const DISPLAY_ON: u8 = 0x3F;
const COLUMN: u8 = 0x40;
const PAGE: u8 = 0xB8;
const START_LINE: u8 = 0xC0;

pub(crate) const fn display_on(on: bool) -> u8 {
    if on { DISPLAY_ON } else { DISPLAY_OFF }
}

pub(crate) const fn column(column: u8) -> u8 {
    COLUMN + column % COLUMNS
}

pub(crate) const fn page(page: u8) -> u8 {
    PAGE + page % PAGES
}

pub(crate) const fn start_line(line: u8) -> u8 {
    START_LINE + line % 64
}

/// One chip's status register.
///
/// ```
/// # use ks0108::{Builder, Layout, Polled, bus::*};
/// # use glcd_sim::Signal;
/// # let sim = glcd_sim::Sim::new(glcd_sim::Ks0108::new_128x64());
/// # let [rs, e, rw] = [Signal::Rs, Signal::E, Signal::Rw].map(|line| sim.pin(line));
/// # let pins = Pins6800 { data: OpenDrain::new(sim.open_drain_pins::<8>()), rs, e, rw, cs: NoPin };
/// # let (bus, selects, mut delay) = (Parallel::new(pins, Delayed(sim.delay())), sim.select_pins::<2>(), sim.delay());
/// let mut display = Builder::new(bus, selects, Layout::LCD_128X64_HIGH, Polled).init(&mut delay)?;
/// assert!(display.read_status(1)?.is_display_on());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status(u8);

impl Status {
    const BUSY: u8 = 1 << 7;
    const OFF: u8 = 1 << 5;
    const RESET: u8 = 1 << 4;
    const ALWAYS_ZERO: u8 = 0x4F;

    pub(crate) const fn new(byte: u8) -> Self {
        Self(byte)
    }

    /// Whether a working chip could have sent this status byte.
    pub(crate) const fn is_possible(self) -> bool {
        self.0 & Self::ALWAYS_ZERO == 0
    }

    /// The status bits that forbid an access. The result is 0 for a working chip that is ready.
    pub(crate) const fn obstacles(self) -> u8 {
        self.0 & !Self::OFF
    }

    /// Whether it is still working on the last access.
    pub const fn is_busy(self) -> bool {
        self.0 & Self::BUSY != 0
    }

    /// Whether its part of the display is on. This follows a command by up to a quarter of a
    /// millisecond.
    pub const fn is_display_on(self) -> bool {
        self.0 & Self::OFF == 0
    }

    /// Whether it is held in reset.
    pub const fn is_in_reset(self) -> bool {
        self.0 & Self::RESET != 0
    }
}
