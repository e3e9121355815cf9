//! Monospaced text with a background for 8-bit processors, in as little flash and RAM as possible.
//!
//! The general code works on 32 pixels at a time, which on an AVR takes 1 KB more flash and 170
//! bytes more RAM: too much for an Arduino Uno.

use core::num::{NonZeroU8, NonZeroUsize};

use embedded_graphics_core::prelude::*;
use embedded_graphics_core::primitives::Rectangle;

use crate::cells::data::RowReader;
use crate::clip::{advance, area, visible};
use crate::dots::narrow;
use crate::interval::Block;
use crate::pen::Pen;
use crate::utf8;

/// Draws `text` at `pen`, and moves that to its end. `cell` is a width and a height, and
/// `colors` are the background and the text's.
///
/// Unless `SCALED`, `scale` counts as 1, and the code for scaling is left out. Inlining this
/// takes about 190 bytes more flash on an Uno.
#[inline(never)]
pub(crate) fn paint<D: DrawTarget, const SCALED: bool>(
    glyphs: RowReader<'_>,
    cell: [u8; 2],
    scale: NonZeroU8,
    colors: [D::Color; 2],
    mut text: &[u8],
    pen: &mut Pen,
    target: &mut D,
) -> Result<(), D::Error> {
    let scale = if SCALED { scale } else { NonZeroU8::MIN };
    let pixels = |dots: u8| u32::from(u16::from(dots) * u16::from(scale.get()));
    let [cell_width, height] = cell;
    while let Some(text) = pen.take_line(&mut text, pixels(height)) {
        let count = u32::try_from(utf8::count(text)).unwrap_or(u32::MAX);
        let width = count.saturating_mul(pixels(cell_width));
        let whole = Rectangle::new(pen.position, Size::new(width, pixels(height)));
        advance(&mut pen.position.x, width);
        if let Some(shown) = visible(&whole, &target.bounding_box()) {
            let colors = Colors::<_, SCALED> {
                glyphs,
                width: cell_width,
                text,
                scale,
                colors,
                shown,
                x: shown.columns.end,
                y: 0,
                unread: text,
                row: 0,
                dots_left: 0,
                pixels_left: 0,
            };
            target.fill_contiguous(&area(whole.top_left, shown), colors)?;
        }
    }
    Ok(())
}

struct Colors<'a, C, const SCALED: bool> {
    glyphs: RowReader<'a>,
    width: u8,
    text: &'a [u8],
    scale: NonZeroU8,
    colors: [C; 2],
    /// The visible pixels, less the rows that have begun.
    shown: Block,
    /// The next pixel, the row of the glyphs that it shows, and the text after its character.
    x: usize,
    y: u8,
    unread: &'a [u8],
    /// The current dot in bit 15, and the rest of its glyph's row.
    row: u16,
    /// The dots of the cell after the current one, and the pixels of that one still to come.
    dots_left: u8,
    pixels_left: u8,
}

impl<C: Copy, const SCALED: bool> Iterator for Colors<'_, C, SCALED> {
    type Item = C;

    fn next(&mut self) -> Option<C> {
        let scale = if SCALED { self.scale } else { NonZeroU8::MIN };
        let Block { columns, rows } = &mut self.shown;
        if self.x == columns.end {
            if rows.start == rows.end {
                return None;
            }
            self.y = narrow(rows.start / NonZeroUsize::from(scale));
            rows.start += 1;
            (self.x, self.unread) = (0, self.text);
            (self.dots_left, self.pixels_left) = (0, 0);
        }
        loop {
            if !SCALED || self.pixels_left == 0 {
                self.row <<= 1;
                if self.dots_left == 0 {
                    self.next_cell(scale)?;
                }
                self.dots_left -= 1;
                self.pixels_left = scale.get();
            }
            self.pixels_left -= 1;
            self.x += 1;
            if self.x > self.shown.columns.start {
                let [background, color] = self.colors;
                return Some(if self.row & 0x8000 == 0 {
                    background
                } else {
                    color
                });
            }
        }
    }
}

impl<C, const SCALED: bool> Colors<'_, C, SCALED> {
    /// Looks up the next character that is not wholly hidden on the left.
    fn next_cell(&mut self, scale: NonZeroU8) -> Option<()> {
        let width = self.width;
        loop {
            let code = utf8::take(&mut self.unread)?;
            match self
                .x
                .checked_add(usize::from(width) * usize::from(scale.get()))
            {
                Some(right) if right <= self.shown.columns.start => self.x = right,
                _ => {
                    (self.row, self.dots_left) = (self.glyphs.read(code, self.y), width);
                    return Some(());
                }
            }
        }
    }
}

#[cfg(test)]
mod tests;
