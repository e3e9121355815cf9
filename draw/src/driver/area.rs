//! A rectangle that is known to be small and not empty.

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// A rectangle of at least one pixel, with inclusive bounds from 0 to 65,534, as controllers take
/// them. [`Clip`](super::Clip) makes one from any `Rectangle`.
///
/// ```
/// use glcd_draw::driver::Area;
///
/// let area = Area::new((10, 20), (12, 21));
/// assert_eq!((area.width(), area.height(), area.pixels()), (3, 2, 6));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Area {
    // The columns and the rows are one `u32` each, so that an `Area` is passed in two registers.
    // The first is in the high half and the last in the low.
    columns: u32,
    rows: u32,
}

#[inline]
const fn high(span: u32) -> u16 {
    (span >> 16) as u16
}

#[inline]
const fn low(span: u32) -> u16 {
    (span & 0xFFFF) as u16
}

impl Area {
    /// From the (x, y) of its top left and bottom right pixels, in that order.
    #[inline]
    pub const fn new(top_left: (u16, u16), bottom_right: (u16, u16)) -> Self {
        Self {
            columns: (top_left.0 as u32) << 16 | bottom_right.0 as u32,
            rows: (top_left.1 as u32) << 16 | bottom_right.1 as u32,
        }
    }

    /// A whole screen of at least one pixel.
    #[inline]
    pub const fn screen(width: u16, height: u16) -> Self {
        Self::new((0, 0), (width.wrapping_sub(1), height.wrapping_sub(1)))
    }

    /// The first column.
    #[inline]
    pub const fn left(self) -> u16 {
        high(self.columns)
    }

    /// The last column.
    #[inline]
    pub const fn right(self) -> u16 {
        low(self.columns)
    }

    /// The first row.
    #[inline]
    pub const fn top(self) -> u16 {
        high(self.rows)
    }

    /// The last row.
    #[inline]
    pub const fn bottom(self) -> u16 {
        low(self.rows)
    }

    /// The first column in the high half and the last in the low half.
    #[inline]
    pub const fn columns(self) -> u32 {
        self.columns
    }

    /// The first row in the high half and the last in the low half.
    #[inline]
    pub const fn rows(self) -> u32 {
        self.rows
    }

    /// The number of columns.
    #[inline]
    pub const fn width(self) -> u16 {
        self.right().wrapping_sub(self.left()).wrapping_add(1)
    }

    /// The number of rows.
    #[inline]
    pub const fn height(self) -> u16 {
        self.bottom().wrapping_sub(self.top()).wrapping_add(1)
    }

    /// The number of pixels, which may not fit a 16-bit `usize`.
    #[inline]
    pub const fn pixels(self) -> u32 {
        self.width() as u32 * self.height() as u32
    }

    /// Width and height.
    #[inline]
    pub const fn size(self) -> Size {
        Size::new(self.width() as u32, self.height() as u32)
    }

    /// The same pixels as an embedded-graphics rectangle.
    #[inline]
    pub const fn rectangle(self) -> Rectangle {
        Rectangle::new(
            Point::new(self.left() as i32, self.top() as i32),
            self.size(),
        )
    }

    /// The (x, y) of `point`, if it lies inside.
    #[inline]
    pub fn locate(self, point: Point) -> Option<(u16, u16)> {
        let inside = |at: i32, first: u16, last: u16| {
            let at = u32::from_ne_bytes(at.to_ne_bytes());
            (at >= first.into() && at <= last.into()).then_some(low(at))
        };
        Some((
            inside(point.x, self.left(), self.right())?,
            inside(point.y, self.top(), self.bottom())?,
        ))
    }

    /// Its top left pixel.
    #[inline]
    pub const fn first_pixel(self) -> Self {
        Self::new((self.left(), self.top()), (self.left(), self.top()))
    }

    /// Its bottom right pixel.
    #[inline]
    pub const fn last_pixel(self) -> Self {
        Self::new((self.right(), self.bottom()), (self.right(), self.bottom()))
    }

    /// The smallest area that holds both.
    #[inline]
    pub(crate) fn union(self, other: Self) -> Self {
        Self::new(
            (self.left().min(other.left()), self.top().min(other.top())),
            (
                self.right().max(other.right()),
                self.bottom().max(other.bottom()),
            ),
        )
    }
}
