//! Measuring a line of monospaced text, and rendering a tile of it.

use super::data::{Cells, RowReader};
use crate::bitmap::Bitmap;
use crate::dots::{Extent, Text, narrow};
use crate::interval::signed;
use crate::utf8;

impl Cells<'_> {
    #[inline]
    pub(crate) fn extent(&self, text: &[u8]) -> Extent {
        let count = u32::try_from(utf8::count(text)).unwrap_or(u32::MAX);
        let width = count.saturating_mul(self.width.get().into());
        Extent {
            width,
            start: 0,
            end: width,
            last: None,
        }
    }

    /// As [`Font::render`](crate::Font::render), for a bitmap of one word a row.
    pub(crate) fn render(&self, text: &mut Text<'_>, tile: &mut Bitmap<'_>) {
        let (width, columns) = (isize::from(self.width.get()), tile.block.columns);
        let (mut unread, end) = (text.bytes, signed(columns.len()));
        // The glyph's first column, counted from the tile's.
        let mut x = text.pen.wrapping_sub_unsigned(columns.start);
        while let Some(code) = utf8::take(&mut unread) {
            let right = x.wrapping_add(width);
            if right <= end {
                (text.bytes, text.pen) = (unread, text.pen.wrapping_add(width));
            } else if x > 0 {
                tile.block.columns.end = columns.start.wrapping_add_signed(x.min(end));
                return;
            }
            if right > 0 {
                let rows = narrow(tile.block.rows.start)..narrow(tile.block.rows.end);
                let (hidden, gap) = (x.min(0).unsigned_abs(), x.max(0).unsigned_abs());
                for (word, y) in tile.words.iter_mut().zip(rows) {
                    *word |= RowReader::new(self).dots(code, narrow(hidden), y) >> (gap % 32);
                }
            }
            x = right;
        }
    }
}
