//! `DrawTarget`, built once on [`Surface`].

use embedded_graphics_core::primitives::Rectangle;

use super::colors::Cropped;
use super::counted::{Counted, FOR_SPEED};
use super::{Area, Clip, Surface};

/// `DrawTarget::fill_solid` for any [`Surface`]. It costs what its visible part costs.
#[inline]
pub fn fill_solid<S: Surface>(
    surface: &mut S,
    area: &Rectangle,
    color: S::Color,
) -> Result<(), S::Error> {
    let bounds = surface.bounds();
    match whole(area, bounds).or_else(|| Clip::new(area, bounds).map(Clip::area)) {
        Some(area) => surface.fill_area(area, color),
        None => Ok(()),
    }
}

/// The test for the fast path: `area` if it needs no clipping. Always `None` in a build for size.
#[inline]
fn whole(area: &Rectangle, bounds: Area) -> Option<Area> {
    Clip::whole(area, bounds).filter(|_| FOR_SPEED)
}

/// `DrawTarget::fill_contiguous` for any [`Surface`].
///
/// It consumes what embedded-graphics' default does: one colour for each pixel of `area`, hidden
/// ones through `nth`. Surplus colours are left in the iterator, and too few are no error. Only if
/// more than 2^24 colours are hidden after the last visible one are those left in the iterator too.
pub fn fill_contiguous<S: Surface>(
    surface: &mut S,
    area: &Rectangle,
    colors: impl IntoIterator<Item = S::Color>,
) -> Result<(), S::Error> {
    let (colors, bounds) = (colors.into_iter(), surface.bounds());
    if let Some(area) = whole(area, bounds) {
        let left = area.pixels();
        return match size_of::<S::Color>() {
            ..=2 => surface.stream_area(area, Counted { colors, left }),
            _ => stream_wide(surface, area, Counted { colors, left }),
        };
    }
    let (visible, mut colors) = Cropped::new(colors, area, bounds);
    if let Some(area) = visible {
        surface.stream_area(area, colors.visible())?;
    }
    colors.finish();
    Ok(())
}

/// The loop for 24-bit pixels needs every register, and gets them in a function of its own.
#[inline(never)]
fn stream_wide<S: Surface>(
    surface: &mut S,
    area: Area,
    colors: impl Iterator<Item = S::Color>,
) -> Result<(), S::Error> {
    surface.stream_area(area, colors)
}

/// The body of `impl DrawTarget` for a [`Surface`], given its colour and its error. The
/// [module](crate::driver) has an example.
///
/// A driver that has a better way with single pixels than runs writes
/// `draw_target!(Color, Error, without draw_iter)`, and its own `draw_iter` after that.
#[doc(hidden)]
#[macro_export]
macro_rules! __draw_target {
    ($color:ty, $error:ty) => {
        $crate::driver::draw_target!($color, $error, without draw_iter);

        #[inline]
        fn draw_iter<I>(&mut self, pixels: I) -> Result<(), $error>
        where
            I: IntoIterator<Item = $crate::__graphics::Pixel<$color>>,
        {
            $crate::driver::draw_iter(self, pixels)
        }
    };
    ($color:ty, $error:ty, without draw_iter) => {
        type Color = $color;
        type Error = $error;

        #[inline]
        fn fill_contiguous<I: IntoIterator<Item = $color>>(
            &mut self,
            area: &$crate::__graphics::primitives::Rectangle,
            colors: I,
        ) -> Result<(), $error> {
            $crate::driver::fill_contiguous(self, area, colors)
        }

        fn fill_solid(
            &mut self,
            area: &$crate::__graphics::primitives::Rectangle,
            color: $color,
        ) -> Result<(), $error> {
            $crate::driver::fill_solid(self, area, color)
        }

        fn clear(&mut self, color: $color) -> Result<(), $error> {
            let bounds = $crate::driver::Screen::bounds(self);
            $crate::driver::Surface::fill_area(self, bounds, color)
        }
    };
}

/// Inherent `blit_raw` and `window` methods for a [`RawSurface`](crate::driver::RawSurface), given
/// its error, so that its users need no import for them.
#[doc(hidden)]
#[macro_export]
macro_rules! __raw_methods {
    ($error:ty) => {
        /// Draws `bytes`, which hold `area` row by row in the drawing colour's wire format, as
        /// `glcd convert` writes it.
        ///
        /// What is off screen is clipped. The wrong length is an error, and then nothing is drawn.
        /// The `Blit` trait has forms for other byte orders and for `u16` pixels.
        pub fn blit_raw(
            &mut self,
            area: &$crate::__graphics::primitives::Rectangle,
            bytes: &[u8],
        ) -> Result<(), $error> {
            $crate::Blit::blit_raw(self, area, bytes)
        }

        /// Opens `area`, to be filled piece by piece.
        pub fn window(
            &mut self,
            area: &$crate::__graphics::primitives::Rectangle,
        ) -> $crate::Window<'_, Self> {
            $crate::Window::new(self, area)
        }
    };
}
