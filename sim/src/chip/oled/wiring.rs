//! The options of an OLED module.

use crate::Interface;

/// How a chip is strapped and wired to its glass.
#[derive(Clone, Copy, Debug)]
pub(in crate::chip) struct Wiring {
    pub(in crate::chip) interface: Interface,
    /// Whether the outputs of channel C drive the blue dots.
    pub(in crate::chip) bgr: bool,
    /// The remap byte that shows RAM upright.
    pub(in crate::chip) upright: u8,
    pub(in crate::chip) drawing_percent: u32,
    pub(in crate::chip) late_pixel: bool,
}

impl Wiring {
    pub(in crate::chip) fn new(interface: Interface, upright: u8) -> Self {
        Self {
            interface,
            bgr: false,
            upright,
            drawing_percent: 100,
            late_pixel: false,
        }
    }
}

/// The builder methods that `Ssd1331` and `Ssd1332`, each a wrapper of a [`Wiring`], both have.
macro_rules! wiring_options {
    () => {
        /// Wires red and blue the other way round, so that channel C, the top bits of a pixel, is
        /// blue. On an SSD1331, bit 2 of the remap byte undoes that.
        #[must_use]
        pub fn bgr(self, bgr: bool) -> Self {
            Self(Wiring { bgr, ..self.0 })
        }

        /// The remap byte (`0xA0`) that gives an upright picture, for mirrored glass. Bits 1, 4 and
        /// 5 count, and on an SSD1331 bit 3 as well.
        #[must_use]
        pub fn upright_remap(self, upright: u8) -> Self {
            Self(Wiring { upright, ..self.0 })
        }

        /// Scales the estimate of how long drawing commands take; 0 makes them instant.
        #[must_use]
        pub fn drawing_time_percent(self, drawing_percent: u32) -> Self {
            Self(Wiring {
                drawing_percent,
                ..self.0
            })
        }
    };
}
pub(in crate::chip) use wiring_options;
