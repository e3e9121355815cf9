//! Brings a BDF file into the narrower form that the `bdf2` parser takes.

use std::fmt::Write;

/// The parser takes rows of up to this many hexadecimal digits.
const STRIP_DIGITS: usize = 16;
/// The x offset that tells the `BBX` of a strip from that of its glyph.
pub const STRIP_X: i32 = i32::MIN;

/// Rewrites what the parser cannot take: free spacing, quotes, and rows that are wider than 64
/// pixels or padded. Each bitmap becomes strips, each with a `BBX` that fits its digits exactly.
pub fn simplify(text: &str) -> Result<String, String> {
    let mut simple = String::new();
    let mut lines = text
        .split(['\n', '\r'])
        .map(str::trim)
        .filter(|line| !line.is_empty());
    while let Some(line) = lines.next() {
        let line = line.replace('"', "");
        match line.split_whitespace().collect::<Vec<_>>()[..] {
            ["SIZE", _, _, _, bits] if bits != "1" => {
                return Err(format!(
                    "it has {bits} bits a pixel, and only 1 is read from BDF"
                ));
            }
            []
            | [
                "COMMENT" | "SIZE" | "SWIDTH" | "SWIDTH1" | "DWIDTH1" | "VVECTOR",
                ..,
            ] => {}
            // The name of the quotation mark can be a quotation mark.
            ["STARTCHAR"] => simple += "STARTCHAR quotedbl\n",
            ["BITMAP", ..] => {
                let rows: Vec<_> = lines.by_ref().take_while(|row| *row != "ENDCHAR").collect();
                simple += &strips(&rows)?;
                simple += "ENDCHAR\n";
            }
            ref words => simple += &(words.join(" ") + "\n"),
        }
    }
    Ok(simple)
}

fn strips(rows: &[&str]) -> Result<String, String> {
    let digits = rows.first().map_or(0, |row| row.len());
    let is_hex = |row: &str| row.bytes().all(|byte| byte.is_ascii_hexdigit());
    if let Some(row) = rows
        .iter()
        .find(|row| row.len() != digits || digits % 2 != 0 || !is_hex(row))
    {
        return Err(format!(
            "the bitmap row `{row}` is not whole hexadecimal bytes, as many as the rows before it"
        ));
    }
    let mut text = String::new();
    for start in (0..digits).step_by(STRIP_DIGITS) {
        let strip = start..digits.min(start + STRIP_DIGITS);
        let _ = writeln!(
            text,
            "BBX {} {} {STRIP_X} 0\nBITMAP",
            strip.len() * 4,
            rows.len()
        );
        text.extend(rows.iter().flat_map(|row| [&row[strip.clone()], "\n"]));
    }
    Ok(text)
}
