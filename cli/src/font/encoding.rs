//! Decides which code page a bitmap font is in. Codes above 0x7F are never guessed at.

use super::args::Args;
use super::code_page::CodePage;
use super::coded::Coded;

pub fn choose(font: &Coded, args: &Args, notes: &mut Vec<String>) -> Result<CodePage, String> {
    let last = font.glyphs.iter().map(|(code, _)| *code).max().unwrap_or(0);
    let user_gave_code_points = args.first > Some(0xFF) || args.codes.is_some() && last > 0xFF;
    let implied = user_gave_code_points.then_some(CodePage::Unicode);
    let Some(code_page) = args.encoding.or(font.code_page).or(implied) else {
        return without_code_page(font, args, notes);
    };
    let is_one_byte = matches!(code_page, CodePage::Dos(_) | CodePage::Web(_));
    if is_one_byte && last > 0xFF {
        return Err(format!(
            "its codes run to {last:#X}, but those of a code page end at 0xFF"
        ));
    }
    // Many Cyrillic tables go straight from ASCII to the 64 letters at 0xC0, with a few extras.
    let could_skip = args.codes.is_none() && font.code_page.is_none();
    if is_one_byte && could_skip && (0xBE..0xD0).contains(&last) {
        return Err(format!(
            "its codes would end at {last:#X}, so it probably skips some; list them all with --codes, such as 0x20-0x7F,0xC0-0xFF"
        ));
    }
    Ok(code_page)
}

fn without_code_page(
    font: &Coded,
    args: &Args,
    notes: &mut Vec<String>,
) -> Result<CodePage, String> {
    let inked = font.glyphs.iter().filter(|(_, glyph)| !glyph.is_blank());
    let count = inked.filter(|(code, _)| *code > 0x7F).count();
    let chosen = args.characters();
    let wants_ascii = chosen.is_some_and(|chosen| chosen.iter().all(char::is_ascii));
    if count > 0 && !wants_ascii {
        let glyphs = if count == 1 { "glyph" } else { "glyphs" };
        let cause = format!("it has {count} {glyphs} above 0x7F and does not name its code page");
        let advice = "give --encoding, such as cp437, cp1251, koi8-r or latin1";
        // A font that describes itself is usable without `--encoding`: it keeps only ASCII.
        match args.layout {
            Some(_) => return Err(format!("{cause}; {advice}, or ascii to leave them out")),
            None => notes.push(format!("{cause}, so only ASCII is kept; {advice}")),
        }
    }
    Ok(CodePage::Ascii)
}
