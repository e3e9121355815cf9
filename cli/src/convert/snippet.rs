//! The Rust lines that draw a converted picture.

use std::fmt;
use std::path::Path;

use super::format::Format;
use crate::output::identifier;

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
        let name = identifier(self.path, "picture");
        // The `Debug` form of a string is a Rust literal.
        let path = self.path.to_string_lossy();
        // `include_bytes!` promises no alignment, which a 16-bit DMA transfer needs.
        let words = format == Format::Rgb565le;
        let (item, item_len, include) = match words {
            true => ("u16", 2, "ssd1963::draw::include_words!"),
            false => ("u8", 1, "include_bytes!"),
        };
        let import = if words {
            "use ssd1963::draw::Blit as _;\n"
        } else {
            ""
        };
        let include = format!("{import}static {name}: &[{item}] = {include}({path:?});");
        let area = format!("Rectangle::new(Point::zero(), Size::new({width}, {height}))");
        let blit = |pixels: &str| match words {
            true => {
                format!("display.blit_words(&{area}, {pixels}, ssd1963::draw::ByteOrder::NATIVE)?;")
            }
            false => format!("display.blit_raw(&{area}, {pixels})?;"),
        };

        let Some(delays) = self.delays_ms else {
            writeln!(f, "// {width}x{height} {format}, {len} bytes")?;
            writeln!(f, "{include}")?;
            return writeln!(f, "{}", blit(&name));
        };
        let count = delays.len();
        let frames = if count == 1 { "frame" } else { "frames" };
        let (total, items, blit) = (count * len, len / item_len, blit("frame"));
        write!(
            f,
            "\
// {width}x{height} {format}, {count} {frames} of {len} bytes, {total} bytes in all
{include}
const {name}_FRAMES: usize = {count};
const {name}_FRAME_LEN: usize = {items};
static {name}_DELAYS_MS: [u32; {name}_FRAMES] = {delays:?};
for (frame, &ms) in {name}.chunks_exact({name}_FRAME_LEN).zip(&{name}_DELAYS_MS) {{
    {blit}
    delay.delay_ms(ms);
}}
"
        )
    }
}
