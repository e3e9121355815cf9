//! The display and its life cycle.

use core::convert::Infallible;
use core::marker::PhantomData;

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_hal::delay::DelayNs;
use glcd_bus::driver::Link;
use glcd_bus::{Bus, ErrorOf, NoPin, ResetPin};

use crate::setting::Setting;
use crate::state::State;
use crate::{Color, Rotation};

/// A running SSD1332 or SSD1331 on bus `B`, drawing in colour `C`. The timer `T` waits out the
/// chip's drawing commands.
///
/// It comes from a [`Builder`](crate::Builder); the [crate](crate) page has an example.
#[derive(Debug)]
pub struct Ssd1332<B, T, RST = NoPin, C = Rgb565> {
    pub(crate) link: Link<B, RST>,
    pub(crate) timer: T,
    pub(crate) state: State,
    pub(crate) color: PhantomData<C>,
}

impl<B, T, RST, C> Ssd1332<B, T, RST, C> {
    /// Which way up the picture is.
    pub fn rotation(&self) -> Rotation {
        self.state.addressing.rotation
    }

    /// The same display, drawing in another colour. The picture stays, and the next drawing
    /// switches the chip's depth.
    pub fn into_color<D: Color>(self) -> Ssd1332<B, T, RST, D> {
        Ssd1332 {
            link: self.link,
            timer: self.timer,
            state: self.state,
            color: PhantomData,
        }
    }

    /// Whether the last drawing command is done, given the time since the call that sent it returned.
    ///
    /// A call that sends a drawing command returns at once, and the next call waits for it. The
    /// driver has no clock, so it waits in full unless you tell it here what has passed.
    ///
    /// ```
    /// # use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
    /// # let sim = glcd_sim::Sim::new(glcd_sim::Ssd1332::new(glcd_sim::Interface::Spi));
    /// # let bus = ssd1332::bus::Spi::new(sim.spi(4_000_000, embedded_hal::spi::MODE_3), sim.pin(glcd_sim::Signal::Rs), [0; 64]);
    /// # let mut display = ssd1332::Builder::new(bus, sim.delay()).init(&mut sim.delay()).unwrap();
    /// # let now_us = || sim.now().as_micros() as u32;
    /// # let other_work = || sim.advance(core::time::Duration::from_micros(500));
    /// display.clear(Rgb565::BLUE)?;
    /// let start = now_us();
    /// while display.poll(now_us() - start).is_err() {
    ///     other_work();
    /// }
    /// # display.set_inverted(true)?;
    /// # sim.assert_clean();
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn poll(&mut self, elapsed_us: u32) -> nb::Result<(), Infallible> {
        self.state.accelerator.passed(elapsed_us);
        if self.state.accelerator.remaining_us() == 0 {
            Ok(())
        } else {
            Err(nb::Error::WouldBlock)
        }
    }

    /// Gives the bus, the timer and the reset pin back. The picture stays. The chip may still be
    /// drawing: see [`poll`](Self::poll).
    pub fn release(self) -> (B, T, RST) {
        let (bus, reset_pin) = self.link.release();
        (bus, self.timer, reset_pin)
    }

    /// Adopts the state that follows `setting`, once that has been sent.
    pub(crate) fn commit(&mut self, setting: Setting<'_>, next: State) {
        self.state = next;
        if let Setting::Rotation(..) = setting {
            self.link.new_epoch();
        }
    }
}

impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C> Ssd1332<B, T, RST, C> {
    /// Runs one transfer, once the last drawing command is done.
    pub(crate) fn transact<R>(
        &mut self,
        transfer: impl FnOnce(&mut State, &mut B) -> Result<R, B::Error>,
    ) -> Result<R, ErrorOf<B, RST>> {
        self.settle();
        self.link.transact(|bus| transfer(&mut self.state, bus))
    }

    fn settle(&mut self) {
        if let us @ 1.. = self.state.accelerator.remaining_us() {
            self.timer.delay_us(us);
            self.state.accelerator.passed(u32::MAX);
        }
    }
}

impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Ssd1332<B, T, RST, C> {
    /// Starts the display again and clears it, as after [`Error::NeedsReset`](crate::Error). The
    /// rotation and the colour stay; other settings return to the builder's.
    pub fn reset(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.link.check_recoverable()?;
        self.start(delay, |_| Ok(()))
    }

    /// Runs the start-up. It calls `check` after the set-up commands, while the display is still
    /// off.
    pub(crate) fn start(
        &mut self,
        delay: &mut impl DelayNs,
        check: impl FnOnce(&mut Self) -> Result<(), ErrorOf<B, RST>>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.settle();
        self.link
            .restart(delay, |out| self.state.set_up(out, B::SERIAL, C::BYTES))?;
        check(self)?;
        self.clear(C::BLACK)?;
        self.link.sequence(delay, |out| self.state.light(out))
    }
}
