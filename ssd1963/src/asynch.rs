//! The async shell: the same protocol, recorded and played.

use embedded_hal_async::delay::DelayNs;
use glcd_bus::driver::{Link, Tape};
use glcd_bus::{AsyncBus, ErrorOf, ResetPin};
use glcd_draw::AsyncBlit;
use glcd_draw::driver::Scroll;

use crate::builder::Started;
use crate::command::{self};
use crate::format::{Color, Format};
use crate::{Builder, Error, InitError, Rotation, Ssd1963, Tearing};

impl<B: AsyncBus<Word = F::Word>, RST: ResetPin, C: Color, F: Format> Builder<B, RST, C, F> {
    /// The async twin of [`init`](Self::init).
    pub async fn init_async(self, delay: &mut impl DelayNs) -> Started<B, RST, C, F> {
        let mut display = self.assemble();
        let outcome = display.reset_async(delay).await;
        InitError::check(outcome, display, Ssd1963::release)
    }
}

/// Async twins of the methods with the same names. Drawing is in [`AsyncBlit`].
impl<B: AsyncBus<Word = F::Word>, RST: ResetPin, C: Color, F: Format> Ssd1963<B, RST, C, F> {
    /// See [`reset`](Self::reset).
    pub async fn reset_async(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.setup.check().map_err(Error::Invalid)?;
        self.check_recoverable()?;
        let tape = Tape::<256>::record(|out| {
            self.setup.start_pll(out, Link::<B, RST>::HAS_RESET_PIN)?;
            self.setup.select_pll(out)?;
            self.setup.describe_panel(out, &mut self.addressing)
        })?;
        self.link.restart_async(delay, &tape).await?;
        self.clear_async(C::BLACK).await?;
        self.link.send_async(|out| self.setup.light(out)).await
    }

    /// See [`set_rotation`](Self::set_rotation).
    pub async fn set_rotation_async(&mut self, rotation: Rotation) -> Result<(), ErrorOf<B, RST>> {
        self.link
            .send_async(|out| self.addressing.rotate(out, rotation))
            .await?;
        self.link.new_epoch();
        Ok(())
    }

    /// See [`send_command`](Self::send_command). It takes up to 99 parameters.
    pub async fn send_command_async(
        &mut self,
        opcode: u8,
        parameters: &[u8],
    ) -> Result<(), ErrorOf<B, RST>> {
        self.link
            .send_async(|out| command::send(out, opcode, parameters))
            .await?;
        self.after_raw(opcode);
        Ok(())
    }

    /// See [`set_backlight`](Self::set_backlight).
    pub async fn set_backlight_async(&mut self, duty: u8) -> Result<(), ErrorOf<B, RST>> {
        self.link
            .send_async(|out| command::backlight(out, self.setup.pwm_divider, duty))
            .await
    }

    /// See [`set_display_on`](Self::set_display_on).
    pub async fn set_display_on_async(&mut self, on: bool) -> Result<(), ErrorOf<B, RST>> {
        self.link
            .send_async(|out| command::display_on(out, on))
            .await
    }

    /// See [`set_inverted`](Self::set_inverted).
    pub async fn set_inverted_async(&mut self, inverted: bool) -> Result<(), ErrorOf<B, RST>> {
        self.link
            .send_async(|out| command::invert(out, inverted))
            .await
    }

    /// See [`sleep`](Self::sleep).
    pub async fn sleep_async(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        let tape = Tape::<16>::record(|out| command::sleep(out, true))?;
        self.link.sequence_async(delay, &tape).await
    }

    /// See [`wake`](Self::wake).
    pub async fn wake_async(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        let tape = Tape::<16>::record(|out| command::sleep(out, false))?;
        self.link.sequence_async(delay, &tape).await
    }

    /// See [`set_scroll`](Self::set_scroll).
    pub async fn set_scroll_async(&mut self, offset: u16) -> Result<(), ErrorOf<B, RST>> {
        self.set_scroll_between_async(0, 0, offset).await
    }

    /// See [`set_scroll_between`](Self::set_scroll_between).
    pub async fn set_scroll_between_async(
        &mut self,
        top: u16,
        bottom: u16,
        offset: u16,
    ) -> Result<(), ErrorOf<B, RST>> {
        let scroll = Scroll::new(self.addressing.panel().height(), top, bottom, offset)
            .map_err(Error::Invalid)?;
        self.link
            .send_async(|out| command::scroll(out, scroll))
            .await
    }

    /// See [`set_tearing`](Self::set_tearing).
    pub async fn set_tearing_async(&mut self, tearing: Tearing) -> Result<(), ErrorOf<B, RST>> {
        let tearing = tearing
            .check(self.addressing.panel().height())
            .map_err(Error::Invalid)?;
        self.link.send_async(|out| tearing.send(out)).await
    }

    /// See [`set_gpio`](Self::set_gpio).
    pub async fn set_gpio_async(&mut self, levels: u8) -> Result<(), ErrorOf<B, RST>> {
        command::check_gpio(levels).map_err(Error::Invalid)?;
        self.link.send_async(|out| command::gpio(out, levels)).await
    }
}
