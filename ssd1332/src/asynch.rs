//! The async methods. Each records the blocking method's commands in a small buffer, a `Tape`, and
//! then sends that asynchronously.

use embedded_hal_async::delay::DelayNs;
use glcd_bus::driver::{Commands, Tape, TapeFull};
use glcd_bus::{AsyncBus, ErrorOf, ResetPin};
use glcd_draw::AsyncBlit;

use crate::builder::Started;
use crate::setting::Setting;
use crate::state::State;
use crate::{Blanking, Builder, Color, Error, InitError, Rotation, Ssd1332};

/// The `Tape` sizes in bytes for the two parts of the start-up. The first is longest on an SSD1331.
const SET_UP_TAPE: usize = 104;
const LIGHT_TAPE: usize = 15;

impl<B: AsyncBus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Builder<B, T, RST, C> {
    /// The async twin of [`init`](Self::init). The timer must be an async `DelayNs` too.
    pub async fn init_async(self, delay: &mut impl DelayNs) -> Started<B, T, RST, C> {
        let mut display = self.assemble()?;
        InitError::check(display.start_async(delay).await, display, Ssd1332::release)
    }
}

/// Async twins of the methods with the same names. Drawing is in [`AsyncBlit`].
impl<B: AsyncBus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Ssd1332<B, T, RST, C> {
    /// Sends commands, once the last drawing command is done.
    pub(crate) async fn send_async(
        &mut self,
        protocol: impl FnOnce(&mut State, &mut Commands<'_>) -> Result<(), TapeFull>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.settle_async().await;
        self.link
            .send_async(|out| protocol(&mut self.state, out))
            .await
    }

    /// If this future is dropped, the next call makes the whole wait again.
    async fn settle_async(&mut self) {
        if let us @ 1.. = self.state.accelerator.remaining_us() {
            self.timer.delay_us(us).await;
            self.state.accelerator.passed(u32::MAX);
        }
    }

    pub(crate) async fn close_async(&mut self) -> Result<(), ErrorOf<B, RST>> {
        self.link.send_async(|out| self.state.close(out)).await
    }

    async fn set_async(&mut self, setting: Setting<'_>) -> Result<(), ErrorOf<B, RST>> {
        setting.check().map_err(Error::Invalid)?;
        let mut next = self.state;
        self.send_async(|state, out| state.apply(out, setting).map(|state| next = state))
            .await?;
        self.commit(setting, next);
        Ok(())
    }

    async fn start_async(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.settle_async().await;
        // This block ends the tape's life early, so that the future can reuse its memory for the
        // clear.
        {
            let mut next = self.state;
            let tape = Tape::<SET_UP_TAPE>::record(|out| next.set_up(out, B::SERIAL, C::BYTES))?;
            self.link.restart_async(delay, &tape).await?;
            self.state = next;
        }
        self.clear_async(C::BLACK).await?;
        let tape = Tape::<LIGHT_TAPE>::record(|out| self.state.light(out))?;
        self.link.sequence_async(delay, &tape).await
    }

    /// See [`reset`](Self::reset).
    pub async fn reset_async(&mut self, delay: &mut impl DelayNs) -> Result<(), ErrorOf<B, RST>> {
        self.link.check_recoverable()?;
        self.start_async(delay).await
    }

    /// See [`set_rotation`](Self::set_rotation).
    pub async fn set_rotation_async(&mut self, rotation: Rotation) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Rotation(rotation, C::BYTES)).await
    }

    /// See [`send_command`](Self::send_command). It takes up to 99 parameters.
    pub async fn send_command_async(
        &mut self,
        opcode: u8,
        parameters: &[u8],
    ) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Raw(opcode, parameters)).await
    }

    /// See [`set_contrast`](Self::set_contrast).
    pub async fn set_contrast_async(
        &mut self,
        red: u8,
        green: u8,
        blue: u8,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Contrast([red, green, blue])).await
    }

    /// See [`set_master_current`](Self::set_master_current).
    pub async fn set_master_current_async(&mut self, current: u8) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::MasterCurrent(current)).await
    }

    /// See [`set_gray_table`](Self::set_gray_table).
    pub async fn set_gray_table_async(
        &mut self,
        table: Option<&[u8; 32]>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::GrayTable(table)).await
    }

    /// See [`set_inverted`](Self::set_inverted).
    pub async fn set_inverted_async(&mut self, inverted: bool) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Inverted(inverted)).await
    }

    /// See [`set_blanking`](Self::set_blanking).
    pub async fn set_blanking_async(&mut self, blanking: Blanking) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Blanking(blanking)).await
    }

    /// See [`set_scroll`](Self::set_scroll).
    pub async fn set_scroll_async(&mut self, offset: u16) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::Scroll(offset)).await
    }

    /// See [`set_power_save`](Self::set_power_save).
    pub async fn set_power_save_async(&mut self, on: bool) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::PowerSave(on)).await
    }

    /// See [`set_display_on`](Self::set_display_on).
    pub async fn set_display_on_async(&mut self, on: bool) -> Result<(), ErrorOf<B, RST>> {
        self.set_async(Setting::DisplayOn(on)).await
    }
}
