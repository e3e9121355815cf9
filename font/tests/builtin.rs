//! The built-in fonts: what they cover, and that they are their sheets.

mod common;

use std::collections::BTreeMap;

use common::{Face, Recorder, drawn, opaque, rectangle};
use embedded_graphics::prelude::*;
use glcd_font::{FONT_6X8, FONT_8X16};

fn latin() -> impl Iterator<Item = char> {
    let latin_1 = ('À'..='ÿ').filter(|c| c.is_alphabetic());
    let others = "ŒœŠšŸŽž¿¡ąćęłńśźżĄĆĘŁŃŚŹŻ€£±°\u{B5}\u{3A9}\u{FFFD}";
    (' '..='~').chain(latin_1).chain(others.chars())
}

fn cyrillic() -> impl Iterator<Item = char> {
    ('А'..='я').chain("ЁёҐґЄєІіЇї".chars())
}

#[test]
fn every_glyph_is_drawn_as_on_its_sheet() {
    for face in Face::all() {
        assert_eq!(face.font.cell_size(), face.cell);
        let text: String = face.glyphs.keys().collect();
        let bounds = rectangle(0, 0, 3000, 20);
        let mut target = Recorder::new(bounds);
        opaque(face.font)
            .draw(&text, Point::zero(), &mut target)
            .unwrap();
        assert_eq!(
            target.picture,
            face.picture(&text, Point::zero(), 1, bounds)
        );
    }
}

#[test]
fn the_promised_characters_are_there() {
    for face in Face::all() {
        assert_eq!(latin().find(|&c| !face.font.contains(c)), None);
    }
    for font in [&FONT_6X8, &FONT_8X16] {
        assert_eq!(cyrillic().find(|&c| !font.contains(c)), None);
    }
}

#[test]
fn no_two_characters_of_a_script_look_the_same() {
    for face in Face::all() {
        for script in [
            latin().collect::<Vec<_>>(),
            cyrillic().chain('0'..='9').collect(),
        ] {
            let mut seen = BTreeMap::new();
            for (character, rows) in face.glyphs.iter().filter(|(c, _)| script.contains(c)) {
                assert_eq!(
                    seen.insert(rows, character),
                    None,
                    "{character} in {:?}",
                    face.font
                );
            }
        }
    }
}

#[test]
fn a_capital_differs_from_its_small_letter_in_three_dots_or_more() {
    for face in Face::all() {
        for (capital, rows) in face.glyphs.iter().filter(|(c, _)| c.is_uppercase()) {
            let Some(small) = capital.to_lowercase().find_map(|c| face.glyphs.get(&c)) else {
                continue;
            };
            let (capital_dots, small_dots) = (rows.concat(), small.concat());
            let dots = capital_dots.chars().zip(small_dots.chars());
            let differing = dots.filter(|(a, b)| a != b).count();
            assert!(differing >= 3, "{capital} in {:?}", face.font);
        }
    }
}

#[test]
fn capitals_and_digits_stand_on_the_baseline() {
    for face in Face::all() {
        for character in ('0'..='9').chain('A'..='Z').filter(|&c| c != 'Q') {
            let lowest = face.glyphs[&character]
                .iter()
                .rposition(|row| row.contains('#'));
            assert_eq!(lowest, Some(face.font.baseline() as usize), "{character}");
        }
    }
}

#[test]
fn both_spellings_of_micro_and_ohm() {
    for face in Face::all() {
        let style = opaque(face.font);
        drawn(style, "\u{3BC}\u{2126}").assert_eq(&drawn(style, "\u{B5}\u{3A9}"));
    }
}

#[test]
fn a_missing_character_shows_the_replacement_mark() {
    // The last two end in the 16 bits of 'A' and of 'é'.
    for missing in [
        "\0",
        "\t",
        "\x1F",
        "\x7F",
        "ř",
        "字",
        "\u{10041}",
        "\u{100E9}",
    ] {
        assert!(!FONT_6X8.contains(missing.parse().unwrap()));
        drawn(opaque(&FONT_6X8), missing).assert_pattern(&[
            "#####.", //
            "#...#.", //
            "###.#.", //
            "##.##.", //
            "#####.", //
            "##.##.", //
            "#####.", //
            "......", //
        ]);
    }
}
