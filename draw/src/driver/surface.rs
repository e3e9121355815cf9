//! What a driver implements.

use embedded_graphics_core::draw_target::DrawTarget;

use super::Area;

/// Where drawing may go.
pub trait Screen {
    /// What every drawing is clipped to, in the coordinates of the current rotation.
    fn bounds(&self) -> Area;

    /// A number that changes whenever the glass stops showing what was drawn, as after a reset or a
    /// rotation. A frame buffer that sees it change sends everything again.
    fn epoch(&self) -> u16 {
        0
    }

    /// Whether this is scratch memory that starts blank each time, as a [`Band`](crate::Band) is.
    /// A frame buffer then sends everything in every flush.
    #[doc(hidden)]
    fn is_scratch(&self) -> bool {
        false
    }
}

/// The primitives under `DrawTarget`.
///
/// Callers pass only areas inside [`bounds`](Screen::bounds). Implementers may draw nonsense for
/// others, but do not panic.
pub trait Surface: Screen + DrawTarget {
    /// Paints `area` in one colour.
    fn fill_area(&mut self, area: Area, color: Self::Color) -> Result<(), Self::Error>;

    /// Paints one pixel. Lines and text are full of them, so a driver may have a quicker way than a
    /// fill.
    fn paint_pixel(&mut self, x: u16, y: u16, color: Self::Color) -> Result<(), Self::Error> {
        self.fill_area(Area::new((x, y), (x, y)), color)
    }

    /// Paints `area` row by row.
    ///
    /// Callers give at most one colour for each pixel, and may give fewer, or none; the other pixels
    /// keep theirs. Implementers take all the colours, and stop at the first `None`.
    fn stream_area(
        &mut self,
        area: Area,
        colors: impl Iterator<Item = Self::Color>,
    ) -> Result<(), Self::Error>;

    /// Paints the first pixel of `area`.
    #[deprecated(note = "`draw_iter` calls `paint_pixel` and `stream_area`; remove the override")]
    fn open_run(&mut self, area: Area, color: Self::Color) -> Result<(), Self::Error> {
        self.fill_area(area.first_pixel(), color)
    }

    /// Paints the last pixel of `area`.
    #[deprecated(note = "`draw_iter` calls `paint_pixel` and `stream_area`; remove the override")]
    fn continue_run(&mut self, area: Area, color: Self::Color) -> Result<(), Self::Error> {
        self.fill_area(area.last_pixel(), color)
    }
}
