//! Copying within the chip's memory.

use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::delay::DelayNs;
use glcd_bus::{Bus, ErrorOf, ResetPin};
use glcd_draw::driver::{Area, Clip, Screen};

use crate::accelerator::Shape;
use crate::{Color, Error, Ssd1332};

impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Ssd1332<B, T, RST, C> {
    /// Copies `source` so that its top left is at `target`. It needs
    /// [`Builder::enable_copy`](crate::Builder::enable_copy).
    ///
    /// A pixel is copied if both its places are on screen. The chip's result for overlapping areas
    /// is undefined, so those go in strips that do not overlap: a short move is slow. No driver
    /// is known to have tried copying at 90 or 270 degrees.
    pub fn copy_rectangle(
        &mut self,
        source: &Rectangle,
        target: Point,
    ) -> Result<(), ErrorOf<B, RST>> {
        if !self.state.accelerator.copy_enabled {
            return Err(Error::Invalid("copying must be enabled in the builder"));
        }
        let Some((from, to)) =
            visible(source, target, self.bounds()).filter(|(from, to)| from != to)
        else {
            return Ok(());
        };
        strips(from, to).try_for_each(|(from, to)| {
            let [column, row, ..] = self.state.addressing.corners(to);
            self.draw_shape(Shape::Copy([column, row]), from)
        })
    }
}

/// The parts of the source and of the target whose counterparts are on screen too.
fn visible(source: &Rectangle, target: Point, screen: Area) -> Option<(Area, Area)> {
    let from = Clip::new(source, screen)?;
    let moved = |corner: Point, clip: Clip| {
        Point::new(
            corner.x.saturating_add_unsigned(clip.hidden_columns()),
            corner.y.saturating_add_unsigned(clip.hidden_rows()),
        )
    };
    let to = Clip::new(
        &Rectangle::new(moved(target, from), from.area().size()),
        screen,
    )?;
    let from = Rectangle::new(
        moved(from.area().rectangle().top_left, to),
        to.area().size(),
    );
    Some((Clip::whole(&from, screen)?, to.area()))
}

/// Cuts a copy into strips that do not overlap their targets, ordered so that each strip is copied
/// before another overwrites it.
fn strips(from: Area, to: Area) -> impl Iterator<Item = (Area, Area)> {
    let (across, down) = (
        from.left().abs_diff(to.left()),
        from.top().abs_diff(to.top()),
    );
    // Cut along the axis that gives fewer pieces.
    let by_rows =
        u32::from(down) * u32::from(from.width()) >= u32::from(across) * u32::from(from.height());
    let (len, step, forwards) = match by_rows {
        true => (from.height(), down, to.top() < from.top()),
        false => (from.width(), across, to.left() < from.left()),
    };
    (0..len).step_by(usize::from(step).max(1)).map(move |done| {
        // `done` is less than `len`, and the areas are on screen, so nothing here wraps.
        let left_over = len.wrapping_sub(done);
        let count = step.min(left_over);
        let skip = if forwards {
            done
        } else {
            left_over.wrapping_sub(count)
        };
        let span = |start: u16| {
            let first = start.wrapping_add(skip);
            (first, first.wrapping_add(count).wrapping_sub(1))
        };
        let cut = |area: Area| {
            let ((left, right), (top, bottom)) = match by_rows {
                true => ((area.left(), area.right()), span(area.top())),
                false => (span(area.left()), (area.top(), area.bottom())),
            };
            Area::new((left, top), (right, bottom))
        };
        (cut(from), cut(to))
    })
}
