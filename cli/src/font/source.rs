//! Tells the kinds of input apart, and reads each with the options that apply to it.

use std::fs::File;
use std::io::Read;

use skrifa::{FontRef, MetadataProvider, Tag};

use super::args::{Args, Size};
use super::coded::Coded;
use super::make::{Typeface, outline};
use super::{bdf, encoding, table};
use crate::text;

const MAX_FILE_LEN: u64 = 64 << 20;

/// Formats that people have and that are not read, by their first bytes.
const OTHER_FORMATS: [(&[u8], &str); 7] = [
    (b"wOFF", "a WOFF font; get the TTF or OTF of the face"),
    (b"wOF2", "a WOFF2 font; convert it with woff2_decompress"),
    (b"\x01fcp", "a PCF font; convert it with pcf2bdf"),
    (b"\x1F\x8B", "compressed; unpack it with gunzip"),
    (b"PK\x03\x04", "a ZIP archive; unpack it"),
    (b"%!PS", "a Type 1 font; get the TTF or OTF of the face"),
    (b"GLCF", "a glcd font file already"),
];

/// The font in the input file, and the spacing that it has by default.
pub fn read(args: &Args, notes: &mut Vec<String>) -> Result<(Typeface, u8), String> {
    let mut file = Vec::new();
    File::open(&args.input)
        .and_then(|input| text::utf8(Box::new(input)))
        .and_then(|input| input.take(MAX_FILE_LEN + 1).read_to_end(&mut file))
        .map_err(|cause| format!("cannot read: {cause}"))?;
    if file.len() as u64 > MAX_FILE_LEN {
        return Err("the file is larger than 64 MiB".into());
    }
    if file.is_empty() {
        return Err("the file is empty".into());
    }
    if let Some((_, what)) = OTHER_FORMATS.iter().find(|(id, _)| file.starts_with(id)) {
        return Err(format!("it is {what}"));
    }
    let signatures: [&[u8]; 4] = [b"\0\x01\0\0", b"OTTO", b"true\0", b"ttcf"];
    if signatures.iter().any(|id| file.starts_with(id)) {
        return Ok((read_outlines(&file, args, notes)?, 0));
    }

    let only_for_outlines = [
        ("--bits", args.bits.is_some_and(|bits| bits > 1)),
        ("--face", args.face.is_some()),
        ("--size in pixels", matches!(args.size, Some(Size::Em(_)))),
    ];
    refuse(
        &only_for_outlines,
        "a bitmap font, which is not scaled or smoothed",
    )?;
    let font = read_text(&file, args, notes)?;
    let (spacing, code_page) = (font.spacing, encoding::choose(&font, args, notes)?);
    Ok((font.decode(code_page), spacing))
}

fn read_outlines(file: &[u8], args: &Args, notes: &mut Vec<String>) -> Result<Typeface, String> {
    let kind = "a TTF or OTF font";
    refuse(&table_options(args), kind)?;
    refuse(&[("--encoding", args.encoding.is_some())], kind)?;
    let Some(Size::Em(size)) = args.size else {
        return Err(format!("{kind} needs a size in pixels, such as --size 24"));
    };
    let characters = args.characters().unwrap_or_else(|| (' '..='~').collect());
    let font = outline::read(file, args.face, size, args.bits.unwrap_or(4), &characters)?;

    let face = FontRef::from_index(file, args.face.unwrap_or(0));
    if let Ok(Some(axis)) = face.map(|face| face.axes().get_by_tag(Tag::new(b"wght"))) {
        let weight = axis.default_value();
        notes.push(format!(
            "it is a variable font, drawn at its default weight of {weight}"
        ));
    }
    Ok(font)
}

fn read_text(file: &[u8], args: &Args, notes: &mut Vec<String>) -> Result<Coded, String> {
    // Only comments and names can be outside ASCII, so their code page does not matter.
    let text = match std::str::from_utf8(file) {
        Ok(text) => text.into(),
        Err(_) => encoding_rs::WINDOWS_1252.decode(file).0,
    };
    if text.chars().take(256).any(|c| c == '\0') {
        return Err("it is no TTF or OTF font, and its zero bytes rule out BDF and C".into());
    }
    let mut statements = text.lines().map(str::trim);
    let first = statements.find(|line| !line.is_empty() && !line.starts_with("COMMENT"));
    if first.is_some_and(|line| line.starts_with("STARTFONT")) {
        refuse(&table_options(args), "a BDF font")?;
        refuse(&[("--size", args.size.is_some())], "a BDF font")?;
        return bdf::read(&text, notes);
    }
    let options = table::Options {
        array: args.array.as_deref(),
        defines: &args.define,
        layout: args.layout,
        size: match args.size {
            Some(Size::Cell(width, height)) => Some((width, height)),
            _ => None,
        },
        first: args.first,
        codes: args.codes.as_ref().map(|codes| codes.0.as_slice()),
    };
    table::read(&text, &options, notes)
}

fn table_options(args: &Args) -> [(&'static str, bool); 5] {
    [
        ("--layout", args.layout.is_some()),
        ("--first", args.first.is_some()),
        ("--codes", args.codes.is_some()),
        ("--array", args.array.is_some()),
        ("--define", !args.define.is_empty()),
    ]
}

/// Fails for the first of `options` that is given.
fn refuse(options: &[(&str, bool)], kind: &str) -> Result<(), String> {
    match options.iter().find(|(_, given)| *given) {
        Some((option, _)) => Err(format!("{option} does not apply to {kind}")),
        None => Ok(()),
    }
}
