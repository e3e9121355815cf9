//! Cutting an area into strips that fit the memory.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::primitives::Rectangle;

use super::canvas::Canvas;
use super::{Band, Storage};
use crate::driver::{Area, Clip};
use crate::{WireColor, WrongLength};

/// Walks over an area in strips, from the top. A strip is whole rows, or a part of one row if the
/// memory is smaller than that.
pub(super) struct Strips<C> {
    screen: Area,
    area: Area,
    /// The most columns and rows in a strip.
    size: (u16, u16),
    /// The top left of the next strip.
    next: Option<(u16, u16)>,
    background: C,
}

impl<C: WireColor> Strips<C> {
    /// For the part of `area` that is on `screen`, in strips of at most `pixels`.
    pub(super) fn new(screen: Area, area: &Rectangle, pixels: usize, background: C) -> Self {
        let visible = Clip::new(area, screen).map(Clip::area);
        let area = visible.unwrap_or(screen);
        let side = |count: usize| u16::try_from(count).unwrap_or(u16::MAX);
        let rows = pixels.checked_div(area.width().into()).unwrap_or(0);
        Self {
            screen,
            area,
            size: (side(pixels), side(rows)),
            next: visible.map(|area| (area.left(), area.top())),
            background,
        }
    }

    /// Draws the next strip at the front of `memory`, and says where it belongs.
    pub(super) fn draw<W: Storage<C>>(
        &mut self,
        memory: &mut [W],
        scene: &mut impl FnMut(&mut Band<'_, C, W>) -> Result<(), WrongLength>,
    ) -> Result<Option<Area>, WrongLength> {
        let Some(canvas) = self
            .advance()
            .and_then(|strip| Canvas::new(strip, memory).ok())
        else {
            return Ok(None);
        };
        let mut band = Band {
            canvas,
            screen: self.screen,
        };
        band.clear(self.background)?;
        scene(&mut band)?;
        Ok(Some(band.canvas.area))
    }

    fn advance(&mut self) -> Option<Area> {
        let (left, top) = self.next?;
        let last =
            |first: u16, len: u16, max: u16| first.saturating_add(len.saturating_sub(1)).min(max);
        let right = last(left, self.size.0, self.area.right());
        let bottom = last(top, self.size.1, self.area.bottom());
        self.next = if right < self.area.right() {
            Some((right + 1, top))
        } else {
            (bottom < self.area.bottom()).then(|| (self.area.left(), bottom + 1))
        };
        Some(Area::new((left, top), (right, bottom)))
    }
}
