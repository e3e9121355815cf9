//! What all kinds of font share: `--chars`, the preview, and inputs that are no font.

use crate::run::{array, assert_refused, make, repeat};

/// Latin-1 from the space on, each glyph a bar of 8x1.
fn latin1() -> String {
    array(&format!("8, 1, 32, 224, {}", repeat("0xFF", 224)))
}

#[test]
fn characters_are_chosen_by_text_and_by_ranges() {
    let all: String = (' '..='ÿ').collect();
    for (chars, kept) in [
        ("°C_1", " 1C°"),
        ("0-3a-cX-Z", "0123XYZabc"),
        ("-1.,", ",-.1"),
        ("+-.", "+-."),
        ("Y-b", "YZ[\\]^_`ab"),
        ("1-a", "-1a"),
        ("4x40x48", "048x"),
        ("0x41-0x43,U+00B0", "ABC°"),
        ("ab,0x30..0x32,z", "012abz"),
        ("a --chars b", "ab"),
    ] {
        let made = make(latin1(), &format!("--encoding latin1 --chars {chars}"));
        assert_eq!((made.has(&all).as_str(), made.notes.as_str()), (kept, ""));
    }
}

#[test]
fn unclear_ranges_are_refused() {
    assert_refused(latin1(), "--chars z-a", "runs backwards");
    assert_refused(latin1(), "--chars 65-90", "write codes as 0x20-0x7E");
    assert_refused(latin1(), "--chars U+D800", "no Unicode character");
}

#[test]
fn characters_that_the_source_lacks_are_listed() {
    let made = make(latin1(), "--encoding latin1 --chars A€а-я --sample AB");
    assert_eq!(
        made.notes,
        "note: in: it lacks а (U+0430) to я (U+044F), € (U+20AC)\n\
         note: in: the sample has characters that the font file lacks: B (U+0042)\n"
    );
    assert_refused(
        latin1(),
        "--encoding latin1 --chars €",
        "none of the characters asked for: €",
    );
}

#[test]
fn a_missing_character_is_drawn_as_a_frame() {
    let table = array("0, 0, 3, 4, '0', 1,  15, 15, 15");
    assert_eq!(
        make(table, "--sample ?").rows(),
        ["###.", "#.#.", "#.#.", "###."]
    );
}

#[test]
fn the_specimen_has_every_character() {
    let table = array(&format!("8, 1, '0', 40, {}", repeat("0x80", 40)));
    let glyphs = |count| "#.......".repeat(count);
    assert_eq!(
        make(table, "").rows(),
        [glyphs(32), glyphs(8) + &".".repeat(24 * 8)]
    );
}

#[test]
fn what_is_no_font_is_named() {
    for (input, cause) in [
        (&b""[..], "the file is empty"),
        (
            b"char f[] = {8, 1, 65, 1, 0};",
            "no character that is kept has any ink",
        ),
        (b"wOF2\0\x01\0\0", "a WOFF2 font"),
        (b"\x01fcp\x09\0\0\0", "convert it with pcf2bdf"),
        (b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR", "it is no TTF"),
        (b"#include \"other.h\"\n", "`#include` is not followed"),
    ] {
        assert_refused(input, "", cause);
    }
    assert_refused(
        latin1(),
        "--bits 4",
        "--bits does not apply to a bitmap font",
    );
    assert_refused(latin1(), "--size 24", "--size in pixels does not apply");
}
