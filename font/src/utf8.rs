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
    // The bit after the leading ones is 0, so one mask serves for three bytes and for four.
    let mut code = u32::from(first & if first < 0xE0 { 0x1F } else { 0x0F });
    while let [byte @ 0x80..0xC0, rest @ ..] = *text {
        code = code << 6 | u32::from(byte & 0x3F);
        *text = rest;
    }
    Some(code)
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
