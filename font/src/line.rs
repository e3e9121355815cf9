//! What is visible of one line of text, as rows of pixels or as rectangles.

use core::num::{NonZeroU8, NonZeroUsize};
use core::ops::ControlFlow;

use embedded_graphics_core::geometry::Point;

use crate::cells::rows::Rows;
use crate::dots::{Depth, Dots, Text, View};
use crate::font::{Font, Glyphs};
use crate::interval::{Block, Interval};
use crate::magnify::Magnified;
use crate::tile::Paint;

pub(crate) struct Line<'a> {
    pub(crate) font: &'a Font<'a>,
    pub(crate) scale: NonZeroU8,
    pub(crate) text: Text<'a>,
    /// As [`Extent::start`](crate::dots::Extent::start).
    pub(crate) start: u16,
    /// The whole line's top left corner on the target.
    pub(crate) corner: Point,
    /// The visible pixels.
    pub(crate) shown: Block,
}

impl<'a> Line<'a> {
    fn view(&self) -> View<'a> {
        let scale = NonZeroUsize::from(self.scale);
        let dots = |pixels: Interval| Interval {
            start: pixels.start / scale,
            end: pixels.end.div_ceil(scale.get()),
        };
        View {
            text: self.text,
            start: self.start,
            shown: Block {
                columns: dots(self.shown.columns),
                rows: dots(self.shown.rows),
            },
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

    /// Calls `paint` with the set dots of each visible glyph, until it returns `Break`.
    #[inline]
    pub(crate) fn ink(&self, paint: Paint<'_>) -> ControlFlow<()> {
        let view = self.view();
        match &self.font.glyphs {
            Glyphs::Cells(cells) => cells.tiles(&view, paint),
            Glyphs::File(file, reader) => (reader.tiles)(file, &view, paint),
        }
    }

    /// Calls `paint` with the dots between the glyphs' own, for a style that has a background but
    /// no text colour.
    #[cfg(feature = "embedded-graphics")]
    pub(crate) fn around_ink(&self, paint: Paint<'_>) -> ControlFlow<()> {
        use crate::dots::{leading, narrow};

        let (shown, mut flow) = (self.view().shown, ControlFlow::Continue(()));
        self.dots(Depth::One, true, |dots| {
            let load = |part: Block, words: &mut [u32]| {
                let width = narrow(part.columns.len());
                for (word, y) in words.iter_mut().zip(part.rows.start..part.rows.end) {
                    let (mut ink, mut done) = (0, 0);
                    dots.seek(part.columns.start, y);
                    while done < width {
                        let (bits, count) = dots.next();
                        ink |= (bits & leading(count.into())).wrapping_shr(done.into());
                        done = done.wrapping_add(count);
                    }
                    *word = !ink & leading(width.into());
                }
            };
            flow = crate::tile::Tile::new().cover(shown, load, paint);
        });
        flow
    }

    /// The visible pixels of a block of visible dots.
    pub(crate) fn magnify(&self, dots: Block) -> Block {
        let scale = usize::from(self.scale.get());
        let pixels = |dots: Interval, shown: Interval| Interval {
            start: dots.start.wrapping_mul(scale).max(shown.start),
            end: dots.end.saturating_mul(scale).min(shown.end),
        };
        Block {
            columns: pixels(dots.columns, self.shown.columns),
            rows: pixels(dots.rows, self.shown.rows),
        }
    }
}
