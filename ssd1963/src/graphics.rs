//! Drawing: the primitives, and embedded-graphics on top of them.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Size};
use glcd_bus::{Bus, ErrorOf, ResetPin};
use glcd_draw::driver::{Area, Screen, Surface, draw_target, raw_methods};

use crate::Ssd1963;
use crate::command::WRITE_MEMORY;
use crate::format::{Color, Format};
use crate::window::Addressing;

/// Out of line, so that each kind of iterator does not bring a copy.
#[inline(never)]
fn open<B: Bus>(addressing: &mut Addressing, bus: &mut B, area: Area) -> Result<(), B::Error> {
    addressing.open(bus, area, WRITE_MEMORY)
}

impl<B, RST, C, F> Screen for Ssd1963<B, RST, C, F> {
    #[inline(always)]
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
    #[inline(always)]
    pub(crate) fn burst(
        &mut self,
        area: Area,
        pixels: impl FnOnce(&mut B) -> Result<(), B::Error>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.link.transact(
            #[inline(always)]
            |bus| {
                open(&mut self.addressing, bus, area)?;
                pixels(bus)
            },
        )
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
        self.link.transact(
            #[inline(always)]
            |bus| {
                // Most fills are a few pixels, and on a quick bus even a call would show.
                if B::INLINE {
                    self.addressing.open(bus, area, WRITE_MEMORY)?;
                } else {
                    open(&mut self.addressing, bus, area)?;
                }
                match area.pixels() {
                    // Half the runs of a line or a glyph, and it needs none of a fill's set-up.
                    1 if B::INLINE => F::stream(bus, core::iter::once(color)),
                    count => F::fill(bus, color, count),
                }
            },
        )
    }

    #[inline(always)]
    fn stream_area(
        &mut self,
        area: Area,
        colors: impl Iterator<Item = C>,
    ) -> Result<(), Self::Error> {
        self.burst(
            area,
            #[inline(always)]
            |bus| F::stream(bus, colors),
        )
    }
}
