//! The ways in which tables pack the dots of one glyph into bytes.

use crate::font::make::Glyph;

#[derive(Clone, Copy, PartialEq)]
pub enum Packing {
    /// Rows of whole bytes, with bit 7 on the left.
    Rows,
    /// Rows of whole bytes, with bit 0 on the left.
    RowsLsb,
    /// Pages of 8 rows, each with a byte a column and bit 0 on top.
    Pages,
    /// As `Pages`, but the rows of a part-filled last page are in its high bits.
    ShiftedPages,
    /// Columns of whole bytes, with bit 0 on top.
    Columns,
}

#[derive(Clone, Copy)]
pub struct Cell {
    pub packing: Packing,
    pub width: u8,
    pub height: u8,
}

impl Cell {
    pub fn new(packing: Packing, width: u8, height: u8) -> Self {
        Self {
            packing,
            width,
            height,
        }
    }

    /// The width and the height that the bytes have room for.
    pub fn padded_size(self) -> (usize, usize) {
        let (width, height) = (usize::from(self.width), usize::from(self.height));
        match self.packing {
            Packing::Rows | Packing::RowsLsb => (width.next_multiple_of(8), height),
            _ => (width, height.next_multiple_of(8)),
        }
    }

    pub fn byte_len(self) -> usize {
        let (width, height) = self.padded_size();
        width * height / 8
    }

    /// Whether a dot is set, anywhere within the padded size.
    pub fn dot(self, bytes: &[u8], x: usize, y: usize) -> bool {
        let (width, height) = self.padded_size();
        let (byte, bit) = match self.packing {
            Packing::Rows => ((y * width + x) / 8, 7 - x % 8),
            Packing::RowsLsb => ((y * width + x) / 8, x % 8),
            Packing::ShiftedPages if y >= height - 8 => (
                y / 8 * width + x,
                (y + height - usize::from(self.height)) % 8,
            ),
            Packing::Pages | Packing::ShiftedPages => (y / 8 * width + x, y % 8),
            Packing::Columns => ((x * height + y) / 8, y % 8),
        };
        bytes[byte] >> bit & 1 == 1
    }

    /// The size that holds the cell and any dots that `bytes` have in its padding.
    pub fn size_with_padding_dots(self, bytes: &[u8]) -> (usize, usize) {
        let (width, height) = self.padded_size();
        let mut size = (usize::from(self.width), usize::from(self.height));
        for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
            if (x >= size.0 || y >= size.1) && self.dot(bytes, x, y) {
                size = (size.0.max(x + 1), size.1.max(y + 1));
            }
        }
        size
    }

    /// The glyph in `bytes`, which are at least [`byte_len`](Self::byte_len) long.
    pub fn glyph(self, bytes: &[u8]) -> Glyph {
        let (width, height) = (self.width.into(), self.height.into());
        let index = |coordinate: i32| coordinate.unsigned_abs() as usize;
        Glyph::new(0..width, 0..height, width, |x, y| {
            self.dot(bytes, index(x), index(y)).into()
        })
    }

    /// The glyphs of a fixed-width table. The cell must not be empty.
    pub fn glyphs(self, bytes: &[u8]) -> Vec<Glyph> {
        let cells = bytes.chunks_exact(self.byte_len());
        cells.map(|cell| self.glyph(cell)).collect()
    }
}

/// An array's numbers as bytes. Negative ones, from `signed char` or `~`, wrap as they do in C.
pub fn bytes(numbers: &[i64]) -> Result<Vec<u8>, String> {
    let byte = |(index, &number): (usize, &i64)| match number {
        -256..=255 => Ok(number.to_le_bytes()[0]),
        _ => Err(format!(
            "the value {number:#X} at index {index} is not a byte; only --layout rows takes 16-bit values"
        )),
    };
    numbers.iter().enumerate().map(byte).collect()
}
