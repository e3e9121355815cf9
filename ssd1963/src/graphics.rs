//! Drawing: the primitives, and embedded-graphics on top of them.
//!
//! Lines and text spend most of their time on address windows, which take only 50 stores on a whole
//! port. So a lone
//! pixel is inlined into `draw_iter`, a fill is one call that holds its own window code, and all
//! streams share one copy of that code. The `inline` attributes here and on `Addressing::open`
//! arrange that.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Size};
use glcd_bus::{Bus, ErrorOf, ResetPin};
use glcd_draw::driver::{Area, Screen, Surface, draw_target, raw_methods};

use crate::Ssd1963;
use crate::command::WRITE_MEMORY;
use crate::format::{Color, Format};
use crate::window::Addressing;

#[inline(never)]
fn open<B: Bus>(addressing: &mut Addressing, bus: &mut B, area: Area) -> Result<(), B::Error> {
    addressing.open(bus, area, WRITE_MEMORY)
}

/// As `open`, but inlined where the bus is fast enough for a call to matter.
#[inline]
fn open_short<B: Bus>(
    addressing: &mut Addressing,
    bus: &mut B,
    area: Area,
) -> Result<(), B::Error> {
    match B::INLINE {
        true => addressing.open(bus, area, WRITE_MEMORY),
        false => open(addressing, bus, area),
    }
}

impl<B, RST, C, F> Screen for Ssd1963<B, RST, C, F> {
    #[inline]
    fn bounds(&self) -> Area {
        self.addressing.screen()
    }

    fn epoch(&self) -> u16 {
        self.link.epoch()
    }
}

impl<B, RST, C, F> OriginDimensions for Ssd1963<B, RST, C, F> {
    fn size(&self) -> Size {
        self.bounds().size()
    }
}

impl<B: Bus<Word = F::Word>, RST: ResetPin, C: Color, F: Format> Ssd1963<B, RST, C, F> {
    raw_methods!(ErrorOf<B, RST>);

    /// Opens `area`, and lets `pixels` fill it.
    #[inline]
    pub(crate) fn burst(
        &mut self,
        area: Area,
        pixels: impl FnOnce(&mut B) -> Result<(), B::Error>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.link.transact(|bus| {
            open(&mut self.addressing, bus, area)?;
            pixels(bus)
        })
    }
}

impl<B: Bus<Word = F::Word>, RST: ResetPin, C: Color, F: Format> DrawTarget
    for Ssd1963<B, RST, C, F>
{
    draw_target!(C, ErrorOf<B, RST>);
}

impl<B: Bus<Word = F::Word>, RST: ResetPin, C: Color, F: Format> Surface for Ssd1963<B, RST, C, F> {
    #[inline(never)]
    fn fill_area(&mut self, area: Area, color: C) -> Result<(), Self::Error> {
        self.link.transact(|bus| {
            open_short(&mut self.addressing, bus, area)?;
            F::fill(bus, color, area.pixels())
        })
    }

    #[inline(always)]
    fn paint_pixel(&mut self, x: u16, y: u16, color: C) -> Result<(), Self::Error> {
        if !B::INLINE {
            return self.fill_area(Area::new((x, y), (x, y)), color);
        }
        self.link.transact(
            #[inline(always)]
            |bus| {
                open_short(&mut self.addressing, bus, Area::new((x, y), (x, y)))?;
                F::stream(bus, core::iter::once(color))
            },
        )
    }

    #[inline]
    fn stream_area(
        &mut self,
        area: Area,
        colors: impl Iterator<Item = C>,
    ) -> Result<(), Self::Error> {
        self.burst(area, |bus| F::stream(bus, colors))
    }
}
