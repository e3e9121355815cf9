//! The async side of a [`Link`].

use embedded_hal_async::delay::DelayNs;

use super::link::State;
use super::{Link, Sink, Tape, TapeFull, tape};
use crate::{AsyncBus, Error, ErrorOf, Level, ResetPin};

/// Room for the longest run of commands that a driver sends without a wait.
const COMMANDS: usize = 104;

/// The [`Sink`] of [`Link::send_async`]: a tape that takes no waits, since nothing would time them.
#[derive(Debug)]
pub struct Commands<'a>(&'a mut Tape<COMMANDS>);

impl Sink for Commands<'_> {
    type Error = TapeFull;

    fn send(&mut self, level: Level, bytes: &[u8]) -> Result<(), TapeFull> {
        self.0.send(level, bytes)
    }
}

struct NoWaits;

impl DelayNs for NoWaits {
    async fn delay_ns(&mut self, _: u32) {}
}

/// Each of these counts as cut short until its last await has ended, so a dropped future leaves
/// the link as an error would.
impl<B: AsyncBus, RST: ResetPin> Link<B, RST> {
    /// Runs one transfer.
    pub async fn transact_async(
        &mut self,
        transfer: impl AsyncFnOnce(&mut B) -> Result<(), B::Error>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.check()?;
        self.state = State::Cut;
        transfer(&mut self.bus).await.map_err(Error::Bus)?;
        self.state = State::Ready;
        Ok(())
    }

    /// Sends each slice through [`AsyncBus::write_bytes`], all as one transfer.
    pub async fn write_slices_async(
        &mut self,
        level: Level,
        slices: impl Iterator<Item = &[u8]>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.check()?;
        self.state = State::Cut;
        for bytes in slices {
            self.bus
                .write_bytes(level, bytes)
                .await
                .map_err(Error::Bus)?;
        }
        self.state = State::Ready;
        Ok(())
    }

    /// Records the commands of `protocol`, up to 104 bytes of [`Tape`], and sends them.
    pub async fn send_async(
        &mut self,
        protocol: impl FnOnce(&mut Commands<'_>) -> Result<(), TapeFull>,
    ) -> Result<(), ErrorOf<B, RST>> {
        // First, so that a refused transfer does not update what the driver has cached.
        self.check()?;
        let mut tape = Tape::EMPTY;
        protocol(&mut Commands(&mut tape))?;
        self.sequence_async(&mut NoWaits, &tape).await
    }

    /// Plays a transfer that has waits in it.
    pub async fn sequence_async<const N: usize>(
        &mut self,
        delay: &mut impl DelayNs,
        tape: &Tape<N>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.check()?;
        self.state = State::Cut;
        tape::play(tape.steps(), &mut self.bus, &mut self.reset_pin, delay).await?;
        self.state = State::Ready;
        Ok(())
    }

    /// Plays a start-up, whatever went before, and begins a new epoch.
    pub async fn restart_async<const N: usize>(
        &mut self,
        delay: &mut impl DelayNs,
        tape: &Tape<N>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.forget()?;
        self.sequence_async(delay, tape).await
    }
}
