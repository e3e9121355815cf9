//! The display and its life cycle.

use core::marker::PhantomData;

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_hal::delay::DelayNs;
use glcd_bus::driver::{Link, Live};
use glcd_bus::{Bus, BusType, ErrorOf, NoPin, ResetPin};

use crate::command::{DEEP_SLEEP, PLL, SOFT_RESET};
use crate::format::{Color, Format, Lines8};
use crate::setting::{Change, Power, Setting, State};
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
    pub(crate) state: State,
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
            state: self.state,
            marker: PhantomData,
        }
    }

    /// Gives the bus and the reset pin back. The picture stays.
    pub fn release(self) -> (B, RST) {
        self.link.release()
    }
}

impl<B: BusType, RST: ResetPin, C, F> Ssd1963<B, RST, C, F> {
    /// Checks `setting`, and works out what [`commit`](Self::commit) adopts once it has been sent.
    pub(crate) fn begin<'a>(
        &mut self,
        setting: Setting<'a>,
    ) -> Result<Change<'a>, ErrorOf<B, RST>> {
        if let Setting::Raw(DEEP_SLEEP, _) = setting {
            // Record this before sending: the chip may take the command even if the transfer fails.
            self.link.check()?;
            self.state.power = Power::DeepSleep;
        }
        let change = Change {
            setting,
            addressing: self.addressing,
            state: self.state,
        };
        change.prepare().map_err(Error::Invalid)
    }

    pub(crate) fn commit(&mut self, change: Change<'_>) {
        (self.addressing, self.state) = (change.addressing, change.state);
        match change.setting {
            Setting::Rotation(_) => self.link.new_epoch(),
            Setting::Raw(SOFT_RESET | PLL | DEEP_SLEEP, _) => self.link.require_reset(),
            _ => {}
        }
    }

    /// Notes that a reset has undone every setting.
    pub(crate) fn restarted(&mut self) {
        self.addressing.forget();
        self.state = State::new(self.setup.gpio);
    }

    /// Fails if a reset cannot work. Any command ends an interrupted transfer, so the reset pin is
    /// needed only in deep sleep, where the chip ignores commands.
    pub(crate) fn check_recoverable(&self) -> Result<(), ErrorOf<B, RST>> {
        match self.state.power {
            Power::DeepSleep => self.link.check_recoverable(),
            _ => Ok(()),
        }
    }
}

impl<B: Bus<Word = F::Word>, RST: ResetPin, C: Color, F: Format> Ssd1963<B, RST, C, F> {
    /// Starts the display again and clears it, as after [`Error::NeedsReset`]. The
    /// rotation stays; other settings return to the builder's.
    pub fn reset(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.check_recoverable()?;
        self.start(delay, |setup, out| setup.start_pll(out, RST::WIRED))
    }

    /// Runs the start-up. Its first part, until the PLL has locked, is `start_pll`.
    pub(crate) fn start<D: DelayNs>(
        &mut self,
        delay: &mut D,
        start_pll: impl FnOnce(&Setup, &mut Live<'_, B, RST, D>) -> Result<(), ErrorOf<B, RST>>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.link.restart(delay, |out| {
            start_pll(&self.setup, out)?;
            self.setup.select_pll(out)
        })?;
        self.restarted();
        self.link
            .transact(|bus| self.setup.describe_panel(bus, self.addressing.panel()))?;
        self.clear(C::BLACK)?;
        self.link.transact(|bus| self.setup.light(bus))
    }
}
