//! The two kinds of memory that a buffer can use.

use embedded_graphics_core::pixelcolor::raw::RawU16;
use embedded_graphics_core::pixelcolor::{IntoStorage, Rgb565};

use crate::WireColor;
#[cfg(feature = "async")]
use crate::driver::AsyncSurface;
use crate::driver::{Area, Lines, RawSurface};

mod sealed {
    pub trait Sealed {}
    impl Sealed for u8 {}
    impl Sealed for u16 {}
}

/// The element type of a buffer's memory, for pixels of colour `C`.
///
/// | Element | Holds | Goes uncopied to |
/// |---|---|---|
/// | `u8` | any colour, in the byte order of [`WireColor`] | SPI, and 8 lines that carry that colour |
/// | `u16` | `Rgb565`, one native word a pixel | 16 lines |
pub trait Storage<C>: sealed::Sealed + Copy {
    /// One pixel as it lies in memory.
    #[doc(hidden)]
    type Pixel: Copy + PartialEq;

    /// The elements in a pixel.
    #[doc(hidden)]
    const PER_PIXEL: usize = size_of::<Self::Pixel>() / size_of::<Self>();

    #[doc(hidden)]
    fn encode(color: C) -> Self::Pixel;
    #[doc(hidden)]
    fn decode(pixel: Self::Pixel) -> C;
    #[doc(hidden)]
    fn pixels(memory: &[Self]) -> &[Self::Pixel];
    #[doc(hidden)]
    fn pixels_mut(memory: &mut [Self]) -> &mut [Self::Pixel];

    /// Paints `area` of `display` with `lines`.
    #[doc(hidden)]
    fn copy<D: RawSurface<Color = C>>(
        display: &mut D,
        area: Area,
        lines: Lines<'_, Self>,
    ) -> Result<(), D::Error>;

    /// Sends `lines` into the window that is open on `display`.
    #[doc(hidden)]
    #[cfg(feature = "async")]
    fn send<D: AsyncSurface<Color = C>>(
        display: &mut D,
        lines: Lines<'_, Self>,
    ) -> impl Future<Output = Result<(), D::Error>>;
}

impl<C: WireColor> Storage<C> for u8 {
    type Pixel = C::Bytes;

    fn encode(color: C) -> C::Bytes {
        color.to_wire()
    }

    fn decode(pixel: C::Bytes) -> C {
        C::from_wire(pixel)
    }

    fn pixels(memory: &[u8]) -> &[C::Bytes] {
        C::split(memory)
    }

    fn pixels_mut(memory: &mut [u8]) -> &mut [C::Bytes] {
        C::split_mut(memory)
    }

    fn copy<D: RawSurface<Color = C>>(
        display: &mut D,
        area: Area,
        lines: Lines<'_>,
    ) -> Result<(), D::Error> {
        display.copy_area(area, lines)
    }

    #[cfg(feature = "async")]
    fn send<D: AsyncSurface<Color = C>>(
        display: &mut D,
        lines: Lines<'_>,
    ) -> impl Future<Output = Result<(), D::Error>> {
        display.send_lines(lines)
    }
}

impl Storage<Rgb565> for u16 {
    type Pixel = u16;

    #[inline]
    fn encode(color: Rgb565) -> u16 {
        color.into_storage()
    }

    #[inline]
    fn decode(pixel: u16) -> Rgb565 {
        RawU16::new(pixel).into()
    }

    #[inline]
    fn pixels(memory: &[u16]) -> &[u16] {
        memory
    }

    #[inline]
    fn pixels_mut(memory: &mut [u16]) -> &mut [u16] {
        memory
    }

    fn copy<D: RawSurface<Color = Rgb565>>(
        display: &mut D,
        area: Area,
        lines: Lines<'_, u16>,
    ) -> Result<(), D::Error> {
        display.copy_words(area, lines)
    }

    #[cfg(feature = "async")]
    fn send<D: AsyncSurface<Color = Rgb565>>(
        display: &mut D,
        lines: Lines<'_, u16>,
    ) -> impl Future<Output = Result<(), D::Error>> {
        display.send_words(lines)
    }
}
