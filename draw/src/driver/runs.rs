//! Merging single pixels into windows, since opening a window costs more than a pixel in it.

use embedded_graphics_core::Pixel;

use super::batch::Batch;
use super::{Area, Surface};

// A place is `y << 16 | x`, so that a step to a neighbour is one addition.
const RIGHT: u32 = 1;
const DOWN: u32 = 1 << 16;
const LEFT: u32 = RIGHT.wrapping_neg();
const UP: u32 = DOWN.wrapping_neg();
/// No pixel is here, since an [`Area`] ends at 65,534.
const NOWHERE: u32 = u32::MAX;

/// `DrawTarget::draw_iter` for any [`Surface`].
///
/// Neighbours in a row or a column share a window, in any direction, and so do rows of one width
/// below each other. Pixels of one colour become a [`fill_area`](Surface::fill_area) of any size.
/// Mixed colours are gathered for a [`stream_area`](Surface::stream_area) in up to 200 bytes of
/// stack: 100 pixels, or 50 of `Rgb888`.
pub fn draw_iter<S: Surface>(
    surface: &mut S,
    pixels: impl IntoIterator<Item = Pixel<S::Color>>,
) -> Result<(), S::Error> {
    if const { size_of::<S::Color>() <= 2 } {
        merge::<S, 100>(surface, pixels.into_iter())
    } else {
        merge::<S, 50>(surface, pixels.into_iter())
    }
}

fn merge<S: Surface, const N: usize>(
    surface: &mut S,
    mut pixels: impl Iterator<Item = Pixel<S::Color>>,
) -> Result<(), S::Error> {
    let bounds = surface.bounds();
    let mut run = Run::<S, N> {
        surface,
        first: NOWHERE,
        next: NOWHERE,
        step: RIGHT,
        above: None,
        solid: None,
        batch: Batch::new(),
    };
    pixels.try_for_each(|Pixel(point, color)| match bounds.locate(point) {
        Some((x, y)) => run.add(u32::from(y) << 16 | u32::from(x), color),
        None => Ok(()),
    })?;
    run.flush()
}

/// The pixels that have yet to be drawn: a line, which is a part of a row or of a column, and any
/// complete rows above it.
struct Run<'a, S: Surface, const N: usize> {
    surface: &'a mut S,
    /// The place of the line's first pixel, and the place that would continue the line.
    first: u32,
    next: u32,
    /// A new line keeps the last one's direction until its second pixel says otherwise.
    step: u32,
    /// Rows of one width that begin in the line's first column. The line then runs to the right.
    above: Option<Area>,
    /// The colour of every pixel. Otherwise the colours are in `batch`, or there are no pixels.
    solid: Option<S::Color>,
    batch: Batch<S::Color, N>,
}

impl<S: Surface, const N: usize> Run<'_, S, N> {
    fn add(&mut self, place: u32, color: S::Color) -> Result<(), S::Error> {
        if place == self.next && (self.solid == Some(color) || self.batch.push(color)) {
            self.next = place.wrapping_add(self.step);
            return Ok(());
        }
        self.turn(place, color)
    }

    /// Takes a pixel that gives the line its direction, brings a second colour, begins the next
    /// row, or starts a new run.
    fn turn(&mut self, place: u32, color: S::Color) -> Result<(), S::Error> {
        let offset = place.wrapping_sub(self.first);
        let is_lone = self.next == self.first.wrapping_add(self.step) && self.above.is_none();
        if is_lone && matches!(offset, RIGHT | DOWN | LEFT | UP) {
            (self.step, self.next) = (offset, place);
        }
        let joined = if place == self.next {
            self.join(self.above, self.line().pixels(), color)
        } else {
            offset == DOWN && self.step == RIGHT && self.begin_row(place, color)
        };
        if !joined {
            self.flush()?;
            (self.first, self.solid) = (place, Some(color));
        }
        self.next = place.wrapping_add(self.step);
        Ok(())
    }

    /// Moves the line into the rows above, if it has their width and `color` can follow.
    fn begin_row(&mut self, place: u32, color: S::Color) -> bool {
        let line = self.line();
        let rows = self.above.unwrap_or(line);
        let above = Some(rows.union(line));
        let joined = rows.right() == line.right() && self.join(above, 0, color);
        if joined {
            (self.above, self.first) = (above, place);
        }
        joined
    }

    /// Adds `color` after the rows `above` and `len` more pixels, unless the batch would overflow.
    fn join(&mut self, above: Option<Area>, len: u32, color: S::Color) -> bool {
        if self.solid == Some(color) {
            return true;
        }
        let (before, room) = match above {
            Some(rows) => (rows.pixels(), rows.width().into()),
            None => (0, u32::try_from(N).unwrap_or(0)),
        };
        let (len, stop) = (before.saturating_add(len), before.saturating_add(room));
        if self.batch.open(self.solid, len, stop) {
            self.solid = None;
        }
        self.batch.push(color)
    }

    fn line(&self) -> Area {
        let last = self.next.wrapping_sub(self.step);
        let split = |place: u32| ((place & 0xFFFF) as u16, (place >> 16) as u16);
        Area::new(split(self.first.min(last)), split(self.first.max(last)))
    }

    fn flush(&mut self) -> Result<(), S::Error> {
        let (line, above) = (self.line(), self.above.take());
        match (self.solid.take(), above) {
            (Some(color), None) => self.surface.fill_area(line, color),
            (Some(color), Some(rows)) if rows.right() == line.right() => {
                self.surface.fill_area(rows.union(line), color)
            }
            (Some(color), Some(rows)) => {
                self.surface.fill_area(rows, color)?;
                self.surface.fill_area(line, color)
            }
            (None, _) => self.flush_batch(above.map_or(line, |rows| rows.union(line))),
        }
    }

    fn flush_batch(&mut self, area: Area) -> Result<(), S::Error> {
        let Some(colors) = self.batch.take() else {
            return Ok(());
        };
        if matches!(self.step, LEFT | UP) {
            colors.reverse();
        }
        self.surface.stream_area(area, colors.iter().copied())
    }
}
