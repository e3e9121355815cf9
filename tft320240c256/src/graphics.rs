//! Drawing: the primitives, and embedded-graphics on top of them.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Size};
use embedded_graphics_core::pixelcolor::IntoStorage;
use glcd_bus::{Bus, ErrorOf, ResetPin};
use glcd_draw::driver::{Area, Lines, RawSurface, Screen, Surface, draw_target, raw_methods};
use glcd_draw::{Rotation, WrongLength};

use crate::window::PANEL;
use crate::{Error, Rgb332, Tft320240c256};

/// How many pixels a rotated stream gathers on the stack. A glyph of 8 x 16 fits.
const GATHERED: usize = 128;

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

    /// Rotated pixels arrive down or against the panel's rows, where each would need an address of
    /// its own. So they are gathered for raw blits, which go out in the panel's order.
    fn stream_rotated(
        &mut self,
        area: Area,
        pixels: &mut dyn Iterator<Item = u8>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.link.check()?;
        let (mut buffer, mut window) = ([0; GATHERED], self.window(&area.rectangle()));
        let room = match usize::from(area.width()) {
            width @ 1..=GATHERED => GATHERED - GATHERED % width,
            _ => GATHERED,
        };
        loop {
            let slots = buffer.iter_mut().take(room).zip(&mut *pixels);
            let len = slots.map(|(slot, pixel)| *slot = pixel).count();
            window.write_raw(buffer.get(..len).unwrap_or_default())?;
            if len < room {
                return Ok(());
            }
        }
    }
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
        let mut pixels = colors.map(Rgb332::into_storage);
        match self.rotation() {
            Rotation::Deg0 => self
                .link
                .transact(|bus| self.addressing.stream_upright(bus, area, pixels)),
            _ => self.stream_rotated(area, &mut pixels),
        }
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
