//! Font tables from C programs, used in place.

use core::num::NonZeroU8;

use crate::bytes::Bytes;
use crate::cells::data::{Cells, Layout, RowFn};
use crate::error::TableError;
use crate::font::Font;

const MAX_WIDTH: u8 = 16;
const MAX_SPACING: u8 = 8;
/// Columns, rows and bytes per glyph.
const HEADER_BYTES: u8 = 3;

/// Describes a font table from a C program, so that its bytes serve unchanged.
///
/// In every layout a set bit is a dot of the glyph, and the glyphs follow one another with no gap,
/// for consecutive code points from the space on. [`table_font!`](crate::table_font) checks the
/// table at compile time, [`build`](Self::build) at run time.
///
/// ```
/// use glcd_font::{Font, Table, table_font};
///
/// const DIGITS: &[u8] = &[
///     0x1F, 0x11, 0x1F, // 0
///     0x12, 0x1F, 0x10, // 1
/// ];
/// static FONT: Font = table_font!(Table::columns(DIGITS, 3).first_char('0'));
///
/// assert!(FONT.contains('1') && !FONT.contains('2'));
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Table<'a> {
    bytes: &'a [u8],
    shape: Shape,
    first: char,
    last: Option<char>,
    spacing: u8,
    baseline: Option<u8>,
}

#[derive(Clone, Copy, Debug)]
enum Shape {
    Rows { width: u8, height: u8 },
    Columns { width: u8 },
    Header,
}

impl<'a> Table<'a> {
    /// Rows from the top, as in application notes CAN-029 and CAN-094.
    ///
    /// A row is one byte if `width` is at most 8, else two, the left one first. Bit 7 is on the
    /// left, and bits beyond `width` are ignored. The cell is `width` by `height`.
    pub const fn rows(bytes: &'a [u8], width: u8, height: u8) -> Self {
        Self::new(bytes, Shape::Rows { width, height }, 0)
    }

    /// Columns from the left, one byte each with bit 0 on top, as in application note CAN-003.
    ///
    /// The cell is `width + 1` by 8: a blank column follows each glyph, and all eight bits show.
    pub const fn columns(bytes: &'a [u8], width: u8) -> Self {
        Self::new(bytes, Shape::Columns { width }, 1)
    }

    /// [Rows](Self::rows) behind a header, as in James P. Lynch's tables for the Nokia 6100 and
    /// the Elektronika Praktyczna article.
    ///
    /// The header takes the place of one glyph. Its first three bytes are the columns, the rows
    /// and the bytes per glyph; the rest are ignored. Pass a `[[u8; N]; M]` as
    /// `TABLE.as_flattened()`, which is `const` from Rust 1.87.
    pub const fn with_header(bytes: &'a [u8]) -> Self {
        Self::new(bytes, Shape::Header, 0)
    }

    const fn new(bytes: &'a [u8], shape: Shape, spacing: u8) -> Self {
        Self {
            bytes,
            shape,
            first: ' ',
            last: None,
            spacing,
            baseline: None,
        }
    }

    /// The character of the first glyph, if it is not the space.
    pub const fn first_char(mut self, first: char) -> Self {
        self.first = first;
        self
    }

    /// The character of the last glyph. With it, a table that has whole glyphs too many or too
    /// few is refused as well.
    pub const fn last_char(mut self, last: char) -> Self {
        self.last = Some(last);
        self
    }

    /// Blank columns after each glyph, up to 8. The default is 1 for columns and 0 for rows.
    pub const fn spacing(mut self, columns: u8) -> Self {
        self.spacing = columns;
        self
    }

    /// The lowest row of the capitals, counted from 0. By default an eighth of the cell, rounded
    /// down, lies below it.
    pub const fn baseline(mut self, row: u8) -> Self {
        self.baseline = Some(row);
        self
    }

    /// Checks the table against its description.
    ///
    /// # Errors
    ///
    /// See [`TableError`].
    pub const fn build(self) -> Result<Font<'a>, TableError> {
        let (width, height, declared) = match (self.shape, self.bytes) {
            (_, []) => return Err(TableError::Empty),
            (Shape::Rows { width, height }, _) => (width, height, None),
            (Shape::Columns { width }, _) => (width, 8, None),
            (Shape::Header, &[width, height, bytes, ..]) => (width, height, Some(bytes)),
            (Shape::Header, _) => return Err(TableError::Header),
        };
        let (layout, stride) = match self.shape {
            Shape::Columns { .. } => (Layout::Columns, width as u16),
            _ => Layout::rows(width, height),
        };
        let (Some(glyph_width), 1..=MAX_WIDTH, 1..) = (NonZeroU8::new(width), width, stride) else {
            return Err(TableError::GlyphSize { width, height });
        };
        let header = match declared {
            None => 0,
            Some(bytes @ HEADER_BYTES..) if bytes as u16 == stride => bytes as usize,
            Some(_) => return Err(TableError::Header),
        };
        let (bitmap, consecutive) = match self.glyphs(header, stride as usize) {
            Ok(glyphs) => glyphs,
            Err(error) => return Err(error),
        };
        let baseline = match self.baseline {
            None => (height - height / 8).saturating_sub(1),
            Some(row) if row < height => row,
            Some(_) => return Err(TableError::Baseline),
        };
        if self.spacing > MAX_SPACING {
            return Err(TableError::Spacing);
        }
        let cells = Cells {
            bytes: Bytes::Slice(bitmap),
            first: self.first,
            consecutive,
            extras: 0,
            ascii_bytes: 0,
            layout,
            stride,
            ink: Cells::ink(width),
            width: glyph_width.saturating_add(self.spacing),
            height,
            row: RowFn::TABLE,
        };
        Ok(Font::from_cells(cells, baseline))
    }

    /// The bytes after the header, and how many glyphs they are.
    const fn glyphs(&self, header: usize, stride: usize) -> Result<(&'a [u8], usize), TableError> {
        let bytes = self.bytes.len();
        let (Some(0), Some((_, bitmap))) = (
            bytes.checked_rem(stride),
            self.bytes.split_at_checked(header),
        ) else {
            return Err(TableError::Length {
                bytes,
                bytes_per_glyph: stride,
            });
        };
        let Some(found @ 1..) = bitmap.len().checked_div(stride) else {
            return Err(TableError::Empty);
        };
        if let Some(last) = self.last {
            let expected = (last as u32 + 1).saturating_sub(self.first as u32);
            if expected as u64 != found as u64 {
                return Err(TableError::GlyphCount { expected, found });
            }
        }
        Ok((bitmap, found))
    }
}
