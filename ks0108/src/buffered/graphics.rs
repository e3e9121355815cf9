//! Drawing in the buffer. Nothing here touches a pin.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::image::GetPixel;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;
use glcd_bus::{BusType, PinSet, ResetPin};
use glcd_draw::driver::{Area, Screen, Surface, draw_target};

use crate::graphics::{self, places, raw_methods, solid};
use crate::pages::{narrow, pages, rows_mask};
use crate::{Buffered, Ks0108, Ks0108Error};

impl<B: BusType, CS: PinSet, W, RST: ResetPin, BUF: AsRef<[u8]> + AsMut<[u8]>>
    Ks0108<B, CS, W, RST, Buffered<BUF>>
{
    raw_methods!();

    /// Replaces the buffer's picture with a whole screen in the format of application note CAN-003:
    /// page by page, each from left to right across all chips. The rotation does not apply.
    pub fn dump(&mut self, screen: &[u8]) -> Result<(), Ks0108Error<B, CS, RST>> {
        graphics::dump(self.chips.layout.panel(), screen, |page, bytes| {
            self.put_row(page, 0, bytes)
        })
    }

    /// The buffer's picture, in the format of [`dump`](Self::dump).
    pub fn as_bytes(&self) -> &[u8] {
        self.memory.screen(&self.chips.layout)
    }

    /// Whether a flush has anything to send.
    pub fn is_dirty(&self) -> bool {
        self.memory.is_dirty(&self.chips.layout)
    }

    /// Makes the next flush send everything, for a module whose memory noise may have upset.
    pub fn invalidate(&mut self) {
        self.chips.forget();
        self.memory.mark_where(&self.chips.layout, |_| true);
    }

    fn put_row(&mut self, page: u8, left: u8, bytes: &[u8]) -> Result<(), Ks0108Error<B, CS, RST>> {
        for (column, &byte) in (left..=u8::MAX).zip(bytes) {
            self.memory
                .set(&self.chips.layout, page, column, byte, u8::MAX);
        }
        Ok(())
    }
}

impl<B: BusType, CS: PinSet, W, RST: ResetPin, BUF: AsRef<[u8]> + AsMut<[u8]>> DrawTarget
    for Ks0108<B, CS, W, RST, Buffered<BUF>>
{
    draw_target!(BinaryColor, Ks0108Error<B, CS, RST>);
}

impl<B: BusType, CS: PinSet, W, RST: ResetPin, BUF: AsRef<[u8]> + AsMut<[u8]>> Surface
    for Ks0108<B, CS, W, RST, Buffered<BUF>>
{
    fn fill_area(&mut self, area: Area, color: BinaryColor) -> Result<(), Self::Error> {
        let patch = self.on_panel(area);
        for page in pages(patch) {
            let mask = rows_mask(patch, page);
            for column in patch.left()..=patch.right() {
                self.memory
                    .set(&self.chips.layout, page, narrow(column), solid(color), mask);
            }
        }
        Ok(())
    }

    fn stream_area(
        &mut self,
        area: Area,
        colors: impl Iterator<Item = BinaryColor>,
    ) -> Result<(), Self::Error> {
        for (color, place) in colors.zip(places(area)) {
            let dot = self.dot(place);
            self.memory.set(
                &self.chips.layout,
                dot.page,
                dot.column,
                solid(color),
                dot.mask,
            );
        }
        Ok(())
    }
}

impl<B, CS, W, RST, BUF: AsRef<[u8]> + AsMut<[u8]>> GetPixel
    for Ks0108<B, CS, W, RST, Buffered<BUF>>
{
    type Color = BinaryColor;

    fn pixel(&self, point: Point) -> Option<BinaryColor> {
        let dot = self.dot(self.bounds().locate(point)?);
        Some((self.memory.get(&self.chips.layout, dot.page, dot.column) & dot.mask != 0).into())
    }
}
