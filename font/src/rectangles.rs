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
    let mut result = Ok(());
    let _ = tiles(line, &mut |blocks: Blocks<'_>| {
        let (corner, unscaled) = (line.corner, line.scale.get() == 1);
        let pixels = blocks.map(|dots| if unscaled { dots } else { line.magnify(dots) });
        let mut areas = pixels.map(|pixels| area(corner, pixels));
        // A monochrome display packs eight pixels into a byte, and can merge them only if they come
        // in one `draw_iter`.
        let monochrome = <D::Color as PixelColor>::Raw::BITS_PER_PIXEL == 1;
        let drawn = if monochrome && unscaled {
            draw_points(areas, color, target)
        } else {
            areas.try_for_each(|area| target.fill_solid(&area, color))
        };
        if drawn.is_ok() {
            return ControlFlow::Continue(());
        }
        result = drawn;
        ControlFlow::Break(())
    });
    result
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
    // Drain the iterator even if the target stopped early, which leaves the tile blank for its next
    // use.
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
