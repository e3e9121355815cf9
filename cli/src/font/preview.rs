//! Draws a font file through `glcd-font`, so that the preview shows what a display will.

use std::convert::Infallible;

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;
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
    if u64::from(canvas_width) * u64::from(height) > MAX_PIXELS {
        return Err(format!(
            "the preview would be {width}x{height} pixels; give a shorter --sample"
        ));
    }
    let mut canvas = Canvas(RgbImage::from_pixel(canvas_width, height.max(1), WHITE));
    let Ok(_) = style.draw(text, Point::new(OVERHANG.into(), 0), &mut canvas);

    let picture = canvas.0;
    let is_inked = |&x: &u32| (0..height).any(|y| picture[(x, y)] != WHITE);
    let first = (0..left).find(is_inked).unwrap_or(left);
    Ok(imageops::crop_imm(&picture, first, 0, canvas_width - first, picture.height()).to_image())
}

struct Canvas(RgbImage);

impl Dimensions for Canvas {
    fn bounding_box(&self) -> Rectangle {
        Rectangle::new(Point::zero(), Size::new(self.0.width(), self.0.height()))
    }
}

impl DrawTarget for Canvas {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            let place = <(u32, u32)>::try_from(point).ok();
            if let Some(pixel) = place.and_then(|(x, y)| self.0.get_pixel_mut_checked(x, y)) {
                *pixel = Rgb([color.r(), color.g(), color.b()]);
            }
        }
        Ok(())
    }
}
