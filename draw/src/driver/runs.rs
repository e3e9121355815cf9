//! Merging single pixels into windows, since opening a window costs more than a pixel in it.

use core::mem::{replace, take};

use embedded_graphics_core::Pixel;

use super::batch::Batch;
use super::{Area, Surface};

// A position is `y << 16 | x`, so that a step to a neighbour is one addition.
const RIGHT: u32 = 1;
const DOWN: u32 = 1 << 16;
const LEFT: u32 = RIGHT.wrapping_neg();
const UP: u32 = DOWN.wrapping_neg();
/// The position that stands for "no pixel". It is off every screen: an [`Area`] ends at 65,534.
const NOWHERE: u32 = u32::MAX;

#[inline]
fn split(position: u32) -> (u16, u16) {
    ((position & 0xFFFF) as u16, (position >> 16) as u16)
}

/// The rectangle whose top left and bottom right are `a` and `b`, in either order.
#[inline]
fn between(a: u32, b: u32) -> Area {
    Area::new(split(a.min(b)), split(a.max(b)))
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
        rows: 0,
        width: 0,
        colors: Colors::Mixed,
        batch: Batch::new(&mut memory),
    };
    pixels.try_for_each(|Pixel(point, color)| match bounds.locate(point) {
        Some((x, y)) => run.add(u32::from(y) << 16 | u32::from(x), color),
        None => Ok(()),
    })?;
    run.restart(NOWHERE, Colors::Mixed)
}

/// The colours of a [`Run`].
#[derive(Clone, Copy)]
enum Colors<C> {
    /// The colours differ and are in the batch, or the run is empty.
    Mixed,
    /// One colour, and no rows above the line.
    Line(C),
    /// One colour, with rows above the line.
    Rows(C),
}

impl<C> Colors<C> {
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
    /// The position of the line's first pixel, and the position that would continue the line.
    first: u32,
    next: u32,
    /// A new line keeps the last one's direction until its second pixel says otherwise.
    step: u32,
    /// The number and the width of the rows above. They begin in the line's first column, and if
    /// there are any, the line runs to the right.
    rows: u32,
    width: u32,
    colors: Colors<S::Color>,
    batch: Batch<'a, S::Color, N>,
}

impl<S: Surface, const N: usize> Run<'_, S, N> {
    /// Adds a pixel to the run, or draws the run and starts another.
    ///
    /// The two usual cases are inline: the pixel continues the line, or it is not next to the start
    /// of a line of one colour.
    #[inline(always)]
    fn add(&mut self, position: u32, color: S::Color) -> Result<(), S::Error> {
        if position == self.next {
            if self.batch.push(color) || self.colors.solid() == Some(color) {
                self.next = position.wrapping_add(self.step);
                return Ok(());
            }
        } else if let Colors::Line(solid) = &mut self.colors {
            if !is_step(position.wrapping_sub(self.first)) {
                let (first, last) = (self.first, self.next.wrapping_sub(self.step));
                (self.first, self.next) = (position, position.wrapping_add(self.step));
                let ((x, y), solid) = (split(first), replace(solid, color));
                return match first == last {
                    true => self.surface.paint_pixel(x, y, solid),
                    false => self.surface.fill_area(between(first, last), solid),
                };
            }
        }
        match self.extend(position, color) {
            true => Ok(()),
            false => self.restart(position, Colors::Line(color)),
        }
    }

    /// The number of pixels in the line.
    #[inline]
    fn len(&self) -> u32 {
        let distance = match self.step {
            RIGHT | DOWN => self.next.wrapping_sub(self.first),
            _ => self.first.wrapping_sub(self.next),
        };
        (distance | distance >> 16) & 0xFFFF
    }

    /// The slow path of `add`. Accepts a pixel that sets the line's direction, brings a second
    /// colour or begins the next row, and returns false for any other, or if the batch is full.
    ///
    /// It and `draw_batch` are never inlined, so that their stack frames do not add up.
    #[inline(never)]
    fn extend(&mut self, position: u32, color: S::Color) -> bool {
        let (offset, len) = (position.wrapping_sub(self.first), self.len());
        if len == 1 && self.rows == 0 && is_step(offset) {
            (self.step, self.next) = (offset, position);
        }
        let (first, rows, width, len) = if position == self.next {
            (self.first, self.rows, self.width, len)
        } else if offset == DOWN && self.step == RIGHT && (self.rows == 0 || len == self.width) {
            (position, self.rows.wrapping_add(1), len, 0)
        } else {
            return false;
        };
        let (solid, above) = (self.colors.solid(), rows.wrapping_mul(width));
        if solid != Some(color) {
            let end = (rows != 0).then_some(above.wrapping_add(width));
            if self
                .batch
                .open(solid, above.wrapping_add(len), end)
                .is_none()
            {
                return false;
            }
            self.batch.push(color);
            self.colors = Colors::Mixed;
        } else if rows != 0 {
            self.colors = Colors::Rows(color);
        }
        (self.first, self.next) = (first, position.wrapping_add(self.step));
        (self.rows, self.width) = (rows, width);
        true
    }

    /// Draws the run, and begins another with the pixel at `position`.
    fn restart(&mut self, position: u32, colors: Colors<S::Color>) -> Result<(), S::Error> {
        let (first, last, len) = (self.first, self.next.wrapping_sub(self.step), self.len());
        let (rows, width) = (take(&mut self.rows), self.width);
        (self.first, self.next) = (position, position.wrapping_add(self.step));
        let top_left = first.wrapping_sub(rows << 16);
        let bottom_right = match rows {
            0 => last,
            _ => first.wrapping_add(width).wrapping_sub(RIGHT),
        };
        match replace(&mut self.colors, colors).solid() {
            Some(color) if last == bottom_right => {
                self.surface.fill_area(between(top_left, last), color)
            }
            Some(color) => {
                let above = between(top_left, bottom_right.wrapping_add(UP));
                self.surface.fill_area(above, color)?;
                self.surface.fill_area(between(first, last), color)
            }
            None if len == 0 => Ok(()),
            None => {
                let len = rows.wrapping_mul(width).wrapping_add(len);
                self.draw_batch(between(top_left, bottom_right), len)
            }
        }
    }

    #[inline(never)]
    fn draw_batch(&mut self, area: Area, len: u32) -> Result<(), S::Error> {
        let colors = self.batch.close(len, matches!(self.step, LEFT | UP));
        self.surface.stream_area(area, colors)
    }
}
