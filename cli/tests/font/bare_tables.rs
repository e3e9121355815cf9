//! Tables without a header, and code pages.

use crate::run::{array, assert_refused, make, repeat};

#[track_caller]
fn rows(values: &str, layout: &str) -> String {
    let options = format!("--layout {layout} --first 0x41 --sample A");
    make(array(values), &options).rows().join(" ")
}

#[test]
fn rows_have_no_spacing() {
    assert_eq!(rows("0x80, 0x60", "rows --size 3x2"), "#.. .##");
    assert_eq!(rows("0x01, 0x06", "rows-lsb --size 3x2"), "#.. .##");
    assert_eq!(rows("0x80, 0x40", "rows --size 10x1"), "#........#");
    assert_eq!(rows("0x01, 0x02", "rows-lsb --size 10x1"), "#........#");
}

#[test]
fn a_row_can_be_one_16_bit_value() {
    assert_eq!(rows("0x8040", "rows --size 10x1"), "#........#");
    assert_eq!(rows("0x8000, 0x6000", "rows --size 3x2"), "#.. .##");
}

#[test]
fn columns_have_one_blank_column_after_them() {
    assert_eq!(rows("0x01, 0x06", "columns --size 2x3"), "#.. .#. .#.");
    assert_eq!(
        rows("0x01, 0x06", "columns --size 2x3 --spacing 0"),
        "#. .# .#"
    );
    let picture = "#.. .#. ... ... ... ... ... ... .#.";
    assert_eq!(rows("1, 2,  0, 1", "columns --size 2x9"), picture);
    assert_eq!(rows("1, 0,  2, 1", "tall-columns --size 2x9"), picture);
}

#[test]
fn a_mikroe_glyph_starts_with_its_width() {
    let table = array("1,  1,1, 0,0,   2,  0,1, 1,0");
    let made = make(&table, "--layout mikroe --size 2x9 --first 48 --sample 01");
    assert_eq!([&made.rows()[0], &made.rows()[8]], ["#..#.", "#.#.."]);
    let wrong = "--layout mikroe --size 1x8 --first 48";
    assert_refused(array("1, 1, 9, 1"), wrong, "glyph 1 says that it is 9 wide");
}

#[test]
fn a_description_that_does_not_add_up_is_refused() {
    let columns = "--layout columns --size 2x7";
    for (table, cause) in [
        (
            array("0, 0, 1"),
            "its 3 bytes are no whole number of 2x7 glyphs",
        ),
        (
            array("0, 0, 1, 0x80"),
            "dots outside 2x7, which --size 2x8 would hold",
        ),
        (array("1, 1"), "its first glyph is not blank"),
        (
            array(&repeat("0, 0", 256)),
            "it has 256 glyphs, so it does not start at the space",
        ),
        (array("0, 0x100"), "0x100 at index 1 is not a byte"),
        (array(""), "the array is empty"),
        (
            "char f[][3] = {{0}, {1}};".into(),
            "declared in rows of 3 values",
        ),
    ] {
        assert_refused(table, columns, cause);
    }
    assert_refused(array("0"), "--layout rows", "needs --size WxH");
}

/// Each glyph from 0x20 on is one row that shows its own code in binary.
fn numbered(codes: impl Iterator<Item = u8>) -> String {
    array(&codes.map(|code| format!("{code},")).collect::<String>())
}

#[test]
fn a_code_page_gives_the_codes_their_characters() {
    let table = numbered(0x20..=0xFF);
    for (encoding, character, code) in [
        ("cp437", 'ß', 0xE1),
        ("CP850", 'ø', 0x9B),
        ("cp866", 'Ж', 0x86),
        ("cp1250", 'Ł', 0xA3),
        ("cp1251", 'Ж', 0xC6),
        ("windows-1252", '€', 0x80),
        ("koi8-r", 'Ж', 0xF6),
        ("koi8r", 'A', 0x41),
        ("iso-8859-2", 'ą', 0xB1),
        ("latin1", '°', 0xB0),
    ] {
        let options = format!(
            "--layout rows --size 8x1 --first 32 --encoding {encoding} --sample {character}"
        );
        let expected = format!("{code:08b}").replace('0', ".").replace('1', "#");
        assert_eq!(make(&table, &options).rows(), [expected], "{encoding}");
    }
}

#[test]
fn a_code_page_is_never_guessed() {
    let (table, options) = (numbered(0x20..=0xFF), "--layout rows --size 8x1 --first 32");
    let cause = "128 glyphs above 0x7F and does not name its code page";
    assert_refused(&table, options, cause);
    assert_refused(
        &table,
        &format!("{options} --encoding gbk"),
        "one byte a character",
    );
    for enough in ["--encoding ascii", "--chars A"] {
        let made = make(&table, &format!("{options} {enough}"));
        assert_eq!((made.has("AÆЖ").as_str(), made.notes.as_str()), ("A", ""));
    }
    let with_header = make(array("8, 1, 0x7E, 3,  1, 2, 3"), "");
    assert_eq!(with_header.has("~\u{80}"), "~");
    assert!(
        with_header
            .notes
            .contains("only ASCII is kept; give --encoding")
    );
}

#[test]
fn a_table_can_skip_codes() {
    let table = numbered((0x20..=0x7F).chain(0xC0..=0xFF));
    let options = |more| format!("--layout rows --size 8x1 --encoding cp1251 --sample Ж {more}");
    assert_refused(&table, &options("--first 32"), "would end at 0xBF");
    assert_refused(&table, &options("--first 0x80"), "its codes run to 0x11F");
    assert_refused(
        &table,
        &options("--codes 0-9"),
        "160 glyphs, but --codes names 10",
    );
    let made = make(&table, &options("--codes 0x20-0x7F,0xC0-0xFF"));
    assert_eq!(made.rows(), ["##...##."]);
    let by_text = make(
        numbered(1..=2),
        "--layout rows --size 8x1 --codes Ω0 --sample 0Ω",
    );
    assert_eq!(by_text.rows(), ["......#........#"]);
}
