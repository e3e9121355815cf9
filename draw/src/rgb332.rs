//! The 8-bit colour that embedded-graphics lacks.

use embedded_graphics_core::pixelcolor::raw::{RawData, RawU8};
use embedded_graphics_core::pixelcolor::{
    BinaryColor, Gray8, PixelColor, Rgb555, Rgb565, Rgb666, Rgb888, RgbColor,
};

/// A colour in one byte, `RRRGGGBB`.
///
/// Conversions round to the nearest level, as those of embedded-graphics do. With two bits of
/// blue, most greys come out tinted.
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

impl From<BinaryColor> for Rgb332 {
    fn from(color: BinaryColor) -> Self {
        if color.is_on() {
            Self::WHITE
        } else {
            Self::BLACK
        }
    }
}

impl From<Gray8> for Rgb332 {
    fn from(grey: Gray8) -> Self {
        Rgb888::from(grey).into()
    }
}

/// Moves `level` from the scale `0..=from` to the nearest level of `0..=to`.
///
/// Both scales are constants wherever this is inlined, so the division folds away and what is
/// left is a multiplication and a shift: Cortex-M0 and AVR cannot divide.
#[inline(always)]
fn rescale(level: u8, from: u8, to: u8) -> u8 {
    let factor = (u32::from(to) << 24) / u32::from(from);
    (u32::from(level) * factor + (1 << 23)).to_be_bytes()[0]
}

macro_rules! convert {
    ($($from:ty => $to:ty),*) => {$(
        impl From<$from> for $to {
            #[inline]
            fn from(color: $from) -> Self {
                Self::new(
                    rescale(color.r(), <$from>::MAX_R, Self::MAX_R),
                    rescale(color.g(), <$from>::MAX_G, Self::MAX_G),
                    rescale(color.b(), <$from>::MAX_B, Self::MAX_B),
                )
            }
        }
    )*};
}

convert!(Rgb555 => Rgb332, Rgb565 => Rgb332, Rgb666 => Rgb332, Rgb888 => Rgb332);
convert!(Rgb332 => Rgb555, Rgb332 => Rgb565, Rgb332 => Rgb666, Rgb332 => Rgb888);
