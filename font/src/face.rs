//! A font at a scale: how large each line of a text is.

use core::num::NonZeroU8;

use embedded_graphics_core::geometry::Size;
use embedded_graphics_core::primitives::Rectangle;

use crate::clip::offset;
use crate::dots::Text;
use crate::font::Font;
use crate::interval::signed;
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
    pub(crate) fn text(&self, bytes: &'a [u8], pen: &Pen) -> Text<'a> {
        Text {
            bytes,
            pen: 0,
            previous: pen.previous,
            erases: false,
            fixed_width_digits: self.fixed_width_digits,
        }
    }

    /// Moves `pen` over text without line breaks, and gives the rectangle that the text covers. The
    /// columns of `text` then count from that rectangle's left edge.
    #[inline]
    pub(crate) fn pass(&self, text: &mut Text<'_>, pen: &mut Pen) -> Rectangle {
        let extent = self.font.extent(text);
        let mut corner = pen.position;
        corner.x = (corner.x).saturating_sub_unsigned(self.pixels(extent.start.into()));
        pen.position = offset(corner, self.pixels(extent.end), 0);
        (pen.previous, text.pen) = (extent.last, signed(extent.start.into()));
        Rectangle::new(corner, Size::new(self.pixels(extent.width), self.height()))
    }

    /// As [`pass`](Self::pass), for text that is only measured.
    #[inline]
    pub(crate) fn measure(&self, bytes: &[u8], pen: &mut Pen) -> Rectangle {
        self.pass(&mut self.text(bytes, pen), pen)
    }
}
