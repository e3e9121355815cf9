//! Drawing: the primitives, and embedded-graphics on top of them.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Size};
use glcd_bus::driver::{Encoded, Group};
use glcd_bus::{Bus, ErrorOf, ResetPin};
use glcd_draw::driver::{Area, Screen, Surface, draw_target, raw_methods};

use crate::command::PIXELS;
use crate::window::PANEL;
use crate::{Color, Ls020};

impl<B, RST, C> Screen for Ls020<B, RST, C> {
    #[inline]
    fn bounds(&self) -> Area {
        PANEL.swapped(self.rotation())
    }

    fn epoch(&self) -> u16 {
        self.link.epoch()
    }
}

impl<B, RST, C> OriginDimensions for Ls020<B, RST, C> {
    fn size(&self) -> Size {
        self.bounds().size()
    }
}

impl<B: Bus<Word = u8>, RST: ResetPin, C: Color> Ls020<B, RST, C> {
    raw_methods!(ErrorOf<B, RST>);

    pub(crate) fn open(&mut self, area: Area) -> Result<(), ErrorOf<B, RST>> {
        self.link
            .transact(|bus| self.addressing.open::<C, _>(bus, area))
    }
}

impl<B: Bus<Word = u8>, RST: ResetPin, C: Color> DrawTarget for Ls020<B, RST, C> {
    draw_target!(C, ErrorOf<B, RST>);
}

impl<B: Bus<Word = u8>, RST: ResetPin, C: Color> Surface for Ls020<B, RST, C> {
    fn fill_area(&mut self, area: Area, color: C) -> Result<(), Self::Error> {
        self.link.transact(|bus| {
            self.addressing.open::<C, _>(bus, area)?;
            Group::repeat(bus, PIXELS, color.to_wire(), area.pixels())
        })
    }

    /// A fill would first prepare the SPI buffer, which adds half to the cost of a pixel.
    fn paint_pixel(&mut self, x: u16, y: u16, color: C) -> Result<(), Self::Error> {
        self.link.transact(|bus| {
            self.addressing
                .open::<C, _>(bus, Area::new((x, y), (x, y)))?;
            bus.write(PIXELS, color.to_wire().as_ref())
        })
    }

    fn stream_area(
        &mut self,
        area: Area,
        colors: impl Iterator<Item = C>,
    ) -> Result<(), Self::Error> {
        self.open(area)?;
        self.link
            .transact(|bus| Group::stream(bus, PIXELS, Encoded::new(colors, C::to_wire)))
    }
}
