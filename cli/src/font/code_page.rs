//! Code pages: which character each code of a bitmap font stands for.

use std::str::FromStr;

use encoding_rs::Encoding;
use yore::code_pages as dos;

#[derive(Clone, Copy)]
pub enum CodePage {
    Ascii,
    /// The codes are code points. Latin-1 is the first 256 of them.
    Unicode,
    Dos(&'static (dyn yore::CodePage + Sync)),
    Web(&'static Encoding),
}

impl CodePage {
    pub fn decode(self, code: u32) -> Option<char> {
        let byte = || u8::try_from(code).ok().map(|byte| [byte]);
        match self {
            Self::Ascii => char::from_u32(code).filter(char::is_ascii),
            Self::Unicode => char::from_u32(code),
            Self::Dos(page) => page.decode(&byte()?).ok()?.chars().next(),
            Self::Web(page) => page
                .decode_without_bom_handling_and_without_replacement(&byte()?)?
                .chars()
                .next(),
        }
    }
}

impl FromStr for CodePage {
    type Err = &'static str;

    /// Takes the usual names, and the `CHARSET_REGISTRY-CHARSET_ENCODING` of X11 fonts.
    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let name = name.to_ascii_lowercase();
        let name = name.trim_start_matches("microsoft-");
        let compact = name.replace(['-', '_'], "");
        Ok(match compact.trim_start_matches("ibm").trim_start_matches("cp") {
            // Browsers, and so `encoding_rs`, take the names of these two for Windows-1252.
            "ascii" | "usascii" | "iso646.1991irv" => Self::Ascii,
            "latin1" | "iso88591" | "unicode" | "iso106461" => Self::Unicode,
            "koi8r" => Self::Web(encoding_rs::KOI8_R),
            "koi8u" => Self::Web(encoding_rs::KOI8_U),
            // With the IBM PC's symbols for the control codes, as font tables have them.
            "437" => Self::Dos(&dos::CP437G),
            "737" => Self::Dos(&dos::CP737),
            "850" => Self::Dos(&dos::CP850),
            "852" => Self::Dos(&dos::CP852),
            "855" => Self::Dos(&dos::CP855),
            "857" => Self::Dos(&dos::CP857),
            _ => [name, &compact]
                .into_iter()
                .filter_map(|label| Encoding::for_label(label.as_bytes()))
                .find(|encoding| encoding.is_single_byte())
                .map(Self::Web)
                .ok_or(
                    "expected a code page of one byte a character, such as cp437, cp866, cp1250, cp1251, koi8-r, latin1 or iso-8859-2, or else ascii or unicode",
                )?,
        })
    }
}
