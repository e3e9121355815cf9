//! Adafruit's `GFXfont`: a struct that names an array of bitmaps and an array of glyph records.

use super::cell;
use crate::font::c::Definition;
use crate::font::code_page::CodePage;
use crate::font::coded::Coded;
use crate::font::make::Glyph;

/// Offset, width, height, advance, x offset and y offset.
const RECORD_LEN: usize = 6;

pub fn read(font: &Definition, all: &[Definition]) -> Result<Coded, String> {
    let bitmaps = cell::bytes(&font.array_in_field(0, all)?.numbers()?)?;
    let records = font.array_in_field(1, all)?.numbers()?;
    let (Ok(first), Ok(last), Ok(line_height)) = (
        u16::try_from(font.number_in_field(2)?),
        u16::try_from(font.number_in_field(3)?),
        u8::try_from(font.number_in_field(4)?),
    ) else {
        return Err("its first code, last code or line height is out of range".into());
    };
    let count = (first..=last).len();
    if records.len() != count * RECORD_LEN {
        return Err(format!(
            "the codes {first:#04X} to {last:#04X} need {count} glyph records of {RECORD_LEN} values, but there are {} values",
            records.len()
        ));
    }

    let (mut glyphs, mut used) = (Vec::new(), 0);
    for (code, record) in (u32::from(first)..).zip(records.chunks(RECORD_LEN)) {
        let (glyph, end) =
            glyph(record, &bitmaps).map_err(|cause| format!("glyph {code:#04X} {cause}"))?;
        glyphs.push((code, glyph));
        used = end.max(used);
    }
    // Some converters end the array with one spare zero.
    if !matches!(bitmaps[used..], [] | [0]) {
        return Err(format!(
            "its glyphs use {used} bytes of bitmaps, but there are {}",
            bitmaps.len()
        ));
    }
    // The font gives the step from line to line, but not where a line starts.
    let inked = glyphs.iter().filter(|(_, glyph)| !glyph.is_blank());
    let top = inked.map(|(_, g)| g.rows.start).min().unwrap_or(0);
    Ok(Coded {
        line: top..top + i32::from(line_height),
        baseline: None,
        spacing: 0,
        code_page: (last > 0xFF).then_some(CodePage::Unicode),
        glyphs,
    })
}

/// The glyph, and where its bitmap ends.
fn glyph(record: &[i64], bitmaps: &[u8]) -> Result<(Glyph, usize), String> {
    let (Ok(offset), Ok(width), Ok(height), Ok(advance), Ok(left), Ok(top)) = (
        usize::try_from(record[0]),
        u8::try_from(record[1]),
        u8::try_from(record[2]),
        u8::try_from(record[3]),
        i8::try_from(record[4]),
        i8::try_from(record[5]),
    ) else {
        return Err(format!("has a value out of range: {record:?}"));
    };
    let len = (usize::from(width) * usize::from(height)).div_ceil(8);
    let end = if len == 0 {
        0
    } else {
        offset.saturating_add(len)
    };
    let bits = bitmaps.get(end - len..end).ok_or_else(|| {
        let len = bitmaps.len();
        format!("needs {end} bytes of bitmaps, but there are {len}")
    })?;

    let (left, top, width) = (i32::from(left), i32::from(top), i32::from(width));
    let (columns, rows) = (left..left + width, top..top + i32::from(height));
    // Rows are not padded: each starts at the bit after the one before.
    let glyph = Glyph::new(columns, rows, advance.into(), |x, y| {
        let bit = ((y - top) * width + x - left).unsigned_abs() as usize;
        bits[bit / 8] >> (7 - bit % 8) & 1
    });
    Ok((glyph, end))
}
