//! Merging single pixels into windows, since opening a window costs more than a pixel in it.

use embedded_graphics_core::Pixel;

use super::batch::Batch;
use super::{Area, Surface};

// A place is `y << 16 | x`, so that a step to a neighbour is one addition.
const RIGHT: u32 = 1;
const DOWN: u32 = 1 << 16;
const LEFT: u32 = RIGHT.wrapping_neg();
const UP: u32 = DOWN.wrapping_neg();
/// The place that stands for "no pixel". It is off every screen, since an [`Area`] ends at 65,534.
const NOWHERE: u32 = u32::MAX;

#[inline]
fn split(place: u32) -> (u16, u16) {
    ((place & 0xFFFF) as u16, (place >> 16) as u16)
}

/// The line between two places in one row or column.
#[inline]
fn between(a: u32, b: u32) -> Area {
    Area::new(split(a.min(b)), split(a.max(b)))
}

/// Extends `rows` down to include the row `below`.
#[inline]
fn join(rows: Area, below: Area) -> Area {
    Area::new((rows.left(), rows.top()), (rows.right(), below.bottom()))
}

#[inline]
fn is_step(offset: u32) -> bool {
    matches!(offset.min(offset.wrapping_neg()), RIGHT | DOWN)
}

/// `DrawTarget::draw_iter` for any [`Surface`].
///
/// Neighbours in a row or a column share a window, in any direction, and so do rows of one width
/// below each other. Pixels of one colour become a [`fill_area`](Surface::fill_area) of any size.
/// Mixed colours are gathered for a [`stream_area`](Surface::stream_area) on the stack: 64 pixels, or
/// 48 of `Rgb888`, which take 192 bytes.
pub fn draw_iter<S: Surface>(
    surface: &mut S,
    pixels: impl IntoIterator<Item = Pixel<S::Color>>,
) -> Result<(), S::Error> {
    if const { size_of::<S::Color>() <= 2 } {
        merge::<S, 64>(surface, pixels.into_iter())
    } else {
        merge::<S, 48>(surface, pixels.into_iter())
    }
}

fn merge<S: Surface, const N: usize>(
    surface: &mut S,
    mut pixels: impl Iterator<Item = Pixel<S::Color>>,
) -> Result<(), S::Error> {
    let (bounds, mut memory) = (surface.bounds(), None);
    let mut run = Run::<S, N> {
        surface,
        first: NOWHERE,
        next: NOWHERE,
        step: RIGHT,
        above: None,
        ink: Ink::Mixed,
        batch: Batch::new(&mut memory),
    };
    pixels.try_for_each(|Pixel(point, color)| match bounds.locate(point) {
        Some((x, y)) => run.add(u32::from(y) << 16 | u32::from(x), color),
        None => Ok(()),
    })?;
    run.restart(NOWHERE, Ink::Mixed)
}

/// The colours of a [`Run`].
#[derive(Clone, Copy)]
enum Ink<C> {
    /// The colours differ and are in the batch, or the run is empty.
    Mixed,
    /// One colour, and no rows above the line.
    Line(C),
    /// One colour, with rows above the line.
    Rows(C),
}

impl<C> Ink<C> {
    #[inline]
    fn solid(self) -> Option<C> {
        match self {
            Self::Mixed => None,
            Self::Line(color) | Self::Rows(color) => Some(color),
        }
    }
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
    ink: Ink<S::Color>,
    batch: Batch<'a, S::Color, N>,
}

