//! Draws a font file through `glcd-font`, so that the preview shows what a display will.

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;
use glcd_draw::FrameBuffer;
use glcd_font::{Font, FontStyle};
use image::{Rgb, RgbImage, imageops};

const WHITE: Rgb<u8> = Rgb([255; 3]);
/// How far the file format lets ink stick out to the left of the text.
const OVERHANG: u8 = 128;
const MAX_PIXELS: u64 = 1 << 26;

/// Every character of a font, in rows, and a sentence if the font has its letters.
pub fn specimen(characters: &[char]) -> String {
    const SENTENCES: [&str; 2] = [
        "The quick brown fox jumps over the lazy dog.",
        "Съешь же ещё этих мягких булок.",
    ];
    let drawable = characters.iter().filter(|c| !matches!(c, '\n' | '\r'));
    let drawable: Vec<_> = drawable.collect();
    let row_len = drawable.len().isqrt().next_multiple_of(32).max(32);
    let rows = drawable.chunks(row_len);
    let mut lines: Vec<String> = rows.map(|row| row.iter().copied().collect()).collect();
    let has_all = |sentence: &&str| sentence.chars().all(|c| characters.contains(&c));
    lines.extend(SENTENCES.into_iter().filter(has_all).map(String::from));
    lines.join("\n")
}

/// `text` in black on white. The picture is as large as the text measures, plus any overhang.
pub fn draw(font: &Font, text: &str) -> Result<RgbImage, String> {
    let style = FontStyle::new(font, Rgb888::BLACK)
        .with_background(Rgb888::WHITE)
        .with_antialiasing();
    let Size { width, height } = style.measure(text);
    let left = u32::from(OVERHANG);
    let canvas_width = width.max(1).saturating_add(left);
    let too_large =
        || format!("the preview would be {width}x{height} pixels; give a shorter --sample");
    if u64::from(canvas_width) * u64::from(height) > MAX_PIXELS {
        return Err(too_large());
    }
    let mut picture = RgbImage::from_pixel(canvas_width, height.max(1), WHITE);
    let area = Rectangle::new(Point::zero(), picture.dimensions().into());
    let mut canvas = FrameBuffer::new(area, &mut picture).map_err(|_| too_large())?;
    let drawn = style.draw(text, Point::new(OVERHANG.into(), 0), &mut canvas);
    drawn.map_err(|cause| cause.to_string())?;

    let is_inked = |&x: &u32| (0..height).any(|y| picture[(x, y)] != WHITE);
    let first = (0..left).find(is_inked).unwrap_or(left);
    Ok(imageops::crop_imm(&picture, first, 0, canvas_width - first, picture.height()).to_image())
}
