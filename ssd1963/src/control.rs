//! Backlight, power, scrolling and the other settings.

use embedded_hal::delay::DelayNs;
use glcd_bus::{Bus, ErrorOf, ResetPin};
use glcd_draw::driver::Scroll;

use crate::{Error, Ssd1963, Tearing, command};

impl<B: Bus, RST: ResetPin, C, F> Ssd1963<B, RST, C, F> {
    /// Sets the duty of the backlight's PWM pin, in 256ths. 0 is off.
    pub fn set_backlight(&mut self, duty: u8) -> Result<(), ErrorOf<B, RST>> {
        self.link
            .transact(|bus| command::backlight(bus, self.setup.pwm_divider, duty))
    }

    /// Shows or blanks the picture. It stays in memory, and drawing goes on working.
    pub fn set_display_on(&mut self, on: bool) -> Result<(), ErrorOf<B, RST>> {
        self.link.transact(|bus| command::display_on(bus, on))
    }

    /// Shows the picture as a negative. Memory is untouched.
    pub fn set_inverted(&mut self, inverted: bool) -> Result<(), ErrorOf<B, RST>> {
        self.link.transact(|bus| command::invert(bus, inverted))
    }

    /// Stops the panel, which takes 5 ms. The picture stays in memory. To be sure that the
    /// backlight goes out too, set it to 0 first.
    pub fn sleep(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.link.sequence(delay, |out| command::sleep(out, true))
    }

    /// Ends [`sleep`](Self::sleep), which takes 5 ms and turns the display on.
    pub fn wake(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.link.sequence(delay, |out| command::sleep(out, false))
    }

    /// Scrolls the whole picture: see [`set_scroll_between`](Self::set_scroll_between).
    pub fn set_scroll(&mut self, offset: u16) -> Result<(), ErrorOf<B, RST>> {
        self.set_scroll_between(0, 0, offset)
    }

    /// Holds `top` and `bottom` rows still, and moves those between them up by `offset`, wrapping
    /// round. Drawing still addresses the unscrolled picture.
    ///
    /// The chip moves the panel's rows, so at 90 and 270 degrees read columns for rows, and left for
    /// top and up. The datasheet does not say how scrolling combines with the vertical flip that 180
    /// and 270 degrees use; this assumes that the flip comes last.
    pub fn set_scroll_between(
        &mut self,
        top: u16,
        bottom: u16,
        offset: u16,
    ) -> Result<(), ErrorOf<B, RST>> {
        let scroll = Scroll::new(self.addressing.panel().height(), top, bottom, offset)
            .map_err(Error::Invalid)?;
        self.link.transact(|bus| command::scroll(bus, scroll))
    }

    /// Chooses what the TE pin signals.
    pub fn set_tearing(&mut self, tearing: Tearing) -> Result<(), ErrorOf<B, RST>> {
        let tearing = tearing
            .check(self.addressing.panel().height())
            .map_err(Error::Invalid)?;
        self.link.transact(|bus| tearing.send(bus))
    }

    /// Sets the pins that [`Builder::gpio`](crate::Builder::gpio) made outputs, bit 0 for GPIO0.
    pub fn set_gpio(&mut self, levels: u8) -> Result<(), ErrorOf<B, RST>> {
        command::check_gpio(levels).map_err(Error::Invalid)?;
        self.link.transact(|bus| command::gpio(bus, levels))
    }
}
