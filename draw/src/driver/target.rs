//! `DrawTarget`, built once on [`Surface`].

use embedded_graphics_core::primitives::Rectangle;

use super::colors::{Cropped, Limited, Source, Tail};
use super::{Area, Clip, Surface};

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
/// Surplus colours are left in the iterator, and too few are no error. Hidden colours before the
/// last visible one are passed over with `nth`. Those after it are consumed only if the area is a
/// single row with at most 65,536 of them, as decoders of run-length bitmaps need.
#[inline]
pub fn fill_contiguous<S: Surface>(
    surface: &mut S,
    area: &Rectangle,
    colors: impl IntoIterator<Item = S::Color>,
) -> Result<(), S::Error> {
    let mut colors = colors.into_iter();
    let Some(whole) = Clip::whole(area, surface.bounds()) else {
        return fill_clipped(surface, area, &mut colors);
    };
    fill_whole(surface, whole, colors)
}

/// A frame of its own leaves every register to the pixel loop.
#[inline(never)]
fn fill_whole<S: Surface>(
    surface: &mut S,
    area: Area,
    colors: impl Iterator<Item = S::Color>,
) -> Result<(), S::Error> {
    surface.stream_area(
        area,
        Limited {
            colors,
            left: area.pixels(),
        },
    )
}

/// The general case, which all iterators share.
#[inline(never)]
fn fill_clipped<S: Surface>(
    surface: &mut S,
    area: &Rectangle,
    colors: &mut dyn Source<Color = S::Color>,
) -> Result<(), S::Error> {
    let clip = Clip::new(area, surface.bounds());
    let tail = Tail::new(area, clip);
    if let Some(clip) = clip {
        let Some(visible) = Cropped::new(colors, area, clip) else {
            return Ok(());
        };
        surface.stream_area(clip.area(), visible)?;
    }
    tail.drain(colors);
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
