//! The choice between drawing straight on the module and drawing in a buffer.

use crate::Layout;
use crate::sealed::Sealed;

/// Where drawing goes: [`Unbuffered`] or [`Buffered`](crate::Buffered).
pub trait Memory: Sealed {
    /// Checks that the buffer suits `layout`, and blanks it. `cleared` says whether the module is
    /// about to be cleared too, as by `init` but not by `attach`.
    #[doc(hidden)]
    fn adopt(&mut self, _layout: &Layout, _cleared: bool) -> Result<(), &'static str> {
        Ok(())
    }

    /// Notes that the module is about to be cleared.
    #[doc(hidden)]
    fn note_reset(&mut self) {}
}

/// Drawing goes straight to the module and needs no framebuffer, but a readable bus: any
/// `ReadBus<Word = u8>`, which the compiler's messages call `ReadableUnlessBuffered`.
///
/// Each drawing call reads and writes a byte that it touches once, and reads none that it covers
/// whole. The exception is a `draw_iter` that comes back to a byte after more than 16 others.
///
/// A call gathers one page on the stack: 256 bytes, or 128 on an AVR whose modules are no wider.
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
