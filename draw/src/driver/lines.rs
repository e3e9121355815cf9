//! The visible rows of a raw picture.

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
        // The rectangle is no larger than the slice, so nothing below can overflow.
        let elements = |pixels: u32| Some(usize::try_from(pixels).ok()? * per_pixel);
        Ok(Clip::new(rectangle, bounds).and_then(|clip| {
            let (area, width) = (clip.area(), rectangle.size.width);
            let first = clip.hidden_rows() * width + clip.hidden_columns();
            let end =
                first + u32::from(area.bottom() - area.top()) * width + u32::from(area.width());
            let lines = Self {
                data: data.get(elements(first)?..elements(end)?)?,
                len: elements(area.width().into())?,
                stride: elements(width)?,
            };
            Some((area, lines))
        }))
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

impl<'a> Lines<'a> {
    /// All of `area`, from the front of `memory`.
    pub(crate) fn whole<C: WireColor>(area: Area, memory: &'a [u8]) -> Self {
        let len = usize::from(area.width()) * C::BYTES;
        let data = memory
            .get(..len * usize::from(area.height()))
            .unwrap_or_default();
        Self {
            data,
            len,
            stride: len,
        }
    }

    /// The pixels, row by row.
    #[inline]
    pub fn colors<C: WireColor>(self, order: ByteOrder) -> impl Iterator<Item = C> {
        // Not `chunks_exact`: its `size_hint` divides, which leaves a panic in a build for size.
        self.flat_map(move |mut bytes| {
            core::iter::from_fn(move || {
                let pixel;
                (pixel, bytes) = bytes.split_at_checked(C::BYTES)?;
                Some(order.decode(pixel))
            })
        })
    }
}

impl Lines<'_, u16> {
    /// The pixels of a 16-bit colour, row by row.
    #[inline]
    pub fn colors<C: WireColor>(self, order: ByteOrder) -> impl Iterator<Item = C> {
        self.flatten()
            .map(move |word| order.decode(&word.to_ne_bytes()))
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
