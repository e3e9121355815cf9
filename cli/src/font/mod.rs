//! `glcd font`: a font of any usual kind in, a font file for `glcd-font` out.

mod args;
mod bdf;
mod c;
mod chars;
mod code_page;
mod coded;
mod encoding;
mod make;
mod preview;
mod snippet;
mod source;
mod table;

use std::collections::BTreeSet;
use std::path::Path;
use std::process::ExitCode;

use glcd_font::Font;

use crate::error::{self, Error};
use crate::output::{self, Output};
pub use args::Args;
use make::{Glyph, Typeface};

pub fn run(args: &Args) -> Result<ExitCode, Error> {
    let output = Output::new(&args.output, &args.input)?;
    let preview = output.beside(args.preview.as_deref(), &args.input)?;

    let blame_input = |cause: String| Error::new(&args.input, cause);
    let mut notes = Vec::new();
    let typeface = prepare(args, &mut notes).map_err(blame_input)?;
    let encode = match args.no_rectangles {
        true => make::encode_smallest,
        false => make::encode,
    };
    let file = encode(&typeface).map_err(blame_input)?;
    let font = Font::from_bytes(&file).map_err(|cause| Error::new(&args.output, cause))?;

    let png;
    let mut results = vec![(&output, file.as_slice())];
    if let Some(preview) = &preview {
        let text = preview_text(args, &typeface, &mut notes);
        png = preview.encode_png(&preview::draw(&font, &text).map_err(blame_input)?)?;
        results.push((preview, &png));
    }
    output::write(&results)?;

    for note in notes {
        error::note(&args.input, note);
    }
    // Standard output or a pipe has no file name for `include_bytes!`, so derive one from the
    // input's.
    let likely_name = Path::new(args.input.file_name().unwrap_or_default()).with_extension("glcf");
    let path = output.file_name().unwrap_or(&likely_name);
    let lines = snippet::lines(path, &typeface, font.cell_size().height, file.len());
    output::print(&lines, &results)?;
    Ok(ExitCode::SUCCESS)
}

/// Reads the input, and applies the options that all kinds of font share.
fn prepare(args: &Args, notes: &mut Vec<String>) -> Result<Typeface, String> {
    let (mut font, spacing) = source::read(args, notes)?;
    if let Some(wanted) = args.characters() {
        font.glyphs.retain(|c, _| wanted.contains(c));
        match lacking(&font, wanted) {
            Some(list) if font.glyphs.is_empty() => {
                notes.push(format!("it has none of the characters asked for: {list}"));
                return Err(notes.join("; "));
            }
            Some(list) => notes.push(format!("it lacks {list}")),
            None => {}
        }
    }
    if font.glyphs.values().all(Glyph::is_blank) {
        notes.push("no character that is kept has any ink; choose others with --chars".into());
        return Err(notes.join("; "));
    }
    for glyph in font.glyphs.values_mut() {
        glyph.advance += i32::from(args.spacing.unwrap_or(spacing));
    }
    if args.no_kerning {
        font.kerning.clear();
    }
    if args.tight {
        font.line = font.inked_rows();
    }
    Ok(font)
}

fn preview_text(args: &Args, font: &Typeface, notes: &mut Vec<String>) -> String {
    let Some(sample) = &args.sample else {
        return preview::specimen(&font.glyphs.keys().copied().collect::<Vec<_>>());
    };
    let drawn = sample.chars().filter(|c| !matches!(c, '\n' | '\r'));
    if let Some(list) = lacking(font, drawn.collect()) {
        notes.push(format!(
            "the sample has characters that the font file lacks: {list}"
        ));
    }
    sample.clone()
}

/// Lists those of `characters` that `font` does not have, if there are any.
fn lacking(font: &Typeface, characters: BTreeSet<char>) -> Option<String> {
    let mut characters = Vec::from_iter(characters);
    characters.retain(|c| !font.glyphs.contains_key(c));
    (!characters.is_empty()).then(|| chars::list(&characters))
}
