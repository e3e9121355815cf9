//! The SSD1963's main scene with anti-aliased text.

use std::error::Error;

use embedded_graphics::text::{Alignment, Text};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use glcd_draw::{Blit, FrameBuffer};
use glcd_example_fonts::{BODY, HEADING, TITLE};
use glcd_examples::Showcase;
use glcd_examples::palette::{AMBER, CARD, CORAL, INK, MUTED, NIGHT, TEAL, VIOLET};
use glcd_font::{Align, FontStyle, Overlay};

const SCENE: Showcase = Showcase::SSD1963.without_text();

pub fn draw<D>(display: &mut D) -> crate::modules::Result
where
    D: Blit<Color = Rgb888, Error: Error + 'static>,
{
    SCENE.draw(display)?;

    // On a plain background, text needs no buffer.
    let on = |background, font, color| {
        let style = FontStyle::new(font, color).with_background(background);
        style.with_antialiasing()
    };
    for (x, y, style, text) in [
        (18, 56, on(NIGHT, &TITLE, INK), "glcd"),
        (524, 122, on(CARD, &BODY, TEAL), "sin x"),
        (524, 144, on(CARD, &BODY, AMBER), "sin 3x"),
        (
            344,
            392,
            on(CARD, &BODY, CORAL),
            "¡Hola! Grüße! Ça va, señor?",
        ),
        (344, 416, on(CARD, &BODY, TEAL), "Cześć! Żółty wyświetlacz."),
        (
            344,
            440,
            on(CARD, &BODY, VIOLET),
            "Привет! Цветной дисплей.",
        ),
    ] {
        Text::new(text, Point::new(x, y), style).draw(display)?;
    }
    for (x, y, style, text) in [
        (620, 42, on(NIGHT, &HEADING, AMBER), "SSD1963"),
        (
            620,
            68,
            on(NIGHT, &BODY, MUTED),
            "640 x 480 TFT on an 8080 bus",
        ),
        (600, 358, on(CARD, &BODY, MUTED), "47 µF  8 Ω"),
    ] {
        Text::with_alignment(text, Point::new(x, y), style, Alignment::Right).draw(display)?;
    }

    // Each reading erases the one before.
    let reading = on(CARD, &HEADING, INK).with_fixed_width_digits();
    for celsius in [-118.2, 23.5] {
        let at = Point::new(342, 334);
        reading.draw_padded(
            format_args!("{celsius:.1}°C"),
            at,
            170,
            Align::Left,
            display,
        )?;
    }

    // Text over the picture must read the pixels under it, so it is drawn in a small frame buffer.
    let caption = Rectangle::new(Point::new(30, 92), Size::new(168, 24));
    let mut memory = [0; 168 * 24 * 3];
    let mut frame = FrameBuffer::new(caption, &mut memory)?;
    SCENE.draw(&mut frame)?;
    let style = FontStyle::new(&BODY, INK).blended();
    style.draw(
        "Evening at the lake",
        caption.top_left,
        &mut Overlay::new(&mut frame),
    )?;
    Ok(frame.flush(display)?)
}
