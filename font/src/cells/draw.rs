//! Measuring a line of monospaced text, and cutting it into tiles to draw it without a background.

use core::ops::ControlFlow;

use super::data::{Cells, RowReader};
use crate::dots::{Extent, View, leading, narrow};
use crate::interval::{Block, Interval};
use crate::tile::{Paint, Tile};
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

    /// Paints the visible glyphs one by one.
    pub(crate) fn tiles(&self, view: &View<'_>, paint: Paint<'_>) -> ControlFlow<()> {
        let (mut tile, mut text, mut x) = (Tile::new(), view.text.bytes, 0);
        while let Some(code) = utf8::take(&mut text).filter(|_| x < view.shown.columns.end) {
            let (start, end) = (x, x.saturating_add(self.width.get().into()));
            let load = |part: Block, words: &mut [u32]| {
                let column = narrow(part.columns.start.wrapping_sub(start));
                let visible = leading(narrow(part.columns.len()).into());
                for (word, y) in words.iter_mut().zip(part.rows.start..part.rows.end) {
                    *word = RowReader::new(self).dots(code, column, narrow(y)) & visible;
                }
            };
            if let Some(columns) = (Interval { start, end }).within(view.shown.columns) {
                tile.cover(
                    Block {
                        columns,
                        ..view.shown
                    },
                    load,
                    paint,
                )?;
            }
            x = end;
        }
        ControlFlow::Continue(())
    }
}
