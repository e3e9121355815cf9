//! The error messages for mistakes in a glyph sheet.

use super::Sheet;

/// Packs a sheet of 2x2 glyphs.
fn pack(files: &'static [&'static str]) {
    let sheet = Sheet {
        files,
        width: 2,
        height: 2,
        spacing: 0,
        baseline: 1,
    };
    sheet.bitmap::<200>(&[]);
}

macro_rules! refused {
    ($($name:ident: $art:literal => $message:literal,)*) => {$(
        #[test]
        #[should_panic(expected = $message)]
        fn $name() {
            pack(&[$art]);
        }
    )*};
}

refused! {
    narrow_row: "// Title\n\na  b\n## ##\n## #\n" => "line 0005: a row is not as wide",
    windows_line_ends: "a\r\n##\r\n##\r\n\r\nb\r\n#\r\n" => "line 0006: a row is not as wide",
    strange_dot: "a\n#x\n##\n" => "line 0002: a dot is `#` or `.`",
    missing_row: "a\n##\n\nb\n" => "line 0003: a row is missing",
    surplus_row: "a\n##\n##\n##\n" => "line 0004: a blank line must follow",
    missing_label: "a\n## ##\n## ##\n" => "line 0002: there are more glyphs than labels",
    long_label: "ab\n##\n##\n" => "line 0001: a label is one character",
    repeated_label: "a\n##\n##\n\na\n##\n##\n" => "line 0005: a character has two glyphs",
    missing_ascii: "a\n##\n##\n" => "every printable ASCII character",
}

#[test]
#[should_panic(expected = "replacement mark")]
fn missing_replacement_mark() {
    let sheet = Sheet {
        files: &["é\n#\n"],
        width: 1,
        height: 1,
        spacing: 0,
        baseline: 0,
    };
    sheet.extras::<1>();
}
