//! What a readable bus adds. The chip needs no dummy read.

use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::delay::DelayNs;
use glcd_bus::driver::Sequencer;
use glcd_bus::{ErrorOf, Level, ReadBus, ResetPin, Word};
use glcd_draw::WrongLength;
use glcd_draw::driver::{Clip, RawSurface, Screen};

use crate::builder::Started;
use crate::command::{self, GET_SCANLINE, PLL_STATUS, READ_DDB, READ_MEMORY};
use crate::format::{Color, Format, ReadFormat};
use crate::setting::Setting;
use crate::startup::{SLOW_TIMING, pause, send_slowly};
use crate::{Builder, BusFor, Error, InitError, Ssd1963};

/// The first bytes of the device descriptor: Solomon's supplier ID and the product ID. A revision
/// and an end mark follow.
const ID: [u8; 3] = [0x01, 0x57, 0x61];
const PLL_LOCKED: u8 = 1 << 2;

/// Parameters come on D0 to D7, whatever the width of the bus.
fn parameter<B: ReadBus>(bus: &mut B) -> Result<u8, B::Error> {
    let mut word = [B::Word::default()];
    bus.read(Level::High, &mut word)?;
    Ok(u8::low_bits(word[0].into()))
}

impl<B: ReadBus, RST: ResetPin, C: Color, F: Format> Builder<B, RST, C, F> {
    /// As [`init`](Self::init), but first makes sure that an SSD1963 answers and that its PLL has
    /// locked. That tells a fault of the bus from one of the panel.
    ///
    /// These reads come while the chip still runs on its reference clock. A bus that takes no timing
    /// from the driver must hold its read strobe for four periods of that.
    pub fn init_checked(self, delay: &mut impl DelayNs) -> Started<B, RST, C, F>
    where
        B: BusFor<F>,
    {
        let mut display = self.assemble()?;
        InitError::check(display.reset_checked(delay), display, Ssd1963::release)
    }
}

impl<B: ReadBus<Word = F::Word>, RST: ResetPin, C: Color, F: Format> Ssd1963<B, RST, C, F> {
    /// As [`reset`](Self::reset), with the checks of [`Builder::init_checked`]. Both also bring a
    /// chip without a reset pin out of deep sleep, which takes two dummy reads.
    pub fn reset_checked(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.start(delay, |setup, out| {
            if !RST::WIRED {
                out.configure(&SLOW_TIMING)?;
                for _ in 0..2 {
                    pause(out)?;
                    parameter(out.bus()).map_err(Error::Bus)?;
                }
            }
            setup.start_pll(out, RST::WIRED)?;
            let mut read_slowly = |opcode, bytes: &mut [u8]| {
                send_slowly(out, opcode, &[])?;
                bytes.iter_mut().try_for_each(|byte| {
                    *byte = parameter(out.bus()).map_err(Error::Bus)?;
                    pause(out)
                })
            };
            let (mut id, mut status) = ([0; 5], [0]);
            read_slowly(READ_DDB, &mut id)?;
            if !id.starts_with(&ID) {
                return Err(Error::NoAnswer);
            }
            read_slowly(PLL_STATUS, &mut status)?;
            if status[0] & PLL_LOCKED == 0 {
                Err(Error::PllUnlocked)
            } else {
                Ok(())
            }
        })
    }
}

impl<B: ReadBus, RST: ResetPin, C, F> Ssd1963<B, RST, C, F> {
    /// Sends any command, and reads `N` parameters back.
    pub fn read_command<const N: usize>(&mut self, opcode: u8) -> Result<[u8; N], ErrorOf<B, RST>> {
        let change = self.begin(Setting::Raw(opcode, &[]))?;
        let bytes = self.query(opcode)?;
        self.commit(change);
        Ok(bytes)
    }

    /// The device descriptor: `01 57 61`, a revision, and `FF`.
    pub fn read_id(&mut self) -> Result<[u8; 5], ErrorOf<B, RST>> {
        self.query(READ_DDB)
    }

    /// Whether the PLL is locked.
    pub fn is_pll_locked(&mut self) -> Result<bool, ErrorOf<B, RST>> {
        self.query(PLL_STATUS)
            .map(|[status]| status & PLL_LOCKED != 0)
    }

    /// The scan line that the chip is sending to the panel.
    pub fn read_scan_line(&mut self) -> Result<u16, ErrorOf<B, RST>> {
        self.query(GET_SCANLINE).map(u16::from_be_bytes)
    }

    fn query<const N: usize>(&mut self, opcode: u8) -> Result<[u8; N], ErrorOf<B, RST>> {
        self.link.transact(|bus| {
            command::send(bus, opcode, &[])?;
            let mut bytes = [0; N];
            for byte in &mut bytes {
                *byte = parameter(bus)?;
            }
            Ok(bytes)
        })
    }
}

impl<B: ReadBus<Word = F::Word>, RST: ResetPin, C: Color, F: ReadFormat> Ssd1963<B, RST, C, F> {
    /// Reads `area` into `colors`, row by row. Places that are off screen keep their value, and the
    /// wrong length is an error.
    pub fn read_pixels(
        &mut self,
        area: &Rectangle,
        colors: &mut [C],
    ) -> Result<(), ErrorOf<B, RST>> {
        let pixels = area.size.width.saturating_mul(area.size.height);
        WrongLength::check(pixels, colors).map_err(Self::wrong_length)?;
        let Some(clip) = Clip::new(area, self.bounds()) else {
            return Ok(());
        };
        self.link.transact(|bus| {
            self.addressing.open(bus, clip.area(), READ_MEMORY)?;
            clip.visible_mut(area, colors).try_for_each(|color| {
                *color = F::read(bus)?.into();
                Ok(())
            })
        })
    }
}
