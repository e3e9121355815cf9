//! Drawing: the primitives, and embedded-graphics on top of them.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Size};
use embedded_hal::delay::DelayNs;
use glcd_bus::driver::{Encoded, Group};
use glcd_bus::{Bus, ErrorOf, ResetPin};
use glcd_draw::driver::{Area, Screen, Surface, draw_target, raw_methods};

use crate::color::Order;
use crate::command::PIXELS;
use crate::window::{PANEL, pixels};
use crate::{Color, Ssd1332};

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

    /// Opens `area`, and lets `send` fill it.
    pub(crate) fn burst(
        &mut self,
        area: Area,
        send: impl FnOnce(&mut B, Order) -> Result<(), B::Error>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.transact(|state, bus| {
            state.addressing.open::<C, _>(bus, area)?;
            send(bus, state.order)?;
            state.close(bus)
        })
    }
}

impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> DrawTarget for Ssd1332<B, T, RST, C> {
    draw_target!(C, ErrorOf<B, RST>);
}

impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Surface for Ssd1332<B, T, RST, C> {
    fn fill_area(&mut self, area: Area, color: C) -> Result<(), Self::Error> {
        // The drawing command and the pixel stream share one `transact`, which saves a stack frame.
        self.transact(|state, bus| {
            if let Some(shape) = state.shortcut(area, color) {
                return state.draw::<C, _>(bus, shape, area);
            }
            state.addressing.open::<C, _>(bus, area)?;
            let pixel = state.order.apply(color).to_wire();
            Group::repeat(bus, PIXELS, pixel, pixels(area))?;
            state.close(bus)
        })
    }

    fn stream_area(
        &mut self,
        area: Area,
        colors: impl Iterator<Item = C>,
    ) -> Result<(), Self::Error> {
        self.burst(area, |bus, order| {
            let pixels = Encoded::new(colors, |color| order.apply(color).to_wire());
            Group::stream(bus, PIXELS, pixels)
        })
    }
}
