//! How an SSD1332 is wired to its glass.

use crate::Interface;

/// A 96 x 64 OLED module with an SSD1332.
///
/// The datasheet gives no execution times for the drawing commands. The model is busy for 400 µs
/// after a line, for 100 µs and 0.5 µs a pixel after a rectangle, dim or clear, and for twice that
/// after a copy. Nor does it say what they do to the window, so pixels after a drawing command are a
/// violation until both `0x15` and `0x75` have been sent again.
///
/// ```
/// use glcd_sim::{Interface, Sim, Ssd1332};
///
/// let sim = Sim::new(Ssd1332::new(Interface::I8080).bgr(true).upright_remap(0x72));
/// assert_eq!(sim.glass().width(), 96);
/// ```
#[derive(Clone, Debug)]
pub struct Ssd1332 {
    pub(super) interface: Interface,
    pub(super) bgr: bool,
    pub(super) upright: u8,
    pub(super) drawing_percent: u32,
    pub(super) late_pixel: bool,
}

impl Ssd1332 {
    /// The module of application note CAN-029, upright at remap `0x70`, with channel C as red.
    pub fn new(interface: Interface) -> Self {
        Self {
            interface,
            bgr: false,
            upright: 0x70,
            drawing_percent: 100,
            late_pixel: false,
        }
    }

    /// Makes channel C, the top bits of a pixel, blue.
    #[must_use]
    pub fn bgr(self, bgr: bool) -> Self {
        Self { bgr, ..self }
    }

    /// The remap byte (`0xA0`) that gives an upright picture, such as `0x72` or `0x60` on mirrored
    /// glass. Bits 1, 4 and 5 count.
    #[must_use]
    pub fn upright_remap(self, upright: u8) -> Self {
        Self { upright, ..self }
    }

    /// Scales the time that drawing commands take; 0 makes them instant.
    #[must_use]
    pub fn drawing_time_percent(self, drawing_percent: u32) -> Self {
        Self {
            drawing_percent,
            ..self
        }
    }

    /// Holds the last pixel sent over SPI back until another byte follows, as one driver's author
    /// found that the chip does.
    #[must_use]
    pub fn late_last_pixel(self, late_pixel: bool) -> Self {
        Self { late_pixel, ..self }
    }
}
