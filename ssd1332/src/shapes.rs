//! Lines and rectangles, which the chip draws by itself where that is quicker.

use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::delay::DelayNs;
use glcd_bus::{Bus, ErrorOf, ResetPin};
use glcd_draw::driver::{Area, Clip, Screen, Surface};

use crate::accelerator::Shape;
use crate::{Color, Ssd1332, line};

/// Each of these is clipped. It uses the chip's drawing command only where that and its wait take
/// less time than sending the pixels, and then returns at once: see [`poll`](Self::poll).
impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Ssd1332<B, T, RST, C> {
    /// Draws a line, both ends included.
    ///
    /// The chip's line command does not clip, and on an SSD1332 it is wrong for lines that rise to
    /// the right. So the driver sends clipped and rising lines as pixels. On a slant, the chip and
    /// the driver may choose different pixels.
    pub fn draw_line(&mut self, start: Point, end: Point, color: C) -> Result<(), ErrorOf<B, RST>> {
        let (screen, shape) = (self.bounds(), Shape::Line(self.state.ink(color)));
        let runs = || line::runs(start, end, screen);
        match line::for_chip(start, end, screen) {
            Some(area) if self.state.accelerator.beats::<C>(shape, area, runs()) => {
                self.draw_shape(shape, area)
            }
            _ => runs().try_for_each(|run| self.fill_area(run, color)),
        }
    }

    /// Draws the outermost pixels of `area` in `outline`, and those inside in `fill`, if any.
    pub fn draw_rectangle(
        &mut self,
        area: &Rectangle,
        outline: C,
        fill: Option<C>,
    ) -> Result<(), ErrorOf<B, RST>> {
        let Some(clip) = Clip::new(area, self.bounds()) else {
            return Ok(());
        };
        let visible = clip.area();
        if fill == Some(outline) {
            return self.fill_area(visible, outline);
        }
        let shape = Shape::Rectangle {
            outline: self.state.ink(outline),
            fill: fill.map(|fill| self.state.ink(fill)),
        };
        let (sides, inside) = sides_and_inside(area, clip);
        let sides = sides.into_iter().flatten().map(|side| (side, outline));
        let mut parts = sides.chain(inside.zip(fill));
        // A clipped rectangle never uses the chip's command, which would draw an outline along the
        // screen's edge.
        let areas = parts.clone().map(|part| part.0);
        if visible.size() == area.size && self.state.accelerator.beats::<C>(shape, visible, areas) {
            return self.draw_shape(shape, visible);
        }
        parts.try_for_each(|(part, color)| self.fill_area(part, color))
    }

    /// Makes `area` black.
    pub fn clear_rectangle(&mut self, area: &Rectangle) -> Result<(), ErrorOf<B, RST>> {
        let Some(area) = Clip::new(area, self.bounds()).map(Clip::area) else {
            return Ok(());
        };
        let accelerator = &self.state.accelerator;
        match accelerator.beats::<C>(Shape::Clear, area, [area]) {
            true => self.draw_shape(Shape::Clear, area),
            false => self.fill_area(area, C::BLACK),
        }
    }

    /// Darkens `area`: each channel at a quarter of full brightness or more is divided by four.
    /// Doing it again changes nothing.
    ///
    /// Only the chip knows the pixels, so this is always its command. No driver is known to have
    /// tried it at 90 or 270 degrees.
    pub fn dim_rectangle(&mut self, area: &Rectangle) -> Result<(), ErrorOf<B, RST>> {
        Clip::new(area, self.bounds())
            .map_or(Ok(()), |clip| self.draw_shape(Shape::Dim, clip.area()))
    }

    pub(crate) fn draw_shape(&mut self, shape: Shape, area: Area) -> Result<(), ErrorOf<B, RST>> {
        self.transact(|state, bus| state.draw::<C, _>(bus, shape, area))
    }
}

/// Cuts the visible part of `area` into the sides of its outline and the rest, with no overlap.
fn sides_and_inside(area: &Rectangle, clip: Clip) -> ([Option<Area>; 4], Option<Area>) {
    // For one axis: where the first side begins, the inside begins, the inside ends, and all ends.
    let edges = |first: u16, len: u16, hidden_before: u32, whole_len: u32| {
        let end = first.saturating_add(len);
        let inside = first.saturating_add((hidden_before == 0).into());
        let shows_far_side = hidden_before.saturating_add(len.into()) == whole_len;
        let inside_end = end.saturating_sub(shows_far_side.into());
        [first, inside, inside_end.max(inside), end]
    };
    let (part, size) = (clip.area(), area.size);
    let [x0, x1, x2, x3] = edges(part.left(), part.width(), clip.hidden_columns(), size.width);
    let [y0, y1, y2, y3] = edges(part.top(), part.height(), clip.hidden_rows(), size.height);
    let cut = |left, right: u16, top, bottom: u16| {
        (left < right && top < bottom).then(|| Area::new((left, top), (right - 1, bottom - 1)))
    };
    let sides = [
        cut(x0, x3, y0, y1),
        cut(x0, x3, y2, y3),
        cut(x0, x1, y1, y2),
        cut(x2, x3, y1, y2),
    ];
    (sides, cut(x1, x2, y1, y2))
}
