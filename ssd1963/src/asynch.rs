//! The async methods. Each records the blocking method's commands in a small buffer, a `Tape`, and
//! then sends that asynchronously.

use embedded_hal_async::delay::DelayNs;
use glcd_bus::driver::{Sequencer, Tape};
use glcd_bus::{AsyncBus, ErrorOf, ResetPin};
use glcd_draw::AsyncBlit;

use crate::builder::Started;
use crate::command::SETTLE_US;
use crate::format::{Color, Format};
use crate::setting::Setting;
use crate::{Builder, BusFor, InitError, Rotation, Ssd1963, Tearing};

/// The `Tape` size in bytes for starting the PLL, which is longest without a reset pin.
const PLL_TAPE: usize = 149;
/// The `Tape` size in bytes for one delay.
const WAIT_TAPE: usize = 6;

impl<B: AsyncBus, RST: ResetPin, C: Color, F: Format> Builder<B, RST, C, F> {
    /// The async twin of [`init`](Self::init).
    pub async fn init_async(self, delay: &mut impl DelayNs) -> Started<B, RST, C, F>
    where
        B: BusFor<F>,
    {
        let mut display = self.assemble()?;
        InitError::check(display.reset_async(delay).await, display, Ssd1963::release)
    }
}

/// Async twins of the methods with the same names. Drawing is in [`AsyncBlit`].
impl<B: AsyncBus<Word = F::Word>, RST: ResetPin, C: Color, F: Format> Ssd1963<B, RST, C, F> {
    async fn set_async(&mut self, setting: Setting<'_>) -> Result<(), ErrorOf<B, RST>> {
        let mut change = self.begin(setting)?;
        self.link
            .send_async(|out| change.send(out, self.setup.pwm_divider))
            .await?;
        self.commit(change);
        Ok(())
    }

    /// Waits after a sleep or wake command. The wait counts as a transfer: if this future is dropped,
    /// the next command could come too soon, so the display then needs a reset.
    async fn settle_async(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        let tape = Tape::<WAIT_TAPE>::record(|out| out.wait_us(SETTLE_US))?;
        self.link.sequence_async(delay, &tape).await
    }

    /// See [`reset`](Self::reset).
    pub async fn reset_async(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.check_recoverable()?;
        // This block ends the tape's life early, so that the future can reuse its memory.
        {
            let tape = Tape::<PLL_TAPE>::record(|out| {
                self.setup.start_pll(out, RST::WIRED)?;
                self.setup.select_pll(out)
            })?;
            self.link.restart_async(delay, &tape).await?;
        }
        self.restarted();
        self.link
            .send_async(|out| self.setup.describe_panel(out, self.addressing.panel()))
            .await?;
        self.clear_async(C::BLACK).await?;
        self.link.send_async(|out| self.setup.light(out)).await
    }

    /// See [`set_rotation`](Self::set_rotation).
    pub async fn set_rotation_async(&mut self, rotation: Rotation) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Rotation(rotation)).await
    }

    /// See [`set_backlight`](Self::set_backlight).
    pub async fn set_backlight_async(&mut self, duty: u8) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Backlight(duty)).await
    }

    /// See [`set_display_on`](Self::set_display_on).
    pub async fn set_display_on_async(&mut self, on: bool) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::DisplayOn(on)).await
    }

    /// See [`set_inverted`](Self::set_inverted).
    pub async fn set_inverted_async(&mut self, inverted: bool) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Inverted(inverted)).await
    }

    /// See [`sleep`](Self::sleep).
    pub async fn sleep_async(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Asleep(true)).await?;
        self.settle_async(delay).await
    }

    /// See [`wake`](Self::wake).
    pub async fn wake_async(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Asleep(false)).await?;
        self.settle_async(delay).await
    }

    /// See [`set_scroll`](Self::set_scroll).
    pub async fn set_scroll_async(&mut self, offset: u16) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Scroll(0, 0, offset)).await
    }

    /// See [`set_scroll_between`](Self::set_scroll_between).
    pub async fn set_scroll_between_async(
        &mut self,
        top: u16,
        bottom: u16,
        offset: u16,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Scroll(top, bottom, offset)).await
    }

    /// See [`set_tearing`](Self::set_tearing).
    pub async fn set_tearing_async(&mut self, tearing: Tearing) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Tearing(tearing)).await
    }

    /// See [`set_gpio`](Self::set_gpio).
    pub async fn set_gpio_async(&mut self, levels: u8) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Gpio(levels)).await
    }

    /// See [`send_command`](Self::send_command). It takes up to 99 parameters.
    pub async fn send_command_async(
        &mut self,
        opcode: u8,
        parameters: &[u8],
    ) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Raw(opcode, parameters)).await
    }
}
