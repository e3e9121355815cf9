//! Every way of drawing agrees with the model, wherever the edges cut the text.

use core::fmt::Write;

use embedded_graphics::image::GetPixel;
use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::{BinaryColor, Gray8};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use glcd_font::{Cursor, FileError, Font, FontStyle, font_file};

use crate::model::{EXAMPLE, Model, Random, TEXT};
use crate::screen::Screen;

/// White on black, so that a pixel's grey is its coverage.
pub fn smooth<'a>(font: &'a Font<'a>) -> FontStyle<'a, Gray8> {
    let style = FontStyle::new(font, Gray8::WHITE).with_background(Gray8::BLACK);
    style.with_antialiasing()
}

/// Draws `text` at (0, 0) on screens that are `bounds`, in each style.
fn check(model: &Model, text: &str, scale: u8, fixed: bool, bounds: Rectangle) {
    let file = model.file();
    let font = Font::from_bytes(&file).unwrap();
    let picture = model.picture(text, fixed);
    let solid = (1 << model.bits) - 1;
    let grey = |point: Point| {
        let [x, y] = [point.x, point.y].map(|pixel| pixel.div_euclid(scale.into()));
        let inside = picture.columns.contains(&x) && (0..model.height).contains(&y);
        inside.then(|| {
            picture
                .values
                .get(&(x, y))
                .map_or(0, |value| value * (255 / solid))
        })
    };
    let plain = FontStyle::new(&font, Gray8::WHITE);
    type Expected = fn(u8) -> Option<u8>;
    let styles: [(_, Expected, bool); 4] = [
        (smooth(&font), Some, true),
        (
            plain.with_background(Gray8::BLACK),
            |grey| Some(grey / 128 * 255),
            true,
        ),
        (plain, |grey| (grey >= 128).then_some(255), false),
        (
            plain.with_antialiasing(),
            |grey| (grey >= 128).then_some(255),
            false,
        ),
    ];
    for (style, expected, opaque) in styles {
        let style = if fixed {
            style.with_fixed_width_digits()
        } else {
            style
        }
        .with_scale(scale);
        let Rectangle { top_left, size } = bounds;
        let mut screen = Screen::new(top_left.x, top_left.y, size.width, size.height);
        let end = style.draw(text, Point::zero(), &mut screen);
        let expected = screen.expected(|point| expected(grey(point)?));
        assert!(screen.pixels == expected, "{style:?} in {bounds:?}");
        assert_eq!(end, Ok(Point::new(picture.advance * i32::from(scale), 0)));
        let shown = expected.iter().any(Option::is_some);
        assert_eq!(screen.windows, usize::from(opaque && shown));
        assert!(!opaque || screen.other_calls == 0);
        let size = Point::new(picture.columns.end, model.height) * i32::from(scale);
        assert_eq!(Point::zero() + style.measure(text), size);
    }
}

#[test]
fn the_example_of_the_manual() {
    static FONT: Font = font_file!(EXAMPLE);
    let style = FontStyle::new(&FONT, BinaryColor::On);
    let (mut opaque, mut transparent) = (MockDisplay::new(), MockDisplay::new());
    style.draw("T.T", Point::zero(), &mut transparent).unwrap();
    transparent.assert_pattern(&["###  ###", " #    # ", " # #  # "]);
    let style = style.with_background(BinaryColor::Off);
    style.draw("T.T?", Point::zero(), &mut opaque).unwrap();
    // `?` is drawn as `.`, and kerned like it.
    opaque.assert_pattern(&["###..###..", ".#....#...", ".#.#..#.#.", ".........."]);
    assert_eq!((FONT.cell_size(), FONT.baseline()), (Size::new(4, 4), 2));
    assert!(FONT.contains('T') && FONT.contains('.') && !FONT.contains('U'));
}

/// A file whose only glyph, and so its replacement, is `bitmap`.
fn one_glyph(format: u8, [width, height]: [u8; 2], bitmap: &[u8]) -> Vec<u8> {
    let len = 20 + 8 + u8::try_from(bitmap.len()).unwrap() + 3;
    let header = [1, format, height, 0, len, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0];
    let record = [28, 0, 0, width, height, 0, 0, width];
    [b"GLCF", &header[..], &record, bitmap, &[0; 3]].concat()
}

