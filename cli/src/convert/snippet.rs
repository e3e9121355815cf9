//! The Rust lines that draw a converted picture.

use std::fmt;
use std::path::Path;

use super::format::Format;

pub struct Snippet<'a> {
    pub path: &'a Path,
    pub format: Format,
    pub size: (u32, u32),
    /// One for each frame, or `None` for a still picture.
    pub delays_ms: Option<&'a [u32]>,
}

impl fmt::Display for Snippet<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (width, height) = self.size;
        let (format, len) = (self.format, self.format.len(self.size));
        let name = identifier(self.path);
        // The `Debug` form of a string is a Rust literal.
        let path = self.path.to_string_lossy();
        let include = format!("static {name}: &[u8] = include_bytes!({path:?});");
        let area = format!("Rectangle::new(Point::zero(), Size::new({width}, {height}))");

        let Some(delays) = self.delays_ms else {
            writeln!(f, "// {width}x{height} {format}, {len} bytes")?;
            writeln!(f, "{include}")?;
            return writeln!(f, "display.blit_raw(&{area}, {name})?;");
        };
        let count = delays.len();
        let frames = if count == 1 { "frame" } else { "frames" };
        let total = count * len;
        write!(
            f,
            "\
// {width}x{height} {format}, {count} {frames} of {len} bytes, {total} bytes in all
{include}
const {name}_FRAMES: usize = {count};
const {name}_FRAME_LEN: usize = {len};
static {name}_DELAYS_MS: [u32; {name}_FRAMES] = {delays:?};
for (frame, &ms) in {name}.chunks_exact({name}_FRAME_LEN).zip(&{name}_DELAYS_MS) {{
    display.blit_raw(&{area}, frame)?;
    delay.delay_ms(ms);
}}
"
        )
    }
}

/// The file's name in capitals, made fit for a `static`.
fn identifier(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let words = stem.split(|c: char| !c.is_ascii_alphanumeric());
    let mut words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    if words
        .first()
        .is_none_or(|word| word.starts_with(|c: char| c.is_ascii_digit()))
    {
        words.insert(0, "picture");
    }
    words.join("_").to_ascii_uppercase()
}
