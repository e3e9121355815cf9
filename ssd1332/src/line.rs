//! Which lines the chip can draw, and the pixels of the others.

use embedded_graphics_core::geometry::Point;
use glcd_draw::driver::Area;

/// The area whose falling diagonal is the visible part of the line, if there is one.
pub(crate) fn for_chip(start: Point, end: Point, screen: Area) -> Option<Area> {
    let (mut first, mut last) = (start.component_min(end), start.component_max(end));
    if start.x == end.x || start.y == end.y {
        // A level or upright line stays the same line when it is cut short.
        first = first.component_max(Point::zero());
        last = last.component_min(Point::new(screen.right().into(), screen.bottom().into()));
    } else if first != start && first != end {
        return None;
    }
    Some(Area::new(screen.locate(first)?, screen.locate(last)?))
}

/// The pixels nearest to the line, one for each column or row of `screen` that it crosses along its
/// longer axis. Some may be off screen on the other axis.
pub(crate) fn points(start: Point, end: Point, screen: Area) -> impl Iterator<Item = Point> {
    let steep = start.y.abs_diff(end.y) > start.x.abs_diff(end.x);
    let turned = move |point: Point| {
        if steep {
            Point::new(point.y, point.x)
        } else {
            point
        }
    };
    let (a, b) = (turned(start), turned(end));
    let (a, b) = (
        core::cmp::min_by_key(a, b, |point| point.x),
        core::cmp::max_by_key(a, b, |point| point.x),
    );
    let (run, rise) = (u64::from(a.x.abs_diff(b.x)), u64::from(a.y.abs_diff(b.y)));
    let limit = if steep {
        screen.bottom()
    } else {
        screen.right()
    };

    // One division finds where the line enters the screen, and from there it steps.
    let first = a.x.max(0);
    let travelled = u64::from(first.abs_diff(a.x)) * rise + run / 2;
    let mut risen = travelled.checked_div(run).unwrap_or(0);
    let mut error = travelled - risen * run;
    (first..=b.x.min(limit.into())).map(move |x| {
        let by = u32::try_from(risen).unwrap_or(u32::MAX);
        let y = if a.y <= b.y {
            a.y.saturating_add_unsigned(by)
        } else {
            a.y.saturating_sub_unsigned(by)
        };
        error += rise;
        if error >= run {
            (error, risen) = (error - run, risen + 1);
        }
        turned(Point::new(x, y))
    })
}
