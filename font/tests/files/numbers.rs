//! A number that changes needs no erase.

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use glcd_font::{Align, FONT_5X7, Font, FontStyle};

use crate::drawing::smooth;
use crate::model::{EXAMPLE, Model};
use crate::screen::Screen;

#[test]
fn fixed_width_digits_give_every_value_the_same_width() {
    let model = Model::random(11, 4, 12, 3, 0);
    let file = model.file();
    let font = Font::from_bytes(&file).unwrap();
    let widest = ('0'..='9').map(|c| model.glyphs[&c].advance).max().unwrap();
    for value in [-999, -71, 0, 8, 111, 2047, 3568] {
        let (style, screen) = (
            smooth(&font).with_fixed_width_digits(),
            &mut Screen::new(0, 0, 9, 9),
        );
        let end = style.draw(&format!("{value:+5}"), Point::zero(), screen);
        assert_eq!(end, Ok(Point::new(5 * widest, 0)));
    }
}

#[test]
fn padding_goes_where_the_alignment_says() {
    let font = Font::from_bytes(EXAMPLE).unwrap();
    let style = FontStyle::new(&font, BinaryColor::On).with_background(BinaryColor::Off);
    for (align, width, end, picture) in [
        (
            Align::Left,
            8,
            9,
            [" ###.....", " .#......", " .#.#....", " ........"],
        ),
        (
            Align::Center,
            8,
            9,
            [" .###....", " ..#.....", " ..#.#...", " ........"],
        ),
        (
            Align::Right,
            8,
            9,
            [" ...###..", " ....#...", " ....#.#.", " ........"],
        ),
        (Align::Right, 2, 6, [" ###..", " .#...", " .#.#.", " ....."]),
    ] {
        let mut display = MockDisplay::new();
        let drawn = style.draw_padded("T.", Point::new(1, 0), width, align, &mut display);
        assert_eq!(drawn, Ok(Point::new(end, 0)));
        display.assert_pattern(&picture);
    }
}

#[test]
fn a_padded_value_covers_its_field_and_nothing_else() {
    // Glyphs overhang, and would leave ink outside the field.
    let file = Model::random(12, 2, 10, 3, 0).file();
    let font = Font::from_bytes(&file).unwrap();
    for style in [
        smooth(&font),
        smooth(&font).with_scale(2),
        smooth(&FONT_5X7),
    ] {
        for align in [Align::Left, Align::Center, Align::Right] {
            for value in [-40, 1, 67, 258, 93] {
                let mut screen = Screen::new(-9, 0, 130, 1);
                style
                    .draw_padded(value, Point::zero(), 101, align, &mut screen)
                    .unwrap();
                let covered: Vec<_> = screen.pixels.iter().map(|p| p.map(|_| 1)).collect();
                assert_eq!(
                    covered,
                    screen.expected(|p| (0..101).contains(&p.x).then_some(1))
                );
            }
        }
    }
}

#[test]
fn a_padded_string_draws_no_pixel_twice() {
    let file = Model::random(12, 2, 10, 3, 0).file();
    let font = Font::from_bytes(&file).unwrap();
    let mut screen = Screen::new(0, 0, 130, 10);
    smooth(&font)
        .draw_padded("-40 A", Point::zero(), 101, Align::Center, &mut screen)
        .unwrap();
    assert_eq!(
        (screen.windows, screen.other_calls, screen.drawn_twice),
        (1, 2, false)
    );
}
