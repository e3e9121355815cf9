//! Writes version 1 of the font file, which docs/font-format.md defines.

use std::collections::HashMap;
use std::ops::Range;

use super::glyph::Glyph;
use super::typeface::Typeface;
use super::{bitmap, rectangles};

const HEADER_LEN: usize = 20;
const RECORD_LEN: usize = 8;
const PADDING: [u8; 3] = [0; 3];
const MAX_FILE_LEN: usize = 1 << 24;
const MAX_LINE_HEIGHT: usize = 255;

// The flags in the header's format byte.
const RECTANGLES: u8 = 0x40;
const RUNS: u8 = 0x80;
// The most rows with ink, and the most characters, of a font that gets rectangles.
const SMALL_ROWS: usize = 20;
const SMALL_GLYPHS: usize = 256;

/// The font file for `font`, or the limit of the format that it breaks.
///
/// A small 1-bit font gets rectangles. A larger one would gain little and pay much flash for them.
pub fn encode(font: &Typeface) -> Result<Vec<u8>, String> {
    let is_small = font.inked_rows().len() <= SMALL_ROWS && font.glyphs.len() <= SMALL_GLYPHS;
    if font.bits > 1 || !is_small {
        return encode_smallest(font);
    }
    let both = |pixels: &[u8], width| {
        Some([bitmap::plain(pixels, 1), rectangles::encode(pixels, width)?].concat())
    };
    assemble(font, RECTANGLES, both).or_else(|_| encode_smallest(font))
}

/// As [`encode`], without rectangles. An anti-aliased font is run-length coded if that is smaller.
pub fn encode_smallest(font: &Typeface) -> Result<Vec<u8>, String> {
    let mut file = assemble(font, 0, |pixels, _| Some(bitmap::plain(pixels, font.bits)))?;
    if font.bits > 1 {
        let runs = |pixels: &[u8], width| Some(bitmap::runs(pixels, width, font.bits));
        file = std::cmp::min_by_key(file, assemble(font, RUNS, runs)?, Vec::len);
    }
    match file.len() {
        ..=MAX_FILE_LEN => Ok(file),
        len => Err(format!(
            "the font file would have {len} bytes, and the limit is {MAX_FILE_LEN}; choose fewer characters"
        )),
    }
}

/// `store` gives the bytes for the pixels and the width of a glyph, in the way that `flag` stands for.
fn assemble(
    font: &Typeface,
    flag: u8,
    store: impl Fn(&[u8], usize) -> Option<Vec<u8>>,
) -> Result<Vec<u8>, String> {
    let line = line(font)?;
    let characters: Vec<char> = font.glyphs.keys().copied().collect();
    let mut glyphs: Vec<_> = font.glyphs.iter().map(|(&c, glyph)| (c, glyph)).collect();
    // The replacement is the last glyph, and no range names it.
    let replacement = font.replacement();
    glyphs.push((char::REPLACEMENT_CHARACTER, &replacement));
    let glyph_count = count(glyphs.len(), "glyphs")?;
    let pair_count = count(font.kerning.len(), "kerning pairs")?;

    let (ranges, range_count) = ranges(&characters);
    let kerning = kerning(font, &characters);
    let bitmaps_at = HEADER_LEN + ranges.len() + RECORD_LEN * glyphs.len() + kerning.len();
    let (mut records, mut bitmaps) = (Vec::new(), Vec::new());
    // Glyphs that look alike, such as a Latin and a Cyrillic A, share one bitmap.
    let mut offsets = HashMap::from([(Vec::new(), bitmaps_at)]);
    for (character, glyph) in glyphs {
        let (metrics, pixels) =
            place(glyph, line.start).map_err(|cause| format!("the glyph {character:?} {cause}"))?;
        let bitmap = store(&pixels, metrics[0].into()).ok_or("a glyph is too large")?;
        let offset = offsets.entry(bitmap).or_insert_with_key(|bitmap| {
            bitmaps.extend(bitmap);
            bitmaps_at + bitmaps.len() - bitmap.len()
        });
        records.extend(&offset.to_le_bytes()[..3]);
        records.extend(metrics);
    }

    bitmaps.extend(PADDING);
    let len = bitmaps_at + bitmaps.len();
    let baseline = (line.start..font.baseline).len();
    let mut file = b"GLCF\x01".to_vec();
    file.extend([
        font.bits | flag,
        line.len().to_le_bytes()[0],
        baseline.to_le_bytes()[0],
    ]);
    file.extend(&len.to_le_bytes()[..4]);
    for field in [range_count, glyph_count, pair_count, glyph_count - 1] {
        file.extend(field.to_le_bytes());
    }
    Ok([file, ranges, records, kerning, bitmaps].concat())
}

