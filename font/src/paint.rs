//! Chooses how a style is drawn, and steps through the lines of a text.

use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use crate::calls::{paint_ink, paint_window};
use crate::cells::data::RowReader;
use crate::clip::{area, fill, offset};
use crate::dots::Depth;
use crate::face::Face;
use crate::font::Glyphs;
use crate::line::Line;
use crate::pen::Pen;
use crate::small;
use crate::style::{Decoration, FontStyle};

impl<C: PixelColor> FontStyle<'_, C> {
    /// Draws `text` at `pen`, and moves that to its end.
    ///
    /// The choice is inlined into the caller so that a constant style links only the code that it
    /// needs. That saves 3 KB of flash on a Cortex-M, and 16 KB on an AVR.
    #[inline(always)]
    pub(crate) fn paint<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        pen: &mut Pen,
        target: &mut D,
    ) -> Result<(), D::Error> {
        if usize::BITS > 16 {
            return self.paint_lines(text, pen, target);
        }
        match (&self.face.font.glyphs, self.background, self.color) {
            (Glyphs::Cells(cells), Some(background), Some(color)) if !self.is_decorated() => {
                let (scale, colors, text) = (self.face.scale, [background, color], text.as_bytes());
                let (glyphs, cell) = (RowReader::new(cells), [cells.width.get(), cells.height]);
                if scale.get() == 1 {
                    small::paint::<D, false>(glyphs, cell, scale, colors, text, pen, target)
                } else {
                    small::paint::<D, true>(glyphs, cell, scale, colors, text, pen, target)
                }
            }
            // Call it on a copy: if the style's own address escaped, the compiler could not treat
            // its fields as constants.
            _ => { *self }.paint_lines(text, pen, target),
        }
    }

    #[inline]
    fn is_decorated(&self) -> bool {
        !matches!(
            (self.underline, self.strikethrough),
            (Decoration::None, Decoration::None)
        )
    }

    /// The part of [`paint`](Self::paint) for every processor.
    #[cfg_attr(not(target_pointer_width = "16"), inline(always))]
    fn paint_lines<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        pen: &mut Pen,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let blends = self.is_for_overlay && self.face.font.is_antialiased();
        match self.color {
            Some(color) if self.background.is_some() || blends => {
                self.paint_windows(color, text, pen, target)
            }
            _ => self.paint_transparent(text, pen, target),
        }
    }

    fn paint_windows<D: DrawTarget<Color = C>>(
        &self,
        color: C,
        text: &str,
        pen: &mut Pen,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let (Face { font, scale, .. }, behind) = (self.face, self.background);
        let (mut palette, mut depth) = ([color; 16], Depth::One);
        if let Some(shading) = self.shading.filter(|_| font.is_antialiased()) {
            shading.0(&mut palette, behind);
            depth = Depth::Four;
        } else {
            palette[..8].fill(behind.unwrap_or(color));
        }
        self.each_line(text, pen, target, |line, target| {
            paint_window(font, scale, line, depth, &palette, target)
        })
    }

    fn paint_transparent<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        pen: &mut Pen,
        target: &mut D,
    ) -> Result<(), D::Error> {
        // Only embedded-graphics' `CharacterStyle` can take the text colour away.
        let (Face { font, scale, .. }, color) = (self.face, self.color.or(self.background));
        self.each_line(text, pen, target, |line, target| match color {
            Some(color) => paint_ink(font, scale, line, color, target),
            None => Ok(()),
        })
    }

    /// Calls `paint` with each visible line, and decorates that.
    fn each_line<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        pen: &mut Pen,
        target: &mut D,
        paint: impl Fn(&Line<'_>, &mut D) -> Result<(), D::Error>,
    ) -> Result<(), D::Error> {
        let (face, mut text) = (self.face, text.as_bytes());
        while let Some(line) = &mut Line::take(&face, &mut text, pen, &target.bounding_box()) {
            line.text.erases = self.background.is_some();
            paint(line, target)?;
            if self.is_decorated() {
                let Rectangle { top_left, size } = area(line.corner, line.pixels);
                // On a copy, for the same reason as in `paint`.
                { *self }.decorate(Point::new(top_left.x, line.corner.y), size.width, target)?;
            }
        }
        Ok(())
    }

    /// Draws the underline and the strikethrough of a line `width` pixels long.
    pub(crate) fn decorate<D: DrawTarget<Color = C>>(
        &self,
        corner: Point,
        width: u32,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let (face, font) = (self.face, self.face.font);
        let (baseline, height) = (font.baseline(), u32::from(font.height));
        let thickness = font.rule_thickness();
        let size = Size::new(width, face.pixels(thickness));
        let mut rule = |decoration: Decoration<C>, row: u32| {
            let corner = offset(corner, 0, face.pixels(row));
            fill(corner, size, decoration.color(self.color), target)
        };
        rule(
            self.underline,
            (baseline + 1 + thickness).min(height.saturating_sub(thickness)),
        )?;
        // Through the middle of the small letters.
        rule(self.strikethrough, baseline.saturating_sub(height / 4))
    }
}
