//! An SSD1331 module: how the chip is strapped and wired to its glass.

mod controller;
mod timing;

use super::{
    Interface, Module,
    oled::{self, Wiring, wiring_options},
};

/// A 96 x 64 OLED module with an SSD1331, on eight data lines or SPI.
///
/// Drawing commands are treated as on the [`Ssd1332`](crate::Ssd1332), except that a line may run in
/// any direction and the estimate of their time is 0.25 µs a pixel. The commands of timed scrolling
/// (`0x27`, `0x2E`, `0x2F`) are checked, but the picture stays still.
///
/// ```
/// use embedded_hal::{digital::OutputPin, spi::{MODE_3, SpiDevice}};
/// use glcd_sim::{Interface, Signal, Sim, Ssd1331};
///
/// let sim = Sim::new(Ssd1331::new(Interface::Spi));
/// let mut spi = sim.spi(6_000_000, MODE_3);
/// spi.write(&[0xA0, 0x72, 0xAD, 0x8E, 0xAF])?; // upright, external VCC, display on
/// sim.pin(Signal::Rs).set_high()?;
/// spi.write(&[0xF8, 0x00])?;
/// assert_eq!(sim.glass().pixel(0, 0), [255, 0, 0]);
/// sim.assert_clean();
/// # Ok::<(), glcd_sim::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Ssd1331(Wiring);

impl Ssd1331 {
    /// The usual board: upright at remap `0x72`, with the top bits of a pixel red.
    pub fn new(interface: Interface) -> Self {
        Self(Wiring::new(interface, 0x72))
    }

    wiring_options!();
}

impl From<Ssd1331> for Module {
    fn from(module: Ssd1331) -> Self {
        oled::module::<controller::Ssd1331>(module.0)
    }
}
