//! What a colour driver implements for raw blits, buffers and async drawing.

use super::{Area, Lines, Surface};
use crate::{ByteOrder, WireColor, WrongLength};

/// A [`Surface`] that takes bytes in the format of [`WireColor`]. It gets [`Blit`](crate::Blit).
pub trait RawSurface: Surface<Color: WireColor> {
    /// Paints `area` with `lines`, which fill it exactly.
    fn copy_area(&mut self, area: Area, lines: Lines<'_>) -> Result<(), Self::Error>;

    /// Paints `area` with native RGB565 words, which fill it exactly. Callers use it only where the
    /// colour is `Rgb565`. A driver with a 16-bit bus overrides it to avoid the copy.
    fn copy_words(&mut self, area: Area, lines: Lines<'_, u16>) -> Result<(), Self::Error> {
        self.stream_area(area, lines.colors(ByteOrder::NATIVE))
    }

    /// This surface's error for data of the wrong length.
    fn wrong_length(cause: WrongLength) -> Self::Error;
}

/// The async primitives. A driver that has them gets [`AsyncBlit`](crate::AsyncBlit).
///
/// Opening a window is a step of its own, so that a caller knows when the pixels begin to flow and
/// can draw meanwhile. Callers follow [`open_area`](Self::open_area) with one of the `send` methods
/// or with nothing, and otherwise keep to the rules of [`Surface`] and [`RawSurface`].
#[cfg(feature = "async")]
#[allow(async_fn_in_trait)] // As in embedded-hal-async: a future is `Send` if its parts are.
pub trait AsyncSurface: super::Screen {
    /// The drawing colour.
    type Color: WireColor;
    /// The driver's error.
    type Error;

    /// Paints `area` in one colour.
    async fn paint_area(&mut self, area: Area, color: Self::Color) -> Result<(), Self::Error>;

    /// Opens a window.
    async fn open_area(&mut self, area: Area) -> Result<(), Self::Error>;

    /// Sends colours into the window.
    async fn send_colors(
        &mut self,
        colors: impl Iterator<Item = Self::Color>,
    ) -> Result<(), Self::Error>;

    /// Sends bytes in wire format into the window, uncopied where the bus takes them as they are.
    async fn send_lines(&mut self, lines: Lines<'_>) -> Result<(), Self::Error>;

    /// Sends native RGB565 words into the window. A driver with a 16-bit bus avoids the copy.
    async fn send_words(&mut self, lines: Lines<'_, u16>) -> Result<(), Self::Error> {
        self.send_colors(lines.colors(ByteOrder::NATIVE)).await
    }

    /// This surface's error for data of the wrong length.
    fn length_error(cause: WrongLength) -> Self::Error;
}
