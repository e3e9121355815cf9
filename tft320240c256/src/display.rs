//! The display and its life cycle.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::pixelcolor::RgbColor;
use embedded_hal::delay::DelayNs;
use glcd_bus::driver::Link;
use glcd_bus::{Bus, ErrorOf, NoPin, ResetPin};

use crate::window::Addressing;
use crate::{Error, Rgb332, Rotation, startup};

/// A running TFT320240C256 on bus `B`. It draws in [`Rgb332`].
///
/// It comes from a [`Builder`](crate::Builder); the [crate](crate) page has an example.
#[derive(Debug)]
pub struct Tft320240c256<B, RST = NoPin> {
    pub(crate) link: Link<B, RST>,
    pub(crate) addressing: Addressing,
    pub(crate) strobe_ns: u16,
}

impl<B, RST> Tft320240c256<B, RST> {
    /// Which way up the picture is.
    pub fn rotation(&self) -> Rotation {
        self.addressing.rotation
    }

    /// Gives the bus and the reset pin back. The picture stays.
    pub fn release(self) -> (B, RST) {
        self.link.release()
    }
}

impl<B: Bus<Word = u8>, RST: ResetPin> Tft320240c256<B, RST> {
    /// Pulses /RST and clears the screen, as after [`Error::NeedsReset`]. The rotation stays.
    ///
    /// That the pulse realigns a half-sent address is likely, but unverified.
    pub fn reset(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.link.check_recoverable()?;
        self.start(delay)
    }

    pub(crate) fn start(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        let timing = startup::timing(self.strobe_ns).map_err(Error::Invalid)?;
        self.link
            .restart(delay, |out| startup::reset(out, &timing))?;
        self.clear(Rgb332::BLACK)
    }

    /// Rotates what is drawn from now on. Nothing is sent, and what is on the glass stays where it
    /// is.
    pub fn set_rotation(&mut self, rotation: Rotation) -> Result<(), ErrorOf<B, RST>> {
        self.link.check()?;
        self.addressing.rotation = rotation;
        self.link.new_epoch();
        Ok(())
    }

    /// Sends any address (x high, x low, y) and the pixels after it, unrotated and unclipped. The
    /// module has no other command.
    ///
    /// At least one pixel must follow, or later addresses might be misread.
    pub fn send_command(&mut self, address: [u8; 3], pixels: &[u8]) -> Result<(), ErrorOf<B, RST>> {
        if pixels.is_empty() {
            return Err(Error::Invalid(
                "an address must be followed by at least one pixel",
            ));
        }
        self.link
            .transact(|bus| self.addressing.select.slice(bus, address, pixels))
    }
}
