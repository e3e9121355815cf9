//! The name that the printed Rust lines give to a result.

use std::path::Path;

/// The file's name in capitals, made fit for a `static`. `kind` goes before a leading digit.
pub fn identifier(path: &Path, kind: &str) -> String {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let words = stem.split(|c: char| !c.is_ascii_alphanumeric());
    let mut words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    if words
        .first()
        .is_none_or(|word| word.starts_with(|c: char| c.is_ascii_digit()))
    {
        words.insert(0, kind);
    }
    words.join("_").to_ascii_uppercase()
}
