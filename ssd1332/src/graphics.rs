//! Drawing: the primitives, and embedded-graphics on top of them.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Size};
use embedded_hal::delay::DelayNs;
use glcd_bus::{Bus, ErrorOf, ResetPin};
use glcd_draw::driver::{Area, Lines, RawSurface, Screen, Surface, draw_target, raw_methods};
use glcd_draw::{ByteOrder, WrongLength};

use crate::chip::Chip;
use crate::color::Order;
use crate::command::PIXELS;
use crate::window::PANEL;
use crate::{Color, Error, Ssd1332};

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

impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color<Bytes = [u8; N]>, const N: usize>
    Ssd1332<B, T, RST, C>
{
    raw_methods!(ErrorOf<B, RST>);

    /// Opens `area`, and lets `pixels` fill it.
    #[inline]
    fn burst(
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

impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color<Bytes = [u8; N]>, const N: usize>
    DrawTarget for Ssd1332<B, T, RST, C>
{
    draw_target!(C, ErrorOf<B, RST>);
}

impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color<Bytes = [u8; N]>, const N: usize>
    Surface for Ssd1332<B, T, RST, C>
{
    fn fill_area(&mut self, area: Area, color: C) -> Result<(), Self::Error> {
        // One transfer for both ways, which keeps the stack a frame shallower.
        self.transact(|chip, bus| {
            if let Some(shape) = chip.shortcut(area, color) {
                return chip.draw::<C, _>(bus, shape, area);
            }
            chip.addressing.open::<C, _>(bus, area)?;
            bus.write_repeated(PIXELS, chip.order.apply(color).to_wire(), area.pixels())?;
            chip.close(bus)
        })
    }

    fn stream_area(
        &mut self,
        area: Area,
        colors: impl Iterator<Item = C>,
    ) -> Result<(), Self::Error> {
        self.burst(area, |bus, order| {
            bus.write_iter(PIXELS, colors.map(|color| order.apply(color).to_wire()))
        })
    }

    #[inline(never)]
    fn open_run(&mut self, area: Area, color: C) -> Result<(), Self::Error> {
        self.transact(|chip, bus| open::<C, B>(chip, bus, area))?;
        self.continue_run(area, color)
    }

    fn continue_run(&mut self, _: Area, color: C) -> Result<(), Self::Error> {
        self.transact(|chip, bus| {
            bus.write(PIXELS, &chip.order.apply(color).to_wire())?;
            chip.close(bus)
        })
    }
}

impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color<Bytes = [u8; N]>, const N: usize>
    RawSurface for Ssd1332<B, T, RST, C>
{
    fn copy_area(&mut self, area: Area, mut lines: Lines<'_>) -> Result<(), Self::Error> {
        match self.chip.order {
            Order::RedIsC => self.burst(area, |bus, _| {
                lines.try_for_each(|bytes| bus.write(PIXELS, bytes))
            }),
            Order::BlueIsC => self.stream_area(area, lines.colors(ByteOrder::BigEndian)),
        }
    }

    fn wrong_length(
        WrongLength {
            expected, actual, ..
        }: WrongLength,
    ) -> Self::Error {
        Error::WrongLength { expected, actual }
    }
}
