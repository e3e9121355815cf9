//! Reads a TrueType or OpenType face at one size.

use std::collections::{BTreeMap, BTreeSet};

use skrifa::instance::{LocationRef, Size};
use skrifa::outline::{Engine, HintingInstance, HintingOptions, OutlineGlyphFormat};
use skrifa::outline::{SmoothMode, Target};
use skrifa::raw::{FileRef, TableProvider};
use skrifa::{FontRef, MetadataProvider};

use super::kerning;
use super::raster::{Path, round};
use super::typeface::Typeface;

/// Rasterises those of `characters` that the face has, at `size` pixels to the em.
///
/// `face` chooses from a collection (a `.ttc` file).
pub fn read(
    file: &[u8],
    face: Option<u32>,
    size: u8,
    bits: u8,
    characters: &BTreeSet<char>,
) -> Result<Typeface, String> {
    let font = open(file, face)?;
    let outlines = font.outline_glyphs();
    let Some(format) = outlines.format() else {
        return Err("the font has no outlines; bitmap and colour fonts are not read".into());
    };
    let (size, location) = (Size::new(size.into()), LocationRef::default());
    let hinting =
        HintingInstance::new(&outlines, size, location, hinting(format, bits)).map_err(damaged)?;
    let charmap = font.charmap();
    let ids: Vec<_> = characters
        .iter()
        .filter_map(|&c| Some((c, charmap.map(c)?)))
        .collect();

    let advances = font.glyph_metrics(size, location);
    let mut glyphs = BTreeMap::new();
    for &(c, id) in &ids {
        let blame = |cause: String| format!("the glyph {c:?} is damaged: {cause}");
        let outline = outlines
            .get(id)
            .ok_or_else(|| blame("it has no outline".into()))?;
        let mut path = Path::default();
        let hinted = outline
            .draw(&hinting, &mut path)
            .map_err(|cause| blame(cause.to_string()))?;
        let advance = hinted.advance_width.or(advances.advance_width(id));
        let glyph = path.fill(bits, round(advance.unwrap_or_default()));
        glyphs.insert(c, glyph.map_err(blame)?);
    }

    // Outlines stand on y = 0, so the lowest row of a capital is row -1.
    let metrics = font.metrics(size, location);
    let scale = size.linear_scale(metrics.units_per_em);
    let margin = metrics.leading.max(0.0) / 2.0;
    Ok(Typeface {
        bits,
        line: round(-metrics.ascent - margin)..round(margin - metrics.descent),
        baseline: -1,
        glyphs,
        kerning: kerning::pairs(&font, &ids, scale).map_err(damaged)?,
    })
}

fn open(file: &[u8], face: Option<u32>) -> Result<FontRef<'_>, String> {
    let faces = match FileRef::new(file).map_err(damaged)? {
        FileRef::Font(_) => 1,
        FileRef::Collection(collection) => collection.len(),
    };
    let index = face.or((faces == 1).then_some(0));
    let Some(index) = index.filter(|&index| index < faces) else {
        let last = faces.saturating_sub(1);
        return Err(format!(
            "the file has the faces 0 to {last}; choose one with --face"
        ));
    };
    let font = FontRef::from_index(file, index).map_err(damaged)?;
    // The parser takes a table that is cut short for one that is absent.
    for table in font.table_directory().table_records() {
        if u64::from(table.offset()) + u64::from(table.length()) > file.len() as u64 {
            return Err(format!(
                "the file ends before its `{}` table does",
                table.tag()
            ));
        }
    }
    font.head().map_err(damaged)?;
    Ok(font)
}

/// Hinting moves stems onto the pixel grid: both ways for 1 bit, and only up and down for
/// anti-aliased text, which keeps the letters' shapes and spacing.
fn hinting(format: OutlineGlyphFormat, bits: u8) -> HintingOptions {
    let (engine, target) = match (bits, format) {
        (1, OutlineGlyphFormat::Glyf) => (Engine::AutoFallback, Target::Mono),
        // A CFF font's own hints are never applied sideways, so its stems would vary in width.
        (1, _) => (Engine::Auto(None), Target::Mono),
        _ => (Engine::AutoFallback, SmoothMode::Light.into()),
    };
    HintingOptions { engine, target }
}

fn damaged(cause: impl std::fmt::Display) -> String {
    format!("the font is damaged: {cause}")
}
