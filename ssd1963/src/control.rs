//! Rotation, backlight, power, scrolling and the other settings.

use embedded_hal::delay::DelayNs;
use glcd_bus::driver::Sequencer;
use glcd_bus::{Bus, ErrorOf, ResetPin};

use crate::command::SETTLE_US;
use crate::setting::Setting;
use crate::{Rotation, Ssd1963, Tearing};

/// A call that is refused or fails changes no setting.
impl<B: Bus, RST: ResetPin, C, F> Ssd1963<B, RST, C, F> {
    fn set(&mut self, setting: Setting<'_>) -> Result<(), ErrorOf<B, RST>> {
        let mut change = self.begin(setting)?;
        self.link
            .transact(|bus| change.send(bus, self.setup.pwm_divider))?;
        self.commit(change);
        Ok(())
    }

    /// Rotates the picture. What is on the glass may be mirrored by this, so draw it again. A
    /// scroll stays in force, in the rotated picture's coordinates.
    pub fn set_rotation(&mut self, rotation: Rotation) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Rotation(rotation))
    }

    /// Sets the duty of the backlight's PWM pin, in 256ths. 0 is off.
    pub fn set_backlight(&mut self, duty: u8) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Backlight(duty))
    }

    /// Shows or blanks the picture. It stays in memory, and drawing goes on working.
    pub fn set_display_on(&mut self, on: bool) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::DisplayOn(on))
    }

    /// Shows the picture as a negative. Memory is untouched.
    pub fn set_inverted(&mut self, inverted: bool) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Inverted(inverted))
    }

    /// Stops the panel and lowers GPIO0, with which many modules power it. This takes 5 ms, and the
    /// picture stays in memory. To be sure that the backlight goes out too, set it to 0 first.
    pub fn sleep(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Asleep(true))?;
        self.link.sequence(delay, |out| out.wait_us(SETTLE_US))
    }

    /// Ends [`sleep`](Self::sleep): restores GPIO0 and turns the display on. This takes 5 ms.
    pub fn wake(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Asleep(false))?;
        self.link.sequence(delay, |out| out.wait_us(SETTLE_US))
    }

    /// Scrolls the whole picture: see [`set_scroll_between`](Self::set_scroll_between).
    pub fn set_scroll(&mut self, offset: u16) -> Result<(), ErrorOf<B, RST>> {
        self.set_scroll_between(0, 0, offset)
    }

    /// Holds `top` and `bottom` rows still, and moves those between them up by `offset`, wrapping
    /// round. Drawing still addresses the unscrolled picture.
    ///
    /// The chip can move only the panel's rows, so at 90 and 270 degrees the picture moves left,
    /// and `top` and `bottom` count its columns from the left and from the right.
    pub fn set_scroll_between(
        &mut self,
        top: u16,
        bottom: u16,
        offset: u16,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Scroll(top, bottom, offset))
    }

    /// Chooses what the TE pin signals.
    pub fn set_tearing(&mut self, tearing: Tearing) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Tearing(tearing))
    }

    /// Sets the pins that the preset or [`Builder::gpio`](crate::Builder::gpio) made outputs, bit 0
    /// for GPIO0. It is an error if there are none. In sleep, GPIO0 stays low until `wake`.
    pub fn set_gpio(&mut self, levels: u8) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Gpio(levels))
    }

    /// Sends any command. Any wait that it needs is yours to make.
    ///
    /// The next drawing restores the address mode, the pixel format and the window. After a soft
    /// reset, a PLL switch or deep sleep (01, E0, E5), the display needs a [`reset`](Self::reset).
    /// To end deep sleep without a reset pin, use [`reset_checked`](Self::reset_checked).
    pub fn send_command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Raw(opcode, parameters))
    }
}
