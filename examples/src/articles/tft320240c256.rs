use embedded_graphics::prelude::*;
use glcd_draw::{Blit, Rgb332};
use glcd_font::{FONT_6X8, FONT_8X8, FONT_8X16, FontStyle};

use crate::palette::{AMBER, CARD, CORAL, INK, TEAL};
use crate::pictures::{LAKE_332, PLANET_332};

/// The Elektronika Praktyczna article: a whole picture, small ones placed freely, and text in
/// three sizes.
pub fn tft320240c256<D: Blit<Color = Rgb332>>(
    display: &mut D,
    mut show: impl FnMut(&str),
) -> Result<(), D::Error> {
    display.blit_raw(&LAKE_332.at(0, 0), LAKE_332.bytes)?;
    show("picture");

    // The first and the last hang over the edge, which the article's routine cannot do.
    display.clear(CARD.into())?;
    for step in 0..5 {
        let area = PLANET_332.at(72 * step - 32, 52 * step - 16);
        display.blit_raw(&area, PLANET_332.bytes)?;
    }
    show("icons");

    display.clear(Rgb332::BLACK)?;
    let mut position = Point::new(12, 24);
    for font in [&FONT_6X8, &FONT_8X8, &FONT_8X16] {
        for (ink, paper, text) in [
            (INK.into(), Rgb332::BLACK, "Trzy rozmiary znaków\n"),
            (AMBER.into(), CARD.into(), "Dowolny kolor tekstu i tła\n"),
            (Rgb332::BLACK, TEAL.into(), "0123456789 °µΩ ąćęłńóśźż\n"),
            (CORAL.into(), Rgb332::BLACK, "320 x 240, 256 kolorów\n"),
        ] {
            let style = FontStyle::new(font, ink).with_background(paper);
            position = style.draw(text, position, display)? + Point::new(0, 3);
        }
        position.y += 14;
    }
    show("text");
    Ok(())
}
