//! Chooses how a style is drawn, and makes the calls to the target.

use core::iter;
use core::num::NonZeroU8;
use core::ops::ControlFlow;

use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use crate::cells::data::RowReader;
use crate::clip::{area, fill, offset};
use crate::colors::{Colors, Palette};
use crate::dots::{Depth, Dots};
use crate::face::Face;
use crate::font::{Font, Glyphs};
use crate::line::Line;
use crate::magnify::Magnified;
use crate::pen::Pen;
use crate::scan::Scan;
use crate::small;
use crate::style::{Decoration, FontStyle};
use crate::tile::for_each_tile;

impl<C: PixelColor> FontStyle<'_, C> {
    /// Draws `text` at `pen`, and moves that to its end.
    ///
    /// On an AVR this is inlined so that a constant style links only the code that it needs, which
    /// saves 16 KB of flash.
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

    /// Text with a background and text without one each have a loop of their own, so that a
    /// constant style links only one.
    #[inline]
    fn paint_lines<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        pen: &mut Pen,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let Face { font, scale, .. } = self.face;
        if let Some(color) = self.color {
            let mut palette = [color; 16];
            let shading = self.shading.filter(|_| font.is_antialiased());
            let is_shaded = shading.is_some_and(|shading| shading.0(&mut palette, self.background));
            if let (false, Some(background)) = (is_shaded, self.background) {
                palette[..8].fill(background);
            }
            if is_shaded || self.background.is_some() {
                let depth = if is_shaded { Depth::Four } else { Depth::One };
                return self.each_line(text, pen, target, |line, target| {
                    paint_window(font, scale, line, depth, &palette, target)
                });
            }
        }
        // Only embedded-graphics' `CharacterStyle` can take the text colour away.
        let color = self.color.or(self.background);
        self.each_line(text, pen, target, |line, target| {
            color.map_or(Ok(()), |color| paint_ink(font, scale, line, color, target))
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
                self.decorate(Point::new(top_left.x, line.corner.y), size.width, target)?;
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

/// Draws every pixel of a line, in one address window.
fn paint_window<D: DrawTarget>(
    font: &Font<'_>,
    scale: NonZeroU8,
    line: &Line<'_>,
    depth: Depth,
    palette: &Palette<D::Color>,
    target: &mut D,
) -> Result<(), D::Error> {
    let mut result = Ok(());
    let mut paint = |pixels: &mut dyn Dots| {
        let mut scan = Scan::new(pixels, depth, line.pixels);
        let window = area(line.corner, line.pixels);
        result = target.fill_contiguous(&window, Colors::new(&mut scan, palette));
    };
    font.with_dots(&line.text, &line.dots, depth, &mut |dots| {
        let mut magnified;
        paint(if scale.get() == 1 {
            dots
        } else {
            magnified = Magnified::new(dots, depth, scale);
            &mut magnified
        });
    });
    result
}

/// Draws only the set dots of a line: from its font's stored rectangles if it can, or else by tiles.
#[inline]
fn paint_ink<D: DrawTarget>(
    font: &Font<'_>,
    scale: NonZeroU8,
    line: &Line<'_>,
    color: D::Color,
    target: &mut D,
) -> Result<(), D::Error> {
    // Stored rectangles are neither clipped nor scaled, and an AVR cannot make a slice of them in
    // program memory.
    let is_plain = usize::BITS > 16 && !is_monochrome::<D::Color>() && scale.get() == 1;
    match &font.glyphs {
        Glyphs::File(file, reader)
            if is_plain && file.has_rectangles() && line.is_whole && !line.text.erases =>
        {
            let mut result = Ok(());
            (reader.rectangles)(file, &line.text, line.corner, &mut |mut areas| {
                match areas.try_for_each(|area| target.fill_solid(&area, color)) {
                    Ok(()) => return ControlFlow::Continue(()),
                    failed => result = failed,
                }
                ControlFlow::Break(())
            });
            result
        }
        _ => paint_tiles(font, scale, line, color, target),
    }
}

const fn is_monochrome<C: PixelColor>() -> bool {
    C::Raw::BITS_PER_PIXEL == 1
}

/// Draws the set dots of any line. If it were inlined, the tile would be on the stack under every
/// other way of drawing too.
#[inline(never)]
fn paint_tiles<D: DrawTarget>(
    font: &Font<'_>,
    scale: NonZeroU8,
    line: &Line<'_>,
    color: D::Color,
    target: &mut D,
) -> Result<(), D::Error> {
    // A monochrome display packs eight pixels into a byte, and can merge them only if they come in
    // one `draw_iter`. The KS0108 keeps the bytes of 16 columns at a time.
    let by_dots = is_monochrome::<D::Color>() && scale.get() == 1;
    for_each_tile(font, line, if by_dots { 16 } else { 32 }, |mut tile| {
        if by_dots {
            let pixel = || Some(Pixel(area(line.corner, tile.take_dot()?).top_left, color));
            return target.draw_iter(iter::from_fn(pixel));
        }
        while let Some(dots) = tile.take_rectangle() {
            target.fill_solid(&area(line.corner, line.magnify(dots, scale)), color)?;
        }
        Ok(())
    })
}
