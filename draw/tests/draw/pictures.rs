//! What embedded-graphics and tinybmp really send, which is not always what they promise.

use embedded_graphics::image::{Image, ImageRawBE};
use embedded_graphics::mono_font::MonoTextStyleBuilder;
use embedded_graphics::mono_font::ascii::FONT_6X10;
use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};
use glcd_draw::Rgb332;
use tinybmp::Bmp;

use crate::panel::Panel;
use crate::reference::{Glass, numbered_bytes, rect};

/// Moves `picture` over every edge and corner of a display.
fn is_clipped_everywhere<P: Drawable<Color = Rgb565>>(picture: impl Fn(Point) -> P) {
    for corner in rect(-7, -7, 20, 20).points() {
        let (mut panel, mut expected) = (Panel::new(12, 12), Glass::new(12, 12));
        picture(corner).draw(&mut panel).unwrap();
        picture(corner).draw(&mut expected).unwrap();
        assert_eq!(panel.glass, expected, "at {corner}");
    }
}

/// A run-length bitmap of 6 x 4, in which each row is two runs with colours of their own.
fn run_length_bitmap() -> Vec<u8> {
    const HEADERS: u32 = 14 + 40;
    let palette: Vec<u8> = (0..8)
        .flat_map(|n| [0, 255 - 32 * n, 32 * n + 31, 0])
        .collect();
    let rows = (0..4).flat_map(|row| [2 + row, 2 * row, 4 - row, 2 * row + 1, 0, 0]);
    let pixels: Vec<u8> = rows.chain([0, 1]).collect();
    let (offset, len) = (HEADERS + 32, u32::try_from(pixels.len()).unwrap());
    let (planes_and_depth, rle8) = (1 | 8 << 16, 1);
    let fields = [
        offset + len,
        0,
        offset,
        40,
        6,
        4,
        planes_and_depth,
        rle8,
        len,
        0,
        0,
        8,
        0,
    ];
    [
        b"BM",
        fields.map(u32::to_le_bytes).as_flattened(),
        &palette,
        &pixels,
    ]
    .concat()
}

#[test]
fn hidden_rows_of_a_run_length_bitmap_do_not_turn_up_elsewhere() {
    let file = run_length_bitmap();
    let bitmap = Bmp::<Rgb565>::from_slice(&file).unwrap();
    is_clipped_everywhere(|corner| Image::new(&bitmap, corner));
}

#[test]
fn a_bitmap_decodes_to_rgb332() {
    let (file, mut glass) = (run_length_bitmap(), Glass::new(6, 4));
    Bmp::<Rgb332>::from_slice(&file)
        .unwrap()
        .draw(&mut glass)
        .unwrap();
    assert_eq!(glass.get(0, 3), Some(Rgb332::new(1, 7, 0)));
    assert_eq!(glass.get(5, 0), Some(Rgb332::new(7, 1, 0)));
}

#[test]
fn the_surplus_row_of_a_glyph_is_not_drawn() {
    let style = MonoTextStyleBuilder::new()
        .font(&FONT_6X10)
        .text_color(Rgb565::WHITE);
    let style = style.background_color(Rgb565::BLUE).build();
    is_clipped_everywhere(|corner| Text::with_baseline("g", corner, style, Baseline::Top));
}

#[test]
fn the_surplus_row_of_a_sub_image_is_not_drawn() {
    let bytes = numbered_bytes(64);
    let image = ImageRawBE::<Rgb565>::new(&bytes, 8);
    let part = image.sub_image(&rect(1, 1, 4, 4));
    is_clipped_everywhere(|corner| Image::new(&part, corner));
}