#[test]
fn the_runs_of_the_manual() {
    let file = one_glyph(0x84, [11, 1], &[0x03, 0x02, 0x5F, 0x3A]);
    let (font, mut screen) = (Font::from_bytes(&file).unwrap(), Screen::new(0, 0, 11, 1));
    smooth(&font).draw("a", Point::zero(), &mut screen).unwrap();
    let row = [0, 0, 0, 5, 15, 15, 15, 15, 10, 0, 0];
    assert_eq!(screen.pixels, row.map(|value| Some(17 * value)));
}

#[test]
fn the_rectangles_of_the_manual() {
    let mut file = one_glyph(0x41, [3, 3], &[0xE9, 0, 2, 0, 0x20, 0, 0x41, 0, 4]);
    // Blank the bitmap, to see that the rectangles are what is drawn.
    file[28] = 0;
    let (font, mut screen) = (Font::from_bytes(&file).unwrap(), Screen::new(0, 0, 3, 3));
    let style = FontStyle::new(&font, Gray8::WHITE);
    style.draw("T", Point::zero(), &mut screen).unwrap();
    let inked = screen.pixels.iter().map(|pixel| u8::from(pixel.is_some()));
    assert!(inked.eq([1, 1, 1, 0, 1, 0, 0, 1, 0]) && screen.other_calls == 2);
    // The stem, one row longer than the box.
    file[36] = 8;
    assert_eq!(Font::from_bytes(&file), Err(FileError::Glyph(0)));
}

#[test]
fn random_fonts_through_random_edges() {
    let mut random = Random(1);
    for seed in 0..120 {
        let bits = [1, 2, 4][seed as usize % 3];
        let (size, overhang) = (random.within(1..14), random.within(0..5));
        let model = Model::random(seed, bits, size, overhang, 0);
        let scale = random.within(-2..4).max(1);
        let corner = Point::new(random.within(-9..4 * size), random.within(-2..size / 2 + 1));
        let far = Point::new(random.within(0..9 * size), random.within(0..size));
        let bounds = Rectangle::with_corners(corner * scale, (corner + far) * scale);
        let bounds = bounds.translate(Point::new(random.within(0..3), random.within(0..3)));
        check(
            &model,
            TEXT,
            scale.try_into().unwrap(),
            seed % 4 == 0,
            bounds,
        );
    }
}

#[test]
fn whole_lines_in_each_format() {
    for (seed, bits) in (0..4).flat_map(|seed| [1, 2, 4].map(|bits| (seed, bits))) {
        let model = Model::random(seed, bits, 12, 3, 0);
        let bounds = Rectangle::new(Point::new(-9, -1), Size::new(220, 14));
        check(&model, TEXT, 1, seed > 1, bounds);
    }
}

#[test]
fn glyphs_of_up_to_255_pixels() {
    for (seed, bits, size) in [(1, 1, 255), (2, 4, 70), (3, 4, 200), (3, 2, 70)] {
        let model = Model::random(seed, bits, size, size / 2, 0);
        let bounds = Rectangle::new(Point::new(20, size - 40), Size::new(200, 44));
        check(&model, "Ab1", 1, false, bounds);
    }
}

#[test]
fn a_line_whose_rows_are_too_long_to_compose_at_once() {
    for (bits, scale, width) in [(1, 1, 4600), (2, 1, 2300), (4, 2, 2300)] {
        let model = Model::random(7, bits, 9, 2, 0);
        let bounds = Rectangle::new(Point::new(301, 3), Size::new(width, 3));
        assert!(model.picture(&TEXT.repeat(120), false).advance > 5000);
        check(&model, &TEXT.repeat(120), scale, false, bounds);
    }
}

#[test]
fn kerning_among_more_than_256_glyphs() {
    let model = Model::random(3, 1, 8, 3, 300);
    check(
        &model,
        TEXT,
        1,
        false,
        Rectangle::new(Point::new(-9, 0), Size::new(140, 8)),
    );
}

