//! A damaged file is refused by cause, or else draws without a panic.

use embedded_graphics::pixelcolor::Gray8;
use embedded_graphics::prelude::*;
use glcd_font::{FileError, Font, FontStyle};

use crate::drawing::smooth;
use crate::model::{EXAMPLE, Model, Random, TEXT};
use crate::screen::Screen;

#[test]
fn each_rule_of_the_format_has_its_error() {
    use FileError::{Glyph, Header, Kerning, NotAFont, Ranges, Truncated, Version};
    for (offset, byte, error) in [
        (0, b'g', NotAFont),
        (4, 2, Version(2)),
        (5, 3, Header),
        (5, 0x81, Header),
        (6, 0, Header),
        (7, 4, Header),
        (
            8,
            65,
            Truncated {
                expected: 65,
                found: 64,
            },
        ),
        (8, 57, Header),
        (8, 63, Glyph(1)),
        (11, 1, Header),
        (12, 3, Header),
        (14, 0, Header),
        (16, 2, Kerning),
        (18, 2, Header),
        // A range that overlaps the next, an empty one, one past U+10FFFF, one past the glyphs.
        (20, b'T', Ranges),
        (23, 0, Ranges),
        (29, 0x11, Ranges),
        (30, 2, Ranges),
        (34, 61, Glyph(0)),
        (48, 2, Glyph(1)),
        (50, 1, Kerning),
        (52, 2, Kerning),
        (54, 0, Kerning),
        (56, 2, Kerning),
    ] {
        let mut file = EXAMPLE.to_vec();
        file[offset] = byte;
        assert_eq!(Font::from_bytes(&file), Err(error), "byte {offset}");
    }
    assert_eq!(
        Font::from_bytes(&EXAMPLE[..30]).unwrap_err().to_string(),
        "the font file is cut short: 30 bytes of 64"
    );
}

#[test]
fn a_short_file_is_refused_and_a_long_one_is_not() {
    for len in 0..EXAMPLE.len() {
        let error = Font::from_bytes(&EXAMPLE[..len]).unwrap_err();
        assert_eq!(matches!(error, FileError::Truncated { .. }), len >= 4);
    }
    let padded = [EXAMPLE, &[0xFF; 9]].concat();
    assert_eq!(Font::from_bytes(&padded), Font::from_bytes(EXAMPLE));
}

/// Changes up to four bytes at a time. Returns how many files were accepted and drawn.
fn sweep(rounds: u32) -> u32 {
    let files = [
        (6, 1, 0),
        (6, 2, 2),
        (6, 4, 1),
        (7, 1, 1),
        (7, 2, 1),
        (7, 4, 2),
    ]
    .map(|(seed, bits, overhang)| Model::random(seed, bits, 4, overhang, 0).file());
    let (mut random, mut accepted) = (Random(3), 0);
    for (_, file) in (0..rounds).zip(files.iter().cycle()) {
        let mut file = file.clone();
        for _ in 0..random.within(1..5) {
            let offset = random.within(4..file.len().try_into().unwrap());
            let byte = random.within(-64..320).clamp(0, 255);
            file[usize::try_from(offset).unwrap()] = byte.try_into().unwrap();
        }
        let Ok(font) = Font::from_bytes(&file) else {
            continue;
        };
        let fixed = smooth(&font)
            .with_fixed_width_digits()
            .with_scale(2)
            .with_underline();
        for style in [smooth(&font), fixed, FontStyle::new(&font, Gray8::WHITE)] {
            // The screen fails the test on a pixel out of bounds.
            let screen = &mut Screen::new(random.within(-130..260), 1, 60, 2);
            style.draw(TEXT, Point::zero(), screen).unwrap();
        }
        // A line that is not clipped is drawn from stored rectangles, if there are any.
        let style = FontStyle::new(&font, Gray8::WHITE);
        let Size { width, height } = style.measure("Ab1");
        let screen = &mut Screen::new(-9, 0, width + 9, height);
        style.draw("Ab1", Point::zero(), screen).unwrap();
        accepted += 1;
    }
    accepted
}

#[test]
fn random_damage() {
    assert!(sweep(2_000) > 200);
}

#[test]
#[ignore = "takes a minute"]
fn much_random_damage() {
    assert!(sweep(400_000) > 40_000);
}
