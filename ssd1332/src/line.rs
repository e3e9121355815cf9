//! Which lines the chip can draw, and the pixels of the others.

use embedded_graphics_core::geometry::Point;
use glcd_draw::driver::Area;

/// The area whose diagonal is the line, if it is wholly on screen and does not rise to the right.
pub(crate) fn for_chip(start: Point, end: Point, screen: Area) -> Option<Area> {
    let (first, last) = (start.component_min(end), start.component_max(end));
    let area = Area::new(screen.locate(first)?, screen.locate(last)?);
    (first == start || first == end).then_some(area)
}

/// The visible pixels of the line, in horizontal or vertical runs.
pub(crate) fn runs(start: Point, end: Point, screen: Area) -> impl Iterator<Item = Area> {
    let mut pixels = points(start, end, screen).filter_map(move |point| screen.locate(point));
    let mut next = pixels.next();
    core::iter::from_fn(move || {
        let first = next?;
        let mut last = first;
        loop {
            next = pixels.next();
            match next {
                Some((x, y)) if x == first.0 || y == first.1 => last = (x, y),
                _ => return Some(Area::new(first, last)),
            }
        }
    })
}

/// The pixels nearest to the line, one for each column or row of `screen` that it crosses along its
/// longer axis. Some may be off screen on the other axis.
fn points(start: Point, end: Point, screen: Area) -> impl Iterator<Item = Point> {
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

    // Bresenham's algorithm, started at the screen's edge by one division. The products of
    // two 32-bit numbers cannot wrap.
    let first = a.x.max(0);
    let travelled = u64::from(first.abs_diff(a.x)) * rise + run / 2;
    let mut risen = travelled.checked_div(run).unwrap_or(0);
    let mut error = travelled.wrapping_sub(risen.wrapping_mul(run));
    (first..=b.x.min(limit.into())).map(move |x| {
        let by = u32::try_from(risen).unwrap_or(u32::MAX);
        let y = if a.y <= b.y {
            a.y.saturating_add_unsigned(by)
        } else {
            a.y.saturating_sub_unsigned(by)
        };
        error = error.wrapping_add(rise);
        if error >= run {
            (error, risen) = (error - run, risen.wrapping_add(1));
        }
        turned(Point::new(x, y))
    })
}
