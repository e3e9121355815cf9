//! The display and its life cycle.

use core::marker::PhantomData;

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_hal::delay::DelayNs;
use glcd_bus::driver::Link;
use glcd_bus::{Bus, ErrorOf, NoPin, ResetPin};

use crate::setting::{Setting, State};
use crate::startup::{self, Start};
use crate::window::Addressing;
use crate::{Color, Rotation};

/// A running LS020 on bus `B`, drawing in colour `C`.
///
/// It comes from a [`Builder`](crate::Builder); the [crate](crate) page has an example.
#[derive(Debug)]
pub struct Ls020<B, RST = NoPin, C = Rgb565> {
    pub(crate) link: Link<B, RST>,
    pub(crate) addressing: Addressing,
    pub(crate) state: State,
    pub(crate) slow_start: bool,
    pub(crate) color: PhantomData<C>,
}

impl<B, RST, C> Ls020<B, RST, C> {
    /// Which way up the picture is.
    pub fn rotation(&self) -> Rotation {
        self.addressing.rotation
    }

    /// The same display, drawing in another colour. The picture stays, and the next drawing
    /// switches the panel's depth.
    pub fn into_color<D: Color>(self) -> Ls020<B, RST, D> {
        Ls020 {
            link: self.link,
            addressing: self.addressing,
            state: self.state,
            slow_start: self.slow_start,
            color: PhantomData,
        }
    }

    /// Gives the bus and the reset pin back. The picture stays.
    pub fn release(self) -> (B, RST) {
        self.link.release()
    }

    /// Records the panel's state after the start-up sequence.
    pub(crate) fn started(&mut self) {
        self.addressing.started();
        self.state = State::STARTED;
    }

    /// Remembers a setting that has been sent. Nothing is remembered earlier, so a call that is
    /// refused, fails or is dropped changes nothing.
    pub(crate) fn commit(&mut self, setting: Setting<'_>) {
        self.state.note(setting);
        match setting {
            Setting::Rotation(rotation) => {
                self.addressing.rotated(rotation);
                self.link.new_epoch();
            }
            Setting::Raw(_) => self.addressing.forget(),
            _ => {}
        }
    }
}

impl<B: Bus<Word = u8>, RST: ResetPin, C: Color> Ls020<B, RST, C> {
    /// Starts the display again and clears it, as after [`Error::NeedsReset`](crate::Error). The
    /// rotation and the colour stay; other settings are lost.
    pub fn reset(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.link.check_recoverable()?;
        self.start(delay, Start::Reset)
    }

    pub(crate) fn start(
        &mut self,
        delay: &mut impl DelayNs,
        start: Start,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.link
            .restart(delay, |out| startup::power_on(out, start, self.slow_start))?;
        self.started();
        self.clear(C::BLACK)
    }

    /// Shuts the panel down in order. Do it before cutting the supply: an uncontrolled shutdown may
    /// age the glass. The picture is lost, and drawing gives [`Error::PoweredOff`](crate::Error).
    /// A display that is off is left alone.
    pub fn power_off(&mut self) -> Result<(), ErrorOf<B, RST>> {
        if !self.link.is_off() {
            self.link.transact(startup::power_off)?;
            self.link.power_off();
        }
        Ok(())
    }

    /// Ends [`power_off`](Self::power_off), with a cleared screen as after a reset. A display that
    /// is on is left alone.
    pub fn wake(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        if self.link.is_off() {
            self.start(delay, Start::Wake)
        } else {
            self.link.check()
        }
    }
}
