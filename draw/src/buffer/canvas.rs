//! A rectangle of pixels in memory: what a frame buffer and a band have in common.

use core::marker::PhantomData;

use embedded_graphics_core::geometry::Point;

use super::Storage;
use crate::BufferError;
use crate::driver::{Area, Lines};

/// The pixels of `area`, row by row, in exactly the memory that they take.
#[derive(Debug)]
pub(super) struct Canvas<'a, C, W> {
    pub(super) area: Area,
    pub(super) memory: &'a mut [W],
    color: PhantomData<C>,
}

/// The distance from `start` to `at`. Before the start it wraps round to one that is far too large.
#[inline]
pub(super) fn offset(at: i32, start: i32) -> u32 {
    u32::from_ne_bytes(at.wrapping_sub(start).to_ne_bytes())
}

/// Where `point` lies among the pixels of `area`.
#[inline]
pub(super) fn index(area: Area, point: Point) -> Option<usize> {
    let x = offset(point.x, area.left().into());
    let y = offset(point.y, area.top().into());
    if x >= area.width().into() || y >= area.height().into() {
        return None;
    }
    usize::try_from(y.wrapping_mul(area.width().into()).wrapping_add(x)).ok()
}

impl<'a, C, W: Storage<C>> Canvas<'a, C, W> {
    pub(super) fn new(area: Area, memory: &'a mut [W]) -> Result<Self, BufferError> {
        let needed = usize::try_from(area.pixels())
            .map_or(usize::MAX, |pixels| pixels.saturating_mul(W::PER_PIXEL));
        let too_small = BufferError::too_small::<W>(needed, memory.len());
        Ok(Self {
            area,
            memory: memory.get_mut(..needed).ok_or(too_small)?,
            color: PhantomData,
        })
    }

    pub(super) fn color(&self, point: Point) -> Option<C> {
        let pixel = W::pixels(self.memory).get(index(self.area, point)?)?;
        Some(W::decode(*pixel))
    }

    /// The rows of `part`, from the top. There are none unless its corner is on the canvas.
    pub(super) fn rows(&mut self, part: Area) -> impl Iterator<Item = &mut [W::Pixel]> {
        let (stride, width) = (usize::from(self.area.width()), usize::from(part.width()));
        let start = index(self.area, part.rectangle().top_left);
        let rest = start.and_then(|start| W::pixels_mut(self.memory).get_mut(start..));
        let rows = rest.unwrap_or_default().chunks_mut(stride.max(1));
        rows.take(part.height().into())
            .map_while(move |row| row.get_mut(..width))
    }

    /// What the canvas holds of `bounds`.
    pub(super) fn lines(&self, bounds: Area) -> Option<(Area, Lines<'_, W>)> {
        Lines::clip(&self.area.rectangle(), self.memory, W::PER_PIXEL, bounds).ok()?
    }
}

/// The traits that a buffer gets from its `canvas`, its `Surface` and its `plot` method.
macro_rules! drawable {
    ($buffer:ident) => {
        impl<C: WireColor, W: Storage<C>> $buffer<'_, C, W> {
            $crate::driver::raw_methods!(WrongLength);
        }

        /// Memory needs no windows, so single pixels are not merged into runs.
        impl<C: WireColor, W: Storage<C>> DrawTarget for $buffer<'_, C, W> {
            $crate::driver::draw_target!(C, WrongLength, without draw_iter);

            fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), WrongLength> {
                self.plot(pixels.into_iter().map(|Pixel(point, color)| (point, color)));
                Ok(())
            }
        }

        impl<C: WireColor, W: Storage<C>> $crate::driver::RawSurface for $buffer<'_, C, W> {
            fn copy_area(&mut self, area: Area, lines: $crate::driver::Lines<'_>) -> Result<(), WrongLength> {
                self.stream_area(area, lines.colors($crate::ByteOrder::BigEndian))
            }

            fn wrong_length(cause: WrongLength) -> WrongLength {
                cause
            }
        }

        /// Points are in the display's coordinates, as they are for drawing. A point that the memory
        /// does not hold gives `None`.
        impl<C: WireColor, W: Storage<C>> embedded_graphics_core::image::GetPixel for $buffer<'_, C, W> {
            type Color = C;

            fn pixel(&self, point: Point) -> Option<C> {
                self.canvas.color(point)
            }
        }
    };
}

pub(super) use drawable;
