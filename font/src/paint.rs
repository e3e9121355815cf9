//! The calls that a target gets.

use core::ops::ControlFlow;

use embedded_graphics_core::prelude::*;

use crate::cells::small::SmallColors;
use crate::clip::{Visible, offset};
use crate::colors::Colors;
use crate::dots::Depth;
use crate::font::Glyphs;
use crate::line::Line;
use crate::lines::Pen;
use crate::scan::Scan;
use crate::style::{Decoration, FontStyle};
use crate::tile::{Paint, Tile};

impl<C: PixelColor> FontStyle<'_, C> {
    /// Draws `text` at `pen`, and moves that to its end.
    #[inline]
    pub(crate) fn paint<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        pen: &mut Pen,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let mut text = text.as_bytes();
        while let Some(line) = self.face.next_line(&mut text, pen, &target.bounding_box()) {
            self.paint_line(&line, target)?;
            if (self.underline, self.strikethrough) != (Decoration::None, Decoration::None) {
                let corner = Point::new(line.area.top_left.x, pen.position.y);
                self.decorate(corner, line.area.size.width, target)?;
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
                return rectangles(line, Line::around_ink, background, target);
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
            (None, None) => return rectangles(line, Line::ink, color, target),
        };
        if let (16, Glyphs::Cells(cells)) = (usize::BITS, &line.font.glyphs) {
            let visible = [line.columns.clone(), line.rows.clone()];
            let (text, colors) = (line.text.bytes, [background, color]);
            let mut colors = SmallColors::new(cells, text, line.scale, colors, visible);
            return target.fill_contiguous(&{ line.area }, &mut colors);
        }
        let mut result = Ok(());
        line.pixels(depth, self.background.is_some(), |pixels| {
            let mut scan = Scan::new(pixels, line.columns.clone(), line.rows.clone());
            let colors = Colors::new(&mut scan, [background, color], shades.as_ref());
            result = target.fill_contiguous(&line.area, colors);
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
            (baseline + 1 + thickness).min(height - thickness),
        )?;
        // Through the middle of the small letters.
        rule(self.strikethrough, baseline.saturating_sub(height / 4))
    }
}

/// Draws in `color` the dots that `tiles` gives of a line.
fn rectangles<'a, D: DrawTarget>(
    line: &Line<'a>,
    tiles: fn(&Line<'a>, Paint<'_>) -> ControlFlow<()>,
    color: D::Color,
    target: &mut D,
) -> Result<(), D::Error> {
    // A monochrome display keeps eight pixels in a byte, and can gather them only within one call.
    let monochrome = <D::Color as PixelColor>::Raw::BITS_PER_PIXEL == 1;
    let mut result = Ok(());
    let _ = tiles(line, &mut |tile: &mut Tile| {
        let mut areas = tile.map(|block| line.area_of(block));
        result = if monochrome && line.scale.get() == 1 {
            let mut areas = areas.peekable();
            if areas.peek().is_none() {
                return ControlFlow::Continue(());
            }
            let points = areas.by_ref().flat_map(|area| area.points());
            let drawn = target.draw_iter(points.map(|point| Pixel(point, color)));
            // The tile must be left blank, even by a target that stops early.
            areas.for_each(drop);
            drawn
        } else {
            areas.try_for_each(|area| target.fill_solid(&area, color))
        };
        match result {
            Ok(()) => ControlFlow::Continue(()),
            Err(_) => ControlFlow::Break(()),
        }
    });
    result
}

/// Fills what is visible of a rectangle, if there is a colour for it.
pub(crate) fn fill<D: DrawTarget>(
    corner: Point,
    size: Size,
    color: Option<D::Color>,
    target: &mut D,
) -> Result<(), D::Error> {
    match color.zip(Visible::new(corner, size, &target.bounding_box())) {
        Some((color, visible)) => target.fill_solid(&visible.area(), color),
        None => Ok(()),
    }
}
