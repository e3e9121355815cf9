//! The calls that a target gets for one line of text.

use core::iter;
use core::num::NonZeroU8;
use core::ops::ControlFlow;

use embedded_graphics_core::prelude::*;

use crate::clip::area;
use crate::colors::{Colors, Palette};
use crate::dots::{Depth, Dots};
use crate::font::{Font, Glyphs};
use crate::line::Line;
use crate::magnify::Magnified;
use crate::scan::Scan;
use crate::tile::for_each_tile;

/// Draws every pixel of a line, in one address window.
pub(crate) fn paint_window<D: DrawTarget>(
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
pub(crate) fn paint_ink<D: DrawTarget>(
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
