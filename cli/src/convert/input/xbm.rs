//! X bitmaps: C source with a width, a height and an array, as GIMP writes it and u8g2 draws it.

use super::survey::Survey;
use crate::convert::problem::Problem;

pub fn recognise(file: &[u8]) -> bool {
    let source = without_comments(&String::from_utf8_lossy(file));
    defined(&source, "width").next().is_some()
}

/// Rewrites `file` as the PBM file of the same picture. In both, a set bit is black.
pub fn into_pbm(file: &mut Vec<u8>) -> Result<Survey, Problem> {
    let source = without_comments(&String::from_utf8_lossy(file));
    let (declaration, rest) = source.split_once('{').ok_or(Problem::Truncated)?;
    let (items, _) = rest.split_once('}').ok_or(Problem::Truncated)?;
    let side = |name| match defined(declaration, name).next() {
        Some(value) => number(value.trim_matches(['(', ')'])),
        None => Err(Problem::Damaged(format!(
            "there is no #define of the {name}"
        ))),
    };
    let (width, height) = (side("width")?, side("height")?);
    let mut survey = Survey::still((width, height))?;
    if defined(rest, "width").next().is_some() || rest.contains('{') {
        let remark = "the file holds several bitmaps, and only the first was converted";
        survey.remarks.push(remark.into());
    }

    // The older X10 form has 16-bit items.
    let is_wide = |word| matches!(word, "short" | "uint16_t");
    let item_len = 1 + usize::from(declaration.split_whitespace().any(is_wide));
    let mut bytes = Vec::<u8>::new();
    let separator = |c: char| c == ',' || c.is_whitespace();
    for item in items.split(separator).filter(|item| !item.is_empty()) {
        let value = number(item)?;
        if value >> (8 * item_len) != 0 {
            let cause = format!("{item} does not fit in {} bits", 8 * item_len);
            return Err(Problem::Damaged(cause));
        }
        bytes.extend(&value.to_le_bytes()[..item_len]);
    }
    let row_len = (width as usize).div_ceil(8);
    let stride = row_len.next_multiple_of(item_len);
    if bytes.len() != stride * height as usize {
        return Err(Problem::Damaged(format!(
            "an XBM of {width}x{height} has {} bytes, and the array has {}",
            stride * height as usize,
            bytes.len()
        )));
    }

    *file = format!("P4 {width} {height}\n").into_bytes();
    let rows = bytes.chunks(stride).flat_map(|row| &row[..row_len]);
    // XBM has the leftmost dot in bit 0, and PBM in bit 7.
    file.extend(rows.map(|byte| byte.reverse_bits()));
    Ok(survey)
}

/// The value of each `#define` whose name ends in `suffix`.
fn defined<'a>(source: &'a str, suffix: &str) -> impl Iterator<Item = &'a str> {
    source.split('#').skip(1).filter_map(move |directive| {
        let mut words = directive.split_whitespace();
        let (keyword, name) = (words.next()?, words.next()?);
        let wanted = keyword == "define" && name.to_ascii_lowercase().ends_with(suffix);
        words.next().filter(|_| wanted)
    })
}

/// Reads an integer literal of C.
fn number(literal: &str) -> Result<u32, Problem> {
    let lower = literal.to_ascii_lowercase();
    let text = lower.trim_end_matches(['u', 'l']);
    let (digits, radix) = match text.as_bytes() {
        [b'0', b'x', ..] => (&text[2..], 16),
        [b'0', b'b', ..] => (&text[2..], 2),
        [b'0', ..] => (text, 8),
        _ => (text, 10),
    };
    u32::from_str_radix(digits, radix)
        .map_err(|_| Problem::Damaged(format!("`{literal:.20}` is not a number")))
}

fn without_comments(mut source: &str) -> String {
    let mut code = String::new();
    while let Some((before, after)) = source.split_once('/') {
        code += before;
        let (kept, rest) = match after.split_at_checked(1) {
            Some(("*", comment)) => (' ', comment.split_once("*/")),
            Some(("/", comment)) => ('\n', comment.split_once(['\n', '\r'])),
            _ => ('/', Some(("", after))),
        };
        code.push(kept);
        source = rest.map_or("", |(_, rest)| rest);
    }
    code + source
}
