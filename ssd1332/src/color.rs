//! Colours as the chip's channels C, B and A.

use embedded_graphics_core::pixelcolor::{Rgb565, RgbColor};
use glcd_bus::driver::Group;
use glcd_draw::{Rgb332, WireColor};

use crate::Chip;

/// A drawing colour: `Rgb565`, or [`Rgb332`] for half the traffic.
///
/// The SSD1332 widens 8-bit colours by a table that stops short of full brightness, and on glass
/// whose red and blue are swapped it leaves red the two-bit field. The SSD1331 has neither flaw.
///
/// ```
/// # let sim = glcd_sim::Sim::new(glcd_sim::Ssd1332::new(glcd_sim::Interface::Spi));
/// # let bus = ssd1332::bus::Spi::new(sim.spi(4_000_000, embedded_hal::spi::MODE_3), sim.pin(glcd_sim::Signal::Rs), [0; 64]);
/// # let display = ssd1332::Builder::new(bus, sim.delay()).init(&mut sim.delay())?;
/// use embedded_graphics::prelude::*;
/// use ssd1332::Rgb332;
///
/// let mut display = display.into_color::<Rgb332>();
/// display.clear(Rgb332::RED)?;
/// # assert_eq!(sim.glass().pixel(0, 0), [0xF7, 0, 0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Color: WireColor<Bytes: Group<u8>> {
    /// With red in the place of blue, and blue in that of red.
    #[doc(hidden)]
    fn swap_red_blue(self) -> Self;

    /// What an SSD1332 stores for this pixel.
    #[doc(hidden)]
    fn stored(self) -> Rgb565;
}

impl Color for Rgb565 {
    #[inline]
    fn swap_red_blue(self) -> Self {
        Self::new(self.b(), self.g(), self.r())
    }

    fn stored(self) -> Rgb565 {
        self
    }
}

impl Color for Rgb332 {
    #[inline]
    fn swap_red_blue(self) -> Self {
        const WIDER: [u8; 4] = [0, 2, 5, 7];
        Self::new(level(&WIDER, self.b()), self.g(), self.r() >> 1)
    }

    fn stored(self) -> Rgb565 {
        const C: [u8; 8] = [0, 4, 8, 12, 18, 22, 26, 30];
        const B: [u8; 8] = [0, 8, 16, 24, 36, 44, 52, 60];
        const A: [u8; 4] = [0, 8, 20, 28];
        Rgb565::new(
            level(&C, self.r()),
            level(&B, self.g()),
            level(&A, self.b()),
        )
    }
}

#[inline]
fn level(table: &[u8], index: u8) -> u8 {
    table.get(usize::from(index)).copied().unwrap_or_default()
}

/// The colour of a drawing command, with each channel on a scale of six bits.
pub(crate) fn parameters<C: Color>(color: C, chip: Chip) -> [u8; 3] {
    let stored = color.stored();
    let (mut c, mut b, mut a) = (stored.r(), stored.g(), stored.b());
    if chip == Chip::Ssd1331 && C::BYTES == 1 {
        // The SSD1331 widens a channel by copying its top bit into all the new bits, where the
        // SSD1332 copies it into the first only.
        c |= c >> 4;
        b |= (b >> 5) * 0b11;
        a |= (a >> 4) * 0b11;
    }
    [c << 1, b, a << 1]
}

/// Which colour is in channel C, the top bits of a pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Order {
    RedIsC,
    BlueIsC,
}

impl Order {
    /// Converts the user's colour to the chip's, or back.
    #[inline]
    pub(crate) fn apply<C: Color>(self, color: C) -> C {
        match self {
            Self::RedIsC => color,
            Self::BlueIsC => color.swap_red_blue(),
        }
    }

    /// A setting for red, green and blue, in the order A, B, C.
    pub(crate) fn channels(self, [red, green, blue]: [u8; 3]) -> [u8; 3] {
        match self {
            Self::RedIsC => [blue, green, red],
            Self::BlueIsC => [red, green, blue],
        }
    }
}
