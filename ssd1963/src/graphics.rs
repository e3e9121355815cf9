//! Drawing: the primitives, and embedded-graphics on top of them.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Size};
use glcd_bus::driver::LinkError;
use glcd_bus::{Bus, Level, ResetPin};
use glcd_draw::driver::{Area, Lines, RawSurface, Screen, Surface, draw_target, raw_methods};
use glcd_draw::{ByteOrder, WrongLength};

use crate::command::WRITE_MEMORY;
use crate::format::{Color, Format};
use crate::{Error, Ssd1963};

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
    raw_methods!(LinkError<B, RST>);

    /// Out of line, so that each kind of iterator does not bring a copy.
    #[inline(never)]
    pub(crate) fn open(&mut self, area: Area) -> Result<(), LinkError<B, RST>> {
        self.link
            .transact(|bus| self.addressing.open(bus, area, WRITE_MEMORY))
    }
}

impl<B: Bus<Word = F::Word>, RST: ResetPin, C: Color, F: Format> DrawTarget
    for Ssd1963<B, RST, C, F>
{
    draw_target!(C, LinkError<B, RST>);
}

impl<B: Bus<Word = F::Word>, RST: ResetPin, C: Color, F: Format> Surface for Ssd1963<B, RST, C, F> {
    #[inline(never)]
    fn fill_area(&mut self, area: Area, color: C) -> Result<(), Self::Error> {
        self.link.transact(
            #[inline(always)]
            |bus| {
                self.addressing.open(bus, area, WRITE_MEMORY)?;
                F::fill(bus, color, area.pixels())
            },
        )
    }

    #[inline]
    fn stream_area(
        &mut self,
        area: Area,
        colors: impl Iterator<Item = C>,
    ) -> Result<(), Self::Error> {
        self.open(area)?;
        self.link.transact(
            #[inline(always)]
            |bus| F::stream(bus, colors),
        )
    }
}

impl<B: Bus<Word = F::Word>, RST: ResetPin, C: Color, F: Format> RawSurface
    for Ssd1963<B, RST, C, F>
{
    fn copy_area(&mut self, area: Area, mut lines: Lines<'_>) -> Result<(), Self::Error> {
        if F::RAW_BYTES != C::BYTES {
            return self.stream_area(area, lines.colors(ByteOrder::BigEndian));
        }
        self.open(area)?;
        self.link
            .transact(|bus| lines.try_for_each(|bytes| bus.write_bytes(Level::High, bytes)))
    }

    fn wrong_length(
        WrongLength {
            expected, actual, ..
        }: WrongLength,
    ) -> Self::Error {
        Error::WrongLength { expected, actual }
    }
}
