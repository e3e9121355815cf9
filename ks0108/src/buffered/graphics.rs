//! Drawing in the buffer. Nothing here touches a pin.

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::image::GetPixel;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;
use glcd_bus::{BusType, PinSet, ResetPin};
use glcd_draw::driver::{Area, Screen, Surface, draw_target};

use crate::graphics::{check_length, raw_methods};
use crate::pages::{index, narrow, pages, rows_mask, solid};
use crate::{Buffered, ErrorOf, Ks0108};

impl<B: BusType, CS: PinSet, W, RST: ResetPin, BUF: AsRef<[u8]> + AsMut<[u8]>>
    Ks0108<B, CS, W, RST, Buffered<BUF>>
{
    raw_methods!();

    /// Replaces the buffer's picture with a whole screen in the format of application note CAN-003:
    /// page by page, each from left to right across all chips. The rotation does not apply.
    pub fn dump(&mut self, screen: &[u8]) -> Result<(), ErrorOf<B, CS, RST>> {
        let panel = self.chips.layout.panel();
        check_length(panel.size(), screen)?;
        self.paint(panel, &|page, column| {
            screen
                .get(index(panel, page, column))
                .copied()
                .unwrap_or_default()
        })
    }

    /// The buffer's picture, in the format of [`dump`](Self::dump).
    pub fn as_bytes(&self) -> &[u8] {
        self.memory.screen(&self.chips.layout)
    }

    /// Whether a flush has anything to send.
    pub fn is_dirty(&self) -> bool {
        self.memory.is_dirty()
    }

    /// Makes the next flush send everything, for a module whose memory noise may have upset.
    pub fn invalidate(&mut self) {
        self.chips.forget();
        self.memory.mark_where(&self.chips.layout, |_| true);
    }

    fn set_pixel(&mut self, place: (u16, u16), color: BinaryColor) {
        let dot = self.view().dot(place);
        self.memory.set(
            &self.chips.layout,
            dot.page,
            dot.column,
            solid(color),
            dot.mask,
        );
    }

    /// Gives `patch`, a part of the panel, the dots of `byte(page, column)`.
    fn paint(
        &mut self,
        patch: Area,
        byte: &impl Fn(u8, u8) -> u8,
    ) -> Result<(), ErrorOf<B, CS, RST>> {
        for page in pages(patch) {
            let mask = rows_mask(patch, page);
            for column in (patch.left()..patch.right() + 1).map(narrow) {
                self.memory
                    .set(&self.chips.layout, page, column, byte(page, column), mask);
            }
        }
        Ok(())
    }
}

impl<B: BusType, CS: PinSet, W, RST: ResetPin, BUF: AsRef<[u8]> + AsMut<[u8]>> DrawTarget
    for Ks0108<B, CS, W, RST, Buffered<BUF>>
{
    draw_target!(BinaryColor, ErrorOf<B, CS, RST>, without draw_iter);

    /// Runs would save nothing in memory, so this is not the shared implementation.
    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Self::Error> {
        for Pixel(point, color) in pixels {
            if let Some(place) = self.bounds().locate(point) {
                self.set_pixel(place, color);
            }
        }
        Ok(())
    }
}

impl<B: BusType, CS: PinSet, W, RST: ResetPin, BUF: AsRef<[u8]> + AsMut<[u8]>> Surface
    for Ks0108<B, CS, W, RST, Buffered<BUF>>
{
    fn fill_area(&mut self, area: Area, color: BinaryColor) -> Result<(), Self::Error> {
        self.paint(self.view().on_panel(area), &|_, _| solid(color))
    }

    fn stream_area(
        &mut self,
        area: Area,
        colors: impl Iterator<Item = BinaryColor>,
    ) -> Result<(), Self::Error> {
        for (color, place) in colors.zip(places(area)) {
            self.set_pixel(place, color);
        }
        Ok(())
    }
}

impl<B, CS, W, RST, BUF: AsRef<[u8]> + AsMut<[u8]>> GetPixel
    for Ks0108<B, CS, W, RST, Buffered<BUF>>
{
    type Color = BinaryColor;

    fn pixel(&self, point: Point) -> Option<BinaryColor> {
        let dot = self.view().dot(self.bounds().locate(point)?);
        Some((self.memory.get(&self.chips.layout, dot.page, dot.column) & dot.mask != 0).into())
    }
}

/// The (x, y) of each pixel of `area`, row by row.
#[inline]
fn places(area: Area) -> impl Iterator<Item = (u16, u16)> {
    let (mut x, mut y) = (area.left(), area.top());
    core::iter::from_fn(move || {
        let place = (y <= area.bottom()).then_some((x, y))?;
        (x, y) = if x == area.right() {
            (area.left(), y + 1)
        } else {
            (x + 1, y)
        };
        Some(place)
    })
}
