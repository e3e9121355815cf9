//! A set of glyphs, and how a character finds its own.

use core::fmt;
use core::num::NonZeroU8;

use embedded_graphics_core::geometry::Size;

use crate::glyph::{Glyph, Layout};
use crate::scan::BATCH;

const MICRO_SIGN: u16 = 0xB5;
const GREEK_MU: u16 = 0x3BC;
const GREEK_OMEGA: u16 = 0x3A9;
const OHM_SIGN: u16 = 0x2126;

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
    pub(crate) ascii: Ascii<'a>,
}

/// What the inner loop of opaque text needs to find a glyph from a byte, worked out beforehand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Ascii<'a> {
    /// The glyphs of the characters below 128, if they have one byte a row.
    pub(crate) bitmap: &'a [u8],
    /// The bytes that the characters before the first would take.
    pub(crate) skipped: usize,
    /// How many cells fit in a batch.
    pub(crate) per_batch: u8,
}

impl Ascii<'_> {
    pub(crate) const NONE: Self = Self {
        bitmap: &[],
        skipped: 0,
        per_batch: 0,
    };
}

impl Font<'_> {
    /// Fills in `ascii` from the other fields.
    pub(crate) const fn with_ascii(mut self) -> Self {
        if matches!(self.layout, Layout::NarrowRows) && self.first.is_ascii() {
            let (first, stride) = (self.first as usize, self.stride as usize);
            let count = if self.consecutive < 128 - first {
                self.consecutive
            } else {
                128 - first
            };
            if let Some((bitmap, _)) = self.bitmap.split_at_checked(count * stride) {
                self.ascii = Ascii {
                    bitmap,
                    skipped: first * stride,
                    per_batch: BATCH / self.width.get(),
                };
            }
        }
        self
    }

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
        self.index(character.into()).is_some()
    }

    #[inline]
    pub(crate) fn glyph(&self, code: u32) -> Glyph<'_> {
        let mark = || Some(self.consecutive + self.extras.len().checked_sub(1)?);
        let stride = usize::from(self.stride);
        let bytes = self
            .index(code)
            .or_else(mark)
            .and_then(|index| self.bitmap.get(index * stride..)?.get(..stride));
        Glyph(bytes)
    }

    #[inline]
    fn index(&self, code: u32) -> Option<usize> {
        match usize::try_from(code.wrapping_sub(self.first.into())) {
            Ok(index) if index < self.consecutive => Some(index),
            _ => self.extra_index(code),
        }
    }

    #[inline(never)]
    fn extra_index(&self, code: u32) -> Option<usize> {
        // Unicode has each of these twice, and keyboards disagree on which to type.
        let code = match u16::try_from(code).ok()? {
            GREEK_MU => MICRO_SIGN,
            OHM_SIGN => GREEK_OMEGA,
            other => other,
        };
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
