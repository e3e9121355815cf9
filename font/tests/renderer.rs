//! `FontStyle` in embedded-graphics' `Text` and in embedded-text.

#![cfg(feature = "embedded-graphics")]

mod common;

use common::{Call, Recorder, Style, drawn, opaque, rectangle, transparent};
use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::text::renderer::{CharacterStyle, TextRenderer};
use embedded_graphics::text::{Alignment, Baseline, DecorationColor, Text};
use embedded_text::TextBox;
use embedded_text::alignment::HorizontalAlignment;
use glcd_font::{FONT_6X8, FONT_8X16};

fn windows(text: &Text<'_, Style<'_>>) -> Vec<Call> {
    let mut target = Recorder::screen();
    text.draw(&mut target).unwrap();
    target.calls
}

#[test]
fn alignment_counts_characters_not_bytes() {
    for (alignment, first, second) in [
        (Alignment::Left, 50, 50),
        (Alignment::Center, 39, 45),
        (Alignment::Right, 27, 39),
    ] {
        let style = opaque(&FONT_6X8);
        let text = Text::with_alignment("żółć\nab", Point::new(50, 6), style, alignment);
        let expected = [rectangle(first, 0, 24, 8), rectangle(second, 8, 12, 8)];
        assert_eq!(windows(&text), expected.map(Call::Contiguous));
        assert_eq!(text.bounding_box(), rectangle(first, 0, 24, 16));
    }
}

#[test]
fn baselines_at_two_scales() {
    for (baseline, tops) in [
        (Baseline::Top, [31, 31]),
        (Baseline::Middle, [24, 16]),
        (Baseline::Alphabetic, [19, 6]),
        (Baseline::Bottom, [16, 0]),
    ] {
        for (scale, top) in (1..).zip(tops) {
            let style = opaque(&FONT_8X16).with_scale(scale);
            let text = Text::with_baseline("H", Point::new(2, 31), style, baseline);
            let cell = rectangle(2, top, 8 * u32::from(scale), 16 * u32::from(scale));
            assert_eq!(windows(&text), [Call::Contiguous(cell)]);
            assert_eq!(text.bounding_box(), cell);
            let next = Point::new(2 + 8 * i32::from(scale), 31);
            assert_eq!(text.draw(&mut Recorder::screen()), Ok(next));
        }
    }
}

#[test]
fn the_renderer_gives_control_characters_no_meaning() {
    let (mut display, style) = (MockDisplay::new(), opaque(&FONT_6X8));
    let end = style.draw_string("\na\r\n", Point::zero(), Baseline::Top, &mut display);
    display.assert_eq(&drawn(style, "\u{FFFD}a\u{FFFD}\u{FFFD}"));
    let metrics = style.measure_string("\na\r\n", Point::zero(), Baseline::Top);
    assert_eq!(
        (end, metrics.next_position),
        (Ok(Point::new(24, 0)), Point::new(24, 0))
    );
}

#[test]
fn whitespace_is_background_and_is_clipped() {
    let (mut target, at) = (Recorder::screen(), Point::new(-9, 7));
    for style in [transparent(&FONT_6X8), opaque(&FONT_6X8)] {
        let end = style.draw_whitespace(u32::MAX, at, Baseline::Bottom, &mut target);
        assert_eq!(end, Ok(Point::new(i32::MAX, 7)));
    }
    assert_eq!(target.calls, [Call::Solid(rectangle(0, 0, 128, 8))]);
}

#[test]
fn colours_can_be_taken_away() {
    let mut style = transparent(&FONT_6X8);
    style.set_text_color(None);
    style.set_underline_color(DecorationColor::TextColor);
    drawn(style, "T").assert_pattern(&[]);

    style.set_background_color(Some(BinaryColor::Off));
    drawn(style, "T").assert_pattern(&[
        "     .", //
        ".. ...", //
        ".. ...", //
        ".. ...", //
        ".. ...", //
        ".. ...", //
        ".. ...", //
        "......", //
    ]);
}

#[test]
fn decorations_run_through_whitespace_in_their_own_colours() {
    let (mut display, mut style) = (MockDisplay::new(), transparent(&FONT_6X8));
    style.set_underline_color(DecorationColor::Custom(BinaryColor::Off));
    style.set_strikethrough_color(DecorationColor::TextColor);
    style
        .draw_whitespace(3, Point::new(0, 2), Baseline::Alphabetic, &mut display)
        .unwrap();
    display.assert_pattern(&["###", "   ", "   ", "..."]);
}

#[test]
fn embedded_text_wraps_and_aligns() {
    for (alignment, expected) in [
        (HorizontalAlignment::Left, "añejo ron\nи сорт"),
        (HorizontalAlignment::Right, " añejo ron\n    и сорт"),
        (HorizontalAlignment::Justified, "añejo  ron\nи сорт"),
    ] {
        let (mut display, style) = (MockDisplay::new(), transparent(&FONT_6X8));
        TextBox::with_alignment(
            "añejo ron и сорт",
            rectangle(0, 0, 60, 40),
            style,
            alignment,
        )
        .draw(&mut display)
        .unwrap();
        display.assert_eq(&drawn(style, expected));
    }
}