#[test]
fn a_target_that_keeps_only_a_part_skips_to_it() {
    let mut random = Random(2);
    for seed in 0..30 {
        let file = Model::random(seed, [1, 2, 4][seed as usize % 3], 10, 2, 0).file();
        let font = Font::from_bytes(&file).unwrap();
        let font = if seed < 24 {
            &font
        } else {
            &glcd_font::FONT_6X8
        };
        let style = smooth(font).with_scale(1 + u8::from(seed % 4 == 0));
        let (mut whole, mut part) = (Screen::new(0, 0, 90, 12), Screen::new(0, 0, 90, 12));
        let corner = Point::new(random.within(-9..45), random.within(0..8));
        part.kept = Rectangle::new(corner, Size::new(3 * seed + 1, 3));
        for screen in [&mut whole, &mut part] {
            style.draw(TEXT, Point::new(-5, -1), screen).unwrap();
        }
        let kept = |point| part.kept.contains(point).then(|| whole.pixel(point))?;
        assert_eq!(
            part.pixels,
            part.expected(|point| Some(kept(point)?.luma()))
        );
    }
}

#[test]
fn a_cursor_kerns_and_overlaps_across_pieces() {
    let mut model = Model::random(5, 4, 12, 2, 0);
    // Ink reaches the next glyph, but not the one after that.
    model
        .glyphs
        .values_mut()
        .for_each(|glyph| glyph.advance = glyph.advance.max(8));
    let file = model.file();
    let font = Font::from_bytes(&file).unwrap();
    for style in [smooth(&font), FontStyle::new(&font, Gray8::WHITE)] {
        let (mut whole, mut pieces) = (Screen::new(-5, 0, 170, 24), Screen::new(-5, 0, 170, 24));
        let text = format!("{TEXT}\n{TEXT}");
        let end = style.draw(&text, Point::zero(), &mut whole);
        let mut cursor = Cursor::new(style, Point::zero(), &mut pieces);
        text.chars().for_each(|c| cursor.write_char(c).unwrap());
        assert_eq!(cursor.finish(), end);
        assert_eq!(pieces.pixels, whole.pixels);
    }
}

#[test]
fn the_ends_of_i32() {
    let file = Model::random(4, 2, 9, 3, 0).file();
    let font = Font::from_bytes(&file).unwrap();
    for place in [i32::MIN, i32::MIN + 5, i32::MAX - 25, i32::MAX] {
        for corner in [i32::MIN + 2, i32::MAX - 21] {
            for style in [smooth(&font), FontStyle::new(&font, Gray8::WHITE)] {
                let mut screen = Screen::new(corner, corner, 20, 20);
                let style = style.with_scale(3).with_underline();
                style
                    .draw(TEXT, Point::new_equal(place), &mut screen)
                    .unwrap();
                let near = place.abs_diff(corner) < 10;
                assert_eq!(screen.windows + screen.other_calls > 0, near);
            }
        }
    }
}

#[cfg(feature = "embedded-graphics")]
#[test]
fn text_and_embedded_text_place_it_by_its_metrics() {
    use embedded_graphics::text::{Alignment, Text, renderer::CharacterStyle};

    static FONT: Font = font_file!(EXAMPLE);
    let mut style = FontStyle::new(&FONT, BinaryColor::On);
    let mut display = MockDisplay::new();
    let text = Text::with_alignment("T.", Point::new(6, 2), style, Alignment::Right);
    text.draw(&mut display).unwrap();
    display.assert_pattern(&["  ### ", "   #  ", "   # #"]);
    assert_eq!(
        text.bounding_box(),
        Rectangle::new(Point::new(2, 0), Size::new(5, 4))
    );

    let (mut display, area) = (
        MockDisplay::new(),
        Rectangle::new(Point::zero(), Size::new(9, 9)),
    );
    embedded_text::TextBox::new("T. TT", area, style)
        .draw(&mut display)
        .unwrap();
    display.assert_pattern(&[
        "###    ", " #     ", " # #   ", "       ", "### ###", " #   # ", " #   # ",
    ]);

    let mut display = MockDisplay::new();
    style.set_text_color(None);
    style.set_background_color(Some(BinaryColor::Off));
    style.draw("T.", Point::zero(), &mut display).unwrap();
    display.assert_pattern(&["   ..", ". ...", ". . .", "....."]);
}