/// The font's line, grown to hold all its ink. If that is too high for the file, the ink alone.
fn line(font: &Typeface) -> Result<Range<i32>, String> {
    let ink = font.inked_rows();
    let grown = font.line.start.min(ink.start)..font.line.end.max(ink.end);
    let rows = ink.len();
    [grown, ink]
        .into_iter()
        .find(|line| line.len() <= MAX_LINE_HEIGHT)
        .ok_or_else(|| format!("the glyphs span {rows} rows, and the limit is {MAX_LINE_HEIGHT}"))
}

fn count(items: usize, name: &str) -> Result<u16, String> {
    u16::try_from(items).map_err(|_| {
        format!("the font has {items} {name}, and the limit is 65535; choose fewer characters")
    })
}

/// The runs of consecutive `characters`, which are fewer than 65,536, and the number of runs.
fn ranges(characters: &[char]) -> (Vec<u8>, u16) {
    let (mut bytes, mut count, mut first_glyph) = (Vec::new(), 0, 0_usize);
    for run in characters.chunk_by(|&a, &b| u32::from(a) + 1 == u32::from(b)) {
        bytes.extend(&u32::from(run[0]).to_le_bytes()[..3]);
        bytes.extend(&run.len().to_le_bytes()[..2]);
        bytes.extend(&first_glyph.to_le_bytes()[..2]);
        count += 1;
        first_glyph += run.len();
    }
    (bytes, count)
}

/// The index of each left glyph's first pair, then the pairs.
fn kerning(font: &Typeface, characters: &[char]) -> Vec<u8> {
    if font.kerning.is_empty() {
        return Vec::new();
    }
    let glyph_count = characters.len() + 1;
    let number_len = if glyph_count <= 256 { 1 } else { 2 };
    let number = |c: char| characters.partition_point(|&other| other < c);
    let lefts: Vec<_> = font.kerning.keys().map(|pair| number(pair.0)).collect();

    let mut bytes = Vec::new();
    for glyph in 0..=glyph_count {
        let first_pair = lefts.partition_point(|&left| left < glyph);
        bytes.extend(&first_pair.to_le_bytes()[..2]);
    }
    for (&(_, right), &pixels) in &font.kerning {
        bytes.extend(&number(right).to_le_bytes()[..number_len]);
        bytes.push(pixels.clamp(-128, 127).to_le_bytes()[0]);
    }
    bytes
}

/// The last five bytes of a glyph's record, and the pixels of the box that they describe.
fn place(glyph: &Glyph, line_top: i32) -> Result<([u8; 5], Vec<u8>), String> {
    let advance = u8::try_from(glyph.advance)
        .map_err(|_| format!("advances {} pixels, not 0 to 255", glyph.advance))?;
    if glyph.is_blank() {
        return Ok(([0, 0, 0, 0, advance], Vec::new()));
    }
    // A bearing is at most 127, so ink that starts further right gets blank columns before it.
    let left = glyph.columns.start.min(127);
    let blank = vec![0; (left..glyph.columns.start).len()];
    let (Ok(left), Ok(width)) = (i8::try_from(left), u8::try_from(glyph.columns.end - left)) else {
        let Range { start, end } = glyph.columns;
        return Err(format!(
            "has ink in the columns {start} to {}; it may start at -128 and be 255 wide",
            end - 1
        ));
    };
    let rows = glyph.pixels.chunks(glyph.columns.len());
    let pixels = rows.flat_map(|row| [&blank, row].concat()).collect();
    // Both fit a byte, as the line holds every glyph.
    let height = glyph.rows.len().to_le_bytes()[0];
    let top = (glyph.rows.start - line_top).to_le_bytes()[0];
    Ok(([width, height, left.to_le_bytes()[0], top, advance], pixels))
}
