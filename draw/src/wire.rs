//! Colours as bytes.

use embedded_graphics_core::pixelcolor::raw::{RawU8, RawU16};
use embedded_graphics_core::pixelcolor::{IntoStorage, Rgb565, Rgb888, RgbColor};

use crate::Rgb332;

mod sealed {
    pub trait Sealed {}
    impl Sealed for super::Rgb332 {}
    impl Sealed for super::Rgb565 {}
    impl Sealed for super::Rgb888 {}
}

/// A colour that raw blits and buffers can hold, in the format that `glcd convert` writes.
///
/// | Colour | Bytes |
/// |---|---|
/// | [`Rgb332`] | `RRRGGGBB` |
/// | [`Rgb565`] | `RRRRRGGG`, `GGGBBBBB` |
/// | [`Rgb888`] | red, green, blue |
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use glcd_draw::WireColor;
///
/// assert_eq!(Rgb565::RED.to_wire(), [0xF8, 0x00]);
/// assert_eq!(Rgb565::from_wire([0x00, 0x1F]), Rgb565::BLUE);
/// ```
pub trait WireColor: RgbColor + sealed::Sealed {
    /// An array of [`BYTES`](Self::BYTES) bytes.
    type Bytes: Copy + Default + PartialEq + AsRef<[u8]> + AsMut<[u8]>;

    /// The bytes in a pixel.
    const BYTES: usize = size_of::<Self::Bytes>();

    /// The bytes, first to be sent first.
    fn to_wire(self) -> Self::Bytes;

    /// The inverse of [`to_wire`](Self::to_wire).
    fn from_wire(bytes: Self::Bytes) -> Self;

    /// The whole pixels in `bytes`.
    #[doc(hidden)]
    fn split(bytes: &[u8]) -> &[Self::Bytes];
    #[doc(hidden)]
    fn split_mut(bytes: &mut [u8]) -> &mut [Self::Bytes];
}

/// Sets the size of a colour. A macro keeps bytemuck's traits out of the public bounds.
macro_rules! bytes {
    ($count:literal) => {
        type Bytes = [u8; $count];

        #[inline]
        fn split(bytes: &[u8]) -> &[[u8; $count]] {
            let whole = &bytes[..bytes.len() / $count * $count];
            bytemuck::try_cast_slice(whole).unwrap_or_default()
        }

        #[inline]
        fn split_mut(bytes: &mut [u8]) -> &mut [[u8; $count]] {
            let len = bytes.len() / $count * $count;
            bytemuck::try_cast_slice_mut(&mut bytes[..len]).unwrap_or_default()
        }
    };
}

impl WireColor for Rgb332 {
    bytes!(1);

    #[inline]
    fn to_wire(self) -> [u8; 1] {
        [self.into_storage()]
    }

    #[inline]
    fn from_wire([byte]: [u8; 1]) -> Self {
        RawU8::new(byte).into()
    }
}

impl WireColor for Rgb565 {
    bytes!(2);

    #[inline]
    fn to_wire(self) -> [u8; 2] {
        self.into_storage().to_be_bytes()
    }

    #[inline]
    fn from_wire(bytes: [u8; 2]) -> Self {
        RawU16::new(u16::from_be_bytes(bytes)).into()
    }
}

impl WireColor for Rgb888 {
    bytes!(3);

    #[inline]
    fn to_wire(self) -> [u8; 3] {
        [self.r(), self.g(), self.b()]
    }

    #[inline]
    fn from_wire([r, g, b]: [u8; 3]) -> Self {
        Self::new(r, g, b)
    }
}

/// The order in which the bytes of one pixel lie in memory.
///
/// | Source | Order |
/// |---|---|
/// | `glcd convert --format rgb565`; pixels that were byte-swapped for SPI | `BigEndian` |
/// | Any plain `u16`, such as Slint's `Rgb565Pixel` or [`include_words!`](crate::include_words) | [`NATIVE`](Self::NATIVE) |
/// | 24-bit pixels that are blue first, as in a BMP file | `LittleEndian` |
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ByteOrder {
    /// The byte that holds red comes first, as on the wire.
    BigEndian,
    /// The byte that holds blue comes first.
    LittleEndian,
}

impl ByteOrder {
    /// The order of this processor's own integers.
    pub const NATIVE: Self = if cfg!(target_endian = "big") {
        Self::BigEndian
    } else {
        Self::LittleEndian
    };

    /// The colour that one pixel's `bytes` stand for.
    pub(crate) fn decode<C: WireColor>(self, mut bytes: C::Bytes) -> C {
        if self == Self::LittleEndian {
            bytes.as_mut().reverse();
        }
        C::from_wire(bytes)
    }
}
