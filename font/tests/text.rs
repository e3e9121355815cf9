//! Pictures, line breaks, measuring, the calls that a target gets, and the cursor.

mod common;

use core::fmt::Write;

use common::{Call, Failed, Recorder, drawn, opaque, rectangle, transparent};
use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::prelude::*;
use glcd_font::{Cursor, FONT_5X7, FONT_6X8, FONT_8X16};

fn calls(style: common::Style<'_>, text: &str, x: i32, y: i32) -> Vec<Call> {
    let mut target = Recorder::screen();
    style.draw(text, Point::new(x, y), &mut target).unwrap();
    target.calls
}

#[test]
fn opaque_text_covers_whole_cells() {
    drawn(opaque(&FONT_5X7), "Hü").assert_pattern(&[
        "#...#..#.#..",
        "#...#.......",
        "#...#.#...#.",
        "#####.#...#.",
        "#...#.#...#.",
        "#...#.#...#.",
        "#...#..####.",
        "............",
    ]);
}

#[test]
fn transparent_text_draws_nothing_else() {
    drawn(transparent(&FONT_6X8), "T p").assert_pattern(&[
        "#####            ",
        "  #              ",
        "  #         #### ",
        "  #         #   #",
        "  #         #   #",
        "  #         #   #",
        "  #         #### ",
        "            #    ",
    ]);
}

#[test]
fn scaling_repeats_each_dot() {
    drawn(transparent(&FONT_6X8).with_scale(2), "^").assert_pattern(&[
        "    ##    ",
        "    ##    ",
        "  ##  ##  ",
        "  ##  ##  ",
        "##      ##",
        "##      ##",
    ]);
    assert_eq!(opaque(&FONT_6X8).with_scale(0), opaque(&FONT_6X8));
}

#[test]
fn underline_and_strikethrough() {
    let style = transparent(&FONT_6X8).with_underline().with_strikethrough();
    drawn(style, "' ").assert_pattern(&[
        "  #         ",
        "  #         ",
        "            ",
        "            ",
        "############",
        "            ",
        "            ",
        "############",
    ]);
    assert_eq!(
        calls(
            transparent(&FONT_8X16).with_underline().with_scale(2),
            "  ",
            -5,
            -3
        ),
        [Call::Solid(rectangle(0, 25, 27, 2))]
    );
}

#[test]
fn opaque_text_is_one_window_a_line() {
    for text in ["один\n\ntwo", "один\r\n\r\ntwo\r\n"] {
        assert_eq!(
            calls(opaque(&FONT_6X8), text, 3, 8),
            [rectangle(3, 8, 24, 8), rectangle(3, 24, 18, 8)].map(Call::Contiguous)
        );
    }
    assert_eq!(calls(opaque(&FONT_6X8), "", 0, 0), []);
}

#[test]
fn monochrome_transparent_text_comes_row_by_row_in_whole_glyphs() {
    let t = |x| {
        (x..x + 5)
            .map(|x| (x, 0))
            .chain((1..7).map(move |y| (x + 2, y)))
    };
    // The third cell would reach beyond 16 columns.
    assert_eq!(
        calls(transparent(&FONT_6X8), "T T", 0, 0),
        [0, 12].map(|x| Call::Pixels(t(x).collect()))
    );
}

#[test]
fn scaled_transparent_text_is_one_fill_a_run() {
    assert_eq!(
        calls(transparent(&FONT_6X8).with_scale(3), "L", 1, 2),
        [rectangle(1, 2, 3, 21), rectangle(4, 20, 12, 3)].map(Call::Solid)
    );
}

#[test]
fn glyphs_off_the_screen_get_no_call() {
    // 128 pixels hold ten pairs of cells, one cell, and two columns of the next.
    let text = "H".repeat(10_000);
    assert_eq!(calls(transparent(&FONT_6X8), &text, -30_000, 0).len(), 12);
    assert_eq!(calls(transparent(&FONT_6X8), &text, 0, 64), []);
}

#[test]
fn drawing_stops_at_the_first_error() {
    let plain = transparent(&FONT_6X8);
    for style in [
        opaque(&FONT_6X8),
        plain,
        plain.with_scale(2),
        plain.with_underline(),
    ] {
        let mut target = Recorder {
            fail_at: Some(1),
            ..Recorder::screen()
        };
        assert_eq!(
            style.draw("H\nH\nH", Point::zero(), &mut target),
            Err(Failed(1))
        );
        assert_eq!(target.calls.len(), 2);
    }
}

#[test]
fn measuring_and_the_next_position() {
    let style = opaque(&FONT_6X8).with_scale(2);
    for (text, size, next) in [
        ("", (0, 0), (0, 0)),
        ("\n", (0, 0), (0, 16)),
        ("añ€😀", (48, 16), (48, 0)),
        ("a\tb", (36, 16), (36, 0)),
        ("abc\r\nd", (36, 32), (12, 16)),
        ("\na\n\n", (12, 32), (0, 48)),
        ("abc\rd", (36, 16), (12, 0)),
    ] {
        assert_eq!(style.measure(text), size.into(), "{text:?}");
        let (mut display, at) = (MockDisplay::new(), Point::new(5, 7));
        display.set_allow_overdraw(true);
        assert_eq!(
            style.draw(text, at, &mut display),
            Ok(at + Point::from(next))
        );
    }
}

#[test]
fn a_cursor_draws_what_the_whole_string_would() {
    let (mut display, style) = (MockDisplay::new(), opaque(&FONT_6X8));
    let mut cursor = Cursor::new(style, Point::zero(), &mut display);
    write!(cursor, "{:>6.1}°C\r", -2.5).unwrap();
    write!(cursor, "\n{:#04x}", 10).unwrap();
    assert_eq!(cursor.finish(), Ok(Point::new(24, 8)));
    display.assert_eq(&drawn(style, "  -2.5°C\n0x0a"));
}

#[test]
fn a_cursor_moves_and_changes_style() {
    let mut target = Recorder::screen();
    let mut cursor = Cursor::new(opaque(&FONT_6X8), Point::new(1, 0), &mut target);
    cursor.write_str("a\n").unwrap();
    assert_eq!(cursor.position(), Point::new(1, 8));
    cursor.set_position(Point::new(40, 10));
    cursor.write_char('b').unwrap();
    cursor.set_style(opaque(&FONT_8X16));
    cursor.write_str("c\nd").unwrap();
    assert_eq!(cursor.finish(), Ok(Point::new(48, 26)));
    let windows = [
        (1, 0, 6, 8),
        (40, 10, 6, 8),
        (46, 10, 8, 16),
        (40, 26, 8, 16),
    ];
    assert_eq!(
        target.calls,
        windows.map(|(x, y, w, h)| Call::Contiguous(rectangle(x, y, w, h)))
    );
}

#[test]
fn a_cursor_keeps_the_first_error() {
    let mut target = Recorder {
        fail_at: Some(1),
        ..Recorder::screen()
    };
    let mut cursor = Cursor::new(opaque(&FONT_6X8), Point::zero(), &mut target);
    assert!(cursor.write_str("a").is_ok());
    assert!(cursor.write_str("b").is_err());
    assert!(cursor.write_str("c").is_err());
    assert_eq!(cursor.finish(), Err(Failed(1)));
    assert_eq!(target.calls.len(), 2);
}
