//! What is visible of one line of text, as rows of pixels or as rectangles.

use core::num::{NonZeroU8, NonZeroUsize};
use core::ops::{ControlFlow, Range};

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use crate::cells::draw::Rows;
use crate::dots::{Depth, Dots, Text, View};
use crate::font::{Font, Glyphs};
use crate::magnify::Magnified;
use crate::tile::{Block, Paint};

pub(crate) struct Line<'a> {
    pub(crate) font: &'a Font<'a>,
    pub(crate) scale: NonZeroU8,
    pub(crate) text: Text<'a>,
    /// As [`Extent::start`](crate::dots::Extent::start).
    pub(crate) start: u16,
    /// The visible pixels, on the target.
    pub(crate) area: Rectangle,
    /// The same pixels, counted from the top left corner of the whole line.
    pub(crate) columns: Range<usize>,
    pub(crate) rows: Range<usize>,
}

impl<'a> Line<'a> {
    #[inline]
    fn view(&self) -> View<'a> {
        let scale = NonZeroUsize::from(self.scale);
        let dots = |pixels: &Range<usize>| pixels.start / scale..(pixels.end - 1) / scale + 1;
        View {
            text: self.text,
            start: self.start,
            columns: dots(&self.columns),
            rows: dots(&self.rows),
        }
    }

    /// Gives `take` the dots of the line at `depth`: that of the font, or one bit.
    #[inline]
    fn dots(&self, depth: Depth, erases: bool, mut take: impl FnMut(&mut dyn Dots)) {
        let view = self.view();
        match &self.font.glyphs {
            Glyphs::Cells(cells) => take(&mut Rows::new(cells, &view)),
            Glyphs::File(file, reader) => (reader.dots)(file, &view, depth, erases, &mut take),
        }
    }

    /// As [`dots`](Self::dots), enlarged to pixels. `erases` says that blank ones will be drawn too.
    #[inline]
    pub(crate) fn pixels(&self, depth: Depth, erases: bool, mut take: impl FnMut(&mut dyn Dots)) {
        self.dots(depth, erases, |dots| {
            let mut magnified;
            take(if self.scale.get() == 1 {
                dots
            } else {
                magnified = Magnified::new(dots, self.scale);
                &mut magnified
            });
        });
    }

    /// Gives `paint` the ink of each visible glyph, until it breaks.
    #[inline]
    pub(crate) fn ink(&self, paint: Paint<'_>) -> ControlFlow<()> {
        let view = self.view();
        match &self.font.glyphs {
            Glyphs::Cells(cells) => cells.tiles(&view, paint),
            Glyphs::File(file, reader) => (reader.tiles)(file, &view, paint),
        }
    }

    /// Gives `paint` all but the ink, for a style that has only a background.
    #[cfg(feature = "embedded-graphics")]
    pub(crate) fn around_ink(&self, paint: Paint<'_>) -> ControlFlow<()> {
        use crate::dots::{Stretch, leading, narrow};

        let (view, mut flow) = (self.view(), ControlFlow::Continue(()));
        self.dots(Depth::One, true, |dots| {
            let load = |part: Block, words: &mut [u32]| {
                for (word, y) in words.iter_mut().zip(part.rows) {
                    let mut x = part.columns.start;
                    while x < part.columns.end {
                        let Stretch { bits, count, .. } = dots.read(x, y);
                        let count = narrow(usize::from(count).min(part.columns.end - x));
                        *word |= (!bits & leading(count.into())) >> (x - part.columns.start);
                        x += usize::from(count);
                    }
                }
            };
            let (columns, rows) = (view.columns.clone(), view.rows.clone());
            flow = crate::tile::Tile::new().cover(Block { columns, rows }, &view, load, paint);
        });
        flow
    }

    /// Where a block of visible dots lies on the target.
    #[inline]
    pub(crate) fn area_of(&self, block: Block) -> Rectangle {
        let scale = usize::from(self.scale.get());
        let span = |dots: Range<usize>, visible: &Range<usize>, origin: i32| {
            let pixels = if scale == 1 {
                dots
            } else {
                let end = dots.end.saturating_mul(scale);
                (dots.start * scale).max(visible.start)..end.min(visible.end)
            };
            #[expect(clippy::cast_possible_truncation, reason = "within `area`")]
            let [before, len] =
                [pixels.start - visible.start, pixels.end - pixels.start].map(|n| n as u32);
            (origin.wrapping_add_unsigned(before), len)
        };
        let (x, width) = span(block.columns, &self.columns, self.area.top_left.x);
        let (y, height) = span(block.rows, &self.rows, self.area.top_left.y);
        Rectangle::new(Point::new(x, y), Size::new(width, height))
    }
}
