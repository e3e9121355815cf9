use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use embedded_hal::delay::DelayNs;
use glcd_font::{FONT_6X8, FONT_12X16, FontStyle};
use ssd1332::bus::{Bus, ResetPin};
use ssd1332::{Error, Rgb332, Ssd1332};

use crate::palette::{AMBER, CARD, INK, MUTED, TEAL};
use crate::pictures::{BALLOON_565, LAKE_565, PLANET_565};
use crate::sine::sine;

type Outcome<B, T, RST> = Result<
    Ssd1332<B, T, RST>,
    Error<<B as ssd1332::bus::BusType>::Error, <RST as ResetPin>::Error>,
>;

/// Application note CAN-029: the chip's own rectangle and lines under text in 256 colours, then
/// three pictures in 65,536.
pub fn ssd1332<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin>(
    display: Ssd1332<B, T, RST>,
    mut show: impl FnMut(&str),
) -> Outcome<B, T, RST> {
    let mut display = display.into_color::<Rgb332>();
    display.clear(Rgb332::BLACK)?;
    let area = Rectangle::with_corners(Point::new(10, 10), Point::new(70, 50));
    display.draw_rectangle(&area, TEAL.into(), Some(Rgb332::new(4, 0, 1)))?;
    FontStyle::new(&FONT_12X16, INK.into()).draw("OLED", Point::new(17, 23), &mut display)?;
    show("rectangle");

    // As in the note, a point is a line of no length.
    display.clear(Rgb332::BLACK)?;
    let across = (0..96).step_by(2).map(|x| (Point::new(x, 32), MUTED));
    let down = (0..64).step_by(2).map(|y| (Point::new(48, y), MUTED));
    let curve = (-48..48).map(|x| (Point::new(48 + x, 32 - sine(x, 96, 31)), TEAL));
    for (point, color) in across.chain(down).chain(curve) {
        display.draw_line(point, point, color.into())?;
    }
    let style = FontStyle::new(&FONT_6X8, AMBER.into());
    style
        .with_background(CARD.into())
        .draw("sin x", Point::zero(), &mut display)?;
    show("sine");
    style.draw("Transparent text", Point::new(0, 56), &mut display)?;
    show("text");

    let mut display = display.into_color::<Rgb565>();
    for (name, picture) in [
        ("lake", &LAKE_565),
        ("planet", &PLANET_565),
        ("balloon", &BALLOON_565),
    ] {
        display.blit_raw(&picture.at(0, 0), picture.bytes)?;
        show(name);
    }
    Ok(display)
}
