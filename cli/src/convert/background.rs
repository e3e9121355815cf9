//! The colour behind transparent pixels.

use image::{DynamicImage, Rgb, RgbImage};

/// The eight constants of embedded-graphics' `RgbColor`, and the middle grey.
const NAMES: [(&str, &str); 10] = [
    ("black", "000000"),
    ("white", "ffffff"),
    ("grey", "808080"),
    ("gray", "808080"),
    ("red", "ff0000"),
    ("green", "00ff00"),
    ("blue", "0000ff"),
    ("yellow", "ffff00"),
    ("cyan", "00ffff"),
    ("magenta", "ff00ff"),
];

/// Reads a name, `RRGGBB` or `RGB`, with or without `#` or `0x` in front.
pub fn parse(text: &str) -> Result<Rgb<u8>, String> {
    let text = text.trim().to_ascii_lowercase();
    let named = NAMES.iter().find(|(name, _)| *name == text);
    let hex = named.map_or(text.as_str(), |(_, hex)| hex);
    let hex = hex
        .strip_prefix('#')
        .or(hex.strip_prefix("0x"))
        .unwrap_or(hex);
    let digits = hex.chars().map(|c| u8::try_from(c.to_digit(16)?).ok());
    match digits.collect::<Option<Vec<u8>>>().as_deref() {
        Some(&[r, g, b]) => Ok(Rgb([r * 0x11, g * 0x11, b * 0x11])),
        Some(&[r1, r0, g1, g0, b1, b0]) => Ok(Rgb([r1 << 4 | r0, g1 << 4 | g0, b1 << 4 | b0])),
        _ => Err(format!(
            "expected hexadecimal RRGGBB or RGB, or one of {}",
            NAMES.map(|(name, _)| name).join(", ")
        )),
    }
}

/// Lays `picture` over `background`, rounding to the nearest level.
pub fn flatten(picture: DynamicImage, background: Rgb<u8>) -> RgbImage {
    if !picture.color().has_alpha() {
        return picture.into_rgb8();
    }
    let picture = picture.into_rgba8();
    RgbImage::from_fn(picture.width(), picture.height(), |x, y| {
        let pixel = picture[(x, y)];
        let alpha = u16::from(pixel[3]);
        Rgb([0, 1, 2].map(|c| {
            let sum = u16::from(pixel[c]) * alpha + u16::from(background[c]) * (255 - alpha);
            ((sum + 127) / 255).to_le_bytes()[0]
        }))
    })
}
