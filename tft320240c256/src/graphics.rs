//! Drawing: the primitives, and embedded-graphics on top of them.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Size};
use embedded_graphics_core::pixelcolor::IntoStorage;
use glcd_bus::{Bus, ErrorOf, ResetPin};
use glcd_draw::WrongLength;
use glcd_draw::driver::{Area, Lines, RawSurface, Screen, Surface, draw_target, raw_methods};

use crate::window::PANEL;
use crate::{Error, Rgb332, Tft320240c256};

impl<B, RST> Screen for Tft320240c256<B, RST> {
    fn bounds(&self) -> Area {
        PANEL.swapped(self.rotation())
    }

    fn epoch(&self) -> u16 {
        self.link.epoch()
    }
}

impl<B, RST> OriginDimensions for Tft320240c256<B, RST> {
    fn size(&self) -> Size {
        self.bounds().size()
    }
}

impl<B: Bus<Word = u8>, RST: ResetPin> Tft320240c256<B, RST> {
    raw_methods!(ErrorOf<B, RST>);
}

impl<B: Bus<Word = u8>, RST: ResetPin> DrawTarget for Tft320240c256<B, RST> {
    draw_target!(Rgb332, ErrorOf<B, RST>);
}

impl<B: Bus<Word = u8>, RST: ResetPin> Surface for Tft320240c256<B, RST> {
    fn fill_area(&mut self, area: Area, color: Rgb332) -> Result<(), Self::Error> {
        self.link
            .transact(|bus| self.addressing.fill(bus, area, color.into_storage()))
    }

    fn stream_area(
        &mut self,
        area: Area,
        colors: impl Iterator<Item = Rgb332>,
    ) -> Result<(), Self::Error> {
        let pixels = colors.map(Rgb332::into_storage);
        self.link
            .transact(|bus| self.addressing.stream(bus, area, pixels))
    }
}

impl<B: Bus<Word = u8>, RST: ResetPin> RawSurface for Tft320240c256<B, RST> {
    fn copy_area(&mut self, area: Area, lines: Lines<'_>) -> Result<(), Self::Error> {
        self.link
            .transact(|bus| self.addressing.copy(bus, area, &lines))
    }

    fn wrong_length(cause: WrongLength) -> Self::Error {
        Error::wrong_length(cause)
    }
}
