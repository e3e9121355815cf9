//! A driver's own calls on an area that the runner chooses, and glcd-font,
//! numbered as in `runner/workloads.py`. They are a program of their own, so
//! that they do not count towards the flash of the nine workloads.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};

use crate::harness::{fail, measure, picture, ready};
use crate::note::ORANGE;

/// Makes the call that the runner asks for. `font` measures glcd-font.
pub fn run<D>(
    mut display: D,
    blit_raw: impl Fn(&mut D, &Rectangle, &[u8]) -> Result<(), D::Error>,
    font: impl FnOnce(&mut D),
) -> !
where
    D: DrawTarget<Color: From<Rgb888>>,
{
    let (request, display) = (ready(size_of::<D>()), &mut display);
    let area = request.area();
    let bytes = || picture(area.size.width * area.size.height * 3);
    let orange = D::Color::from(ORANGE);
    match request.workload {
        0 => measure(display, (area, orange), |display, (area, color)| {
            display.fill_solid(area, *color)
        }),
        1 => measure(display, (area, bytes()), |display, (area, bytes)| {
            let pixels = bytes.chunks_exact(3);
            display.fill_contiguous(area, pixels.map(|p| Rgb888::new(p[0], p[1], p[2]).into()))
        }),
        2 => measure(display, (area, orange), |display, &(area, color)| {
            display.draw_iter(area.points().map(|point| Pixel(point, color)))
        }),
        3 => measure(display, (area, bytes()), |display, (area, bytes)| {
            blit_raw(display, area, bytes)
        }),
        4 => {
            font(display);
            fail()
        }
        _ => fail(),
    }
}
