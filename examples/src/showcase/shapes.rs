//! A row of embedded-graphics' shapes, over a rainbow where there is room.

use embedded_graphics::primitives::{
    Circle, PrimitiveStyle, Rectangle, RoundedRectangle, Triangle,
};
use embedded_graphics::{geometry::AnchorPoint, pixelcolor::Rgb888, prelude::*};

use crate::palette::{AMBER, CORAL, TEAL, VIOLET, rainbow};

pub(super) fn draw<D: DrawTarget<Color = Rgb888>>(
    display: &mut D,
    card: Rectangle,
    stroke: u32,
) -> Result<(), D::Error> {
    let Point {
        x: width,
        y: height,
    } = Point::zero() + card.size;
    let roomy = height > width / 3;
    // Odd, so that the triangle has a middle column.
    let side = (width / 6).min(height - 4) | 1;
    let gap = (width - 4 * side) / 5;
    let left = (width - 4 * side - 3 * gap) / 2;
    let top = if roomy {
        height / 6
    } else {
        (height - side) / 2
    };
    let size = Size::new_equal(side.unsigned_abs());
    let [first, second, third, fourth] = [0, 1, 2, 3].map(|n| {
        Rectangle::new(
            card.top_left + Point::new(left + n * (side + gap), top),
            size,
        )
    });

    let fill = PrimitiveStyle::with_fill;
    Circle::new(first.top_left, size.width)
        .into_styled(fill(CORAL))
        .draw(display)?;
    let [apex, west, east] = [
        AnchorPoint::TopCenter,
        AnchorPoint::BottomLeft,
        AnchorPoint::BottomRight,
    ]
    .map(|anchor| second.anchor_point(anchor));
    Triangle::new(apex, west, east)
        .into_styled(fill(AMBER))
        .draw(display)?;
    RoundedRectangle::with_equal_corners(third, size / 4)
        .into_styled(fill(TEAL))
        .draw(display)?;
    let band = 2 * stroke;
    Circle::with_center(fourth.center(), size.width - band)
        .into_styled(PrimitiveStyle::with_stroke(VIOLET, band))
        .draw(display)?;

    if roomy {
        let (steps, rows) = (width - 2 * left, height / 6);
        let corner = card.top_left + Point::new(left, height - top - rows);
        let area = Rectangle::new(corner, Size::new(steps.unsigned_abs(), rows.unsigned_abs()));
        display.fill_contiguous(&area, (0..steps).map(|step| rainbow(step, steps)).cycle())?;
    }
    Ok(())
}
