//! Conversions to and from the colours of embedded-graphics.

use embedded_graphics_core::pixelcolor::{
    Bgr555, Bgr565, Bgr666, Bgr888, BinaryColor, Gray2, Gray4, Gray8, Rgb555, Rgb565, Rgb666,
    Rgb888, RgbColor,
};

use super::Rgb332;

/// Moves `level` from the scale `0..=FROM` to the nearest level of `0..=TO`.
///
/// The division is done at compile time, since Cortex-M0 and AVR cannot divide.
pub(super) const fn rescale<const FROM: u8, const TO: u8>(level: u8) -> u8 {
    let factor = const { ((TO as u32) << 24) / FROM as u32 };
    (level as u32)
        .wrapping_mul(factor)
        .wrapping_add(1 << 23)
        .to_be_bytes()[0]
}

macro_rules! rescaled {
    ($from:ty => $to:ty) => {
        impl From<$from> for $to {
            #[inline]
            fn from(color: $from) -> Self {
                Self::new(
                    rescale::<{ <$from>::MAX_R }, { <$to>::MAX_R }>(color.r()),
                    rescale::<{ <$from>::MAX_G }, { <$to>::MAX_G }>(color.g()),
                    rescale::<{ <$from>::MAX_B }, { <$to>::MAX_B }>(color.b()),
                )
            }
        }
    };
    ($($other:ty),*) => {$(
        rescaled!($other => Rgb332);
        rescaled!(Rgb332 => $other);
    )*};
}

rescaled!(
    Rgb555, Rgb565, Rgb666, Rgb888, Bgr555, Bgr565, Bgr666, Bgr888
);

macro_rules! through_rgb888 {
    ($($other:ty),*) => {$(
        impl From<$other> for Rgb332 {
            #[inline]
            fn from(color: $other) -> Self {
                Rgb888::from(color).into()
            }
        }

        impl From<Rgb332> for $other {
            #[inline]
            fn from(color: Rgb332) -> Self {
                Rgb888::from(color).into()
            }
        }
    )*};
}

through_rgb888!(BinaryColor, Gray2, Gray4, Gray8);
