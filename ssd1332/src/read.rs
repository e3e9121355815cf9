//! What a readable parallel bus adds.

use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::delay::DelayNs;
use glcd_bus::{ErrorOf, ReadBus, ResetPin};
use glcd_draw::driver::{Clip, RawSurface, Screen};
use glcd_draw::{WireColor, WrongLength};

use crate::builder::Started;
use crate::command::{COMMAND, PIXELS};
use crate::{Builder, Color, Error, InitError, Ssd1332};

const STATUS_OFF: u8 = 1 << 6;

impl<B: ReadBus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Builder<B, T, RST, C> {
    /// As [`init`](Self::init), but makes sure that a chip answers. It has no ID, so the test is that
    /// its status follows the display off and on.
    pub fn init_checked(mut self, delay: &mut impl DelayNs) -> Started<B, T, RST, C> {
        let expect = |display: &mut Ssd1332<B, T, RST, C>, on| match display.is_display_on()? == on
        {
            true => Ok(()),
            false => Err(Error::NoAnswer),
        };
        let outcome = self
            .0
            .start(delay, |display| expect(display, false))
            .and_then(|()| expect(&mut self.0, true));
        InitError::check(outcome, self.0, Ssd1332::release)
    }
}

impl<B: ReadBus<Word = u8>, T: DelayNs, RST: ResetPin, C> Ssd1332<B, T, RST, C> {
    /// Whether the chip says that its display is on.
    pub fn is_display_on(&mut self) -> Result<bool, ErrorOf<B, RST>> {
        let mut status = [0];
        self.transact(|_, bus| bus.read(COMMAND, &mut status))?;
        Ok(status[0] & STATUS_OFF == 0)
    }
}

impl<B: ReadBus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Ssd1332<B, T, RST, C> {
    /// Reads `area` into `colors`, row by row. Places that are off screen keep their value, and the
    /// wrong length is an error. Memory holds 16 bits a pixel, whatever the drawing colour.
    ///
    /// The datasheet gives only the dummy read. That two bytes a pixel follow it, as they are
    /// written, is unverified.
    pub fn read_pixels(
        &mut self,
        area: &Rectangle,
        colors: &mut [Rgb565],
    ) -> Result<(), ErrorOf<B, RST>> {
        let pixels = area.size.width.saturating_mul(area.size.height);
        WrongLength::check(pixels, colors).map_err(Self::wrong_length)?;
        let Some(clip) = Clip::new(area, self.bounds()) else {
            return Ok(());
        };
        self.transact(|chip, bus| {
            chip.addressing.open::<Rgb565, _>(bus, clip.area())?;
            bus.read(PIXELS, &mut [0])?;
            clip.visible_mut(area, colors).try_for_each(|color| {
                let mut bytes = [0; 2];
                bus.read(PIXELS, &mut bytes)?;
                *color = chip.order.apply(Rgb565::from_wire(bytes));
                Ok(())
            })
        })
    }
}
