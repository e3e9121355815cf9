//! The ways of storing glyphs: plain, with rectangles, and run-length coded.

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::Gray4;
use embedded_graphics::prelude::*;
use glcd_font::FontStyle;

use crate::run::{Made, array, make};

fn format(made: &Made) -> u8 {
    made.file[5]
}

#[test]
fn the_rectangles_of_the_manual() {
    let options = "--layout rows --size 3x3 --first 0x54";
    let made = make(array("0xE0, 0x40, 0x40"), options);
    let expected = [0xE9, 0x00, 0x02, 0x00, 0x20, 0x00, 0x41, 0x00, 0x04];
    assert!(made.file.windows(9).any(|bytes| bytes == expected));
}

#[test]
fn rectangles_draw_each_pixel_of_the_bitmap_once() {
    let options = "--size 17 --bits 1 --sample a";
    let [with, without] = [options, &format!("{options} --no-rectangles")]
        .map(|options| make(dejavu::serif::bold_italic(), options));
    assert_eq!([format(&with), format(&without)], [0x41, 0x01]);
    for character in ' '..='~' {
        let [with, without] = [&with, &without].map(|made| {
            // It fails the test on a pixel that is drawn twice.
            let (mut display, font) = (MockDisplay::new(), made.font());
            let style = FontStyle::new(&font, Gray4::WHITE);
            let Ok(_) = style.draw(&character.to_string(), Point::new(9, 0), &mut display);
            display
        });
        with.assert_eq(&without);
    }
}

#[test]
fn a_large_font_has_no_rectangles() {
    let made = make(dejavu::sans::regular(), "--size 32 --bits 1 --chars H");
    assert_eq!(format(&made), 0x01);
}

#[test]
fn runs_are_used_where_they_are_smaller() {
    let formats = [10, 48].map(|size| {
        let options = format!("--size {size} --bits 2 --chars a-z --sample a");
        format(&make(dejavu::sans::regular(), &options))
    });
    assert_eq!(formats, [0x02, 0x82]);
}
