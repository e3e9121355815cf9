//! Tables without a header, which the user describes.

use super::cell::{self, Cell, Packing};
use super::options::{Layout, Options};
use crate::font::coded::Coded;
use crate::font::make::Glyph;

const SPACE: u32 = 0x20;

/// `row_len` is the inner size of an array of arrays.
pub fn read(
    numbers: &[i64],
    row_len: Option<usize>,
    layout: Layout,
    options: &Options,
    notes: &mut Vec<String>,
) -> Result<Coded, String> {
    let (width, height) = options.size.ok_or("this --layout needs --size WxH")?;
    let (packing, spacing) = match layout {
        Layout::Rows => (Packing::Rows, 0),
        Layout::RowsLsb => (Packing::RowsLsb, 0),
        Layout::Columns => (Packing::Pages, 1),
        _ => (Packing::Columns, 1),
    };
    let cell = Cell::new(packing, width, height);
    let bytes = match packing {
        Packing::Rows => row_bytes(numbers, width)?,
        _ => cell::bytes(numbers)?,
    };
    let width_bytes = usize::from(layout == Layout::Mikroe);
    let (len, glyph_len) = (bytes.len(), width_bytes + cell.byte_len());
    if len % glyph_len != 0 {
        return Err(format!(
            "its {len} bytes are no whole number of {width}x{height} glyphs, which take {glyph_len} bytes each in this layout"
        ));
    }

    let values = numbers.len() / (len / glyph_len);
    if let Some(row_len) = row_len.filter(|row_len| values % row_len != 0) {
        return Err(format!(
            "it is declared in rows of {row_len} values, but a {width}x{height} glyph takes {values} in this layout"
        ));
    }

    let (mut glyphs, mut inked) = (Vec::new(), (width.into(), height.into()));
    for (index, glyph) in bytes.chunks(glyph_len).enumerate() {
        let (own_width, dots) = glyph.split_at(width_bytes);
        let own_width = own_width.first().copied().unwrap_or(width);
        if own_width > width {
            return Err(format!(
                "glyph {index} says that it is {own_width} wide, which is more than --size {width}x{height}"
            ));
        }
        let size = cell.size_with_padding_dots(dots);
        inked = (size.0.max(inked.0), size.1.max(inked.1));
        glyphs.push(Cell::new(packing, own_width, height).glyph(dots));
    }
    if inked != (width.into(), height.into()) {
        let cause = format!(
            "it has dots outside {width}x{height}, which --size {}x{} would hold",
            inked.0, inked.1
        );
        // MikroElektronika's libraries do not draw the unused bits of a column.
        match layout {
            Layout::Mikroe => notes.push(format!("{cause}; they are left out")),
            _ => return Err(cause),
        }
    }
    if layout == Layout::Columns && height > 8 {
        notes.push(
            "each glyph was read page by page; if they look scrambled, use --layout tall-columns"
                .into(),
        );
    }
    let first = first_code(options.first.or(options.codes.map(|_| 0)), &glyphs)?;
    Ok(Coded::table(first, height, spacing, glyphs))
}

/// Some tables hold each row in one `uint16_t`, with bit 15 on the left.
fn row_bytes(numbers: &[i64], width: u8) -> Result<Vec<u8>, String> {
    let words: Result<Vec<_>, _> = numbers.iter().map(|&n| u16::try_from(n)).collect();
    match (cell::bytes(numbers), words) {
        (Err(_), Ok(words)) if width > 8 => {
            Ok(words.iter().flat_map(|w| w.to_be_bytes()).collect())
        }
        (Err(_), Ok(words)) if words.iter().all(|word| word & 0xFF == 0) => {
            Ok(words.iter().map(|word| word.to_be_bytes()[0]).collect())
        }
        (Err(_), Ok(_)) => Err(format!(
            "its 16-bit rows have dots to the right of the first {width} columns"
        )),
        (bytes, _) => bytes,
    }
}

/// Without `--first`, the table has to be able to start at the space.
fn first_code(given: Option<u32>, glyphs: &[Glyph]) -> Result<u32, String> {
    let cause = match given {
        Some(first) => return Ok(first),
        None if !glyphs[0].is_blank() => "its first glyph is not blank".into(),
        None if glyphs.len() > 0xE0 => format!("it has {} glyphs", glyphs.len()),
        None => return Ok(SPACE),
    };
    Err(format!(
        "{cause}, so it does not start at the space; give the first code with --first"
    ))
}
