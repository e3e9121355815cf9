//! The ways to wire a module.

use std::time::Duration;

use embedded_hal::spi::Mode;
use glcd_bus::SpiMode;
use glcd_sim::Interface;

use super::Lines;

/// A bus cycle or a pin write that is slow enough for every controller.
pub(super) const SLOW: Duration = Duration::from_micros(2);

/// What a bus must know of the module that it goes to.
#[derive(Clone, Copy)]
pub(crate) enum Socket {
    /// This many data lines, and a chip select.
    Parallel(u8),
    /// Eight data lines, and selects that belong to the driver.
    Decoded,
    /// SPI at this rate and in this mode.
    Serial(u32, Mode),
}

/// How the host reaches a module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wiring {
    /// Bit-banged 8080 or 6800, with every control pin.
    Parallel(Interface, Lines),
    /// Bit-banged 8080, 6800 or SPI in mode 3, with CS, and RD or R/W, tied off.
    Tied(Interface),
    /// 8080 with no waits, on pins that are slow enough. Only this reaches the unrolled loops.
    Unpaced(Lines),
    /// A memory controller.
    Mapped(Interface),
    /// An `SpiDevice`, with a chunk buffer of this length.
    Spi(usize),
    /// Bit-banged SPI.
    SoftSpi(SpiMode),
    /// A glcd bus wrapped in `AsInterface`, and that in `FromInterface`.
    Adapted(Interface),
    /// The 8080 interface of display-interface-parallel-gpio, on slow pins, with CS tied.
    Foreign,
}

impl Wiring {
    /// The parallel wirings of a module strapped for `interface`, with `width` data lines.
    pub(crate) fn parallel(interface: Interface, width: u8) -> Vec<Self> {
        let mut all = vec![
            Self::Parallel(interface, Lines::Port),
            Self::Parallel(interface, Lines::Pins),
            Self::Parallel(interface, Lines::WholePort),
            Self::Mapped(interface),
        ];
        if width <= 16 {
            all.push(Self::Adapted(interface));
        }
        if width == 8 {
            all.extend(
                [Lines::OpenDrain, Lines::OutputBus, Lines::ChangedPins]
                    .map(|lines| Self::Parallel(interface, lines)),
            );
            all.push(Self::Tied(interface));
        }
        if width == 8 && interface == Interface::I8080 {
            all.extend([
                Self::Unpaced(Lines::WholePort),
                Self::Unpaced(Lines::Pins),
                Self::Foreign,
            ]);
        }
        all
    }

    pub(crate) fn serial() -> Vec<Self> {
        let soft = [SpiMode::Mode0, SpiMode::Mode3].map(Self::SoftSpi);
        [
            &[64, 0, 1, 2, 7, 512].map(Self::Spi)[..],
            &soft,
            &[Self::Tied(Interface::Spi), Self::Adapted(Interface::Spi)],
        ]
        .concat()
    }

    /// What the module must be strapped for.
    pub fn interface(self) -> Interface {
        match self {
            Self::Parallel(interface, _)
            | Self::Tied(interface)
            | Self::Mapped(interface)
            | Self::Adapted(interface) => interface,
            Self::Unpaced(_) | Self::Foreign => Interface::I8080,
            Self::Spi(_) | Self::SoftSpi(_) => Interface::Spi,
        }
    }

    pub(crate) fn can_read(self) -> bool {
        matches!(
            self,
            Self::Parallel(_, Lines::Port | Lines::OpenDrain) | Self::Mapped(_)
        )
    }

    pub(crate) fn pin_cost(self) -> Duration {
        match self {
            Self::Unpaced(_) | Self::Foreign => SLOW,
            _ => Duration::ZERO,
        }
    }
}
