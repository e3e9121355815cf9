//! A font at a scale: how large each line of a text is, and what is visible of it.

use core::num::NonZeroU8;

use embedded_graphics_core::geometry::Size;
use embedded_graphics_core::primitives::Rectangle;

use crate::clip::{offset, visible};
use crate::dots::{Extent, Text};
use crate::font::Font;
use crate::line::Line;
use crate::pen::Pen;

/// The part of a style that decides where pixels go. It has no colour type, so firmware holds one
/// copy of the code that uses it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Face<'a> {
    pub(crate) font: &'a Font<'a>,
    pub(crate) scale: NonZeroU8,
    pub(crate) fixed_width_digits: bool,
}

impl<'a> Face<'a> {
    /// `dots` in pixels.
    #[inline]
    pub(crate) fn pixels(&self, dots: u32) -> u32 {
        dots.saturating_mul(self.scale.get().into())
    }

    #[inline]
    pub(crate) fn height(&self) -> u32 {
        self.pixels(self.font.height.into())
    }

    #[inline]
    fn text(&self, bytes: &'a [u8], pen: &Pen) -> Text<'a> {
        Text {
            bytes,
            previous: pen.previous,
            fixed_width_digits: self.fixed_width_digits,
        }
    }

    /// Moves `pen` over text without line breaks, and gives the rectangle that the text covers.
    #[inline]
    pub(crate) fn pass(&self, bytes: &[u8], pen: &mut Pen) -> (Rectangle, Extent) {
        let extent = self.font.extent(&self.text(bytes, pen));
        let mut corner = pen.position;
        corner.x = corner
            .x
            .saturating_sub_unsigned(self.pixels(extent.start.into()));
        pen.position = offset(corner, self.pixels(extent.end), 0);
        pen.previous = extent.last;
        let size = Size::new(self.pixels(extent.width), self.height());
        (Rectangle::new(corner, size), extent)
    }

    /// Moves `pen` over `text` up to the end of the next line that shows within `bounds`.
    pub(crate) fn next_line(
        &self,
        text: &mut &'a [u8],
        pen: &mut Pen,
        bounds: &Rectangle,
    ) -> Option<Line<'a>> {
        loop {
            let bytes = pen.take_line(text, self.height())?;
            let text = self.text(bytes, pen);
            let (whole, extent) = self.pass(bytes, pen);
            if let Some(shown) = visible(&whole, bounds) {
                return Some(Line {
                    font: self.font,
                    scale: self.scale,
                    text,
                    start: extent.start,
                    corner: whole.top_left,
                    shown,
                });
            }
        }
    }
}
