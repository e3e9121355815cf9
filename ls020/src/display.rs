//! The display and its life cycle.

use core::marker::PhantomData;

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_hal::delay::DelayNs;
use glcd_bus::driver::Link;
use glcd_bus::{Bus, ErrorOf, NoPin, ResetPin};

use crate::startup::{self, Start};
use crate::window::{self, Addressing};
use crate::{Blanking, Color, Rotation, command};

/// A running LS020 on bus `B`, drawing in colour `C`.
///
/// It comes from a [`Builder`](crate::Builder); the [crate](crate) page has an example.
#[derive(Debug)]
pub struct Ls020<B, RST = NoPin, C = Rgb565> {
    pub(crate) link: Link<B, RST>,
    pub(crate) addressing: Addressing,
    pub(crate) blanking: Blanking,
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
        let Self {
            link,
            addressing,
            blanking,
            slow_start,
            ..
        } = self;
        Ls020 {
            link,
            addressing,
            blanking,
            slow_start,
            color: PhantomData,
        }
    }

    /// Gives the bus and the reset pin back. The picture stays.
    pub fn release(self) -> (B, RST) {
        self.link.release()
    }

    /// Notes what the start-up words leave.
    pub(crate) fn started(&mut self) {
        self.addressing.started();
        self.blanking = Blanking::Off;
    }

    /// Notes that the panel has been told of `rotation`.
    pub(crate) fn rotated(&mut self, rotation: Rotation) {
        self.addressing.rotated(rotation);
        self.link.new_epoch();
    }

    /// Notes that a caller's own `words` have been sent.
    pub(crate) fn overridden(&mut self, words: &[u16]) {
        self.addressing.forget();
        self.blanking = command::blanking_after(words, self.blanking);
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

    /// Turns what is drawn from now on. What is on the glass stays where it is.
    pub fn set_rotation(&mut self, rotation: Rotation) -> Result<(), ErrorOf<B, RST>> {
        self.link.transact(|bus| window::rotate(bus, rotation))?;
        self.rotated(rotation);
        Ok(())
    }

    /// Sends any command words, each a register and its value. Begin with the bank, `0xEFxx`.
    ///
    /// The next drawing restores the bank, the rotation, the colour depth and the window. Leave
    /// the window registers of bank 80 alone: whether they mix with those of bank 90 is unknown.
    pub fn send_command(&mut self, words: &[u16]) -> Result<(), ErrorOf<B, RST>> {
        self.link.transact(|bus| command::send(bus, words))?;
        self.overridden(words);
        Ok(())
    }
}
