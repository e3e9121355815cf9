//! The async shell: the same protocol, recorded and played.

use embedded_hal_async::delay::DelayNs;
use glcd_bus::driver::{Commands, Tape, TapeFull};
use glcd_bus::{AsyncBus, ErrorOf, ResetPin};
use glcd_draw::AsyncBlit;

use crate::builder::Started;
use crate::chip::Chip;
use crate::command::{self};
use crate::{Blanking, Builder, Color, Error, InitError, Rotation, Ssd1332};

impl<B: AsyncBus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Builder<B, T, RST, C> {
    /// The async twin of [`init`](Self::init). The timer must be an async `DelayNs` too.
    pub async fn init_async(mut self, delay: &mut impl DelayNs) -> Started<B, T, RST, C> {
        InitError::check(self.0.start_async(delay).await, self.0, Ssd1332::release)
    }
}

/// Async twins of the methods with the same names. Drawing is in [`AsyncBlit`].
impl<B: AsyncBus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Ssd1332<B, T, RST, C> {
    /// Sends commands, once the last drawing command is done.
    pub(crate) async fn send_async(
        &mut self,
        protocol: impl FnOnce(&mut Chip, &mut Commands<'_>) -> Result<(), TapeFull>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.settle_async().await;
        self.link
            .send_async(|out| protocol(&mut self.chip, out))
            .await
    }

    /// If this is dropped, the whole wait is still owed.
    async fn settle_async(&mut self) {
        if let us @ 1.. = self.chip.accelerator.remaining_us() {
            self.timer.delay_us(us).await;
            self.chip.accelerator.passed(u32::MAX);
        }
    }

    pub(crate) async fn close_async(&mut self) -> Result<(), ErrorOf<B, RST>> {
        self.link.send_async(|out| self.chip.close(out)).await
    }

    async fn start_async(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.chip.profile.check().map_err(Error::Invalid)?;
        self.settle_async().await;
        let tape = Tape::<128>::record(|out| self.chip.set_up::<C, _>(out, B::SERIAL))?;
        self.link.restart_async(delay, &tape).await?;
        self.clear_async(C::BLACK).await?;
        let tape = Tape::<16>::record(|out| self.chip.light(out))?;
        self.link.sequence_async(delay, &tape).await
    }

    /// See [`reset`](Self::reset).
    pub async fn reset_async(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.link.check_recoverable()?;
        self.start_async(delay).await
    }

    /// See [`set_rotation`](Self::set_rotation).
    pub async fn set_rotation_async(&mut self, rotation: Rotation) -> Result<(), ErrorOf<B, RST>> {
        self.send_async(|chip, out| chip.addressing.rotate::<C, _>(out, rotation))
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
        self.send_async(|chip, out| chip.raw(out, opcode, parameters))
            .await
    }

    /// See [`set_contrast`](Self::set_contrast).
    pub async fn set_contrast_async(
        &mut self,
        red: u8,
        green: u8,
        blue: u8,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.send_async(|chip, out| command::contrast(out, chip.order.channels([red, green, blue])))
            .await
    }

    /// See [`set_master_current`](Self::set_master_current).
    pub async fn set_master_current_async(&mut self, current: u8) -> Result<(), ErrorOf<B, RST>> {
        command::check_master_current(current).map_err(Error::Invalid)?;
        self.send_async(|_, out| command::master_current(out, current))
            .await
    }

    /// See [`set_gray_table`](Self::set_gray_table).
    pub async fn set_gray_table_async(
        &mut self,
        table: Option<&[u8; 32]>,
    ) -> Result<(), ErrorOf<B, RST>> {
        command::check_gray_table(table).map_err(Error::Invalid)?;
        self.send_async(|_, out| command::gray_table(out, table))
            .await
    }

    /// See [`set_inverted`](Self::set_inverted).
    pub async fn set_inverted_async(&mut self, inverted: bool) -> Result<(), ErrorOf<B, RST>> {
        self.send_async(|chip, out| chip.look.invert(out, inverted))
            .await
    }

    /// See [`set_blanking`](Self::set_blanking).
    pub async fn set_blanking_async(&mut self, blanking: Blanking) -> Result<(), ErrorOf<B, RST>> {
        self.send_async(|chip, out| chip.look.blank(out, blanking))
            .await
    }

    /// See [`set_scroll`](Self::set_scroll).
    pub async fn set_scroll_async(&mut self, offset: u16) -> Result<(), ErrorOf<B, RST>> {
        self.send_async(|_, out| command::start_line(out, offset))
            .await
    }

    /// See [`set_power_save`](Self::set_power_save).
    pub async fn set_power_save_async(&mut self, on: bool) -> Result<(), ErrorOf<B, RST>> {
        self.send_async(|_, out| command::power_save(out, on)).await
    }

    /// See [`set_display_on`](Self::set_display_on).
    pub async fn set_display_on_async(&mut self, on: bool) -> Result<(), ErrorOf<B, RST>> {
        self.send_async(|_, out| command::display_on(out, on)).await
    }
}
