//! Clipping that is safe over all of `i32`, which `Rectangle::intersection` is not.

use embedded_graphics_core::primitives::Rectangle;

use super::Area;

/// The visible part of a rectangle, and how much of it was cut off before that part.
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use glcd_draw::driver::{Area, Clip};
///
/// let huge = Rectangle::new(Point::new(i32::MIN, 10), Size::new(u32::MAX, u32::MAX));
/// let clip = Clip::new(&huge, Area::screen(96, 64)).unwrap();
/// assert_eq!(clip.area(), Area::new((0, 10), (95, 63)));
/// assert_eq!((clip.hidden_columns(), clip.hidden_rows()), (1 << 31, 0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Clip {
    area: Area,
    hidden_columns: u32,
    hidden_rows: u32,
}

/// Clips one axis to `min..=max`: the first and last visible place, and how many lie before.
#[inline]
#[expect(
    clippy::cast_possible_truncation,
    reason = "both ends are within `min..=max`"
)]
fn span(start: i32, len: u32, min: u16, max: u16) -> Option<(u16, u16, u32)> {
    let first = start.max(min.into());
    let hidden = u32::from_ne_bytes(first.wrapping_sub(start).to_ne_bytes());
    let first = first.unsigned_abs();
    let room = u32::from(max).checked_sub(first)?;
    if len <= hidden {
        return None;
    }
    let last = first + room.min(len - hidden - 1);
    Some((first as u16, last as u16, hidden))
}

impl Clip {
    /// The part of `rectangle` inside `bounds`, unless that is empty.
    #[inline]
    pub fn new(rectangle: &Rectangle, bounds: Area) -> Option<Self> {
        let Rectangle { top_left, size } = *rectangle;
        let (left, right, hidden_columns) =
            span(top_left.x, size.width, bounds.left(), bounds.right())?;
        let (top, bottom, hidden_rows) =
            span(top_left.y, size.height, bounds.top(), bounds.bottom())?;
        Some(Self {
            area: Area::new((left, top), (right, bottom)),
            hidden_columns,
            hidden_rows,
        })
    }

    /// All of `rectangle`, if it is not empty and lies wholly inside `bounds`.
    #[inline]
    pub fn whole(rectangle: &Rectangle, bounds: Area) -> Option<Area> {
        let Rectangle { top_left, size } = *rectangle;
        let (left, top) = bounds.locate(top_left)?;
        let last = |first: u16, len: u32, max: u16| {
            // An empty side wraps round to a length that never fits.
            let more = len.wrapping_sub(1);
            let fits = more <= u32::from(max.wrapping_sub(first));
            fits.then_some(first.wrapping_add((more & 0xFFFF) as u16))
        };
        let right = last(left, size.width, bounds.right())?;
        Some(Area::new(
            (left, top),
            (right, last(top, size.height, bounds.bottom())?),
        ))
    }

    /// As [`whole`](Self::whole), for a transfer that cannot clip. The error states that rule.
    pub fn for_dma(rectangle: &Rectangle, bounds: Area) -> Result<Area, &'static str> {
        Self::whole(rectangle, bounds)
            .ok_or("a window for DMA must be wholly on screen, and not empty")
    }

    /// The visible elements of `pixels`, which holds the clipped `rectangle` row by row.
    pub fn visible_mut<'a, T>(
        self,
        rectangle: &Rectangle,
        pixels: &'a mut [T],
    ) -> impl Iterator<Item = &'a mut T> + use<'a, T> {
        let count = |count: u32| usize::try_from(count).unwrap_or(usize::MAX);
        let rows = pixels.chunks_mut(count(rectangle.size.width).max(1));
        rows.skip(count(self.hidden_rows))
            .take(self.area.height().into())
            .flat_map(move |row| {
                row.iter_mut()
                    .skip(count(self.hidden_columns))
                    .take(self.area.width().into())
            })
    }

    /// The visible part.
    #[inline]
    pub const fn area(self) -> Area {
        self.area
    }

    /// The columns cut off on the left.
    #[inline]
    pub const fn hidden_columns(self) -> u32 {
        self.hidden_columns
    }

    /// The rows cut off at the top.
    #[inline]
    pub const fn hidden_rows(self) -> u32 {
        self.hidden_rows
    }
}
