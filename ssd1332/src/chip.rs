//! The two controllers, and the figures in which they differ.

use glcd_bus::{Cycle, Timing};

/// The controller on the module. Neither has an ID, so the driver cannot find out by itself.
///
/// Nearly every 96 x 64 board on sale has an SSD1331, including all 0.95 inch boards with a
/// seven-pin SPI header. Driven as an SSD1332, it shows a mirrored picture that is too bright.
///
/// ```
/// # let sim = glcd_sim::Sim::new(glcd_sim::Ssd1331::new(glcd_sim::Interface::Spi));
/// # let bus = ssd1332::bus::Spi::new(sim.spi(6_000_000, embedded_hal::spi::MODE_3), sim.pin(glcd_sim::Signal::Rs), [0; 64]);
/// # let (timer, mut delay) = (sim.delay(), sim.delay());
/// use ssd1332::{Builder, Chip};
///
/// let display = Builder::new(bus, timer).chip(Chip::Ssd1331).init(&mut delay)?;
/// # sim.assert_clean();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Chip {
    /// The SSD1332, at up to 4 MHz on SPI. It is the builder's default.
    Ssd1332,
    /// The SSD1331, at up to 6.6 MHz on SPI.
    Ssd1331,
}

/// Both chips give read data 140 ns into the strobe, and release the lines 70 ns after it.
const READ: Cycle = Cycle::new(20, 150, 130);

impl Chip {
    /// The fastest timing that the datasheet allows.
    pub(crate) const fn timing(self, serial: bool) -> Timing {
        match (self, serial) {
            // The last figure holds D/C steady for 150 ns around the clock.
            (Self::Ssd1332, true) => Timing::new(Cycle::new(125, 125, 150)),
            (Self::Ssd1332, false) => Timing::new(Cycle::new(20, 100, 180)).with_read(READ),
            (Self::Ssd1331, true) => Timing::new(Cycle::new(75, 75, 75)),
            (Self::Ssd1331, false) => Timing::new(Cycle::new(10, 60, 60)).with_read(READ),
        }
    }

    /// How long a byte takes at that timing.
    pub(crate) const fn byte_ns(self, serial: bool) -> u16 {
        match (self, serial) {
            (Self::Ssd1332, true) => 2_000,
            (Self::Ssd1332, false) => 300,
            (Self::Ssd1331, true) => 1_200,
            (Self::Ssd1331, false) => 130,
        }
    }

    /// The parameter of the power-save command.
    pub(crate) const fn power_save(self, on: bool) -> u8 {
        match (self, on) {
            (Self::Ssd1332, true) => 0x12,
            (Self::Ssd1332, false) => 0x00,
            (Self::Ssd1331, true) => 0x1A,
            (Self::Ssd1331, false) => 0x0B,
        }
    }
}
