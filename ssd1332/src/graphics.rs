//! Drawing: the primitives, and embedded-graphics on top of them.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Size};
use embedded_hal::delay::DelayNs;
use glcd_bus::driver::Group;
use glcd_bus::{Bus, ErrorOf, ResetPin};
use glcd_draw::driver::{Area, Screen, Surface, draw_target, raw_methods};

use crate::chip::Chip;
use crate::color::Order;
use crate::command::PIXELS;
use crate::window::PANEL;
use crate::{Color, Ssd1332};

/// Out of line, so that each kind of iterator does not bring a copy.
#[inline(never)]
pub(crate) fn open<C: Color, B: Bus>(
    chip: &mut Chip,
    bus: &mut B,
    area: Area,
) -> Result<(), B::Error> {
    chip.addressing.open::<C, B>(bus, area)
}

impl<B, T, RST, C> Screen for Ssd1332<B, T, RST, C> {
    #[inline]
    fn bounds(&self) -> Area {
        PANEL.swapped(self.rotation())
    }

    fn epoch(&self) -> u16 {
        self.link.epoch()
    }
}

impl<B, T, RST, C> OriginDimensions for Ssd1332<B, T, RST, C> {
    fn size(&self) -> Size {
        self.bounds().size()
    }
}

impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Ssd1332<B, T, RST, C> {
    raw_methods!(ErrorOf<B, RST>);

    /// Opens `area`, and lets `pixels` fill it.
    #[inline]
    pub(crate) fn burst(
        &mut self,
        area: Area,
        pixels: impl FnOnce(&mut B, Order) -> Result<(), B::Error>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.transact(|chip, bus| {
            open::<C, B>(chip, bus, area)?;
            pixels(bus, chip.order)?;
            chip.close(bus)
        })
    }
}

impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> DrawTarget for Ssd1332<B, T, RST, C> {
    draw_target!(C, ErrorOf<B, RST>);
}

impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Surface for Ssd1332<B, T, RST, C> {
    fn fill_area(&mut self, area: Area, color: C) -> Result<(), Self::Error> {
        // One transfer for both ways, which keeps the stack a frame shallower.
        self.transact(|chip, bus| {
            if let Some(shape) = chip.shortcut(area, color) {
                return chip.draw::<C, _>(bus, shape, area);
            }
            chip.addressing.open::<C, _>(bus, area)?;
            Group::repeat(
                bus,
                PIXELS,
                chip.order.apply(color).to_wire(),
                area.pixels(),
            )?;
            chip.close(bus)
        })
    }

    fn stream_area(
        &mut self,
        area: Area,
        colors: impl Iterator<Item = C>,
    ) -> Result<(), Self::Error> {
        self.burst(area, |bus, order| {
            Group::stream(
                bus,
                PIXELS,
                colors.map(|color| order.apply(color).to_wire()),
            )
        })
    }

    #[inline(never)]
    fn open_run(&mut self, area: Area, color: C) -> Result<(), Self::Error> {
        self.transact(|chip, bus| open::<C, B>(chip, bus, area))?;
        self.continue_run(area, color)
    }

    fn continue_run(&mut self, _: Area, color: C) -> Result<(), Self::Error> {
        self.transact(|chip, bus| {
            bus.write(PIXELS, chip.order.apply(color).to_wire().as_ref())?;
            chip.close(bus)
        })
    }
}
