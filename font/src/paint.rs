//! The calls that a target gets.
//!
//! Each way of painting is a function that is not inlined, so a call takes the stack of one only.

use core::iter;

use embedded_graphics_core::prelude::*;

use crate::FontStyle;
use crate::clip::{Visible, offset};
use crate::colors::{Colors, Source};
use crate::lines::Lines;
use crate::runs::Runs;
use crate::scan::Scan;
use crate::style::Decoration;

impl<C: PixelColor> FontStyle<'_, C> {
    /// Draws `text` at `pen` and returns where it ends. New lines start at `margin`; without one,
    /// control characters have no meaning.
    #[inline]
    pub(crate) fn paint<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        pen: Point,
        margin: Option<i32>,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let mut lines = Lines::new(self.font, self.scale, text, pen, margin);
        match (self.color, self.background) {
            (Some(_), Some(_)) => self.opaque(&mut lines, target)?,
            _ if self.scale.get() == 1 => self.transparent(&mut lines, target)?,
            _ => self.magnified(&mut lines, target)?,
        }
        Ok(lines.pen)
    }

    /// One `fill_contiguous` a line.
    #[inline(never)]
    fn opaque<D: DrawTarget<Color = C>>(
        &self,
        lines: &mut Lines<'_>,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let (Some(color), Some(background)) = (self.color, self.background) else {
            return Ok(());
        };
        self.each_line(lines, target, |line, target| {
            let mut source = Source {
                scan: Scan::new(line),
                color,
                background,
            };
            target.fill_contiguous(&line.area, Colors::new(&mut source))
        })
    }

    /// One `draw_iter` a glyph, run after run.
    #[inline(never)]
    fn transparent<D: DrawTarget<Color = C>>(
        &self,
        lines: &mut Lines<'_>,
        target: &mut D,
    ) -> Result<(), D::Error> {
        self.each_glyph(lines, target, |runs, color, target| {
            if !runs.next_run() {
                return Ok(());
            }
            target.draw_iter(iter::from_fn(move || {
                Some(Pixel(runs.next_point()?, color))
            }))
        })
    }

    /// One `fill_solid` a run.
    #[inline(never)]
    fn magnified<D: DrawTarget<Color = C>>(
        &self,
        lines: &mut Lines<'_>,
        target: &mut D,
    ) -> Result<(), D::Error> {
        self.each_glyph(lines, target, |runs, color, target| {
            while runs.next_run() {
                target.fill_solid(&runs.area(), color)?;
            }
            Ok(())
        })
    }

    /// For a style with one colour: that of the glyphs, or that of the background around them.
    #[inline(always)]
    fn each_glyph<D: DrawTarget<Color = C>>(
        &self,
        lines: &mut Lines<'_>,
        target: &mut D,
        paint: impl Fn(&mut Runs<'_>, C, &mut D) -> Result<(), D::Error>,
    ) -> Result<(), D::Error> {
        self.each_line(lines, target, |line, target| {
            if let Some(color) = self.color.or(self.background) {
                let mut runs = Runs::new(line, self.color.is_some());
                while runs.next_glyph() {
                    paint(&mut runs, color, target)?;
                }
            }
            Ok(())
        })
    }

    #[inline(always)]
    fn each_line<D: DrawTarget<Color = C>>(
        &self,
        lines: &mut Lines<'_>,
        target: &mut D,
        paint: impl Fn(&Lines<'_>, &mut D) -> Result<(), D::Error>,
    ) -> Result<(), D::Error> {
        while lines.advance(&target.bounding_box()) {
            paint(lines, target)?;
            if (self.underline, self.strikethrough) != (Decoration::None, Decoration::None) {
                let corner = Point::new(lines.area.top_left.x, lines.pen.y);
                self.decorate(corner, lines.area.size.width, target)?;
            }
        }
        Ok(())
    }

    /// Draws the underline and the strikethrough of a line `width` pixels long.
    #[inline(never)]
    pub(crate) fn decorate<D: DrawTarget<Color = C>>(
        &self,
        corner: Point,
        width: u32,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let scale = u32::from(self.scale.get());
        let (baseline, height) = (self.font.baseline(), self.font.cell_size().height);
        let mut rule = |decoration: Decoration<C>, row: u32| match decoration.color(self.color) {
            Some(color) => {
                let corner = offset(corner, 0, row * scale);
                fill(corner, Size::new(width, scale), color, target)
            }
            None => Ok(()),
        };
        rule(self.underline, (baseline + 2).min(height - 1))?;
        // Through the middle of the small letters.
        rule(self.strikethrough, baseline.saturating_sub(height / 4))
    }
}

/// Fills what is visible of a rectangle.
#[inline(never)]
pub(crate) fn fill<D: DrawTarget>(
    corner: Point,
    size: Size,
    color: D::Color,
    target: &mut D,
) -> Result<(), D::Error> {
    match Visible::new(corner, size, &target.bounding_box()) {
        Some(visible) => target.fill_solid(&visible.area(), color),
        None => Ok(()),
    }
}
