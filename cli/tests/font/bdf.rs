//! BDF fonts.

use crate::run::{assert_refused, make};

const FONT: &str = r#"STARTFONT 2.1
COMMENT "
FONT -Test-Tiny-Medium-R-Normal--4-40-75-75-P-30-KOI8-R
SIZE 4 75 75
FONTBOUNDINGBOX 3 4 0 -1
STARTPROPERTIES 2
FONT_ASCENT 3
FONT_DESCENT 2
ENDPROPERTIES
CHARS 3
STARTCHAR "
ENCODING 34
SWIDTH 1000 0
DWIDTH 4 0
BBX 3 1 0 2
BITMAP
A0
ENDCHAR
STARTCHAR zhe
ENCODING 246
DWIDTH 3 0
BBX 2 2 1 -1
BITMAP
8000
4000
ENDCHAR
STARTCHAR unencoded
ENCODING -1 65
DWIDTH 1 0
BBX 0 0 0 0
BITMAP
ENDCHAR
ENDFONT
"#;

#[test]
fn glyphs_are_placed_from_the_baseline() {
    for text in [
        FONT.into(),
        FONT.replace('\n', " \r\n"),
        FONT.replace("ENDFONT", ""),
    ] {
        let made = make(text, "--sample \"Ж");
        assert_eq!(
            made.rows(),
            ["#.#....", ".......", ".....#.", "......#", "......."]
        );
        assert_eq!((made.font().baseline(), made.notes.as_str()), (2, ""));
    }
}

#[test]
fn the_code_page_comes_from_the_option_the_properties_or_the_name() {
    let properties = "CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\nENDPROPERTIES";
    let unicode = FONT.replace("ENDPROPERTIES", properties);
    assert_eq!(make(FONT, "").has("AЖöц"), "Ж");
    assert_eq!(make(&unicode, "").has("AЖöц"), "ö");
    assert_eq!(make(&unicode, "--encoding cp1251").has("AЖöц"), "ц");
    let unknown = make(FONT.replace("KOI8-R", "FontSpecific-0"), "");
    assert!(unknown.notes.contains("only ASCII is kept"));
}

#[test]
fn a_glyph_can_be_255_wide() {
    let wide = |digits: &str| {
        let glyph = format!("DWIDTH 255 0\nBBX 255 1 0 2\nBITMAP\n{digits}");
        let text = FONT.replace("DWIDTH 4 0\nBBX 3 1 0 2\nBITMAP\nA0", &glyph);
        make(text, "--sample \"").rows().remove(0)
    };
    let dots = |count| ".".repeat(count);
    assert_eq!(
        wide(&format!("80{}02", "00".repeat(30))),
        format!("#{}#", dots(253))
    );
    // This is further right than a bearing reaches.
    assert_eq!(
        wide(&format!("{}02", "00".repeat(31))),
        format!("{}#", dots(254))
    );
}

#[test]
fn a_damaged_font_is_refused() {
    for (good, bad, cause) in [
        ("CHARS 3", "CHARS 4", "CHARS says 4 glyphs, but there are 3"),
        (
            "4000\n",
            "",
            "the glyph `zhe`: its BBX is 2x2, but its bitmap is 16x1",
        ),
        ("4000", "40XX", "the bitmap row `40XX`"),
        ("DWIDTH 3 0\n", "", "the glyph `zhe`: it has no DWIDTH"),
        (
            "DWIDTH 3 0",
            "DWIDTH 300 0",
            "the glyph 'Ж' advances 300 pixels",
        ),
        ("2 2 1 -1", "2 2 1 x", "`BBX 2 2 1 x` has a bad number"),
        ("2 2 1 -1", "2 2 1 -300", "the glyphs span 303 rows"),
        ("2 2 1 -1", "2 2 1 -2147483648", "out of range"),
        ("BBX 2 2 1 -1\n", "", "the glyph `zhe`: it has no BBX"),
        ("75 75\n", "75 75 4\n", "4 bits a pixel"),
    ] {
        assert_refused(FONT.replace(good, bad), "", cause);
    }
    let cut = &FONT[..FONT.find("BBX 2").unwrap()];
    assert_refused(cut, "", "the file is cut short");
}
