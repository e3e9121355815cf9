//! What a driver implements.

use embedded_graphics_core::draw_target::DrawTarget;

use super::{Area, Lines};
use crate::{WireColor, WrongLength};

/// Where drawing may go.
pub trait Screen {
    /// What every drawing is clipped to, in the coordinates of the current rotation.
    fn bounds(&self) -> Area;

    /// A number that changes whenever the glass stops showing what was drawn, as after a reset or a
    /// rotation. A frame buffer that sees it change sends everything again.
    fn epoch(&self) -> u16 {
        0
    }
}

/// The primitives under `DrawTarget`.
///
/// Callers pass only areas inside [`bounds`](Screen::bounds). Implementers may draw nonsense for
/// others, but do not panic.
pub trait Surface: Screen + DrawTarget {
    /// Paints `area` in one colour.
    fn fill_area(&mut self, area: Area, color: Self::Color) -> Result<(), Self::Error>;

    /// Paints `area` row by row.
    ///
    /// Callers give at most one colour for each pixel, and may give fewer, or none; the other pixels
    /// keep theirs. Implementers take all the colours, and stop at the first `None`.
    fn stream_area(
        &mut self,
        area: Area,
        colors: impl Iterator<Item = Self::Color>,
    ) -> Result<(), Self::Error>;

    /// Paints the first pixel of `area`, a part of a row or a column, and leaves the window open.
    ///
    /// The default leaves nothing open. A driver overrides this and
    /// [`continue_run`](Self::continue_run) together, so that neighbours of differing colours in
    /// `draw_iter` share a window.
    fn open_run(&mut self, area: Area, color: Self::Color) -> Result<(), Self::Error> {
        self.fill_area(area.first_pixel(), color)
    }

    /// Paints the next pixel of that window. `area` is the run so far, and the pixel is its last.
    ///
    /// Callers call it straight after [`open_run`](Self::open_run) or itself, and may stop anywhere.
    fn continue_run(&mut self, area: Area, color: Self::Color) -> Result<(), Self::Error> {
        self.fill_area(area.last_pixel(), color)
    }
}

/// A [`Surface`] that takes bytes in the format of [`WireColor`]. It gets [`Blit`](crate::Blit).
pub trait RawSurface: Surface<Color: WireColor> {
    /// Paints `area` with `lines`, which fill it exactly.
    fn copy_area(&mut self, area: Area, lines: Lines<'_>) -> Result<(), Self::Error>;

    /// This surface's error for data of the wrong length.
    fn wrong_length(cause: WrongLength) -> Self::Error;
}

/// The async primitives. A driver that has them gets [`AsyncBlit`](crate::AsyncBlit).
///
/// Opening a window is a step of its own, so that a caller knows when the pixels begin to flow and
/// can draw meanwhile. Callers follow [`open_area`](Self::open_area) with one of the `send` methods
/// or with nothing, and otherwise keep to the rules of [`Surface`] and [`RawSurface`].
#[cfg(feature = "async")]
#[allow(async_fn_in_trait)] // As in embedded-hal-async: firmware executors need no `Send`.
pub trait AsyncSurface: Screen {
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
        self.send_colors(lines.colors(crate::ByteOrder::NATIVE))
            .await
    }

    /// This surface's error for data of the wrong length.
    fn length_error(cause: WrongLength) -> Self::Error;
}
