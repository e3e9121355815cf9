//! Clipping that holds over all of `i32`, where `Rectangle::intersection` overflows.

use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use crate::interval::{Block, Interval};

/// The part of `whole` that lies within `bounds`, relative to the top left corner of `whole`.
///
/// `None` if nothing is visible or, with a 16-bit `usize`, if the part ends more than 65,535 pixels
/// from that corner.
#[inline]
pub(crate) fn visible(whole: &Rectangle, bounds: &Rectangle) -> Option<Block> {
    let (Rectangle { top_left, size }, edge) = (*whole, bounds.top_left);
    Some(Block {
        columns: span(top_left.x, size.width, edge.x, bounds.size.width)?,
        rows: span(top_left.y, size.height, edge.y, bounds.size.height)?,
    })
}

/// One axis of [`visible`]. It has several callers, and each inlined copy would cost flash.
#[inline(never)]
fn span(position: i32, len: u32, edge: i32, extent: u32) -> Option<Interval> {
    // Targets add the size to the corner as `i32`s, so the size and the sum must fit in one.
    let extent = extent.min(i32::MAX.abs_diff(edge));
    let gap = position.abs_diff(edge);
    let (hidden, len) = if position < edge {
        (gap, len.checked_sub(gap)?.min(extent))
    } else {
        (0, len.min(extent.checked_sub(gap)?))
    };
    let end = hidden.wrapping_add(len.min(i32::MAX.unsigned_abs()));
    let (start, end) = (hidden as usize, usize::try_from(end).ok()?);
    (start < end).then_some(Interval { start, end })
}

/// Moves a coordinate right or down. It stops at `i32::MAX`, where nothing is ever visible.
/// Inlining it takes 100 bytes more flash on an Uno.
#[cfg_attr(target_pointer_width = "16", inline(never))]
pub(crate) fn advance(coordinate: &mut i32, pixels: u32) {
    *coordinate = coordinate.saturating_add_unsigned(pixels);
}

/// `point`, [advanced](advance) along both axes.
#[inline]
pub(crate) fn offset(mut point: Point, right: u32, down: u32) -> Point {
    advance(&mut point.x, right);
    advance(&mut point.y, down);
    point
}

/// Where a `block` from [`visible`] lies on the target, given the `corner` that it counts from.
#[inline]
#[expect(
    clippy::cast_possible_truncation,
    reason = "both lie within a `Rectangle`"
)]
pub(crate) fn area(corner: Point, Block { columns, rows }: Block) -> Rectangle {
    let x = corner.x.wrapping_add_unsigned(columns.start as u32);
    let y = corner.y.wrapping_add_unsigned(rows.start as u32);
    Rectangle::new(
        Point::new(x, y),
        Size::new(columns.len() as u32, rows.len() as u32),
    )
}

/// Fills what is visible of a rectangle, if there is a colour for it.
pub(crate) fn fill<D: DrawTarget>(
    corner: Point,
    size: Size,
    color: Option<D::Color>,
    target: &mut D,
) -> Result<(), D::Error> {
    let whole = Rectangle::new(corner, size);
    match color.zip(visible(&whole, &target.bounding_box())) {
        Some((color, shown)) => target.fill_solid(&area(corner, shown), color),
        None => Ok(()),
    }
}
