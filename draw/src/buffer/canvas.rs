//! Pixels in memory.

use core::marker::PhantomData;

use crate::driver::{Area, Lines};
use crate::{BufferError, WireColor};

/// The pixels of `area`, row by row, in exactly the bytes that they take.
#[derive(Debug)]
pub(super) struct Canvas<'a, C> {
    pub(super) area: Area,
    pub(super) bytes: &'a mut [u8],
    color: PhantomData<C>,
}

impl<'a, C: WireColor> Canvas<'a, C> {
    pub(super) fn new(area: Area, memory: &'a mut [u8]) -> Result<Self, BufferError> {
        let needed = usize::try_from(area.pixels())
            .map_or(usize::MAX, |pixels| pixels.saturating_mul(C::BYTES));
        let actual = memory.len();
        let bytes = memory
            .get_mut(..needed)
            .ok_or(BufferError::TooSmall { needed, actual })?;
        Ok(Self {
            area,
            bytes,
            color: PhantomData,
        })
    }

    /// The bytes of row `y` of `part`, which lies inside the canvas.
    #[inline]
    fn row(&mut self, part: Area, y: u16) -> Option<&mut [u8]> {
        let column = usize::from(part.left().checked_sub(self.area.left())?);
        let row = usize::from(y.checked_sub(self.area.top())?);
        let start = row
            .wrapping_mul(self.area.width().into())
            .wrapping_add(column)
            .wrapping_mul(C::BYTES);
        self.bytes
            .get_mut(start..)?
            .get_mut(..usize::from(part.width()).wrapping_mul(C::BYTES))
    }

    /// Paints `part` until the colours end, and reports the span of each row that really changed.
    #[inline]
    pub(super) fn paint(
        &mut self,
        part: Area,
        mut colors: impl Iterator<Item = C>,
        mut changed: impl FnMut(Area),
    ) {
        for y in part.top()..=part.bottom() {
            let Some(row) = self.row(part, y) else { return };
            let (mut x, mut span) = (part.left(), None);
            for (pixel, color) in row.chunks_exact_mut(C::BYTES).zip(&mut colors) {
                let mut differs = false;
                for (old, &new) in pixel.iter_mut().zip(color.to_wire().as_ref()) {
                    differs |= core::mem::replace(old, new) != new;
                }
                if differs {
                    span = Some((span.map_or(x, |(first, _)| first), x));
                }
                x = x.wrapping_add(1);
            }
            if let Some((first, last)) = span {
                changed(Area::new((first, y), (last, y)));
            }
            if x <= part.right() {
                return;
            }
        }
    }

    /// What the canvas holds of `bounds`.
    pub(super) fn lines(&self, bounds: Area) -> Option<(Area, Lines<'_>)> {
        Lines::clip(&self.area.rectangle(), self.bytes, C::BYTES, bounds).ok()?
    }
}

/// The drawing traits of a buffer that has a `canvas` and a `paint` method.
macro_rules! drawable {
    ($buffer:ident) => {
        impl<C: WireColor> $buffer<'_, C> {
            $crate::driver::raw_methods!(WrongLength);
        }

        impl<C: WireColor> DrawTarget for $buffer<'_, C> {
            $crate::driver::draw_target!(C, WrongLength);
        }

        impl<C> $crate::driver::Screen for $buffer<'_, C> {
            fn bounds(&self) -> Area {
                self.canvas.area
            }
        }

        impl<C: WireColor> $crate::driver::Surface for $buffer<'_, C> {
            fn fill_area(&mut self, area: Area, color: C) -> Result<(), WrongLength> {
                self.stream_area(area, core::iter::repeat(color))
            }

            fn stream_area(
                &mut self,
                area: Area,
                colors: impl Iterator<Item = C>,
            ) -> Result<(), WrongLength> {
                self.paint(area, colors);
                Ok(())
            }
        }

        impl<C: WireColor> $crate::driver::RawSurface for $buffer<'_, C> {
            fn copy_area(
                &mut self,
                area: Area,
                lines: $crate::driver::Lines<'_>,
            ) -> Result<(), WrongLength> {
                self.paint(area, lines.colors($crate::ByteOrder::BigEndian));
                Ok(())
            }

            fn wrong_length(cause: WrongLength) -> WrongLength {
                cause
            }
        }
    };
}

pub(super) use drawable;
