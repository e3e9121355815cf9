//! Lines and rectangles that the chip draws by itself.

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::delay::DelayNs;
use glcd_bus::{Bus, ErrorOf, ResetPin};
use glcd_draw::driver::{Area, Clip, Screen, Surface};

use crate::accelerator::Shape;
use crate::{Color, Ssd1332, line};

/// Each of these is clipped, and returns as soon as its command is sent: see [`poll`](Self::poll).
impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Ssd1332<B, T, RST, C> {
    /// Draws a line, both ends included.
    ///
    /// The chip gets only lines right that fall from left to right, and does not clip, so the driver
    /// draws the others itself. The two may choose different pixels on a slant.
    pub fn draw_line(&mut self, start: Point, end: Point, color: C) -> Result<(), ErrorOf<B, RST>> {
        match line::for_chip(start, end, self.bounds()) {
            Some(area) => self.draw_shape(Shape::Line(self.chip.order.parameters(color)), area),
            None => self.draw_iter(
                line::points(start, end, self.bounds()).map(|point| Pixel(point, color)),
            ),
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
        let (part, order) = (clip.area(), self.chip.order);
        if part.size() == area.size {
            let shape = Shape::Rectangle {
                outline: order.parameters(outline),
                fill: fill.map(|fill| order.parameters(fill)),
            };
            return self.draw_shape(shape, part);
        }

        // The chip would outline the screen's edge, so only the sides that are visible are drawn.
        if let Some(fill) = fill {
            self.fill_area(part, fill)?;
        }
        let (left, top, right, bottom) = (part.left(), part.top(), part.right(), part.bottom());
        let sides = [
            (clip.hidden_columns() == 0, (left, top), (left, bottom)),
            (clip.hidden_rows() == 0, (left, top), (right, top)),
            (
                clip.hidden_columns() + part.size().width == area.size.width,
                (right, top),
                (right, bottom),
            ),
            (
                clip.hidden_rows() + part.size().height == area.size.height,
                (left, bottom),
                (right, bottom),
            ),
        ];
        sides
            .iter()
            .filter(|side| side.0)
            .try_for_each(|&(_, from, to)| self.fill_area(Area::new(from, to), outline))
    }

    /// Makes `area` black.
    pub fn clear_rectangle(&mut self, area: &Rectangle) -> Result<(), ErrorOf<B, RST>> {
        self.draw_clipped(Shape::Clear, area)
    }

    /// Darkens `area`: each channel at a quarter of full brightness or more is divided by four.
    /// Doing it again changes nothing. No driver is known to have tried it at 90 or 270 degrees.
    pub fn dim_rectangle(&mut self, area: &Rectangle) -> Result<(), ErrorOf<B, RST>> {
        self.draw_clipped(Shape::Dim, area)
    }

    fn draw_clipped(&mut self, shape: Shape, area: &Rectangle) -> Result<(), ErrorOf<B, RST>> {
        Clip::new(area, self.bounds()).map_or(Ok(()), |clip| self.draw_shape(shape, clip.area()))
    }

    pub(crate) fn draw_shape(&mut self, shape: Shape, area: Area) -> Result<(), ErrorOf<B, RST>> {
        self.transact(|chip, bus| chip.draw::<C, _>(bus, shape, area))
    }
}
