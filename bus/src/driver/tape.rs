//! Commands recorded for an async bus to play.

use embedded_hal_async::delay::DelayNs;

use super::{Sequencer, Sink};
use crate::{AsyncBus, BusType, Cycle, Error, ErrorOf, Level, ResetPin, Timing, Word};

const SEND_LOW: u8 = 0;
const SEND_HIGH: u8 = 1;
const WAIT: u8 = 2;
const CONFIGURE: u8 = 3;
const RESET_LOW: u8 = 4;
const RESET_HIGH: u8 = 5;

/// A [`Sequencer`] that only records, so that an async driver shares its protocol with the
/// blocking one. A step takes two of the `N` bytes, and then its data: up to 255 bytes for a send,
/// 4 for a wait, 12 for a timing. A step that does not fit is left out whole.
#[derive(Debug)]
pub struct Tape<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

/// A protocol recorded more than its [`Tape`] holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct TapeFull;

impl TapeFull {
    const TEXT: &str = "the command is too long for an async transfer";
}

impl core::fmt::Display for TapeFull {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str(Self::TEXT)
    }
}

impl core::error::Error for TapeFull {}

impl<B, P> From<TapeFull> for Error<B, P> {
    fn from(_: TapeFull) -> Self {
        Self::Invalid(TapeFull::TEXT)
    }
}

impl<const N: usize> Tape<N> {
    pub(super) const EMPTY: Self = Self {
        bytes: [0; N],
        len: 0,
    };

    /// Records what `protocol` does.
    pub fn record(
        protocol: impl FnOnce(&mut Self) -> Result<(), TapeFull>,
    ) -> Result<Self, TapeFull> {
        let mut tape = Self::EMPTY;
        protocol(&mut tape)?;
        Ok(tape)
    }

    fn push(&mut self, kind: u8, data: &[u8]) -> Result<(), TapeFull> {
        let head = [kind, u8::try_from(data.len()).map_err(|_| TapeFull)?];
        let end = self.len + head.len() + data.len();
        let room = self.bytes.get_mut(self.len..end).ok_or(TapeFull)?;
        for (to, from) in room.iter_mut().zip(head.iter().chain(data)) {
            *to = *from;
        }
        self.len = end;
        Ok(())
    }

    pub(super) fn steps(&self) -> &[u8] {
        self.bytes.get(..self.len).unwrap_or_default()
    }
}

impl<const N: usize> Sink for Tape<N> {
    type Error = TapeFull;

    fn send(&mut self, level: Level, bytes: &[u8]) -> Result<(), TapeFull> {
        match level {
            _ if bytes.is_empty() => Ok(()),
            Level::Low => self.push(SEND_LOW, bytes),
            Level::High => self.push(SEND_HIGH, bytes),
        }
    }
}

impl<const N: usize> Sequencer for Tape<N> {
    fn configure(&mut self, timing: &Timing) -> Result<(), TapeFull> {
        let phases = [timing.write(), timing.read()].map(|cycle| {
            [cycle.setup_ns(), cycle.active_ns(), cycle.hold_ns()].map(u16::to_le_bytes)
        });
        self.push(CONFIGURE, phases.as_flattened().as_flattened())
    }

    fn wait_us(&mut self, us: u32) -> Result<(), TapeFull> {
        self.push(WAIT, &us.to_le_bytes())
    }

    fn set_reset(&mut self, level: Level) -> Result<(), TapeFull> {
        self.push(
            if level == Level::Low {
                RESET_LOW
            } else {
                RESET_HIGH
            },
            &[],
        )
    }
}

fn configure<B: BusType>(bus: &mut B, data: &[u8]) -> Result<(), B::Error> {
    let mut bytes = data.iter().copied();
    let mut byte = || bytes.next().unwrap_or_default();
    let mut phase = || u16::from_le_bytes([byte(), byte()]);
    let mut cycle = || Cycle::new(phase(), phase(), phase());
    bus.configure(&Timing::new(cycle()).with_read(cycle()))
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

pub(super) async fn play<B: AsyncBus, RST: ResetPin>(
    mut steps: &[u8],
    bus: &mut B,
    reset_pin: &mut RST,
    delay: &mut impl DelayNs,
) -> Result<(), ErrorOf<B, RST>> {
    while let [kind, len, rest @ ..] = steps {
        let data;
        (data, steps) = rest.split_at_checked(usize::from(*len)).unwrap_or_default();
        match *kind {
            WAIT => {
                delay
                    .delay_us(data.try_into().map_or(0, u32::from_le_bytes))
                    .await
            }
            CONFIGURE => configure(bus, data).map_err(Error::Bus)?,
            RESET_LOW | RESET_HIGH => reset_pin
                .put((*kind == RESET_HIGH).into())
                .map_err(Error::ResetPin)?,
            _ => {
                let level = if *kind == SEND_LOW {
                    Level::Low
                } else {
                    Level::High
                };
                send(bus, level, data).await.map_err(Error::Bus)?;
            }
        }
    }
    Ok(())
}
