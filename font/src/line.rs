//! What is visible of one line of text.

use core::num::{NonZeroU8, NonZeroUsize};

use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::primitives::Rectangle;

use crate::clip::{area, visible};
use crate::dots::Text;
use crate::face::Face;
use crate::interval::{Block, Interval};
use crate::pen::Pen;

pub(crate) struct Line<'a> {
    pub(crate) text: Text<'a>,
    /// The whole line's top left corner on the target.
    pub(crate) corner: Point,
    /// The visible pixels, and the dots that they show.
    pub(crate) pixels: Block,
    pub(crate) dots: Block,
    /// Whether nothing is clipped.
    pub(crate) is_whole: bool,
}

impl<'a> Line<'a> {
    /// Takes the next line that shows within `bounds` off `unread`, and moves `pen` to its end.
    pub(crate) fn take(
        face: &Face<'a>,
        unread: &mut &'a [u8],
        pen: &mut Pen,
        bounds: &Rectangle,
    ) -> Option<Self> {
        loop {
            let bytes = pen.take_line(unread, face.height())?;
            let mut text = face.text(bytes, pen);
            let whole = face.pass(&mut text, pen);
            if let Some(pixels) = visible(&whole, bounds) {
                let scale = NonZeroUsize::from(face.scale);
                let dots = |pixels: Interval| Interval {
                    start: pixels.start / scale,
                    end: (pixels.end.wrapping_sub(1) / scale).wrapping_add(1),
                };
                let (columns, rows) = (dots(pixels.columns), dots(pixels.rows));
                return Some(Self {
                    text,
                    corner: whole.top_left,
                    pixels,
                    is_whole: area(whole.top_left, pixels).size == whole.size,
                    dots: Block { columns, rows },
                });
            }
        }
    }

    /// The visible pixels of a block of visible dots.
    #[inline]
    pub(crate) fn magnify(&self, dots: Block, scale: NonZeroU8) -> Block {
        let scale = usize::from(scale.get());
        if scale == 1 {
            return dots;
        }
        let pixels = |dots: Interval, shown: Interval| Interval {
            start: dots.start.wrapping_mul(scale).max(shown.start),
            end: dots.end.saturating_mul(scale).min(shown.end),
        };
        Block {
            columns: pixels(dots.columns, self.pixels.columns),
            rows: pixels(dots.rows, self.pixels.rows),
        }
    }
}
