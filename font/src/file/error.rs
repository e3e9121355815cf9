//! Why a font file is refused.

use core::fmt;

/// Why bytes are not a font file.
///
/// ```
/// use glcd_font::{FileError, Font};
///
/// let error = Font::from_bytes(b"STARTFONT 2.1").unwrap_err();
/// assert_eq!(error, FileError::NotAFont);
/// assert_eq!(error.to_string(), "this is not a font file: make one with `glcd font`");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum FileError {
    /// The bytes do not start with `GLCF`.
    NotAFont,
    /// The file has this version of the format, which this release cannot read.
    Version(u8),
    /// The file is shorter than its header says.
    Truncated {
        /// In bytes.
        expected: u32,
        /// In bytes.
        found: usize,
    },
    /// A field of the header is out of range, or the tables that it counts do not fit in the file.
    Header,
    /// The character ranges are out of order, or name a glyph that does not exist.
    Ranges,
    /// The glyph of this number reaches below the line or past the end of the file, or has a
    /// rectangle outside its box.
    Glyph(u16),
    /// The kerning pairs are out of order, or name a glyph that does not exist.
    Kerning,
}

impl FileError {
    /// The cause without its figures, which a compile-time error cannot format.
    #[doc(hidden)]
    pub const fn message(&self) -> &'static str {
        match self {
            Self::NotAFont => "this is not a font file: make one with `glcd font`",
            Self::Version(_) => "this release of glcd-font cannot read the font file's version",
            Self::Truncated { .. } => "the font file is cut short",
            Self::Header => "the font file's header is damaged",
            Self::Ranges => "the font file's character ranges are damaged",
            Self::Glyph(_) => "a glyph of the font file lies outside the line or the file",
            Self::Kerning => "the font file's kerning pairs are damaged",
        }
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())?;
        match self {
            Self::Version(version) => write!(f, ", {version}"),
            Self::Truncated { expected, found } => write!(f, ": {found} bytes of {expected}"),
            Self::Glyph(number) => write!(f, ": glyph {number}"),
            _ => Ok(()),
        }
    }
}

impl core::error::Error for FileError {}
