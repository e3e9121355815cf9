//! The three layouts of C tables. Users keep tables in these formats, so no picture here may change.

mod common;

use common::{drawn, opaque, transparent};
use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::prelude::*;
use glcd_font::{Font, Table, TableError, table_font};

/// Checks opaque text, and transparent text against the lit pixels of the same picture.
#[track_caller]
fn assert_text(font: &Font<'_>, text: &str, picture: &[&str]) {
    drawn(opaque(font), text).assert_pattern(picture);
    let lit: Vec<_> = picture.iter().map(|row| row.replace('.', " ")).collect();
    let lit: Vec<_> = lit.iter().map(String::as_str).collect();
    drawn(transparent(font), text).assert_pattern(&lit);
}

#[test]
fn rows_of_one_byte() {
    // The two low bits lie beyond the width.
    static TABLE: [u8; 9] = [0x03, 0x00, 0x00, 0xF8, 0x83, 0xC0, 0x04, 0x0C, 0x94];
    static FONT: Font = table_font!(Table::rows(&TABLE, 6, 3));
    assert_text(
        &FONT,
        "! \"",
        &[
            "#####............#", //
            "#...............##", //
            "##..........#..#.#", //
        ],
    );
}

#[test]
fn rows_of_two_bytes() {
    const TABLE: &[u8] = &[0, 0, 0, 0, 0xC1, 0x1F, 0x01, 0x80];
    assert_text(
        &table_font!(Table::rows(TABLE, 12, 2)),
        " !!",
        &[
            "............##.....#...###.....#...#", //
            "...................##..........##...", //
        ],
    );
    assert_text(
        &table_font!(Table::rows(TABLE, 9, 2)),
        "!",
        &["##.....#.", ".......##"],
    );
    assert_text(
        &table_font!(Table::rows(TABLE, 16, 2).spacing(8)),
        "!!",
        &[
            "##.....#...#####........##.....#...#####........",
            ".......##......................##...............",
        ],
    );
}

#[test]
fn columns_with_bit_0_on_top() {
    const TABLE: &[u8] = &[0, 0, 0, 0, 0, 0x7F, 0x09, 0x09, 0x01, 0x80];
    const FONT: Font = table_font!(Table::columns(TABLE, 5));
    assert_text(
        &FONT,
        "! !",
        &[
            "####........####..",
            "#...........#.....",
            "#...........#.....",
            "###.........###...",
            "#...........#.....",
            "#...........#.....",
            "#...........#.....",
            "....#...........#.",
        ],
    );
    assert_eq!((FONT.cell_size(), FONT.baseline()), (Size::new(6, 8), 6));
    assert_eq!(
        table_font!(Table::columns(TABLE, 5).spacing(0))
            .cell_size()
            .width,
        5
    );
}

#[test]
fn rows_behind_a_header_that_fills_the_first_slot() {
    const TABLE: [[u8; 4]; 3] = [[6, 4, 4, 0xFF], [0, 0, 0, 0], [0xF0, 0x80, 0xE0, 0x84]];
    let font = Table::with_header(TABLE.as_flattened())
        .last_char('!')
        .build()
        .unwrap();
    assert_text(
        &font,
        " !",
        &[
            "......####..", //
            "......#.....", //
            "......###...", //
            "......#....#", //
        ],
    );

    const WIDE: &[u8] = &[10, 2, 4, 0, 0x80, 0x40, 0x41, 0x80];
    assert_text(
        &table_font!(Table::with_header(WIDE)),
        " ",
        &["#........#", ".#.....##."],
    );
}

#[test]
fn a_table_may_start_at_any_character() {
    for (first, text) in [
        ('\0', "\x01\0"),
        ('0', "10"),
        ('\x7F', "\u{80}\x7F"),
        ('А', "БА"),
        ('😀', "😁😀"),
    ] {
        let table = Table::rows(&[0x80, 0x60], 3, 1).first_char(first);
        assert_text(&table.spacing(1).build().unwrap(), text, &[".##.#..."]);
    }
}

