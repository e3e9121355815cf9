//! C as people write it. Each source here is the same UTFT table of one glyph.

use crate::run::{array, assert_refused, make};

const PLAIN: &str = "const uint8_t font[] = {\n8, 2, 0x41, 1,\n0x81, 0x3C,\n};\n";

#[track_caller]
fn assert_read(source: impl AsRef<[u8]>, options: &str) {
    let made = make(source, &format!("--sample A {options}"));
    assert_eq!(made.rows(), ["#......#", "..####.."]);
}

#[test]
fn declarations_of_every_compiler() {
    for declarator in [
        "fontdatatype Small[6] PROGMEM",
        "static const PROGMEM unsigned short f [2 * 3]",
        "GLCDFONTDECL(Small)",
        "__attribute__((section(\".font\"))) const code char f[SIZE]",
        "void draw(char *p) { int i = 0; static const u8 f[]",
        "const char *names[] = {\"{\", \"}\"}; sFONT s = {f, 8, 2}; const u8 f[]",
    ] {
        assert_read(format!("{declarator}={{8,2,65,1,129,60}};"), "");
    }
    assert_read("// no declaration\n8, 2, 65, 1,\n129, 60,\n", "");
}

#[test]
fn numbers_and_expressions() {
    for values in [
        "010, 2u, 'A', 1UL, 0b10000001, B00111100",
        "1 << 3, 5 % 3, '\\x41', 'B' - '\\101', 0X80 | 1, (uint8_t)~0xC3",
        "2 + 2 * 3, 0 ? 1 : 2, (65), !0, -127, (unsigned char)(0x13C)",
    ] {
        assert_read(array(values), "");
    }
}

#[test]
fn comments_hold_anything() {
    assert_read(
        array("8, 2, /* 0x00, } */ 65, 1, // ' \" /* { 0x00,\n 129, /*/ */ 60"),
        "",
    );
    let backslash = array("8, 2, 65, 1, 129, // \\\n 60");
    assert_read(&backslash, "");
    assert!(make(backslash, "").notes.contains("ends in a backslash"));
}

#[test]
fn macros_with_and_without_parameters() {
    let source = "
        #define WIDTH (4 + HALF)
        #define HALF 4
        #define X__X(a, b) (a << 7 | \\
                            b)
        #define HEX(n) 0x##n
        #define ALIAS HEX
        #define LIST(first, ...) first, __VA_ARGS__
        #define font font
        #define DECLARE(name) const char name[] =
        DECLARE(font) { WIDTH, LIST(2, 65, 1),
            X__X(1,
                 HEX(1)), ALIAS(3C) };";
    assert_read(source, "");
}

#[test]
fn conditions_choose_the_values() {
    let source = "
        #ifndef FONT_H
        #define FONT_H
        #include <avr/pgmspace.h>
        #define OLD
        #undef OLD
        char f[] = { 8, 2, 65, 1,
        #if defined(OLD) || __has_include(<x.h>)
          #if 1/0
          #else
            it's not C
          #endif
        #elif defined FONT_H && VERSION >= 2
            0x81,
        #else
            0xFF,
        #endif
            60 };
        #endif";
    assert_read(source, "-D VERSION=2");
    assert_eq!(make(source, "--sample A").rows()[0], "########");
    let guarded = format!("#ifdef BIG\n{PLAIN}#endif");
    assert_refused(
        &guarded,
        "",
        "`#ifdef BIG` on line 1 is false; set macros with --define",
    );
    assert_read(guarded, "--define BIG");
}

#[test]
fn files_from_any_editor() {
    assert_read(PLAIN.replace('\n', "\r\n") + "\x1A", "");
    assert_read(format!("// old Mac\n{PLAIN}").replace('\n', "\r"), "");
    assert_read(format!("\u{FEFF}{}", PLAIN.replace(' ', "\u{A0}")), "");
    assert_read(
        [b"// \xD8\xF0\xE8\xF4\xF2\n", PLAIN.as_bytes()].concat(),
        "",
    );
    let utf16 = format!("\u{FEFF}{PLAIN}");
    assert_read(
        utf16
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<_>>(),
        "",
    );
}

#[test]
fn one_of_several_tables_is_chosen_by_name() {
    let source = format!("char big[] = {{8, 1, 65, 1, 255}};\n{PLAIN}");
    assert_refused(&source, "", "choose one with --array: big, font");
    assert_refused(
        &source,
        "--array small",
        "no table called small, only big, font",
    );
    assert_read(source, "--array font");
}

#[test]
fn damaged_source_is_refused_with_its_line() {
    for (good, bad, cause) in [
        (
            "0x81,",
            "0x81",
            "line 3: `0x3C` follows a value; is a comma missing?",
        ),
        ("0x81,", "0x81,,", "line 3: a value is missing"),
        ("0x81", "0x8G", "line 3: `0x8G` is not a number"),
        ("0x81", "X__X", "line 3: `X__X` is not defined in this file"),
        ("0x81", "1 / 0", "line 3: 1 / 0 has no value"),
        ("0x81", "/* 0x81", "line 3: the comment is never closed"),
        ("0x81", "#endif", "line 3: `#endif` has no `#if`"),
        ("0x81", "#if 1\n0x81", "line 3: the `#if` has no `#endif`"),
        ("};", "", "line 1: the `{` is never closed"),
        (
            "[]",
            "[5]",
            "line 1: the braces hold 6 values, but 5 are declared",
        ),
    ] {
        assert_refused(PLAIN.replace(good, bad), "", cause);
    }
}

#[test]
fn source_that_would_exhaust_the_stack_or_the_memory_is_refused() {
    let nested = |open: &str, close: &str| array(&(open.repeat(5000) + "1" + &close.repeat(5000)));
    assert_refused(nested("(", ")"), "", "the expression is nested too deeply");
    assert_refused(nested("{", "}"), "", "the braces are nested too deeply");
    let calls = format!("#define F(x) x\n{}", nested("F(", ")"));
    assert_refused(calls, "", "the macros are nested too deeply");
    let doubling = format!(
        "#define D(x) x x\n{}{}{}",
        "D(".repeat(40),
        "1".repeat(999),
        ")".repeat(40)
    );
    assert_refused(doubling, "", "the macros expand to more than");
    assert_refused("char f[][99999][99999] = {{0}};", "", "the array has over");
}
