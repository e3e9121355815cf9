//! Walks valid UTF-8 as bytes, which takes less flash and stack than a `str` and `Chars`.

/// The number of characters in `text`.
#[inline]
pub(crate) fn count(text: &[u8]) -> usize {
    let starts = text.iter().filter(|&byte| byte & 0xC0 != 0x80);
    starts.fold(0, |count, _| usize::wrapping_add(count, 1))
}

/// Takes the first code point off `text`.
#[inline]
pub(crate) fn take(text: &mut &[u8]) -> Option<u32> {
    let (&first, rest) = text.split_first()?;
    *text = rest;
    if first.is_ascii() {
        return Some(first.into());
    }
    let (code, len) = decode(first, rest);
    *text = rest.get(len..)?;
    Some(code)
}

/// The code point that starts with `first`, and how many bytes of `rest` belong to it. `cold`
/// keeps a copy of it out of every loop over text.
#[cold]
fn decode(first: u8, rest: &[u8]) -> (u32, usize) {
    // The bit after the leading ones is 0, so one mask serves for three bytes and for four.
    let (mut code, mut len) = (u32::from(first & if first < 0xE0 { 0x1F } else { 0x0F }), 0);
    while let Some(byte @ 0x80..0xC0) = rest.get(len) {
        (code, len) = (code << 6 | u32::from(byte & 0x3F), len + 1);
    }
    (code, len)
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_character_decodes() {
        for character in char::MIN..=char::MAX {
            let mut text = [b'a'; 5];
            let len = character.encode_utf8(&mut text).len();
            let mut rest = &text[..];
            assert_eq!(super::take(&mut rest), Some(character.into()));
            assert_eq!(rest.len(), 5 - len);
        }
    }
}
