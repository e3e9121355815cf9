//! The async methods. Each records the blocking method's commands in a small buffer, a `Tape`, and
//! then sends that asynchronously.

use embedded_hal_async::delay::DelayNs;
use glcd_bus::driver::Tape;
use glcd_bus::{AsyncBus, ErrorOf, ResetPin};
use glcd_draw::AsyncBlit;

use crate::builder::Started;
use crate::command;
use crate::setting::Setting;
use crate::startup::{self, Start};
use crate::{Blanking, Builder, Color, Error, InitError, Ls020, Rotation};

/// The `Tape` size in bytes for the start-up, which is longest with `slow_start`.
const START_TAPE: usize = 218;

impl<B: AsyncBus<Word = u8>, RST: ResetPin, C: Color> Builder<B, RST, C> {
    /// The async twin of [`init`](Self::init). Keep other tasks from holding the executor for more
    /// than 3 ms meanwhile, or the 7 ms pause runs long.
    pub async fn init_async(mut self, delay: &mut impl DelayNs) -> Started<B, RST, C> {
        let outcome = self.0.start_async(delay, Start::Reset).await;
        InitError::check(outcome, self.0, Ls020::release)
    }
}

/// Async twins of the methods with the same names. Drawing is in [`AsyncBlit`].
impl<B: AsyncBus<Word = u8>, RST: ResetPin, C: Color> Ls020<B, RST, C> {
    async fn set_async(&mut self, setting: Setting<'_>) -> Result<(), ErrorOf<B, RST>> {
        self.link
            .send_async(|out| self.state.send(out, setting, self.addressing.rotation))
            .await?;
        self.commit(setting);
        Ok(())
    }

    /// See [`reset`](Self::reset).
    pub async fn reset_async(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.link.check_recoverable()?;
        self.start_async(delay, Start::Reset).await
    }

    async fn start_async(
        &mut self,
        delay: &mut impl DelayNs,
        start: Start,
    ) -> Result<(), ErrorOf<B, RST>> {
        // This block ends the tape's life early, so that the future can reuse its memory for the
        // clear.
        {
            let tape =
                Tape::<START_TAPE>::record(|out| startup::power_on(out, start, self.slow_start))?;
            self.link.restart_async(delay, &tape).await?;
        }
        self.started();
        self.clear_async(C::BLACK).await
    }

    /// See [`power_off`](Self::power_off).
    pub async fn power_off_async(&mut self) -> Result<(), ErrorOf<B, RST>> {
        if !self.link.is_off() {
            self.link.send_async(|out| startup::power_off(out)).await?;
            self.link.power_off();
        }
        Ok(())
    }

    /// See [`wake`](Self::wake).
    pub async fn wake_async(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        if self.link.is_off() {
            self.start_async(delay, Start::Wake).await
        } else {
            self.link.check()
        }
    }

    /// See [`set_rotation`](Self::set_rotation).
    pub async fn set_rotation_async(&mut self, rotation: Rotation) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Rotation(rotation)).await
    }

    /// See [`send_command`](Self::send_command).
    pub async fn send_command_async(&mut self, words: &[u16]) -> Result<(), ErrorOf<B, RST>> {
        self.link.check()?;
        // One word at a time, since a tape has a fixed size and `words` does not.
        for &word in words {
            self.link
                .send_async(|out| command::send(out, &[word]))
                .await?;
        }
        self.commit(Setting::Raw(words));
        Ok(())
    }

    /// See [`set_inverted`](Self::set_inverted).
    pub async fn set_inverted_async(&mut self, inverted: bool) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Inverted(inverted)).await
    }

    /// See [`set_blanking`](Self::set_blanking).
    pub async fn set_blanking_async(&mut self, blanking: Blanking) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Blanking(blanking)).await
    }

    /// See [`set_contrast`](Self::set_contrast).
    pub async fn set_contrast_async(&mut self, contrast: u8) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Contrast(contrast)).await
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
        let scroll = Setting::scroll(top, bottom, offset).map_err(Error::Invalid)?;
        self.set_async(scroll).await
    }
}
