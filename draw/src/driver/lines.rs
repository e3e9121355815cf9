//! The visible rows of a raw picture.

use core::marker::PhantomData;

use embedded_graphics_core::primitives::Rectangle;

use super::{Area, Clip};
use crate::{ByteOrder, WireColor, WrongLength};

/// The rows of a raw picture that fall on screen, borrowed from the caller's slice.
///
/// As an iterator it gives the fewest slices that hold them: a single one where no columns are cut
/// off. None is empty.
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use glcd_draw::driver::{Area, Lines};
///
/// let picture = Rectangle::new(Point::new(-1, 0), Size::new(3, 2));
/// let (area, lines) = Lines::clip(&picture, &[1, 2, 3, 4, 5, 6], 1, Area::screen(8, 8)).unwrap().unwrap();
/// assert_eq!(area, Area::new((0, 0), (1, 1)));
/// assert!(lines.eq([[2, 3], [5, 6]]));
/// ```
#[derive(Clone, Debug)]
pub struct Lines<'a, T = u8> {
    /// From the first visible element to the last.
    data: &'a [T],
    /// The visible elements in a row.
    len: usize,
    /// The elements from one row to the next.
    stride: usize,
}

impl<'a, T> Lines<'a, T> {
    /// Checks that `data` fills `rectangle` at `per_pixel` elements a pixel, and returns the part
    /// inside `bounds`, if any.
    #[inline]
    pub fn clip(
        rectangle: &Rectangle,
        data: &'a [T],
        per_pixel: usize,
        bounds: Area,
    ) -> Result<Option<(Area, Self)>, WrongLength> {
        let pixels = rectangle.size.width.saturating_mul(rectangle.size.height);
        let factor = u32::try_from(per_pixel.max(1)).unwrap_or(u32::MAX);
        WrongLength::check(pixels.saturating_mul(factor), data)?;
        // The rectangle is no larger than the slice, so nothing below wraps.
        let elements = |pixels: u32| Some(usize::try_from(pixels).ok()?.wrapping_mul(per_pixel));
        Ok(Clip::new(rectangle, bounds).and_then(|clip| {
            let (area, width) = (clip.area(), rectangle.size.width);
            let offset = |rows: u32, columns: u32| rows.wrapping_mul(width).wrapping_add(columns);
            let first = offset(clip.hidden_rows(), clip.hidden_columns());
            let end = first.wrapping_add(offset(
                area.height().wrapping_sub(1).into(),
                area.width().into(),
            ));
            let lines = Self {
                data: data.get(elements(first)?..elements(end)?)?,
                len: elements(area.width().into())?,
                stride: elements(width)?,
            };
            Some((area, lines))
        }))
    }

    /// All of `area`, from the front of `memory`, at `per_pixel` elements a pixel.
    pub(crate) fn whole(area: Area, per_pixel: usize, memory: &'a [T]) -> Self {
        let len = usize::from(area.width()).wrapping_mul(per_pixel);
        let data = memory
            .get(..len.wrapping_mul(area.height().into()))
            .unwrap_or_default();
        Self {
            data,
            len,
            stride: len,
        }
    }

    /// Row `index`, counted from the first visible one. Past the last it is empty.
    #[inline]
    pub fn row(&self, index: u16) -> &'a [T] {
        let rest = usize::from(index)
            .checked_mul(self.stride)
            .and_then(|start| self.data.get(start..));
        rest.and_then(|rest| rest.get(..self.len))
            .unwrap_or_default()
    }
}

impl Lines<'_> {
    /// The pixels, row by row.
    pub fn colors<C: WireColor>(self, order: ByteOrder) -> impl Iterator<Item = C> {
        Colors::new(self, order)
    }
}

impl Lines<'_, u16> {
    /// The pixels of a 16-bit colour, row by row.
    pub fn colors<C: WireColor>(self, order: ByteOrder) -> impl Iterator<Item = C> {
        let bytes = Lines {
            data: bytemuck::must_cast_slice(self.data),
            len: self.len.wrapping_mul(2),
            stride: self.stride.wrapping_mul(2),
        };
        Colors::new(bytes, order)
    }
}

/// The pixels of [`Lines`]. It is a named type because a future that holds `flat_map` over borrowed
/// rows cannot be shown to be `Send`.
struct Colors<'a, C> {
    /// What is left of the current slice.
    bytes: &'a [u8],
    rest: Lines<'a>,
    order: ByteOrder,
    color: PhantomData<C>,
}

impl<'a, C> Colors<'a, C> {
    fn new(rest: Lines<'a>, order: ByteOrder) -> Self {
        Self {
            bytes: &[],
            rest,
            order,
            color: PhantomData,
        }
    }
}

impl<C: WireColor> Iterator for Colors<'_, C> {
    type Item = C;

    #[inline]
    fn next(&mut self) -> Option<C> {
        if self.bytes.len() < C::BYTES {
            self.bytes = self.rest.next()?;
        }
        let pixel;
        (pixel, self.bytes) = self.bytes.split_at_checked(C::BYTES)?;
        Some(self.order.decode(*C::split(pixel).first()?))
    }
}

impl<'a, T> Iterator for Lines<'a, T> {
    type Item = &'a [T];

    #[inline]
    fn next(&mut self) -> Option<&'a [T]> {
        let data = core::mem::take(&mut self.data);
        if self.len == self.stride {
            return Some(data).filter(|data| !data.is_empty());
        }
        self.data = data.get(self.stride..).unwrap_or_default();
        data.get(..self.len)
    }
}
