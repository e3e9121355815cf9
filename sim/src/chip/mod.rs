//! The controller models. The board decodes edges into words, and hands those to a [`Chip`].

mod ks0108;
mod ls020;
mod oled;
mod registers;
mod ssd1331;
mod ssd1332;
mod ssd1963;
mod tft320240c256;
mod timing;

use std::fmt;

pub use ks0108::Ks0108;
pub use ls020::Ls020;
pub use ssd1331::Ssd1331;
pub use ssd1332::Ssd1332;
pub use ssd1963::{Readings, Ssd1963};
pub use tft320240c256::Tft320240c256;
pub(crate) use timing::Timing;

use crate::{
    Glass,
    monitor::Monitor,
    signal::{CS, E, Lines, MOSI, RD, RS, RST, RW, SCK, WR},
    time::Ns,
};

/// The bus that a module is strapped for.
///
/// ```
/// use glcd_sim::{Interface, Signal, Sim, Ssd1332};
///
/// assert!(Sim::new(Ssd1332::new(Interface::M6800)).signals().contains(&Signal::E));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Interface {
    /// Parallel, with WR and RD.
    I8080,
    /// Parallel, with E and R/W.
    M6800,
    /// Four-wire SPI, sampled on the rising edge: mode 0 or 3.
    Spi,
}

impl Interface {
    /// The lines of a module with one select.
    fn connector(self, data_lines: u32) -> Lines {
        let data = (1 << data_lines) - 1;
        let own = match self {
            Self::I8080 => data | WR | RD,
            Self::M6800 => data | E | RW,
            Self::Spi => SCK | MOSI,
        };
        own | RS | CS | RST
    }
}

/// Any of the module descriptions, for choosing one at run time.
///
/// ```
/// use glcd_sim::{Ks0108, Ls020, Module, Sim};
///
/// let modules: [Module; 2] = [Ks0108::new_128x64().into(), Ls020::new().into()];
/// assert_eq!(modules.map(|module| Sim::new(module).glass().width()), [128, 132]);
/// ```
pub struct Module {
    pub(crate) chip: Box<dyn Chip>,
    pub(crate) interface: Interface,
    pub(crate) connector: Lines,
    /// For a module that decodes its selects: the levels that pick its first chip.
    pub(crate) decoded_selects: Option<Lines>,
}

impl Module {
    fn new(chip: impl Chip + 'static, interface: Interface, data_lines: u32) -> Self {
        let connector = interface.connector(data_lines);
        Self {
            chip: Box::new(chip),
            interface,
            connector,
            decoded_selects: None,
        }
    }
}

impl fmt::Debug for Module {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Module")
            .field("interface", &self.interface)
            .finish_non_exhaustive()
    }
}

/// One strobe, or one SPI byte.
#[derive(Clone, Copy)]
pub(crate) struct Access {
    pub(crate) rs: bool,
    /// A bit for each chip selected.
    pub(crate) chips: u8,
    /// When the strobe began, or a control line last changed during it.
    pub(crate) start: Ns,
    /// Whether a select line has changed since the access before.
    pub(crate) reselected: bool,
    pub(crate) in_reset: bool,
}

pub(crate) trait Chip {
    /// The bus timing limits in the chip's present state.
    fn timing(&self) -> Timing;

    /// Puts noise in whatever is undefined at power-up.
    fn power_up(&mut self, monitor: &mut Monitor);

    /// Takes the state that a usual start-up leaves, with a cleared screen.
    fn skip_start_up(&mut self);

    /// The reset line fell. Anything half received is forgotten without a report.
    fn reset(&mut self, monitor: &mut Monitor) {
        self.power_up(monitor);
    }

    /// The reset line rose.
    fn leave_reset(&mut self, _monitor: &mut Monitor) {}

    /// Takes a word; true if that may have changed the timing.
    fn write(&mut self, monitor: &mut Monitor, access: Access, word: u32) -> bool;

    /// The word to drive for a read strobe that is beginning.
    fn read(&mut self, _monitor: &mut Monitor, _access: Access) -> u32 {
        0
    }

    /// The word to drive instead, if it has changed since the strobe began.
    fn reread(&self, _monitor: &Monitor, _access: Access) -> Option<u32> {
        None
    }

    /// A read strobe ended.
    fn end_read(&mut self, _monitor: &mut Monitor, _access: Access) {}

    /// A bit for each chip that these levels select.
    fn selected(&self, _lines: Lines) -> u8 {
        1
    }

    /// Whether the glass is being driven.
    fn is_on(&self) -> bool;

    fn glass(&self) -> Glass;

    fn register(&self, _opcode: u16) -> Option<Vec<u8>> {
        None
    }

    fn readings(&self, _monitor: &Monitor) -> Option<Readings> {
        None
    }

    /// The host switched an OLED panel's supply.
    fn switch_vcc(&mut self, _monitor: &mut Monitor, _on: bool) {}

    fn segment_currents(&self) -> Option<[f64; 3]> {
        None
    }
}
