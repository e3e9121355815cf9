//! An SSD1332 module: how the chip is strapped and wired to its glass.

mod controller;

use super::{
    Interface, Module,
    oled::{self, Wiring, wiring_options},
};

/// A 96 x 64 OLED module with an SSD1332. Most boards of this size have an [`Ssd1331`](crate::Ssd1331).
///
/// Where the datasheet is silent about the drawing commands, the glass shows what was asked for and
/// these are warnings:
///
/// - A byte that follows sooner than 0.33 µs for each pixel after the first. That is an estimate, from
///   one report that clearing the screen needs 2 ms.
/// - Pixels after a drawing command, until both `0x15` and `0x75` have been sent again.
/// - A line that runs left or up, which one driver's author found unreliable.
/// - A copy that overlaps its source other than down and to the right, and drawing off the screen.
///
/// ```
/// use glcd_sim::{Interface, Sim, Ssd1332};
///
/// let sim = Sim::new(Ssd1332::new(Interface::I8080).bgr(true).upright_remap(0x72));
/// assert_eq!(sim.glass().width(), 96);
/// ```
#[derive(Clone, Debug)]
pub struct Ssd1332(Wiring);

impl Ssd1332 {
    /// The module of application note CAN-029, upright at remap `0x70`, with channel C as red.
    pub fn new(interface: Interface) -> Self {
        Self(Wiring::new(interface, 0x70))
    }

    wiring_options!();

    /// Holds the last pixel sent over SPI back until another byte follows, as one driver's author
    /// found that the chip does.
    #[must_use]
    pub fn late_last_pixel(self, late_pixel: bool) -> Self {
        Self(Wiring {
            late_pixel,
            ..self.0
        })
    }
}

impl From<Ssd1332> for Module {
    fn from(module: Ssd1332) -> Self {
        oled::module::<controller::Ssd1332>(module.0)
    }
}
