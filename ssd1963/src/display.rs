//! The display and its life cycle.

use core::marker::PhantomData;

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_hal::delay::DelayNs;
use glcd_bus::driver::{Link, Live};
use glcd_bus::{Bus, BusType, ErrorOf, NoPin, ResetPin};

use crate::command::{self, DEEP_SLEEP, PLL, SOFT_RESET};
use crate::format::{Color, Format, Lines8};
use crate::startup::Setup;
use crate::window::Addressing;
use crate::{Error, Rotation};

/// A running SSD1963 on bus `B`, drawing in colour `C` over the [`format`](crate::format) `F`.
///
/// It comes from a [`Builder`](crate::Builder); the [crate](crate) page has an example.
#[derive(Debug)]
pub struct Ssd1963<B, RST = NoPin, C = Rgb888, F = Lines8> {
    pub(crate) link: Link<B, RST>,
    pub(crate) addressing: Addressing,
    pub(crate) setup: Setup,
    pub(crate) marker: PhantomData<(C, F)>,
}

impl<B, RST, C, F> Ssd1963<B, RST, C, F> {
    /// Which way up the picture is.
    pub fn rotation(&self) -> Rotation {
        self.addressing.rotation()
    }

    /// The same display, drawing in another colour. Nothing is sent, and the picture stays.
    pub fn into_color<D: Color>(self) -> Ssd1963<B, RST, D, F> {
        Ssd1963 {
            link: self.link,
            addressing: self.addressing,
            setup: self.setup,
            marker: PhantomData,
        }
    }

    /// Gives the bus and the reset pin back. The picture stays.
    pub fn release(self) -> (B, RST) {
        self.link.release()
    }
}

impl<B: BusType, RST: ResetPin, C, F> Ssd1963<B, RST, C, F> {
    /// Accounts for a command that the driver did not choose.
    pub(crate) fn after_raw(&mut self, opcode: u8) {
        self.addressing.forget();
        if matches!(opcode, SOFT_RESET | PLL | DEEP_SLEEP) {
            self.link.require_reset();
        }
        self.setup.deep_sleep = opcode == DEEP_SLEEP;
    }

    /// Any command ends a broken transfer, but in deep sleep the chip takes none.
    pub(crate) fn check_recoverable(&self) -> Result<(), ErrorOf<B, RST>> {
        if self.setup.deep_sleep {
            self.link.check_recoverable()
        } else {
            Ok(())
        }
    }
}

impl<B: Bus<Word = F::Word>, RST: ResetPin, C: Color, F: Format> Ssd1963<B, RST, C, F> {
    /// Starts the display again and clears it, as after [`Error::NeedsReset`]. The
    /// rotation stays; other settings return to the builder's.
    pub fn reset(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.check_recoverable()?;
        self.start(delay, |_| Ok(()))
    }

    /// Runs the start-up, with `check` between the PLL's locking and its use.
    pub(crate) fn start<D: DelayNs>(
        &mut self,
        delay: &mut D,
        check: impl FnOnce(&mut Live<'_, B, RST, D>) -> Result<(), ErrorOf<B, RST>>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.setup.check().map_err(Error::Invalid)?;
        self.link.restart(delay, |out| {
            self.setup.start_pll(out, Link::<B, RST>::HAS_RESET_PIN)?;
            check(out)?;
            self.setup.select_pll(out)
        })?;
        self.link
            .transact(|bus| self.setup.describe_panel(bus, &mut self.addressing))?;
        self.clear(C::BLACK)?;
        self.link.transact(|bus| self.setup.light(bus))
    }

    /// Turns the picture. What is on the glass may be mirrored by this, so draw it again.
    pub fn set_rotation(&mut self, rotation: Rotation) -> Result<(), ErrorOf<B, RST>> {
        self.link
            .transact(|bus| self.addressing.rotate(bus, rotation))?;
        self.link.new_epoch();
        Ok(())
    }

    /// Sends any command.
    ///
    /// The next drawing restores the address mode, the pixel format and the window. After a soft
    /// reset, a PLL switch or deep sleep (01, E0, E5), the display needs a [`reset`](Self::reset),
    /// and for deep sleep that takes the reset pin. Any wait that the command needs is yours to make.
    pub fn send_command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), ErrorOf<B, RST>> {
        self.link
            .transact(|bus| command::send(bus, opcode, parameters))?;
        self.after_raw(opcode);
        Ok(())
    }
}
