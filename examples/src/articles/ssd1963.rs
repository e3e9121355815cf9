use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use glcd_draw::Blit;
use glcd_font::{FONT_6X8, FONT_12X16, FontStyle};

use crate::palette::{AMBER, TEAL};
use crate::pictures::PLANET_888;

/// The calls of application note CAN-094: a clear, an icon, a green point, and text in two fonts.
pub fn ssd1963<D: Blit<Color = Rgb888>>(
    display: &mut D,
    mut show: impl FnMut(&str),
) -> Result<(), D::Error> {
    display.clear(Rgb888::BLACK)?;
    display.blit_raw(&PLANET_888.at(224, 176), PLANET_888.bytes)?;
    show("icon");

    Pixel(Point::new(10, 20), Rgb888::GREEN).draw(display)?;
    let opaque = |font, color| FontStyle::new(font, color).with_background(Rgb888::BLACK);
    opaque(&FONT_6X8, TEAL).draw("One green point, at (10, 20)", Point::new(20, 20), display)?;
    opaque(&FONT_12X16, AMBER).draw("Three bytes a pixel", Point::new(206, 320), display)?;
    show("text");
    Ok(())
}
