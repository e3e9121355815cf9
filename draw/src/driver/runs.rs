//! Merging single pixels into runs, since a window costs more than the pixel in it.

use core::mem::replace;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::geometry::Point;

use super::target::fill_clipped;
use super::{Area, Surface};

/// How many pixels of differing colours share a window. They wait on the stack.
const MIXED: usize = 8;

/// No pixel on screen is next to this one.
const NOWHERE: Area = Area::new((u16::MAX, u16::MAX), (u16::MAX, u16::MAX));

/// `DrawTarget::draw_iter` for any [`Surface`].
///
/// Neighbours of one colour in a row or a column become one fill, of any length and in any
/// direction. Neighbours of differing colours share a window, eight at a time, if they run to the
/// right or downwards.
#[inline]
pub fn draw_iter<S: Surface>(
    surface: &mut S,
    pixels: impl IntoIterator<Item = Pixel<S::Color>>,
) -> Result<(), S::Error> {
    let mut run = Run {
        surface,
        area: NOWHERE,
        colors: Colors::None,
    };
    for Pixel(point, color) in pixels {
        run.add(point, color)?;
    }
    run.draw()
}

/// The pixels that have yet to be drawn: a part of a row or of a column.
struct Run<'a, S: Surface> {
    surface: &'a mut S,
    area: Area,
    colors: Colors<S::Color>,
}

enum Colors<C> {
    None,
    Solid(C),
    Mixed([C; MIXED]),
}

impl<S: Surface> Run<'_, S> {
    #[inline(always)]
    fn add(&mut self, point: Point, color: S::Color) -> Result<(), S::Error> {
        let Some(place) = self.surface.bounds().locate(point) else {
            return Ok(());
        };
        self.add_visible(Area::new(place, place), color)
    }

    fn add_visible(&mut self, pixel: Area, color: S::Color) -> Result<(), S::Error> {
        match (&mut self.colors, self.area.extended(pixel)) {
            (Colors::Solid(solid), Some(longer)) if *solid == color => {
                self.area = longer;
                Ok(())
            }
            (Colors::Solid(solid), None) => self
                .surface
                .fill_area(replace(&mut self.area, pixel), replace(solid, color)),
            _ => self.add_other(pixel, color),
        }
    }

    /// Takes the first pixel, or one that makes or joins a run of differing colours.
    #[inline(never)]
    fn add_other(&mut self, pixel: Area, color: S::Color) -> Result<(), S::Error> {
        let area = self.area;
        let longer = Area::new((area.left(), area.top()), (pixel.left(), pixel.top()));
        // The last column and row are the low halves, so one more is one further.
        let grew = (
            longer.columns().wrapping_sub(area.columns()),
            longer.rows().wrapping_sub(area.rows()),
        );
        let straight = longer.width() == 1 || longer.height() == 1;
        if let ((1, 0) | (0, 1), true, index @ ..MIXED) = (grew, straight, self.len()) {
            if let Colors::Solid(solid) = self.colors {
                self.colors = Colors::Mixed([solid; MIXED]);
            }
            if let Colors::Mixed(colors) = &mut self.colors {
                (colors[index], self.area) = (color, longer);
                return Ok(());
            }
        }
        let outcome = self.draw();
        (self.area, self.colors) = (pixel, Colors::Solid(color));
        outcome
    }

    fn len(&self) -> usize {
        usize::from(self.area.width().max(self.area.height()))
    }

    #[inline(never)]
    fn draw(&mut self) -> Result<(), S::Error> {
        match &self.colors {
            Colors::None => Ok(()),
            Colors::Solid(color) => self.surface.fill_area(self.area, *color),
            Colors::Mixed(colors) => fill_clipped(
                self.surface,
                &self.area.rectangle(),
                &mut colors.iter().copied(),
            ),
        }
    }
}
