//! Why a C table is refused.

use core::fmt;

/// Why a [`Table`](crate::Table) is not a font.
///
/// ```
/// use glcd_font::{Table, TableError};
///
/// let error = Table::columns(&[0; 479], 5).build().unwrap_err();
/// assert_eq!(error, TableError::Length { bytes: 479, bytes_per_glyph: 5 });
/// assert_eq!(
///     error.to_string(),
///     "the font table's length is not a whole number of glyphs: 479 bytes at 5 a glyph",
/// );
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TableError {
    /// The table holds no glyph.
    Empty,
    /// The table ends part-way through a glyph.
    Length {
        /// The length of the whole table.
        bytes: usize,
        /// What the layout and the glyph size call for.
        bytes_per_glyph: usize,
    },
    /// The table does not end at the character given to [`last_char`](crate::Table::last_char).
    GlyphCount {
        /// How many characters there are from the first to the last.
        expected: u32,
        /// How many glyphs the table holds.
        found: usize,
    },
    /// The header is cut short, or its third byte is not the size of a glyph of its columns and
    /// rows, or is too small for the header itself.
    Header,
    /// The width is not from 1 to 16, or the height is 0.
    GlyphSize {
        /// In dots.
        width: u8,
        /// In dots.
        height: u8,
    },
    /// The spacing is over 8.
    Spacing,
    /// The baseline lies below the cell.
    Baseline,
}

impl TableError {
    /// The cause without its figures, which a compile-time error cannot format.
    pub const fn message(&self) -> &'static str {
        match self {
            Self::Empty => "the font table holds no glyph",
            Self::Length { .. } => "the font table's length is not a whole number of glyphs",
            Self::GlyphCount { .. } => "the font table does not end at its last character",
            Self::Header => "the font table does not start with columns, rows and bytes per glyph",
            Self::GlyphSize { .. } => "glyphs must be 1 to 16 dots wide and at least 1 high",
            Self::Spacing => "the spacing between glyphs must be at most 8",
            Self::Baseline => "the baseline must be a row of the cell",
        }
    }
}

impl fmt::Display for TableError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())?;
        match self {
            Self::Length {
                bytes,
                bytes_per_glyph,
            } => write!(f, ": {bytes} bytes at {bytes_per_glyph} a glyph"),
            Self::GlyphCount { expected, found } => write!(f, ": {found} glyphs, not {expected}"),
            Self::GlyphSize { width, height } => write!(f, ", not {width}x{height}"),
            _ => Ok(()),
        }
    }
}

impl core::error::Error for TableError {}
