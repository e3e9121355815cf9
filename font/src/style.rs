//! A font with its colours and scale: what draws and measures text.

use core::num::NonZeroU8;

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::*;

use crate::blend::{Shading, Translucent};
use crate::face::Face;
use crate::font::Font;
use crate::pen::Pen;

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
    pub(crate) face: Face<'a>,
    pub(crate) color: Option<C>,
    pub(crate) background: Option<C>,
    pub(crate) underline: Decoration<C>,
    pub(crate) strikethrough: Decoration<C>,
    pub(crate) shading: Option<Shading<C>>,
    /// Whether `shading` needs no background.
    pub(crate) is_for_overlay: bool,
}

impl<'a, C: PixelColor> FontStyle<'a, C> {
    /// Transparent text: only the glyphs' own dots are drawn.
    pub const fn new(font: &'a Font<'a>, color: C) -> Self {
        Self {
            face: Face {
                font,
                scale: NonZeroU8::MIN,
                fixed_width_digits: false,
            },
            color: Some(color),
            background: None,
            underline: Decoration::None,
            strikethrough: Decoration::None,
            shading: None,
            is_for_overlay: false,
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
        self.face.scale = match NonZeroU8::new(scale) {
            Some(scale) => scale,
            None => NonZeroU8::MIN,
        };
        self
    }

    /// In a proportional font, centres each digit in the width of the widest one, without kerning,
    /// so that a changing number keeps still. The space, `+` and `-` get the same width, which
    /// gives `{:6.1}` the same width for every value that fits.
    #[must_use]
    pub const fn with_fixed_width_digits(mut self) -> Self {
        self.face.fixed_width_digits = true;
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
        let (cell, scale) = (self.face.font.cell_size(), self.face.scale.get() as u32);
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
    // Inlined for the same reason as `paint`.
    #[inline(always)]
    pub fn draw<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let mut pen = Pen::new(position, Some(position.x));
        self.paint(text, &mut pen, target)?;
        Ok(pen.position)
    }

    /// The size of the smallest rectangle from `position` that holds all that
    /// [`draw`](Self::draw) would draw, except ink that overhangs to the left of `position`. Line
    /// breaks at the end add nothing.
    pub fn measure(&self, text: &str) -> Size {
        // From the top of `i32`, so that the height can be any `u32`.
        let mut pen = Pen::new(Point::new(0, i32::MIN), Some(0));
        let (mut text, mut size) = (text.as_bytes(), Size::zero());
        while let Some(line) = pen.take_line(&mut text, self.face.height()) {
            let area = self.face.measure(line, &mut pen);
            let right = area.size.width.saturating_add_signed(area.top_left.x);
            let top = area.top_left.y.abs_diff(i32::MIN);
            size = Size::new(size.width.max(right), top.saturating_add(area.size.height));
        }
        size
    }
}

/// For colours that can be blended: every RGB and grey type.
impl<'a, C: PixelColor + From<Rgb888> + Into<Rgb888>> FontStyle<'a, C> {
    /// Blends the edges of a 2-bit or 4-bit font into the background colour, on any target.
    ///
    /// Without this, or without a background, a pixel is drawn if it is at least half covered.
    #[must_use]
    pub const fn with_antialiasing(mut self) -> Self {
        self.shading = Some(Shading::ON_BACKGROUND);
        self
    }

    /// This style for an [`Overlay`](crate::Overlay), which blends the edges of a 2-bit or 4-bit
    /// font into whatever a framebuffer or a band holds behind them.
    #[must_use]
    pub fn blended(self) -> FontStyle<'a, Translucent<C>> {
        let decoration = |decoration| match decoration {
            Decoration::None => Decoration::None,
            Decoration::TextColor => Decoration::TextColor,
            Decoration::Custom(color) => Decoration::Custom(Translucent::opaque(color)),
        };
        FontStyle {
            face: self.face,
            color: self.color.map(Translucent::opaque),
            background: self.background.map(Translucent::opaque),
            underline: decoration(self.underline),
            strikethrough: decoration(self.strikethrough),
            shading: Some(Shading::ON_OVERLAY),
            is_for_overlay: true,
        }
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
