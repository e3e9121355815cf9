//! Finds the initialised arrays and structs in C source, without a C compiler.

mod definition;
mod expression;
mod lexer;
mod macros;
mod preprocess;

pub use definition::Definition;

/// The definitions in `text`, of which there is at least one. `defines` are as for `cc -D`.
pub fn read(
    text: &str,
    defines: &[String],
    notes: &mut Vec<String>,
) -> Result<Vec<Definition>, String> {
    let lines = lexer::lines(text, notes)?;
    let source = preprocess::run(lines, defines)?;
    let definitions = definition::find_all(&source.tokens)?;
    match source.skipped_braces_at {
        _ if !definitions.is_empty() => Ok(definitions),
        Some(line) => Err(format!(
            "the condition on line {line} leaves out every array; set its macro with --define"
        )),
        None => Err(
            "it is no TTF, OTF or BDF font, and no C source with an array in braces (`#include` is not followed)"
                .into(),
        ),
    }
}