#[test]
fn a_table_of_256_glyphs_is_latin_1() {
    // Each glyph shows its own code.
    let table: Vec<u8> = (0..=255).collect();
    let font = Table::rows(&table, 8, 1).first_char('\0').build().unwrap();
    assert_text(&font, "Añ", &[".#.....#####...#"]);
}

#[test]
fn one_dot_wide_and_255_high() {
    let table: Vec<u8> = (0..255).map(|y| if y == 254 { 0x80 } else { 0 }).collect();
    let font = Table::rows(&table, 1, 255).build().unwrap();
    let spaces = " ".repeat(40);
    for style in [opaque(&font), transparent(&font)] {
        let mut display = MockDisplay::new();
        style
            .draw(&spaces, Point::new(0, -254), &mut display)
            .unwrap();
        display.assert_pattern(&[&"#".repeat(40)]);
    }
}

#[test]
fn a_missing_character_is_a_frame() {
    let font = table_font!(Table::rows(&[0xFF; 5], 5, 5).first_char('B'));
    assert_text(
        &font,
        "ABCé",
        &[
            "####.#########.####.",
            "#..#.######..#.#..#.",
            "#..#.######..#.#..#.",
            "####.#########.####.",
            ".....#####..........",
        ],
    );
}

#[test]
fn baselines() {
    let table = Table::rows(&[0; 16], 8, 16);
    assert_eq!(table.build().unwrap().baseline(), 13);
    assert_eq!(table.baseline(15).build().unwrap().baseline(), 15);
    assert_eq!(table.baseline(16).build(), Err(TableError::Baseline));
}

#[test]
fn wrong_tables_are_refused_by_name() {
    use TableError::{Empty, Header, Spacing};
    let length = |bytes, bytes_per_glyph| TableError::Length {
        bytes,
        bytes_per_glyph,
    };
    let count = |expected, found| TableError::GlyphCount { expected, found };
    let size = |width, height| TableError::GlyphSize { width, height };
    for (table, error) in [
        (Table::rows(&[], 6, 8), Empty),
        (Table::rows(&[0; 767], 6, 8), length(767, 8)),
        (Table::rows(&[0; 48], 12, 16), length(48, 32)),
        (Table::columns(&[0; 481], 5), length(481, 5)),
        (Table::columns(&[0; 470], 5).last_char('~'), count(95, 94)),
        (Table::columns(&[0; 480], 5).last_char('~'), count(95, 96)),
        (
            Table::columns(&[0; 5], 5).first_char('z').last_char('a'),
            count(0, 1),
        ),
        (Table::rows(&[0; 8], 0, 8), size(0, 8)),
        (Table::rows(&[0; 8], 8, 0), size(8, 0)),
        (Table::rows(&[0; 24], 17, 8), size(17, 8)),
        (Table::columns(&[0; 8], 0), size(0, 8)),
        (Table::columns(&[0; 5], 5).spacing(9), Spacing),
        (Table::with_header(&[]), Empty),
        (Table::with_header(&[6, 3, 3]), Empty),
        (Table::with_header(&[6, 8]), Header),
        (Table::with_header(&[6, 3, 4, 0, 0, 0, 0, 0]), Header),
        (Table::with_header(&[6, 2, 2, 0]), Header),
        (Table::with_header(&[6, 8, 8, 0]), length(4, 8)),
        (Table::with_header(&[6, 3, 3, 0, 0, 0, 0]), length(7, 3)),
        (Table::with_header(&[0; 16]), size(0, 0)),
    ] {
        assert_eq!(table.build(), Err(error), "{table:?}");
    }
    assert_eq!(
        count(95, 94).to_string(),
        "the font table does not end at its last character: 94 glyphs, not 95"
    );
    assert_eq!(
        size(17, 8).to_string(),
        "glyphs must be 1 to 16 dots wide and at least 1 high, not 17x8"
    );
}
