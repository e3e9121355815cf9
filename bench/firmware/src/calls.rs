//! A driver's own calls on an area that the runner chooses, and glcd-font,
//! numbered as in `runner/workloads.py`. They are a program of their own, so
//! that they do not count towards the flash of the nine workloads.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use glcd_font::{FONT_6X8, FontStyle};

use crate::{
    DARK_BLUE, ORANGE, ORIGIN, TEXT,
    harness::{Request, fail, measure, picture},
};

pub fn run<D>(
    display: &mut D,
    request: &Request,
    blit_raw: impl Fn(&mut D, &Rectangle, &[u8]) -> Result<(), D::Error>,
) -> !
where
    D: DrawTarget<Color: From<Rgb888>>,
{
    let area = request.area();
    let orange = D::Color::from(ORANGE);
    match request.workload {
        0 => measure(display, (area, orange), |display, (area, color)| {
            display.fill_solid(area, *color)
        }),
        1 => measure(
            display,
            (area, picture(area.size)),
            |display, (area, bytes)| {
                let pixels = bytes.chunks_exact(3);
                display.fill_contiguous(area, pixels.map(|p| Rgb888::new(p[0], p[1], p[2]).into()))
            },
        ),
        2 => measure(display, (area, orange), |display, &(area, color)| {
            display.draw_iter(area.points().map(|point| Pixel(point, color)))
        }),
        3 => measure(
            display,
            (area, picture(area.size)),
            |display, (area, bytes)| blit_raw(display, area, bytes),
        ),
        4 => {
            let style = FontStyle::new(&FONT_6X8, orange).with_background(DARK_BLUE.into());
            measure(
                display,
                (style, TEXT, ORIGIN),
                |display, (style, text, at)| style.draw(text, *at, display).map(drop),
            )
        }
        _ => fail(),
    }
}
