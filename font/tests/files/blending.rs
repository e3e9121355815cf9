//! Shades on a background, and on what an `Overlay` reads back.

use core::fmt::Write;

use embedded_graphics::framebuffer::{Framebuffer, buffer_size};
use embedded_graphics::pixelcolor::raw::{LittleEndian, RawU16};
use embedded_graphics::pixelcolor::{Gray8, Rgb565};
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::{image::GetPixel, prelude::*};
use glcd_font::{Cursor, Font, FontStyle, Overlay};

use crate::model::{Glyph, Model, TEXT};
use crate::screen::Screen;

#[test]
fn each_channel_takes_even_steps_from_the_background_to_the_text_colour() {
    let ramp = Glyph {
        left: 0,
        top: 0,
        width: 4,
        advance: 4,
        rows: vec![vec![0, 1, 2, 3]],
    };
    let (glyphs, kerning) = ([('a', ramp)].into(), [].into());
    let file = Model {
        is_coded: false,
        bits: 2,
        height: 1,
        glyphs,
        kerning,
    }
    .file();
    let font = Font::from_bytes(&file).unwrap();
    let (ink, paper) = (Rgb565::new(30, 0, 7), Rgb565::new(0, 60, 7));
    let steps = [paper, Rgb565::new(10, 40, 7), Rgb565::new(20, 20, 7), ink];

    type Frame = Framebuffer<Rgb565, RawU16, LittleEndian, 4, 3, { buffer_size::<Rgb565>(4, 3) }>;
    let (mut frame, style) = (Frame::new(), FontStyle::new(&font, ink));
    frame
        .fill_solid(&Rectangle::new(Point::zero(), Size::new(4, 1)), paper)
        .unwrap();
    let overlay = &mut Overlay::new(&mut frame);
    style.blended().draw("a", Point::zero(), overlay).unwrap();
    let style = style.with_background(paper);
    style
        .blended()
        .draw("a", Point::new(0, 1), overlay)
        .unwrap();
    style
        .with_antialiasing()
        .draw("a", Point::new(0, 2), &mut frame)
        .unwrap();
    for y in 0..3 {
        assert_eq!(
            [0, 1, 2, 3].map(|x| frame.pixel(Point::new(x, y)).unwrap()),
            steps
        );
    }
}

/// A screen whose grey rises to the right.
fn gradient() -> Screen {
    let mut screen = Screen::new(0, 0, 120, 12);
    screen.pixels = screen.expected(|point| u8::try_from(2 * point.x).ok());
    screen
}

#[test]
fn an_overlay_blends_with_each_pixel_behind_the_text() {
    for bits in [1, 2, 4] {
        let model = Model::random(9, bits, 12, 3, 0);
        let (file, picture) = (model.file(), model.picture(TEXT, false));
        let font = Font::from_bytes(&file).unwrap();
        let mut screen = gradient();
        let style = FontStyle::new(&font, Gray8::new(200)).blended();
        style
            .draw(TEXT, Point::zero(), &mut Overlay::new(&mut screen))
            .unwrap();
        for (point, pixel) in screen.bounding_box().points().zip(&screen.pixels) {
            let value = picture.values.get(&point.into()).copied().unwrap_or(0);
            let coverage = f64::from(value) / f64::from((1 << bits) - 1);
            let exact = 200.0 * coverage + f64::from(2 * point.x) * (1.0 - coverage);
            assert!((f64::from(pixel.unwrap()) - exact).abs() <= 0.5, "{point}");
        }
    }
}

#[test]
fn a_cursor_on_an_overlay_does_not_blend_the_piece_before_again() {
    let mut model = Model::random(5, 4, 12, 0, 0);
    // Boxes are kerned into each other, and the second has no ink to add there.
    let solid = |value| Glyph {
        left: 0,
        top: 0,
        width: 4,
        advance: 4,
        rows: vec![vec![value; 4]],
    };
    model.glyphs.extend([('A', solid(7)), ('b', solid(0))]);
    model.kerning.insert(('A', 'b'), -3);
    let file = model.file();
    let font = Font::from_bytes(&file).unwrap();
    let style = FontStyle::new(&font, Gray8::WHITE).blended();
    let (mut whole, mut pieces) = (gradient(), gradient());
    style
        .draw("Ab", Point::zero(), &mut Overlay::new(&mut whole))
        .unwrap();
    let overlay = &mut Overlay::new(&mut pieces);
    let mut cursor = Cursor::new(style, Point::zero(), overlay);
    "Ab".chars().for_each(|c| cursor.write_char(c).unwrap());
    cursor.finish().unwrap();
    assert_eq!(pieces.pixels, whole.pixels);
}

#[test]
fn an_overlay_on_a_band_draws_its_strip_and_skips_lines_that_miss_it() {
    let file = Model::random(9, 4, 6, 1, 0).file();
    let font = Font::from_bytes(&file).unwrap();
    let style = FontStyle::new(&font, Gray8::WHITE).blended();
    let (mut whole, mut band) = (gradient(), gradient());
    band.kept = Rectangle::new(Point::new(10, 8), Size::new(60, 2));
    style
        .draw(TEXT, Point::zero(), &mut Overlay::new(&mut band))
        .unwrap();
    assert_eq!(band.other_calls, 0);

    for screen in [&mut whole, &mut band] {
        style
            .draw(TEXT, Point::new(0, 6), &mut Overlay::new(screen))
            .unwrap();
    }
    let blank = gradient();
    let source = |point| {
        if band.kept.contains(point) {
            &whole
        } else {
            &blank
        }
    };
    assert_eq!(
        band.pixels,
        band.expected(|point| Some(source(point).pixel(point)?.luma()))
    );
    assert_ne!(band.pixels, blank.pixels);
}
