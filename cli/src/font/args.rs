//! The command line of `glcd font`.

use std::collections::BTreeSet;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::chars;
use super::code_page::CodePage;
use super::table::Layout;

const OUTLINES: &str = "TTF and OTF";
const TABLES: &str = "C tables";

/// Turn a TTF, OTF, BDF or C font into a font file for glcd-font
///
/// The output is meant for `include_bytes!`. The Rust lines that draw with it are printed.
///
/// The C tables of UTFT, openGLCD, GLCD Font Creator and Adafruit GFX are recognised by
/// themselves. Others need --layout and --size.
#[derive(clap::Args)]
pub struct Args {
    /// A TTF, OTF or BDF font, or C source, whatever its extension
    pub(super) input: PathBuf,

    /// The file to write, or - for standard output
    #[arg(short, long)]
    pub(super) output: PathBuf,

    /// For TTF and OTF, the em in pixels, as in CSS: 24. For a table without a header, a glyph: 5x8
    #[arg(long, value_name = "PIXELS|WxH", value_parser = size)]
    pub(super) size: Option<Size>,

    /// The characters to keep, as text and ranges: "0-9 °C.-" or 0x20-0x7E,U+0410-U+044F. May be
    /// repeated [default: ASCII for TTF and OTF, else all]
    #[arg(long, value_name = "TEXT", value_parser = chars::parse, allow_hyphen_values = true)]
    pub(super) chars: Vec<chars::List>,

    /// What the codes of a C table or a BDF font mean: cp437, cp1250, cp1251, koi8-r, latin1, ...
    #[arg(long, value_name = "CODE_PAGE")]
    pub(super) encoding: Option<CodePage>,

    /// Blank columns after each glyph [default: 1 for openGLCD, MikroElektronika and columns, else 0]
    #[arg(long, value_name = "PIXELS")]
    pub(super) spacing: Option<u8>,

    /// Trim the line to the rows in which the chosen characters have ink
    #[arg(long)]
    pub(super) tight: bool,

    /// Halve the file of a small 1-bit font, by leaving out the rectangles that speed up text
    /// without a background on colour displays
    #[arg(long)]
    pub(super) no_rectangles: bool,

    /// Also write a PNG of every character, black on white at 1:1, as glcd-font draws them
    #[arg(long, value_name = "PNG")]
    pub(super) preview: Option<PathBuf>,

    /// The text of the preview
    #[arg(
        long,
        value_name = "TEXT",
        requires = "preview",
        allow_hyphen_values = true
    )]
    pub(super) sample: Option<String>,

    /// Bits a pixel: 1 for a monochrome display, 2 or 4 for anti-aliasing [default: 4]
    #[arg(long, help_heading = OUTLINES,
        value_parser = PossibleValuesParser::new(["1", "2", "4"]).try_map(|bits| bits.parse::<u8>()))]
    pub(super) bits: Option<u8>,

    /// Leave out the kerning pairs
    #[arg(long, help_heading = OUTLINES)]
    pub(super) no_kerning: bool,

    /// The face to take from a collection (.ttc), counted from 0
    #[arg(long, value_name = "N", help_heading = OUTLINES)]
    pub(super) face: Option<u32>,

    /// How a table without a header packs its glyphs
    #[arg(long, ignore_case = true, help_heading = TABLES)]
    pub(super) layout: Option<Layout>,

    /// The code of its first glyph, such as 0x30 or 48 [default: 0x20]
    #[arg(long, value_name = "CODE", value_parser = first, help_heading = TABLES)]
    pub(super) first: Option<u32>,

    /// The code of each glyph in order, if the table skips some: 0x20-0x7F,0xC0-0xFF or "0-9.:"
    #[arg(long, value_name = "TEXT", value_parser = chars::parse, allow_hyphen_values = true,
        conflicts_with = "first", help_heading = TABLES)]
    pub(super) codes: Option<chars::List>,

    /// The table to take from a file that has several
    #[arg(long, value_name = "NAME", help_heading = TABLES)]
    pub(super) array: Option<String>,

    /// Define a macro, as for a C compiler
    #[arg(short = 'D', long, value_name = "NAME[=VALUE]", help_heading = TABLES)]
    pub(super) define: Vec<String>,
}

#[derive(Clone, Copy)]
pub enum Size {
    Em(u8),
    Cell(u8, u8),
}

impl Args {
    /// All that `--chars` asks for, if it is given.
    pub(super) fn characters(&self) -> Option<BTreeSet<char>> {
        let all = self.chars.iter().flat_map(|list| list.0.iter().copied());
        // Text pasted from a file has line breaks, which are never drawn.
        let drawn = all.filter(|c| !matches!(c, '\n' | '\r'));
        (!self.chars.is_empty()).then(|| drawn.collect())
    }
}

fn size(text: &str) -> Result<Size, &'static str> {
    let pixels = |text: &str| text.trim().parse().ok().filter(|&pixels| pixels > 0);
    let size = match text.trim_end_matches("px").split_once(['x', 'X', '×']) {
        Some((width, height)) => pixels(width)
            .zip(pixels(height))
            .map(|(w, h)| Size::Cell(w, h)),
        None => pixels(text.trim_end_matches("px")).map(Size::Em),
    };
    size.ok_or("expected pixels from 1 to 255, such as 24 or 5x8")
}

fn first(text: &str) -> Result<u32, String> {
    let code = match chars::code(text)? {
        Some((c, "")) => Some(c),
        _ => text.parse().ok().and_then(char::from_u32),
    };
    code.map(u32::from)
        .ok_or_else(|| "expected a code, such as 0x30 or 48".into())
}
