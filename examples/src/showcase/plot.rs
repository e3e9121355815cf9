//! A sine over its axes.

use embedded_graphics::{
    geometry::AnchorPoint, pixelcolor::Rgb888, prelude::*, primitives::Rectangle,
};

use crate::palette::{AMBER, GRID, INK, MUTED, TEAL};
use crate::sine::sine;

/// What lies between the curve and the axis.
const SHADE: Rgb888 = Rgb888::new(28, 78, 96);

pub(super) fn draw<D: DrawTarget<Color = Rgb888>>(
    display: &mut D,
    card: Rectangle,
    stroke: u32,
    monochrome: bool,
) -> Result<(), D::Error> {
    let pen = Size::new_equal(stroke);
    let area = card.resized(card.size - pen * 8, AnchorPoint::Center);
    let Point {
        x: width,
        y: height,
    } = Point::zero() + area.size;
    let origin = area.top_left + Point::new(0, height / 2);
    let at = |x: i32, y: i32| origin + Point::new(x, -y);
    let last = width - 1;
    let swing = height / 2 - height / 12;

    for x in 0..width {
        let y = sine(x, last, swing);
        if !monochrome {
            display.fill_solid(&Rectangle::with_corners(at(x, 0), at(x, y)), SHADE)?;
        } else if x % 3 == 0 {
            let dots = (y.min(0)..y.max(0)).filter(|y| y % 2 == 0);
            display.draw_iter(dots.map(|y| Pixel(at(x, y), INK)))?;
        }
    }

    let (wide, half) = (width >= 100, height / 2);
    let cells = if wide { 8 } else { 4 };
    for step in 0..=cells {
        let x = last * step / cells;
        display.fill_solid(&Rectangle::with_corners(at(x, half), at(x, -half)), GRID)?;
    }
    for step in -2..=2 {
        let (y, color) = (half * step / 2, if step == 0 { MUTED } else { GRID });
        display.fill_solid(&Rectangle::with_corners(at(0, y), at(last, y)), color)?;
    }

    let mut curve = |cycles: i32, swing: i32, color: Rgb888| {
        (0..width).try_for_each(|x| {
            let [from, to] = [x, x + 1].map(|x| sine(x.min(last) * cycles, last, swing));
            // Each column ends one row before the next column's begins, so that a slope is no
            // thicker than the stroke.
            let span = Rectangle::with_corners(at(x, from), at(x, to - (to - from).signum()));
            let inked = Rectangle::new(span.top_left - pen / 2, span.size + pen - Size::new(1, 1));
            display.fill_solid(&inked, color)
        })
    };
    if wide {
        curve(3, swing / 3, AMBER)?;
    }
    curve(1, swing, TEAL)
}
