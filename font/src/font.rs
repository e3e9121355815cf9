//! A set of glyphs, and how a character finds its own.

use core::fmt;
use core::num::NonZeroU8;

use embedded_graphics_core::geometry::Size;

use crate::glyph::{Glyph, Layout};

/// A monospaced bitmap font: one of the built-in ones, or a C table read by [`Table`].
///
/// Every character takes one cell, which includes the space around the glyph.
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
/// [`Table`]: crate::Table
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Font<'a> {
    /// The glyphs of the consecutive characters, then those of `extras`.
    pub(crate) bitmap: &'a [u8],
    /// The first of the consecutive characters.
    pub(crate) first: char,
    pub(crate) consecutive: usize,
    /// The remaining code points, in rising order. The last is the replacement mark.
    pub(crate) extras: &'a [u16],
    pub(crate) layout: Layout,
    /// Bytes from one glyph to the next.
    pub(crate) stride: u16,
    /// The bits of a row that belong to the glyph; the others are spacing or padding.
    pub(crate) ink: u32,
    /// The width of a cell, at most 24.
    pub(crate) width: NonZeroU8,
    pub(crate) height: u8,
    pub(crate) baseline: u8,
}

impl Font<'_> {
    /// The distance from one character to the next, and from one line to the next.
    pub const fn cell_size(&self) -> Size {
        Size::new(self.width.get() as u32, self.height as u32)
    }

    /// The lowest row of a capital letter, counted from 0 at the top of the cell.
    pub const fn baseline(&self) -> u32 {
        self.baseline as u32
    }

    /// Whether `character` has a glyph. One that has none is drawn as a replacement mark.
    pub fn contains(&self, character: char) -> bool {
        self.index(character).is_some()
    }

    #[inline]
    pub(crate) fn glyph(&self, character: char) -> Glyph<'_> {
        let mark = || Some(self.consecutive + self.extras.len().checked_sub(1)?);
        let stride = usize::from(self.stride);
        let bytes = self
            .index(character)
            .or_else(mark)
            .and_then(|index| self.bitmap.get(index * stride..)?.get(..stride));
        Glyph::new(self, bytes)
    }

    #[inline]
    fn index(&self, character: char) -> Option<usize> {
        match usize::try_from(u32::from(character).wrapping_sub(self.first.into())) {
            Ok(index) if index < self.consecutive => Some(index),
            _ => self.extra_index(character),
        }
    }

    #[inline(never)]
    fn extra_index(&self, character: char) -> Option<usize> {
        // Unicode has each of these twice, and keyboards disagree on which to type.
        let character = match character {
            '\u{3BC}' => '\u{B5}',   // Greek mu, micro sign
            '\u{2126}' => '\u{3A9}', // ohm sign, Greek omega
            other => other,
        };
        let code = u16::try_from(character).ok()?;
        Some(self.consecutive + self.extras.binary_search(&code).ok()?)
    }

    fn glyph_count(&self) -> usize {
        self.consecutive + self.extras.len()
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
            self.width.get(),
            self.height,
            self.glyph_count()
        );
    }
}
