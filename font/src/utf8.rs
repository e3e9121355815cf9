//! Walks valid UTF-8 as bytes, which takes less flash and stack than a `str` and `Chars`.

#[inline]
pub(crate) fn starts_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}

/// `text` without its first `count` characters.
#[inline]
pub(crate) fn skip(mut text: &[u8], mut count: u32) -> &[u8] {
    while let [byte, rest @ ..] = text {
        if starts_character(*byte) {
            if count == 0 {
                break;
            }
            count -= 1;
        }
        text = rest;
    }
    text
}

/// The first code point of `text`, and what follows it. Past the end there are spaces.
#[inline]
pub(crate) fn decode(text: &[u8]) -> (u32, &[u8]) {
    let Some((&first, mut rest)) = text.split_first() else {
        return (b' '.into(), text);
    };
    if first.is_ascii() {
        return (first.into(), rest);
    }
    let mut code = u32::from(first) & 0x7F >> first.leading_ones();
    while let [byte @ 0x80..0xC0, tail @ ..] = rest {
        code = code << 6 | u32::from(byte & 0x3F);
        rest = tail;
    }
    (code, rest)
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_character_decodes() {
        for character in char::MIN..=char::MAX {
            let mut text = [b'a'; 5];
            let len = character.encode_utf8(&mut text).len();
            assert_eq!(super::decode(&text), (character.into(), &text[len..]));
        }
    }
}
