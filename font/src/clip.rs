//! Clipping that holds over all of `i32`, where `Rectangle::intersection` overflows.

use core::ops::Range;

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// The visible part of a stretch of pixels along one axis.
#[derive(Clone, Copy)]
pub(crate) struct Span {
    /// The coordinate of the first visible pixel.
    pub(crate) start: i32,
    /// How many pixels are cut off before it.
    pub(crate) hidden: u32,
    /// How many are visible; never 0.
    pub(crate) len: u32,
}

impl Span {
    #[inline]
    fn new(position: i32, len: u32, edge: i32, extent: u32) -> Option<Self> {
        // Targets add the size to the corner as `i32`s, so the size and the sum must fit in one.
        let extent = extent.min(i32::MAX.abs_diff(edge));
        let gap = position.abs_diff(edge);
        let (start, hidden, len) = if position < edge {
            (edge, gap, len.checked_sub(gap)?.min(extent))
        } else {
            (position, 0, len.min(extent.checked_sub(gap)?))
        };
        let len = len.min(i32::MAX.unsigned_abs());
        (len > 0).then_some(Self { start, hidden, len })
    }

    /// The visible pixels, counted from the start of the stretch; `None` if a 16-bit `usize` cannot
    /// count that far.
    #[inline]
    pub(crate) fn shown(self) -> Option<Range<usize>> {
        let end = usize::try_from(self.hidden + self.len).ok()?;
        Some(self.hidden as usize..end)
    }
}

/// The visible part of a rectangle.
#[derive(Clone, Copy)]
pub(crate) struct Visible {
    pub(crate) x: Span,
    pub(crate) y: Span,
}

impl Visible {
    /// `None` if nothing of the rectangle lies within `bounds`.
    #[inline]
    pub(crate) fn new(corner: Point, size: Size, bounds: &Rectangle) -> Option<Self> {
        Some(Self {
            x: Span::new(corner.x, size.width, bounds.top_left.x, bounds.size.width)?,
            y: Span::new(corner.y, size.height, bounds.top_left.y, bounds.size.height)?,
        })
    }

    #[inline]
    pub(crate) fn area(&self) -> Rectangle {
        Rectangle::new(
            Point::new(self.x.start, self.y.start),
            Size::new(self.x.len, self.y.len),
        )
    }
}

/// `point`, moved right and down. It stops at `i32::MAX`, where nothing is ever visible.
#[inline]
pub(crate) fn offset(point: Point, right: u32, down: u32) -> Point {
    Point::new(
        point.x.saturating_add_unsigned(right),
        point.y.saturating_add_unsigned(down),
    )
}
