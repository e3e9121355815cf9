//! One line of text: its width, its glyphs and its decorations.

use core::num::NonZeroU32;

use embedded_graphics_core::prelude::*;

use crate::FontStyle;
use crate::clip::{Visible, offset};
use crate::colors::Colors;
use crate::scan::Scan;

impl<C: PixelColor> FontStyle<'_, C> {
    /// The width of a character in pixels.
    pub(crate) fn advance(&self) -> NonZeroU32 {
        NonZeroU32::from(self.font.width).saturating_mul(self.scale.into())
    }

    /// The size of `text` on one line.
    pub(crate) fn line_size(&self, text: &str) -> Size {
        let cell = self.cell_size();
        Size::new(characters(text).saturating_mul(cell.width), cell.height)
    }

    /// Draws `text` with no regard for control characters, and returns its top right corner.
    pub(crate) fn draw_line<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        corner: Point,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let size = self.line_size(text);
        if let Some(visible) = Visible::new(corner, size, &target.bounding_box()) {
            match (self.color, self.background) {
                (Some(color), Some(background)) => {
                    let mut scan = Scan::new(self.font, self.scale, text, &visible);
                    let colors = Colors::new(&mut scan, color, background);
                    target.fill_contiguous(&visible.area(), colors)?;
                }
                (Some(color), None) => self.draw_dots(text, &visible, (true, color), target)?,
                (None, Some(color)) => self.draw_dots(text, &visible, (false, color), target)?,
                (None, None) => {}
            }
            self.decorate(corner, size.width, target)?;
        }
        Ok(offset(corner, size.width, 0))
    }

    /// Draws the underline and the strikethrough of a line `width` pixels long.
    pub(crate) fn decorate<D: DrawTarget<Color = C>>(
        &self,
        corner: Point,
        width: u32,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let scale = u32::from(self.scale.get());
        let (baseline, height) = (self.font.baseline(), self.font.cell_size().height);
        let mut rule = |color: Option<C>, row: u32| match color {
            Some(color) => {
                let corner = offset(corner, 0, row * scale);
                fill(corner, Size::new(width, scale), color, target)
            }
            None => Ok(()),
        };
        let under = (baseline + 2).min(height - 1);
        rule(self.underline.color(self.color), under)?;
        // Through the middle of the small letters.
        let through = baseline.saturating_sub(height / 4);
        rule(self.strikethrough.color(self.color), through)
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

/// Counts characters in a fraction of the flash that `chars().count()` takes.
fn characters(text: &str) -> u32 {
    let is_continuation = |byte: u8| byte & 0xC0 == 0x80;
    let count = text.bytes().filter(|&byte| !is_continuation(byte)).count();
    u32::try_from(count).unwrap_or(u32::MAX)
}

/// Splits off the text before the first `\n` or `\r`. If there is one, it also gives how many
/// lines that moves down, and the text after it.
#[inline]
pub(crate) fn split(text: &str) -> (&str, Option<(u32, &str)>) {
    let at_break = || {
        let end = text.bytes().position(|b| matches!(b, b'\n' | b'\r'))?;
        let (line, rest) = text.split_at_checked(end)?;
        let down = u32::from(rest.as_bytes().first() == Some(&b'\n'));
        Some((line, Some((down, rest.get(1..)?))))
    };
    at_break().unwrap_or((text, None))
}
