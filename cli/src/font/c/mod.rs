//! Finds the initialised arrays and structs in C source, without a C compiler.

mod definition;
mod expression;
mod lexer;
mod macros;
mod preprocess;

pub use definition::Definition;

/// Tokens take some fifty times the memory of their text.
const MAX_LEN: usize = 16 << 20;

/// The definitions in `text`, of which there is at least one. `defines` are as for `cc -D`.
pub fn read(
    text: &str,
    defines: &[String],
    notes: &mut Vec<String>,
) -> Result<Vec<Definition>, String> {
    if text.len() > MAX_LEN {
        return Err("it is no TTF, OTF or BDF font, and C source is limited to 16 MiB".into());
    }
    let lines = lexer::lines(text, notes)?;
    let source = preprocess::run(lines, defines)?;
    let definitions = definition::find_all(&source.tokens)?;
    match source.skipped_braces {
        _ if !definitions.is_empty() => Ok(definitions),
        Some(condition) => Err(format!(
            "no array is left, as {condition} is false; set macros with --define"
        )),
        None => Err(
            "it is no TTF, OTF or BDF font, and no C source with an array in braces (`#include` is not followed)"
                .into(),
        ),
    }
}
