//! The calls that a target gets for text without a background, and for plain rectangles.

use core::iter;
use core::ops::ControlFlow;

use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use crate::clip::{area, offset, visible};
use crate::line::Line;
use crate::tile::{Blocks, Paint};

/// Draws in `color` the dots that `tiles` gives of a line.
pub(crate) fn fill_tiles<'a, D: DrawTarget>(
    line: &Line<'a>,
    tiles: fn(&Line<'a>, Paint<'_>) -> ControlFlow<()>,
    color: D::Color,
    target: &mut D,
) -> Result<(), D::Error> {
    // A monochrome display keeps eight pixels in a byte, and can gather them only within one call.
    let monochrome = <D::Color as PixelColor>::Raw::BITS_PER_PIXEL == 1;
    let mut result = Ok(());
    let _ = tiles(line, &mut |blocks: Blocks<'_>| {
        let corner = line.corner;
        let drawn = match line.scale.get() {
            1 if monochrome => draw_points(blocks.map(|dots| area(corner, dots)), color, target),
            1 => fill_all(blocks.map(|dots| area(corner, dots)), color, target),
            _ => fill_all(
                blocks.map(|dots| area(corner, line.magnify(dots))),
                color,
                target,
            ),
        };
        if drawn.is_ok() {
            return ControlFlow::Continue(());
        }
        result = drawn;
        ControlFlow::Break(())
    });
    result
}

fn fill_all<D: DrawTarget>(
    mut areas: impl Iterator<Item = Rectangle>,
    color: D::Color,
    target: &mut D,
) -> Result<(), D::Error> {
    areas.try_for_each(|area| target.fill_solid(&area, color))
}

/// One `draw_iter` for the points of all `areas`, if there are any.
fn draw_points<D: DrawTarget>(
    mut areas: impl Iterator<Item = Rectangle>,
    color: D::Color,
    target: &mut D,
) -> Result<(), D::Error> {
    let Some(mut area) = areas.next() else {
        return Ok(());
    };
    let mut done = Size::zero();
    // Not `Rectangle::points`, which has overflow checks.
    let drawn = target.draw_iter(iter::from_fn(|| {
        if done.width == area.size.width {
            done = Size::new(0, done.height.wrapping_add(1));
        }
        if done.height >= area.size.height {
            (area, done) = (areas.next()?, Size::zero());
        }
        let point = offset(area.top_left, done.width, done.height);
        done.width = done.width.wrapping_add(1);
        Some(Pixel(point, color))
    }));
    // Taking the rest leaves the tile blank, even if the target stopped early.
    areas.for_each(drop);
    drawn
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
