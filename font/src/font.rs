//! A font of either kind: equal cells, or a font file.

use core::fmt;

use embedded_graphics_core::geometry::Size;

use crate::bitmap::Bitmap;
use crate::cells::data::Cells;
use crate::cells::rows::Rows;
use crate::dots::{Depth, Dots, Extent, Text};
use crate::file::data::File;
use crate::file::error::FileError;
use crate::file::reader::{READER, Reader};
use crate::interval::Block;

/// A bitmap font: a built-in one, a file from `glcd font` ([`font_file!`]), or a C table
/// ([`table_font!`]).
///
/// ```
/// use embedded_graphics::prelude::Size;
/// use glcd_font::FONT_5X7;
///
/// assert_eq!(FONT_5X7.cell_size(), Size::new(6, 8));
/// assert!(FONT_5X7.contains('ñ'));
/// assert!(!FONT_5X7.contains('字'));
/// ```
///
/// [`font_file!`]: crate::font_file
/// [`table_font!`]: crate::table_font
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Font<'a> {
    pub(crate) glyphs: Glyphs<'a>,
    width: u8,
    pub(crate) height: u8,
    baseline: u8,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Glyphs<'a> {
    Cells(Cells<'a>),
    File(File<'a>, &'static Reader),
}

impl<'a> Font<'a> {
    /// Checks a font file, which is then read in place. Bytes after its end are ignored.
    ///
    /// This is for a file that arrives at run time; [`font_file!`](crate::font_file) checks a
    /// constant one at compile time.
    ///
    /// # Errors
    ///
    /// See [`FileError`].
    pub const fn from_bytes(bytes: &'a [u8]) -> Result<Self, FileError> {
        match File::new(bytes) {
            Ok(file) => Ok(Self {
                glyphs: Glyphs::File(file, &READER),
                width: file.widest,
                height: file.height,
                baseline: file.baseline,
            }),
            Err(error) => Err(error),
        }
    }

    pub(crate) const fn from_cells(cells: Cells<'a>, baseline: u8) -> Self {
        Self {
            glyphs: Glyphs::Cells(cells.with_ascii()),
            width: cells.width.get(),
            height: cells.height,
            baseline,
        }
    }

    /// The distance from one character to the next, and from one line to the next. In a
    /// proportional font the width is that of the widest character.
    pub const fn cell_size(&self) -> Size {
        Size::new(self.width as u32, self.height as u32)
    }

    /// The lowest row of a capital letter, counted from 0 at the top of the cell.
    pub const fn baseline(&self) -> u32 {
        self.baseline as u32
    }

    /// Whether `character` has a glyph. One that has none is drawn as a replacement mark.
    pub fn contains(&self, character: char) -> bool {
        match &self.glyphs {
            Glyphs::Cells(cells) => cells.index(character.into()).is_some(),
            Glyphs::File(file, reader) => (reader.contains)(file, character.into()),
        }
    }

    #[inline]
    pub(crate) fn extent(&self, text: &Text<'_>) -> Extent {
        match &self.glyphs {
            Glyphs::Cells(cells) => cells.extent(text.bytes),
            Glyphs::File(file, reader) => (reader.extent)(file, text),
        }
    }

    /// ORs the glyphs of `text` into `bitmap`, and drops from the start of `text` those that do not
    /// reach beyond it on the right. The bits after a row's last dot are left arbitrary.
    #[inline]
    pub(crate) fn render(&self, text: &mut Text<'_>, bitmap: &mut Bitmap<'_>) {
        match &self.glyphs {
            Glyphs::Cells(cells) => cells.render(text, bitmap),
            Glyphs::File(file, reader) => (reader.render)(file, text, bitmap),
        }
    }

    /// Gives `take` a reader for the `shown` dots of `text`.
    #[inline]
    pub(crate) fn with_dots(
        &self,
        text: &Text<'_>,
        shown: &Block,
        depth: Depth,
        take: &mut impl FnMut(&mut dyn Dots),
    ) {
        match &self.glyphs {
            Glyphs::Cells(cells) => take(&mut Rows::new(cells, text.bytes, shown.columns.start)),
            Glyphs::File(file, reader) => (reader.with_dots)(file, text, shown, depth, take),
        }
    }

    #[inline]
    pub(crate) fn is_antialiased(&self) -> bool {
        matches!(&self.glyphs, Glyphs::File(file, _) if file.depth() > 1)
    }

    /// The rows of an underline or a strikethrough.
    #[inline]
    pub(crate) fn rule_thickness(&self) -> u32 {
        match self.glyphs {
            Glyphs::Cells(_) => 1,
            Glyphs::File(..) => (u32::from(self.height) / 16).max(1),
        }
    }

    fn glyph_count(&self) -> usize {
        match &self.glyphs {
            Glyphs::Cells(cells) => cells.consecutive + cells.extras,
            Glyphs::File(file, _) => file.glyph_count.into(),
        }
    }
}

/// For `__in_progmem!`.
#[cfg(target_arch = "avr")]
#[doc(hidden)]
impl<'a> Font<'a> {
    pub const fn __bytes(&self) -> &'a [u8] {
        match &self.glyphs {
            Glyphs::Cells(Cells { bytes, .. }) | Glyphs::File(File { bytes, .. }, _) => {
                bytes.slice()
            }
        }
    }

    pub const fn __moved_to(mut self, copy: crate::progmem::ProgMem) -> Self {
        let (Glyphs::Cells(Cells { bytes, .. }) | Glyphs::File(File { bytes, .. }, _)) =
            &mut self.glyphs;
        *bytes = crate::bytes::Bytes::ProgMem(copy);
        self
    }
}

impl fmt::Debug for Font<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Font")
            .field("width", &self.width)
            .field("height", &self.height)
            .field("glyphs", &self.glyph_count())
            .finish_non_exhaustive()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Font<'_> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "Font {{ width: {}, height: {}, glyphs: {}, .. }}",
            self.width,
            self.height,
            self.glyph_count()
        );
    }
}
