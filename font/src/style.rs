//! A font with its colours and scale: what draws and measures text.

use core::num::NonZeroU8;

use embedded_graphics_core::prelude::*;

use crate::Font;
use crate::lines::first_line;

/// A font, its colours and its scale.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*};
/// use glcd_font::{FONT_6X8, FontStyle};
///
/// let mut display = MockDisplay::new();
/// let style = FontStyle::new(&FONT_6X8, BinaryColor::On).with_background(BinaryColor::Off);
/// let next = style.draw("4°C", Point::zero(), &mut display)?;
///
/// assert_eq!(next, Point::new(18, 0));
/// assert_eq!(display.affected_area().size, style.measure("4°C"));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct FontStyle<'a, C> {
    pub(crate) font: &'a Font<'a>,
    pub(crate) color: Option<C>,
    pub(crate) background: Option<C>,
    pub(crate) underline: Decoration<C>,
    pub(crate) strikethrough: Decoration<C>,
    pub(crate) scale: NonZeroU8,
}

impl<'a, C: PixelColor> FontStyle<'a, C> {
    /// Transparent text: only the glyphs' own dots are drawn.
    pub const fn new(font: &'a Font<'a>, color: C) -> Self {
        Self {
            font,
            color: Some(color),
            background: None,
            underline: Decoration::None,
            strikethrough: Decoration::None,
            scale: NonZeroU8::MIN,
        }
    }

    /// Opaque text: whole cells are drawn, which erases what was there, in one window a line.
    #[must_use]
    pub const fn with_background(mut self, background: C) -> Self {
        self.background = Some(background);
        self
    }

    /// Draws each dot as a square of `scale` pixels a side. A scale of 0 counts as 1.
    #[must_use]
    pub const fn with_scale(mut self, scale: u8) -> Self {
        self.scale = match NonZeroU8::new(scale) {
            Some(scale) => scale,
            None => NonZeroU8::MIN,
        };
        self
    }

    /// Underlines the text in its own colour, within the cell.
    #[must_use]
    pub const fn with_underline(mut self) -> Self {
        self.underline = Decoration::TextColor;
        self
    }

    /// Strikes the text through in its own colour.
    #[must_use]
    pub const fn with_strikethrough(mut self) -> Self {
        self.strikethrough = Decoration::TextColor;
        self
    }

    /// The font's cell at this scale, in pixels.
    pub const fn cell_size(&self) -> Size {
        let (cell, scale) = (self.font.cell_size(), self.scale.get() as u32);
        Size::new(cell.width * scale, cell.height * scale)
    }

    /// Draws `text` with the top left corner of its first cell at `position`, and returns where
    /// the next character would go. What lies outside the target is clipped.
    ///
    /// `\n` and `\r\n` start a new line below `position`; a lone `\r` goes back to the start of
    /// the same line. Any other character that the font lacks is drawn as a replacement mark.
    ///
    /// # Errors
    ///
    /// The target's, at which drawing stops.
    pub fn draw<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        self.paint(text, position, Some(position.x), target)
    }

    /// The size of the smallest rectangle from `position` that holds every cell that
    /// [`draw`](Self::draw) would draw. Line breaks at the end add nothing.
    pub fn measure(&self, text: &str) -> Size {
        let mut text = text.as_bytes();
        let (mut columns, mut rows, mut row) = (0, 0, 1_u32);
        loop {
            let (bytes, characters) = first_line(text, true);
            if characters > 0 {
                (columns, rows) = (characters.max(columns), row);
            }
            let Some([line_break, rest @ ..]) = text.get(bytes..) else {
                return self.cells(columns, rows);
            };
            row = row.saturating_add(u32::from(*line_break == b'\n'));
            text = rest;
        }
    }

    /// The size of a block of cells.
    pub(crate) fn cells(&self, columns: u32, rows: u32) -> Size {
        let cell = self.cell_size();
        Size::new(
            cell.width.saturating_mul(columns),
            cell.height.saturating_mul(rows),
        )
    }
}

/// The colour of an underline or a strikethrough.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum Decoration<C> {
    None,
    TextColor,
    #[cfg_attr(
        not(feature = "embedded-graphics"),
        allow(dead_code, reason = "only `CharacterStyle` sets a colour")
    )]
    Custom(C),
}

impl<C> Decoration<C> {
    pub(crate) fn color(self, text: Option<C>) -> Option<C> {
        match self {
            Self::None => None,
            Self::TextColor => text,
            Self::Custom(color) => Some(color),
        }
    }
}
