//! The nine workloads of the application note's wiring, numbered as in `NOTE` of
//! `runner/workloads.py`.

use embedded_graphics::{
    image::{Image, ImageRaw},
    mono_font::{MonoTextStyle, ascii::FONT_6X10},
    pixelcolor::Rgb888,
    prelude::*,
    primitives::{Circle, Line, PrimitiveStyle, Rectangle},
    text::{Baseline, Text},
};

use crate::harness::{fail, measure, picture, ready};

pub const ORIGIN: Point = Point::new(10, 10);
pub const ORANGE: Rgb888 = Rgb888::new(255, 165, 0);
pub const DARK_BLUE: Rgb888 = Rgb888::new(8, 24, 96);
pub const TEXT: &str = "Pack my box with five dozen liquor jugs!";
const PICTURE: Rectangle = Rectangle::new(ORIGIN, Size::new_equal(64));
const PICTURE_BYTES: u32 = 64 * 64 * 3;

/// Draws what the runner asks for. `blit_raw` sends bytes in wire format, three to a pixel.
pub fn run<D>(
    mut display: D,
    blit_raw: impl Fn(&mut D, &Rectangle, &[u8]) -> Result<(), D::Error>,
) -> !
where
    D: DrawTarget<Color: From<Rgb888>>,
{
    let (request, display) = (ready(size_of::<D>()), &mut display);
    let orange = D::Color::from(ORANGE);
    let stroke = PrimitiveStyle::with_stroke(orange, 1);
    match request.workload {
        0 => fill(display, Rgb888::BLACK.into()),
        1 => fill(display, orange),
        2 => image(display),
        3 => measure(
            display,
            (PICTURE, picture(PICTURE_BYTES)),
            |display, (area, bytes)| blit_raw(display, area, bytes),
        ),
        4 => text(display, orange, Some(DARK_BLUE.into())),
        5 => text(display, orange, None),
        6 => lines(display, stroke),
        7 => circle(display, 200, stroke),
        8 => circle(display, 100, PrimitiveStyle::with_fill(orange)),
        _ => fail(),
    }
}

fn fill<D: DrawTarget>(display: &mut D, color: D::Color) -> ! {
    let area = Rectangle::new(ORIGIN, Size::new_equal(100));
    measure(display, (area, color), |display, (area, color)| {
        display.fill_solid(area, *color)
    })
}

fn image<D: DrawTarget<Color: From<Rgb888>>>(display: &mut D) -> ! {
    let raw = ImageRaw::<Rgb888>::new(picture(PICTURE_BYTES), PICTURE.size.width);
    measure(display, Image::new(&raw, ORIGIN), |display, image| {
        image.draw(&mut display.color_converted())
    })
}

fn text<D: DrawTarget>(display: &mut D, color: D::Color, background: Option<D::Color>) -> ! {
    let mut style = MonoTextStyle::new(&FONT_6X10, color);
    style.background_color = background;
    let text = Text::with_baseline(TEXT, ORIGIN, style, Baseline::Top);
    measure(display, text, |display, text| text.draw(display).map(drop))
}

fn lines<D: DrawTarget>(display: &mut D, style: PrimitiveStyle<D::Color>) -> ! {
    measure(display, (ORIGIN, style), |display, &(from, style)| {
        for i in 0..=10 {
            for offset in [Point::new(200, 20 * i), Point::new(20 * i, 200)] {
                Line::with_delta(from, offset)
                    .into_styled(style)
                    .draw(display)?;
            }
        }
        Ok::<(), D::Error>(())
    })
}

fn circle<D: DrawTarget>(display: &mut D, diameter: u32, style: PrimitiveStyle<D::Color>) -> ! {
    let circle = Circle::new(ORIGIN, diameter).into_styled(style);
    measure(display, circle, |display, circle| circle.draw(display))
}
