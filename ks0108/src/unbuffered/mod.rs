//! Drawing straight on the glass, by read-modify-write.

mod fill;
mod scatter;
mod stream;
mod tile;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;
use glcd_bus::{Bus, PinSet, ReadBus, ResetPin};
use glcd_draw::driver::{self, Area, Screen, Surface};

use crate::graphics::{check_length, raw_methods};
use crate::pages::{index, pages, solid};
use crate::sealed::Sealed;
use crate::turns::Turns;
use crate::{Busy, ErrorOf, Ks0108, Memory};

/// Drawing goes straight to the module and keeps no RAM, which needs a readable bus.
///
/// Each drawing call reads and writes a byte that it touches once, and reads none that it covers
/// whole. The exception is a `draw_iter` that comes back to a byte after more than 16 others.
///
/// `fill_contiguous` gathers eight rows of its area on the stack, up to 256 bytes;
/// [`blit_raw`](Ks0108::blit_raw) needs no such room.
///
/// ```
/// # use ks0108::{Builder, Layout, Polled, bus::*};
/// # use glcd_sim::Signal;
/// # let sim = glcd_sim::Sim::new(glcd_sim::Ks0108::new_128x64());
/// # let [rs, e, rw] = [Signal::Rs, Signal::E, Signal::Rw].map(|line| sim.pin(line));
/// # let pins = Pins6800 { data: OpenDrain::new(sim.open_drain_pins::<8>()), rs, e, rw, cs: NoPin };
/// # let (bus, selects, mut delay) = (Parallel::new(pins, Delayed(sim.delay())), sim.select_pins::<2>(), sim.delay());
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
///
/// let mut display = Builder::new(bus, selects, Layout::LCD_128X64_HIGH, Polled).init(&mut delay)?;
/// Pixel(Point::new(70, 20), BinaryColor::On).draw(&mut display)?;
/// # assert_eq!(sim.glass().pixel(70, 20), [0; 3]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Unbuffered(());

impl Unbuffered {
    pub(crate) const fn new() -> Self {
        Self(())
    }
}

impl Sealed for Unbuffered {}
impl Memory for Unbuffered {}

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Ks0108<B, CS, W, RST> {
    /// Shows a whole screen in the format of application note CAN-003: page by page, each from left
    /// to right across all chips. The rotation does not apply, and nothing is read.
    pub fn dump(&mut self, screen: &[u8]) -> Result<(), ErrorOf<B, CS, RST>> {
        let panel = self.chips.layout.panel();
        check_length(panel.size(), screen)?;
        for page in pages(panel) {
            let byte = |column| screen.get(index(panel, page, column)).copied();
            self.chips.write_row(page, &mut Turns::new(&panel), byte)?;
        }
        Ok(())
    }
}

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin>
    Ks0108<B, CS, W, RST>
{
    raw_methods!();
}

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Surface
    for Ks0108<B, CS, W, RST>
{
    fn fill_area(&mut self, area: Area, color: BinaryColor) -> Result<(), Self::Error> {
        Ok(self.fill(self.view().on_panel(area), solid(color))?)
    }

    fn stream_area(
        &mut self,
        area: Area,
        mut colors: impl Iterator<Item = BinaryColor>,
    ) -> Result<(), Self::Error> {
        Ok(self.stream(&area, &mut colors)?)
    }
}

/// Single pixels are gathered into bytes, not into runs, so this is not the shared implementation.
impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> DrawTarget
    for Ks0108<B, CS, W, RST>
{
    type Color = BinaryColor;
    type Error = ErrorOf<B, CS, RST>;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Self::Error> {
        Ok(self.scatter(pixels.into_iter())?)
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Self::Error> {
        driver::fill_contiguous(self, area, colors)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Self::Error> {
        driver::fill_solid(self, area, color)
    }

    // With `draw_target!` in place of these three, `fill_solid` takes 32 more bytes of stack.
    fn clear(&mut self, color: BinaryColor) -> Result<(), Self::Error> {
        Ok(self.chips.fill_screen(solid(color))?)
    }
}
