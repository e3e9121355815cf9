//! Tables that describe themselves: UTFT, Lynch, openGLCD and Adafruit GFX.

use crate::run::{array, assert_refused, make, repeat};

#[test]
fn utft_has_rows_of_any_width_and_no_spacing() {
    let table = array("17, 2, 'A', 2,  0x80,0x01,0x80, 0x7F,0x80,0,  0xC0,0,0, 0,0,0x80");
    assert_eq!(
        make(table, "--sample AB").rows(),
        [
            "#..............####...............",
            ".########........................#"
        ]
    );
}

#[test]
fn lynch_has_a_header_in_the_place_of_a_glyph() {
    let table = "char f[3][4] = {{3, 4, 4}, {0}, {0x80, 0x40, 0x20, 0xE0}};";
    let rows = make(table, "--sample _!").rows();
    assert_eq!(rows, ["...#..", "....#.", ".....#", "...###"]);
}

#[test]
fn fixed_width_openglcd_goes_page_by_page() {
    let glyph = "2, 10, '0', 1,  0x01, 0x80,  0x02, 0x01";
    let spaced = make(array(&format!("0, 0, {glyph}")), "--sample 0").rows();
    assert_eq!(spaced.join(" "), "#.. ... ... ... ... ... ... .#. .#. #..");
    let unspaced = make(array(&format!("0, 1, {glyph}")), "--sample 0").rows();
    assert_eq!(unspaced.join(" "), "#. .. .. .. .. .. .. .# .# #.");
}

#[test]
fn openglcd_draws_one_row_more_than_its_header_says() {
    let rows = make(array("0, 0, 1, 2, '0', 1,  0b1101"), "--sample 0").rows();
    assert_eq!(rows, ["#.", "..", "#."]);
}

#[test]
fn a_count_of_255_can_stand_for_a_whole_code_page() {
    let table = array(&format!("0, 1, 1, 8, 0, 255, {}", repeat("1", 256)));
    let made = make(table, "--encoding cp437");
    assert_eq!(made.has("☺A░■\u{A0}Ж"), "☺A░■\u{A0}");
}

#[test]
fn the_last_page_of_a_proportional_font_may_be_shifted_or_not() {
    // The size and the width in the header are wrong, as GLCD Font Creator leaves them.
    let header = "0x1E, 0x6C, 10, 10, 'a', 2,  1, 2";
    for glyphs in [
        "0x01, 0x80,  0x80, 0, 0x40, 0x80",
        "0x01, 0x02,  0x80, 0, 0x01, 0x02",
    ] {
        let rows = make(array(&format!("{header}, {glyphs}")), "--sample ab").rows();
        assert_eq!(rows[0], "#....");
        assert_eq!(rows[7..], ["..#..", "..#..", "#..#."]);
    }
    let both = array(&format!("{header}, 0x01, 0x80,  0x80, 0, 0x01, 0x02"));
    assert_refused(both, "", "dots in more rows than the 10 of its header");
}

#[test]
fn a_glyph_of_no_width_is_absent_unless_it_is_the_space() {
    let made = make(array("0, 9, 1, 8, ' ', 3,  0, 1, 0,  0x01"), "--sample !_!");
    assert_eq!(made.has(" !\""), " !");
    assert_eq!(made.rows()[0], "#....#.");
    assert!(
        made.notes
            .contains("space has no width, so it was made 2 wide")
    );
}

#[test]
fn a_header_is_checked_against_the_length() {
    let utft = |len| array(&format!("8, 12, '0', 10, {}", repeat("0x18", len)));
    let needs = "but a UTFT header (10 glyphs of 8x12 from 0x30) needs 124";
    assert_refused(utft(119), "", &format!("it has 123 bytes, {needs}"));
    assert_refused(utft(132), "", &format!("it has 136 bytes, {needs}"));
    assert_refused(utft(120), "--size 8x16", "--size contradicts a UTFT header");
    assert_refused(utft(120), "--first 32", "--first contradicts a UTFT header");
    assert_refused(utft(120), "--layout rows --size 8x12", "leave out --layout");
    assert_refused(
        array("0,0,0,0,0, 0,0,0x5F,0,0"),
        "",
        "needs --layout and --size",
    );
}

#[test]
fn a_table_that_fits_two_headers_is_not_guessed_at() {
    let table = array("8, 1, 'A', 4, '0', 1, 1, 0x10");
    assert_refused(&table, "", "it fits both a UTFT header");
    assert_eq!(make(&table, "--layout utft").has("0AD"), "AD");
    assert_eq!(make(&table, "--layout openglcd").has("0AD"), "0");
}

const GFX: &str = "
    const uint8_t bits[] PROGMEM = {0xBD, 0x58, 0x00};
    const GFXglyph glyphs[] PROGMEM = {{0, 3, 2, 4, 0, -1}, {1, 2, 3, 2, -1, -1}, {3, 0, 0, 3, 0, 1}};
    const GFXfont Tiny PROGMEM = {(uint8_t *)bits, (GFXglyph *)glyphs, 0x48, 0x4A, 4};";

#[test]
fn gfx_glyphs_have_offsets_and_advances() {
    let made = make(GFX, "--sample HIJH");
    assert_eq!(
        made.rows(),
        [
            "#.#.#....#.#.",
            "###.#....###.",
            "...#.........",
            "............."
        ]
    );
    assert_eq!(made.font().baseline(), 1);
    // The preview grows to the left for an overhang.
    assert_eq!(make(GFX, "--sample I").rows()[..3], [".#.", ".#.", "#.."]);
}

#[test]
fn gfx_codes_above_a_byte_are_unicode() {
    let cyrillic = GFX.replace("0x48, 0x4A", "0x410, 0x412");
    assert_eq!(make(cyrillic, "").has("АБВГ"), "АБВ");
}

#[test]
fn the_parts_of_a_gfx_font_have_to_agree() {
    for (good, bad, cause) in [
        ("0x4A", "0x4B", "need 4 glyph records"),
        (
            ", 0x58, 0x00",
            "",
            "glyph 0x49 needs 2 bytes of bitmaps, but there are 1",
        ),
        (
            "0x58,",
            "0x11, 0x58,",
            "use 2 bytes of bitmaps, but there are 4",
        ),
        (
            " = {0xBD, 0x58, 0x00}",
            "",
            "the array `bits` is not in this file",
        ),
        (
            "2, -1, -1}",
            "2, -1}",
            "the row has 5 values, and the first has 6",
        ),
        ("3, 2, 4", "300, 2, 4", "out of range"),
    ] {
        assert_refused(GFX.replace(good, bad), "", cause);
    }
}
