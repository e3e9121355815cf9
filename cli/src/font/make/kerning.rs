//! Finds the kerning of each pair of characters, in a face's `GPOS` table or its older `kern` table.

use std::collections::{BTreeMap, BTreeSet};

use skrifa::raw::tables::gpos::{Gpos, PairPos, PositionSubtables};
use skrifa::raw::tables::kern::SubtableKind;
use skrifa::raw::{ReadError, TableProvider};
use skrifa::{FontRef, GlyphId, GlyphId16, Tag};

use super::raster::round;

/// A face can kern each script differently. The first is for whatever is not one of the others.
const SCRIPTS: [&[u8; 4]; 3] = [b"latn", b"grek", b"cyrl"];

/// The subtables of one `GPOS` lookup. The first that has a pair decides it.
type Lookup<'a> = Vec<PairPos<'a>>;

/// The pairs of `glyphs` whose kerning is not 0 pixels. `scale` is pixels a font unit.
pub fn pairs(
    font: &FontRef,
    glyphs: &[(char, GlyphId)],
    scale: f32,
) -> Result<BTreeMap<(char, char), i32>, ReadError> {
    let mut scripts = Vec::new();
    for script in SCRIPTS {
        let lookups = font.gpos().ok().map(|gpos| lookups(&gpos, script));
        scripts.push(lookups.transpose()?.unwrap_or_default());
    }
    // As in a shaping engine, `kern` counts only where `GPOS` has no kerning.
    let kern = kern_subtables(font)?;

    let mut pairs = BTreeMap::new();
    for &(left, left_id) in glyphs {
        let for_left = |lookups: &Vec<_>| covering(lookups, left_id);
        let for_left: Vec<_> = scripts.iter().map(for_left).collect();
        if kern.is_empty() && for_left.iter().all(Vec::is_empty) {
            continue;
        }
        for &(right, right_id) in glyphs {
            let script = script(left).max(script(right));
            let units: i32 = if scripts[script].is_empty() {
                let in_kern = |subtable| in_kern(subtable, left_id, right_id);
                kern.iter().filter_map(in_kern).sum()
            } else {
                let in_gpos = |subtable: &PairPos| in_gpos(subtable, left_id, right_id);
                let lookups = for_left[script].iter();
                lookups.filter_map(|l| l.iter().find_map(in_gpos)).sum()
            };
            let pixels = round(units as f32 * scale);
            if pixels != 0 {
                pairs.insert((left, right), pixels);
            }
        }
    }
    Ok(pairs)
}

/// An index into [`SCRIPTS`].
fn script(c: char) -> usize {
    match c {
        '\u{370}'..='\u{3FF}' | '\u{1F00}'..='\u{1FFF}' => 1,
        '\u{400}'..='\u{52F}' => 2,
        _ => 0,
    }
}

/// The pair lookups of the `kern` feature, in the default language of `script`.
fn lookups<'a>(gpos: &Gpos<'a>, script: &[u8; 4]) -> Result<Vec<Lookup<'a>>, ReadError> {
    let (Ok(scripts), Ok(features)) = (gpos.script_list(), gpos.feature_list()) else {
        return Ok(Vec::new());
    };
    let Some(script) = scripts.select(&[Tag::new(script)]) else {
        return Ok(Vec::new());
    };
    let Some(language) = scripts.get(script.index)?.default_lang_sys().transpose()? else {
        return Ok(Vec::new());
    };
    let mut indices = BTreeSet::new();
    for index in language.feature_indices() {
        let feature = features.get(index.get())?;
        if feature.tag == Tag::new(b"kern") {
            indices.extend(feature.lookup_list_indices().iter().map(|i| i.get()));
        }
    }
    let mut lookups = Vec::new();
    for index in indices {
        let lookup = gpos.lookup_list()?.lookups().get(index.into())?;
        if let PositionSubtables::Pair(subtables) = lookup.subtables()? {
            lookups.push(subtables.iter().collect::<Result<_, _>>()?);
        }
    }
    Ok(lookups)
}

/// Only the subtables that have `left`, which saves searching the others for every right glyph.
fn covering<'a>(lookups: &[Lookup<'a>], left: GlyphId) -> Vec<Lookup<'a>> {
    let covers = |subtable: &&PairPos| {
        let coverage = match subtable {
            PairPos::Format1(by_glyph) => by_glyph.coverage(),
            PairPos::Format2(by_class) => by_class.coverage(),
            // These are for faces of more than 65,535 glyphs.
            PairPos::Format3(_) | PairPos::Format4(_) => return false,
        };
        coverage.is_ok_and(|coverage| coverage.get(left).is_some())
    };
    let narrowed = |lookup: &Lookup<'a>| lookup.iter().filter(covers).cloned().collect::<Vec<_>>();
    let lookups = lookups.iter().map(narrowed);
    lookups.filter(|lookup| !lookup.is_empty()).collect()
}

fn in_gpos(subtable: &PairPos, left: GlyphId, right: GlyphId) -> Option<i32> {
    let advance = match subtable {
        PairPos::Format1(by_glyph) => {
            let index = by_glyph.coverage().ok()?.get(left)?;
            let rights = by_glyph.pair_sets().get(index as usize).ok()?;
            let pair = rights.find_pair_value_record(GlyphId16::try_from(right).ok()?)?;
            pair.value_record1().x_advance()
        }
        PairPos::Format2(by_class) => {
            let left = by_class.class_def1().ok()?.get(left).try_into().ok()?;
            let right = by_class.class_def2().ok()?.get(right).try_into().ok()?;
            by_class.value_record_refs(left, right)?[0].x_advance()
        }
        _ => return None,
    };
    Some(advance.unwrap_or(0).into())
}

fn kern_subtables<'a>(font: &FontRef<'a>) -> Result<Vec<SubtableKind<'a>>, ReadError> {
    let mut kinds = Vec::new();
    for subtable in font.kern().iter().flat_map(|kern| kern.subtables()) {
        let subtable = subtable?;
        if subtable.is_horizontal() && !subtable.is_cross_stream() && !subtable.is_variable() {
            kinds.push(subtable.kind()?);
        }
    }
    Ok(kinds)
}

fn in_kern(subtable: &SubtableKind, left: GlyphId, right: GlyphId) -> Option<i32> {
    match subtable {
        SubtableKind::Format0(pairs) => pairs.kerning(left, right),
        SubtableKind::Format2(classes) => classes.kerning(left, right),
        SubtableKind::Format3(classes) => classes.kerning(left, right),
        // A state machine, which needs more context than a pair.
        SubtableKind::Format1(_) => None,
    }
}
