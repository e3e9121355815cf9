//! What the user can say about a table.

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Layout {
    /// Rows from the top, bit 7 on the left
    Rows,
    /// Rows from the top, bit 0 on the left
    RowsLsb,
    /// Columns of 8 rows, bit 0 on top; a taller glyph page by page
    Columns,
    /// Whole columns, each with all its bytes from the top, bit 0 on top
    TallColumns,
    /// MikroElektronika's GLCD Font Creator: each glyph's width, then tall columns
    Mikroe,
    /// These three have a header. Name one only if a table fits several
    Utft,
    Openglcd,
    Lynch,
}

#[derive(Default)]
pub struct Options<'a> {
    pub array: Option<&'a str>,
    pub defines: &'a [String],
    pub layout: Option<Layout>,
    /// The width and the height of a glyph.
    pub size: Option<(u8, u8)>,
    /// The code of the first glyph.
    pub first: Option<u32>,
    /// The code of each glyph, for a table that skips some.
    pub codes: Option<&'a [char]>,
}

impl Options<'_> {
    /// For a table that describes itself, as `what` does.
    pub(super) fn refuse_geometry(&self, what: &str) -> Result<(), String> {
        match (self.layout, self.size, self.first) {
            (None, None, None) => Ok(()),
            _ => Err(format!("{what} takes no --layout, --size or --first")),
        }
    }
}
