//! The async side of a [`Link`].

use embedded_hal_async::delay::DelayNs;

use super::link::State;
use super::tape::Step;
use super::{Link, Sink, Tape, TapeFull};
use crate::{AsyncBus, Error, ErrorOf, Level, ResetPin, Word};

/// The size of `send_async`'s tape in bytes: the longest run of commands that a driver sends
/// without a delay.
const COMMANDS: usize = 104;

/// The [`Sink`] of [`Link::send_async`]. It records commands but no delays, since that method has
/// no `DelayNs`.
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

/// Each of these transfers counts as failed until its last await has completed, so a dropped future
/// leaves the link needing a reset, as an error would.
impl<B: AsyncBus, RST: ResetPin> Link<B, RST> {
    /// Runs one transfer.
    pub async fn transact_async(
        &mut self,
        transfer: impl AsyncFnOnce(&mut B) -> Result<(), B::Error>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.check()?;
        self.state = State::Interrupted;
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
        self.state = State::Interrupted;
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
        // Check before recording, so that a refused transfer does not update the driver's cached
        // state.
        self.check()?;
        let mut tape = Tape::EMPTY;
        protocol(&mut Commands(&mut tape))?;
        self.sequence_async(&mut NoWaits, &tape).await
    }

    /// Sends a recorded tape, which may have delays in it.
    pub async fn sequence_async<const N: usize>(
        &mut self,
        delay: &mut impl DelayNs,
        tape: &Tape<N>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.check()?;
        self.state = State::Interrupted;
        for step in tape.steps() {
            match step {
                Step::Send(level, bytes) => send(&mut self.bus, level, bytes)
                    .await
                    .map_err(Error::Bus)?,
                Step::WaitUs(us) => delay.delay_us(us).await,
                Step::Configure(timing) => self.bus.configure(&timing).map_err(Error::Bus)?,
                Step::Reset(level) => self.reset_pin.put(level.into()).map_err(Error::ResetPin)?,
            }
        }
        self.state = State::Ready;
        Ok(())
    }

    /// Sends a recorded start-up, even after a failed transfer, and begins a new
    /// [`epoch`](Self::epoch).
    pub async fn restart_async<const N: usize>(
        &mut self,
        delay: &mut impl DelayNs,
        tape: &Tape<N>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.begin_restart()?;
        self.sequence_async(delay, tape).await
    }
}

/// Sends command bytes, each as a word of its own.
async fn send<B: AsyncBus>(bus: &mut B, level: Level, mut bytes: &[u8]) -> Result<(), B::Error> {
    if let Some(words) = B::Word::view_bytes(bytes) {
        return bus.write(level, words).await;
    }
    // Enough for the parameters of nearly any command, and far less than `write_iter` would hold.
    let mut buffer = [B::Word::default(); 8];
    while !bytes.is_empty() {
        let len = bytes.len().min(buffer.len());
        for (word, &byte) in buffer.iter_mut().zip(bytes) {
            *word = byte.into();
        }
        bytes = bytes.get(len..).unwrap_or_default();
        bus.write(level, buffer.get(..len).unwrap_or_default())
            .await?;
    }
    Ok(())
}
