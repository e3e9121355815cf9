//! Font tables in C source.

mod bare;
mod cell;
mod gfx;
mod header;
mod options;

use super::c::{self, Definition};
use super::coded::Coded;
pub use options::{Layout, Options};

pub fn read(text: &str, options: &Options, notes: &mut Vec<String>) -> Result<Coded, String> {
    let definitions = c::read(text, options.defines, notes)?;
    let table = choose(&definitions, options.array)?;
    let font = if table.is_gfx_font {
        options
            .refuse_geometry("a GFXfont")
            .and_then(|()| gfx::read(table, &definitions))
    } else {
        read_array(&table.numbers()?, table.row_len(), options, notes)
    };
    font.and_then(|font| recode(font, options.codes))
        .map_err(|cause| format!("{}: {cause}", table.name()))
}

/// The table called `name`, or else the only one. The arrays of a `GFXfont` are not tables.
fn choose<'a>(all: &'a [Definition], name: Option<&str>) -> Result<&'a Definition, String> {
    let structs: Vec<_> = all.iter().filter(|d| d.is_gfx_font).collect();
    let is_table = |d: &&Definition| d.is_gfx_font || !structs.iter().any(|s| s.mentions(d));
    let tables: Vec<_> = all.iter().filter(is_table).collect();
    let is_chosen = |table: &&&Definition| name.is_none_or(|name| table.name() == name);
    let names: Vec<_> = tables.iter().map(|table| table.name()).collect();
    let names = names.join(", ");
    match (
        &tables.iter().filter(is_chosen).collect::<Vec<_>>()[..],
        name,
    ) {
        ([table], _) => Ok(table),
        ([], Some(name)) => Err(format!("it has no table called {name}, only {names}")),
        (_, Some(name)) => Err(format!("it defines {name} more than once")),
        (_, None) => Err(format!(
            "it has several tables; choose one with --array: {names}"
        )),
    }
}

fn recode(mut font: Coded, codes: Option<&[char]>) -> Result<Coded, String> {
    let Some(codes) = codes else { return Ok(font) };
    let (has, given) = (font.glyphs.len(), codes.len());
    if has != given {
        return Err(format!("it has {has} glyphs, but --codes names {given}"));
    }
    for ((code, _), &new) in font.glyphs.iter_mut().zip(codes) {
        *code = new.into();
    }
    Ok(font)
}

fn read_array(
    numbers: &[i64],
    row_len: Option<usize>,
    options: &Options,
    notes: &mut Vec<String>,
) -> Result<Coded, String> {
    if numbers.is_empty() {
        return Err("the array is empty".into());
    }
    match options.layout {
        None | Some(Layout::Utft | Layout::Openglcd | Layout::Lynch) => {
            header::read(&cell::bytes(numbers)?, options, notes)
        }
        Some(layout) => {
            let font = bare::read(numbers, row_len, layout, options, notes);
            let bytes = cell::bytes(numbers).unwrap_or_default();
            let Some(header) = header::recognise(&bytes) else {
                return font;
            };
            let advice = format!("it starts with {header}, so leave out --layout and --size");
            // A table can fit a header by chance, so the options win where they add up.
            notes.push(advice.clone());
            font.map_err(|_| advice)
        }
    }
}