impl<S: Surface, const N: usize> Run<'_, S, N> {
    /// Adds a pixel to the run, or draws the run and starts another.
    ///
    /// The two usual cases are inline: the pixel continues the line, or it is not next to the start
    /// of a line of one colour. A call for those would cost a quarter of the time of a thin line.
    #[inline(always)]
    fn add(&mut self, place: u32, color: S::Color) -> Result<(), S::Error> {
        if place == self.next {
            if self.batch.push(color) || self.ink.solid() == Some(color) {
                self.next = place.wrapping_add(self.step);
                return Ok(());
            }
        } else if let Ink::Line(ink) = &mut self.ink {
            if !is_step(place.wrapping_sub(self.first)) {
                let (first, last) = (self.first, self.next.wrapping_sub(self.step));
                (self.first, self.next) = (place, place.wrapping_add(self.step));
                let ((x, y), solid) = (split(first), core::mem::replace(ink, color));
                return match first == last {
                    true => self.surface.paint_pixel(x, y, solid),
                    false => self.surface.fill_area(between(first, last), solid),
                };
            }
        }
        match self.turn(place, color) {
            true => Ok(()),
            false => self.restart(place, Ink::Line(color)),
        }
    }

    /// The slow path of `add`. Accepts a pixel that sets the line's direction, brings a second
    /// colour or begins the next row, and returns false for any other.
    ///
    /// It and the two functions that draw are never inlined, so that their stack frames do not add
    /// up under the driver's.
    #[inline(never)]
    fn turn(&mut self, place: u32, color: S::Color) -> bool {
        let offset = place.wrapping_sub(self.first);
        let is_lone = self.next == self.first.wrapping_add(self.step) && self.above.is_none();
        let line = self.line();
        if is_lone && is_step(offset) {
            (self.step, self.next) = (offset, place);
        }
        let rows = self.above.unwrap_or(line);
        let begins_row = offset == DOWN && self.step == RIGHT && rows.right() == line.right();
        let (above, first, len) = match begins_row {
            true => (Some(join(rows, line)), place, 0),
            false => (self.above, self.first, line.pixels()),
        };
        let is_taken = (begins_row || place == self.next) && self.take(above, len, color);
        if is_taken {
            (self.above, self.first, self.next) = (above, first, place.wrapping_add(self.step));
        }
        is_taken
    }

    /// Adds `color` after the rows `above` and `len` more pixels, unless the batch would overflow.
    fn take(&mut self, above: Option<Area>, len: u32, color: S::Color) -> bool {
        let solid = self.ink.solid();
        if solid == Some(color) {
            self.ink = above.map_or(Ink::Line(color), |_| Ink::Rows(color));
            return true;
        }
        let (before, room) = match above {
            Some(rows) => (rows.pixels(), rows.width().into()),
            None => (0, u32::try_from(N).unwrap_or(0)),
        };
        let (len, end) = (before.wrapping_add(len), before.wrapping_add(room));
        if self.batch.open(solid, len, end).is_none() {
            return false;
        }
        self.ink = Ink::Mixed;
        self.batch.push(color)
    }

    #[inline]
    fn line(&self) -> Area {
        between(self.first, self.next.wrapping_sub(self.step))
    }

    /// Draws the run, and begins another with the pixel at `place`.
    #[inline(never)]
    fn restart(&mut self, place: u32, ink: Ink<S::Color>) -> Result<(), S::Error> {
        let (line, above, is_empty) = (self.line(), self.above.take(), self.first == NOWHERE);
        (self.first, self.next) = (place, place.wrapping_add(self.step));
        let all = above.map_or(line, |rows| join(rows, line));
        let Some(color) = core::mem::replace(&mut self.ink, ink).solid() else {
            if is_empty {
                return Ok(());
            }
            let len = above.map_or(0, Area::pixels).wrapping_add(line.pixels());
            return self.draw_batch(all, len);
        };
        match above {
            Some(rows) if rows.right() != line.right() => {
                self.surface.fill_area(rows, color)?;
                self.surface.fill_area(line, color)
            }
            _ => self.surface.fill_area(all, color),
        }
    }

    #[inline(never)]
    fn draw_batch(&mut self, area: Area, len: u32) -> Result<(), S::Error> {
        let colors = self.batch.close(len, matches!(self.step, LEFT | UP));
        self.surface.stream_area(area, colors)
    }
}
