//! The glass behind the controller: its size, its timing and the clocks that make it.

mod clock;
mod error;
mod presets;
mod registers;
mod spec;

pub use error::PanelError;
pub use registers::Registers;
pub use spec::{Axis, Depth, PanelSpec};

/// `?` for a `const fn`.
macro_rules! attempt {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}
use attempt;

/// A module's glass and clocks, checked against the chip's limits.
///
/// Take a preset, describe your own with a [`PanelSpec`], or start from a vendor's [`Registers`].
/// Modules of one resolution differ in timing and depth, so a preset's name says where it is from.
/// A preset assumes a 10 MHz crystal unless it says otherwise.
///
/// ```
/// use ssd1963::Panel;
///
/// let panel = Panel::WINSTAR_640X480.with_reference(12_000_000).unwrap();
/// assert_eq!(panel.system_clock_hz(), 100_000_000);
/// assert_eq!(panel.pixel_clock_hz() / 10_000, 2156);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Panel {
    registers: Registers,
    system_hz: u32,
    /// The period of the system clock for which the bus is timed: from 10 to 128.
    pub(crate) clock_ns: u8,
    /// The address mode that shows the module upright.
    pub(crate) upright: u8,
    /// The GPIO outputs that the module needs, and their levels.
    pub(crate) gpio: (u8, u8),
}

impl Panel {
    /// From a vendor's register values, on a module whose crystal or clock runs at `reference_hz`.
    pub const fn from_registers(
        registers: Registers,
        reference_hz: u32,
    ) -> Result<Self, PanelError> {
        let system_hz = attempt!(clock::checked_system_hz(registers.e2, reference_hz));
        attempt!(registers.check());
        Ok(Self {
            registers,
            system_hz,
            clock_ns: clock::period_ns(system_hz),
            upright: 0,
            gpio: (0, 0),
        })
    }

    /// The same panel at the same pixel clock, on a module with another crystal.
    pub const fn with_reference(self, reference_hz: u32) -> Result<Self, PanelError> {
        let registers = attempt!(self.registers.retuned(self.system_hz, reference_hz));
        Ok(Self {
            upright: self.upright,
            gpio: self.gpio,
            ..attempt!(Self::from_registers(registers, reference_hz))
        })
    }

    /// The values that start-up sends, but for the last byte of E2, which it always sends as 0x54.
    pub const fn registers(&self) -> Registers {
        self.registers
    }

    /// The number of columns, unrotated.
    pub const fn width(&self) -> u16 {
        self.registers.size().0
    }

    /// The number of rows, unrotated.
    pub const fn height(&self) -> u16 {
        self.registers.size().1
    }

    /// The chip's own clock.
    pub const fn system_clock_hz(&self) -> u32 {
        self.system_hz
    }

    /// The rate at which the panel gets its pixels.
    pub const fn pixel_clock_hz(&self) -> u32 {
        let factor = if self.registers.is_serial() { 4 } else { 1 };
        factor * clock::pixel_hz(self.registers.e6, self.system_hz)
    }
}
