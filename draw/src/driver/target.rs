//! `DrawTarget`, built once on [`Surface`].

use embedded_graphics_core::primitives::Rectangle;

use super::colors::Cropped;
use super::counted::Counted;
use super::{Clip, Surface};

/// `DrawTarget::fill_solid` for any [`Surface`]. It costs what its visible part costs.
#[inline]
pub fn fill_solid<S: Surface>(
    surface: &mut S,
    area: &Rectangle,
    color: S::Color,
) -> Result<(), S::Error> {
    match Clip::new(area, surface.bounds()) {
        Some(clip) => surface.fill_area(clip.area(), color),
        None => Ok(()),
    }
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
    // The usual case gets a pixel loop of its own, except on 8-bit cores, which lack the flash.
    if let Some(area) = Clip::whole(area, bounds).filter(|_| usize::BITS > 16) {
        let left = area.pixels();
        return surface.stream_area(area, Counted { colors, left });
    }
    let (visible, mut colors) = Cropped::new(colors, area, bounds);
    if let Some(area) = visible {
        surface.stream_area(area, colors.visible())?;
    }
    colors.finish();
    Ok(())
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
