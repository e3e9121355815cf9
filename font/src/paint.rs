//! Chooses how each line of a style is drawn, and draws it.

use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use crate::cells::data::RowReader;
use crate::clip::{area, offset};
use crate::colors::Colors;
use crate::dots::Depth;
use crate::font::Glyphs;
use crate::line::Line;
use crate::pen::Pen;
use crate::rectangles::{fill, fill_tiles};
use crate::scan::Scan;
use crate::small;
use crate::style::{Decoration, FontStyle};

impl<C: PixelColor> FontStyle<'_, C> {
    /// Draws `text` at `pen`, and moves that to its end.
    ///
    /// On an AVR this is inlined so that a constant style links only the code that it needs.
    #[cfg_attr(target_pointer_width = "16", inline(always))]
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

    fn paint_lines<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        pen: &mut Pen,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let mut text = text.as_bytes();
        while let Some(line) = self.face.next_line(&mut text, pen, &target.bounding_box()) {
            self.paint_line(&line, target)?;
            if self.is_decorated() {
                let Rectangle { top_left, size } = area(line.corner, line.shown);
                self.decorate(Point::new(top_left.x, line.corner.y), size.width, target)?;
            }
        }
        Ok(())
    }

    #[inline]
    fn paint_line<D: DrawTarget<Color = C>>(
        &self,
        line: &Line<'_>,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let Some(color) = self.color else {
            // Only embedded-graphics' `CharacterStyle` can take the text colour away.
            #[cfg(feature = "embedded-graphics")]
            if let Some(background) = self.background {
                return fill_tiles(line, Line::around_ink, background, target);
            }
            return Ok(());
        };
        let depth = line.font.depth();
        let shades = match self.shading {
            Some(shading) if depth != Depth::One => (shading.0)(color, self.background, depth),
            _ => None,
        };
        let (depth, background) = match (&shades, self.background) {
            (Some([background, ..]), _) => (depth, *background),
            (None, Some(background)) => (Depth::One, background),
            (None, None) => return fill_tiles(line, Line::ink, color, target),
        };
        let window = area(line.corner, line.shown);
        let mut result = Ok(());
        line.pixels(depth, self.background.is_some(), |pixels| {
            let mut scan = Scan::new(pixels, line.shown);
            let colors = Colors::new(&mut scan, [background, color], shades.as_ref());
            result = target.fill_contiguous(&window, colors);
        });
        result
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
