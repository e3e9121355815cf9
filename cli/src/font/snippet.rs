//! The Rust lines that draw text with a font file.

use std::path::Path;

use super::make::Typeface;
use crate::output::identifier;

pub fn lines(path: &Path, font: &Typeface, line_height: u32, file_len: usize) -> String {
    let name = identifier(path, "font");
    // The `Debug` form of a string is a Rust literal.
    let path = path.to_string_lossy();
    let count = font.glyphs.len();
    let characters = if count == 1 {
        "character"
    } else {
        "characters"
    };
    let (depth, antialiasing) = match font.bits {
        1 => ("1 bit".into(), ""),
        bits => (format!("{bits} bits"), ".with_antialiasing()"),
    };
    let text = greeting(font);
    format!(
        "\
// {count} {characters}, {line_height} pixels a line, {depth} a pixel, {file_len} bytes
use glcd_font::{{Font, FontStyle, font_file}};
static {name}: Font = font_file!(include_bytes!({path:?}));
let style = FontStyle::new(&{name}, color).with_background(background){antialiasing};
style.draw({text:?}, Point::zero(), &mut display)?;
"
    )
}

/// A few characters that the font has.
fn greeting(font: &Typeface) -> String {
    let has_ink = |c: &char| font.glyphs.get(c).is_some_and(|glyph| !glyph.is_blank());
    match ["Hello", "123"]
        .iter()
        .find(|text| text.chars().all(|c| has_ink(&c)))
    {
        Some(text) => (*text).to_owned(),
        None => {
            let visible = font.glyphs.keys().copied().filter(|c| !c.is_control());
            visible.filter(has_ink).take(5).collect()
        }
    }
}
