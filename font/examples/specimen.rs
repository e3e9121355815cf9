//! Draws a specimen sheet of each built-in font into a PNG file.
//!
//! `cargo run -p glcd-font --example specimen -- [FOLDER]`; the default folder is `target`.

use std::error::Error;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use glcd_draw::FrameBuffer;
use glcd_font::{FONT_5X7, FONT_6X8, FONT_8X8, FONT_8X16, FONT_12X16, Font, FontStyle};

const PAPER: Rgb888 = Rgb888::new(250, 248, 240);
const CELL: Rgb888 = Rgb888::new(228, 232, 226);
const INK: Rgb888 = Rgb888::new(20, 28, 48);
const MARGIN: u32 = 12;
const COLUMNS: u32 = 32;

const SENTENCES: [&str; 12] = [
    "Pack my box with five dozen liquor jugs!",
    "PACK MY BOX WITH FIVE DOZEN LIQUOR JUGS.",
    "¿Qué pingüino soñó así? ¡ÑANDÚ, CAMIÓN!",
    "Zażółć gęślą jaźń. ZAŻÓŁĆ GĘŚLĄ JAŹŃ.",
    "Größe, Ärger, ÖL, ÜBER; blåbær, ØL, Þór.",
    "Voilà: Noël, cœur, île, GARÇON, São João",
    "-23.5°C ±1 470µF 10kΩ (68%) 9,99€ £5",
    "a[i]={0x1F&~b};",
    "Съешь же ещё этих мягких французских",
    "булок, да выпей чаю. Ґанок, їжак, є.",
    "СЪЕШЬ ЖЕ ЕЩЁ ЭТИХ МЯГКИХ ФРАНЦУЗСКИХ",
    "БУЛОК, ДА ВЫПЕЙ ЧАЮ. ҐАНОК, ЇЖАК, Є.",
];

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(std::env::args_os().nth(1).unwrap_or("target".into()));
    fs::create_dir_all(&folder)?;
    for (name, font, scale) in [
        ("5x7", &FONT_5X7, 4),
        ("6x8", &FONT_6X8, 4),
        ("8x8", &FONT_8X8, 3),
        ("8x16", &FONT_8X16, 3),
        ("12x16", &FONT_12X16, 2),
    ] {
        let path = folder.join(format!("font-{name}.png"));
        specimen(font, scale, &path)?;
        println!("{}", path.display());
    }
    Ok(())
}

/// Every glyph in its cell, then the sentences that the font can write.
fn specimen(font: &Font, scale: u8, path: &Path) -> Result<(), Box<dyn Error>> {
    let style = FontStyle::new(font, INK).with_scale(scale);
    let glyphs: Vec<char> = (' '..='\u{FFFF}').filter(|&c| font.contains(c)).collect();
    let mut sentences = SENTENCES.to_vec();
    sentences.retain(|sentence| sentence.chars().all(|c| font.contains(c)));

    let cell = style.cell_size();
    let pitch = Size::new(cell.width * 5 / 4, cell.height + 2 * u32::from(scale));
    let rows = u32::try_from(glyphs.len())?.div_ceil(COLUMNS);
    let lines = rows + u32::try_from(sentences.len())?;
    let size = Size::new(COLUMNS * pitch.width, lines * pitch.height + MARGIN);
    let size = size + Size::new_equal(2 * MARGIN);
    let mut bytes = vec![0; 3 * (size.width * size.height) as usize];
    let mut canvas = FrameBuffer::new(Rectangle::new(Point::zero(), size), &mut bytes)?;
    canvas.clear(PAPER)?;

    let corner = Point::zero() + Size::new_equal(MARGIN);
    for (index, glyph) in (0..).zip(glyphs) {
        let place = Size::new(index % COLUMNS, index / COLUMNS).component_mul(pitch);
        let boxed = style.with_background(CELL);
        boxed.draw(&glyph.to_string(), corner + place, &mut canvas)?;
    }
    for (line, sentence) in (rows..).zip(sentences) {
        let place = Size::new(0, line * pitch.height + MARGIN);
        style.draw(sentence, corner + place, &mut canvas)?;
    }

    let mut encoder = png::Encoder::new(File::create(path)?, size.width, size.height);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::High);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&bytes)?;
    Ok(writer.finish()?)
}
