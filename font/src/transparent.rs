//! Text that leaves what is behind it alone.

use core::iter;
use core::num::NonZeroU32;

use embedded_graphics_core::prelude::*;

use crate::FontStyle;
use crate::clip::{Visible, dots, offset};
use crate::glyph::leading;
use crate::line::fill;
use crate::runs::{Run, Runs};
use crate::scan::skip;

impl<C: PixelColor> FontStyle<'_, C> {
    /// Paints the dots that are `lit`, or those that are not, in the visible part of a line.
    #[inline(never)]
    pub(crate) fn draw_dots<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        visible: &Visible,
        (lit, color): (bool, C),
        target: &mut D,
    ) -> Result<(), D::Error> {
        let Visible { x, y } = visible;
        let scale = NonZeroU32::from(self.scale);
        let cell = u32::from(self.font.width.get());
        let rows = dots(y.hidden / scale)..dots((y.hidden + y.len - 1) / scale + 1);

        // Dots are counted from the left of the current character: `from..to` are visible.
        let advance = self.advance();
        let hidden = x.hidden % advance;
        let mut from = hidden / scale;
        let mut to = (hidden + x.len - 1) / scale + 1;
        let mut corner = Point::new(
            x.start.saturating_sub_unsigned(hidden),
            y.start.saturating_sub_unsigned(y.hidden),
        );
        for character in skip(text, x.hidden / advance) {
            let columns = leading(to.min(cell)) & !leading(from);
            let mut runs = Runs::new(self.font.glyph(character), lit, columns, rows.clone());
            if self.scale.get() > 1 {
                runs.try_for_each(|run| magnified(run, corner, scale.get(), color, target))?;
            } else if let Some(first) = runs.next() {
                target.draw_iter(pixels(first, &mut runs, corner, color))?;
            }
            if to <= cell {
                break;
            }
            (from, to) = (0, to - cell);
            corner = offset(corner, advance.get(), 0);
        }
        Ok(())
    }
}

/// The pixels of `run` and of the `rest`, which are all visible, so no sum overflows.
#[inline]
fn pixels<C: PixelColor>(
    mut run: Run,
    rest: &mut Runs<'_>,
    corner: Point,
    color: C,
) -> impl Iterator<Item = Pixel<C>> {
    iter::from_fn(move || {
        if run.len == 0 {
            run = rest.next()?;
        }
        let point = corner + Point::new(run.x.into(), run.y.into());
        run.len -= 1;
        run.x += u8::from(!run.down);
        run.y += u8::from(run.down);
        Some(Pixel(point, color))
    })
}

fn magnified<D: DrawTarget>(
    run: Run,
    corner: Point,
    scale: u32,
    color: D::Color,
    target: &mut D,
) -> Result<(), D::Error> {
    let pixels = |dots: u8| u32::from(dots) * scale;
    let size = if run.down {
        Size::new(scale, pixels(run.len))
    } else {
        Size::new(pixels(run.len), scale)
    };
    let corner = offset(corner, pixels(run.x), pixels(run.y));
    fill(corner, size, color, target)
}
