//! What a readable parallel bus adds.

use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::delay::DelayNs;
use glcd_bus::{ErrorOf, ReadBus, ResetPin};
use glcd_draw::driver::{Clip, RawSurface, Screen};
use glcd_draw::{WireColor, WrongLength};

use crate::builder::Started;
use crate::command::{COMMAND, PIXELS};
use crate::window::PANEL;
use crate::{Builder, Chip, Color, Error, InitError, Ssd1332};

const STATUS_OFF: u8 = 1 << 6;
const STATUS_LOCKED: u8 = 1 << 7;

/// A pixel whose two bytes differ from each other, and from a floating bus.
const PROBE: [u8; 2] = [0xA5, 0x5A];

impl<B: ReadBus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Builder<B, T, RST, C> {
    /// As [`init`](Self::init), but makes sure that a chip answers. There is no ID, so the test is
    /// that an SSD1332's status follows the display off and on. The SSD1331's datasheet does not
    /// describe its status, so there a pixel is written and read back.
    pub fn init_checked(self, delay: &mut impl DelayNs) -> Started<B, T, RST, C> {
        let mut display = self.assemble()?;
        let mut outcome = display.start(delay, |display| match display.state.chip {
            Chip::Ssd1332 => display.expect_status(STATUS_OFF),
            Chip::Ssd1331 => display.expect_memory(),
        });
        if outcome.is_ok() && display.state.chip == Chip::Ssd1332 && display.state.starts_on {
            outcome = display.expect_status(0);
        }
        InitError::check(outcome, display, Ssd1332::release)
    }
}

impl<B: ReadBus<Word = u8>, T: DelayNs, RST: ResetPin, C> Ssd1332<B, T, RST, C> {
    /// Whether the chip says that its display is on. That an SSD1331 uses the same status bit as an
    /// SSD1332 is unverified.
    pub fn is_display_on(&mut self) -> Result<bool, ErrorOf<B, RST>> {
        Ok(self.status()? & STATUS_OFF == 0)
    }

    fn status(&mut self) -> Result<u8, ErrorOf<B, RST>> {
        let mut status = [0];
        self.transact(|_, bus| bus.read(COMMAND, &mut status))?;
        Ok(status[0])
    }

    fn expect_status(&mut self, expected: u8) -> Result<(), ErrorOf<B, RST>> {
        let answers = self.status()? & (STATUS_OFF | STATUS_LOCKED) == expected;
        answers.then_some(()).ok_or(Error::NoAnswer)
    }

    fn expect_memory(&mut self) -> Result<(), ErrorOf<B, RST>> {
        // The first byte is the dummy read.
        let mut read = [0; 3];
        self.transact(|state, bus| {
            state.addressing.open::<Rgb565, _>(bus, PANEL)?;
            bus.write(PIXELS, &PROBE)?;
            state.addressing.open::<Rgb565, _>(bus, PANEL)?;
            bus.read(PIXELS, &mut read)
        })?;
        read.ends_with(&PROBE).then_some(()).ok_or(Error::NoAnswer)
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
        self.transact(|state, bus| {
            state.addressing.open::<Rgb565, _>(bus, clip.area())?;
            bus.read(PIXELS, &mut [0])?;
            clip.visible_mut(area, colors).try_for_each(|color| {
                let mut bytes = [0; 2];
                bus.read(PIXELS, &mut bytes)?;
                *color = state.order.apply(Rgb565::from_wire(bytes));
                Ok(())
            })
        })
    }
}
