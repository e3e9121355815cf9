//! The 8-bit colour that embedded-graphics lacks.

mod convert;
mod web;

use embedded_graphics_core::pixelcolor::raw::{RawData, RawU8};
use embedded_graphics_core::pixelcolor::{PixelColor, RgbColor};

/// A colour in one byte, `RRRGGGBB`.
///
/// Conversions round to the nearest level, as those of embedded-graphics do. With two bits of
/// blue, most greys come out tinted. It has the `CSS_` colours of `WebColors`. With the
/// `embedded-graphics` feature of glcd-draw it has `ColorMapping`, for `MockDisplay` patterns.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
/// use glcd_draw::Rgb332;
///
/// assert_eq!(Rgb332::new(7, 0, 3).into_storage(), 0xE3);
/// assert_eq!(Rgb332::from(Rgb888::new(255, 140, 0)), Rgb332::new(7, 4, 0));
/// assert_eq!(Rgb888::from(Rgb332::WHITE), Rgb888::WHITE);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Rgb332(u8);

impl Rgb332 {
    /// Red and green run from 0 to 7, blue from 0 to 3. Higher bits are ignored.
    pub const fn new(r: u8, g: u8, b: u8) -> Self {
        Self((r & 7) << 5 | (g & 7) << 2 | b & 3)
    }
}

impl core::fmt::Debug for Rgb332 {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(
            f,
            "Rgb332(r: {}, g: {}, b: {})",
            self.r(),
            self.g(),
            self.b()
        )
    }
}

impl PixelColor for Rgb332 {
    type Raw = RawU8;
}

impl RgbColor for Rgb332 {
    fn r(&self) -> u8 {
        self.0 >> 5
    }

    fn g(&self) -> u8 {
        self.0 >> 2 & 7
    }

    fn b(&self) -> u8 {
        self.0 & 3
    }

    const MAX_R: u8 = 7;
    const MAX_G: u8 = 7;
    const MAX_B: u8 = 3;

    const BLACK: Self = Self::new(0, 0, 0);
    const RED: Self = Self::new(7, 0, 0);
    const GREEN: Self = Self::new(0, 7, 0);
    const BLUE: Self = Self::new(0, 0, 3);
    const YELLOW: Self = Self::new(7, 7, 0);
    const MAGENTA: Self = Self::new(7, 0, 3);
    const CYAN: Self = Self::new(0, 7, 3);
    const WHITE: Self = Self::new(7, 7, 3);
}

impl From<RawU8> for Rgb332 {
    fn from(raw: RawU8) -> Self {
        Self(raw.into_inner())
    }
}

impl From<Rgb332> for RawU8 {
    fn from(color: Rgb332) -> Self {
        Self::new(color.0)
    }
}

/// The letters of embedded-graphics' own colours: `K`, `R`, `G`, `B`, `Y`, `M`, `C` and `W`. As with
/// those, another letter in a test's pattern panics.
#[cfg(feature = "embedded-graphics")]
impl embedded_graphics::mock_display::ColorMapping for Rgb332 {
    fn char_to_color(letter: char) -> Self {
        embedded_graphics::pixelcolor::Rgb888::char_to_color(letter).into()
    }

    fn color_to_char(color: Self) -> char {
        embedded_graphics::pixelcolor::Rgb888::color_to_char(color.into())
    }
}
