//! Lists of characters, as `--chars` and `--codes` take them and as messages show them.

use std::fmt::Write;

/// Characters in the order in which the user gave them.
#[derive(Clone)]
pub struct List(pub Vec<char>);

/// The characters of `text`, in which `a-z`, `0-9`, `0xB0` and `U+0410-U+044F` stand for theirs.
pub fn parse(text: &str) -> Result<List, String> {
    let mut characters = Vec::new();
    let (mut rest, mut previous) = (text, None);
    while let Some(first) = rest.chars().next() {
        // A comma beside a code only sets it apart, and the 0x of "640x480" starts no code.
        let after_comma = rest.strip_prefix(',');
        let start = after_comma.or((!previous.is_some_and(char::is_alphanumeric)).then_some(rest));
        let (low, high, after) = if let Some((low, after)) = start.map_or(Ok(None), code)? {
            let end = ["-", "..=", ".."]
                .iter()
                .find_map(|s| after.strip_prefix(s));
            let (high, after) = end.map_or(Ok(None), code)?.unwrap_or((low, after));
            previous = None;
            (low, high, after.strip_prefix(',').unwrap_or(after))
        } else {
            let after = &rest[first.len_utf8()..];
            let (last, after) = range_end(first, after).unwrap_or((first, after));
            let is_digit = |c: char| c.is_ascii_digit();
            let in_number = previous.is_some_and(is_digit) || after.starts_with(is_digit);
            if first != last && is_digit(first) && in_number {
                return Err("a hyphen between numbers is ambiguous; write codes as 0x20-0x7E, or put the hyphen last".into());
            }
            previous = Some(last);
            (first, last, after)
        };
        if low > high {
            return Err(format!(
                "the range from {low:?} to {high:?} runs backwards; for a hyphen, put it last"
            ));
        }
        characters.extend(low..=high);
        rest = after;
    }
    if characters.is_empty() {
        return Err("expected some characters".into());
    }
    Ok(List(characters))
}

/// If `text` starts with a hexadecimal code: its character, and the rest.
pub fn code(text: &str) -> Result<Option<(char, &str)>, String> {
    let prefixes = ["0x", "0X", "U+", "u+"];
    let digits = prefixes.iter().find_map(|p| text.strip_prefix(p));
    let digits = digits.unwrap_or_default();
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_hexdigit());
    let digits = &digits[..digits.len() - rest.len()];
    if digits.is_empty() {
        return Ok(None);
    }
    match u32::from_str_radix(digits, 16).map(char::from_u32) {
        Ok(Some(c)) => Ok(Some((c, rest))),
        _ => Err(format!("U+{digits} is no Unicode character")),
    }
}

/// A hyphen makes a range only between two digits, or two letters.
fn range_end(first: char, after: &str) -> Option<(char, &str)> {
    let mut after = after.strip_prefix('-')?.chars();
    let last = after.next()?;
    let both = |kind: fn(char) -> bool| kind(first) && kind(last);
    let is_range = both(char::is_alphabetic) || both(|c| c.is_ascii_digit());
    (is_range && first != last).then_some((last, after.as_str()))
}

/// Lists rising `characters` for a message, with long runs as ranges.
pub fn list(characters: &[char]) -> String {
    let name = |c: char| match c.escape_debug().len() {
        // A control code or a combining mark is escaped at greater length, and is not shown.
        1 | 2 if !c.is_whitespace() && !c.is_control() => format!("{c} (U+{:04X})", u32::from(c)),
        _ => format!("U+{:04X}", u32::from(c)),
    };
    let mut text = String::new();
    for run in characters.chunk_by(|&a, &b| u32::from(a) + 1 == u32::from(b)) {
        if let [first, _, _, _, _, .., last] = *run {
            let _ = write!(text, ", {} to {}", name(first), name(last));
        } else {
            text.extend(run.iter().map(|&c| format!(", {}", name(c))));
        }
    }
    text.trim_start_matches(", ").to_owned()
}
