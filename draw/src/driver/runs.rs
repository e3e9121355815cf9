//! Merging single pixels into runs, since a window costs more than the pixel in it.

use core::mem::replace;

use embedded_graphics_core::Pixel;

use super::{Area, Surface};

/// `DrawTarget::draw_iter` for any [`Surface`], with no buffer.
///
/// Neighbours of one colour in a row or a column become one fill, in any direction. Neighbours of
/// differing colours share a window if they run to the right or downwards.
#[inline]
pub fn draw_iter<S: Surface>(
    surface: &mut S,
    pixels: impl IntoIterator<Item = Pixel<S::Color>>,
) -> Result<(), S::Error> {
    let mut run = Run {
        area: Area::screen(1, 1),
        pending: Pending::Nothing,
        surface,
    };
    pixels.into_iter().try_for_each(|Pixel(point, color)| {
        match run.surface.bounds().locate(point) {
            Some(place) => run.add(Area::new(place, place), color),
            None => Ok(()),
        }
    })?;
    run.finish()
}

/// What has yet to be drawn.
enum Pending<C> {
    Nothing,
    /// All of the area.
    Solid(C),
    /// The last pixel of the area. The others have gone into a window that is still open.
    Streamed(C),
}

/// Each method ends in at most one call to the surface, so none has a frame under the driver's.
struct Run<'a, S: Surface> {
    surface: &'a mut S,
    /// A part of a row or of a column.
    area: Area,
    pending: Pending<S::Color>,
}

impl<S: Surface> Run<'_, S> {
    fn add(&mut self, pixel: Area, color: S::Color) -> Result<(), S::Error> {
        if !matches!(self.pending, Pending::Solid(solid) if solid == color) {
            return self.add_other(pixel, color);
        }
        if self.area.extend(pixel) {
            Ok(())
        } else {
            self.surface
                .fill_area(replace(&mut self.area, pixel), color)
        }
    }

    /// Takes the first pixel, one of another colour, or any pixel while a window is open.
    #[inline(never)]
    fn add_other(&mut self, pixel: Area, color: S::Color) -> Result<(), S::Error> {
        let area = self.area;
        let before = replace(&mut self.pending, Pending::Solid(color));
        let streams = area.is_followed_by(pixel)
            && match before {
                Pending::Nothing => false,
                Pending::Solid(_) => area == area.first_pixel(),
                Pending::Streamed(_) => true,
            };
        self.area = pixel;
        if streams {
            (self.area, self.pending) = (area.to(pixel), Pending::Streamed(color));
        }
        match before {
            Pending::Solid(first) if streams => {
                let window = self.area.to_edge(self.surface.bounds());
                self.surface.open_run(window, first)
            }
            Pending::Solid(solid) => self.surface.fill_area(area, solid),
            Pending::Streamed(last) => self.surface.continue_run(area, last),
            Pending::Nothing => Ok(()),
        }
    }

    /// A pixel that follows nothing pushes out what is pending, and is never drawn itself.
    #[inline(always)]
    fn finish(&mut self) -> Result<(), S::Error> {
        match self.pending {
            Pending::Nothing => Ok(()),
            Pending::Solid(color) | Pending::Streamed(color) => {
                self.add_other(Area::screen(1, 1), color)
            }
        }
    }
}
