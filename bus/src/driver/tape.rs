//! A buffer of recorded commands, which an async bus sends later.

use super::{Sequencer, Sink};
use crate::{Cycle, Error, Level, Timing};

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

    pub(super) fn steps(&self) -> Steps<'_> {
        Steps(self.bytes.get(..self.len).unwrap_or_default())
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

/// One call that was recorded.
pub(super) enum Step<'a> {
    Send(Level, &'a [u8]),
    WaitUs(u32),
    Configure(Timing),
    Reset(Level),
}

/// Reads a [`Tape`] back.
pub(super) struct Steps<'a>(&'a [u8]);

impl<'a> Iterator for Steps<'a> {
    type Item = Step<'a>;

    fn next(&mut self) -> Option<Step<'a>> {
        let (&[kind, len], rest) = self.0.split_first_chunk()?;
        let data;
        (data, self.0) = rest.split_at_checked(len.into())?;
        Some(match kind {
            SEND_LOW => Step::Send(Level::Low, data),
            SEND_HIGH => Step::Send(Level::High, data),
            WAIT => Step::WaitUs(u32::from_le_bytes(*data.first_chunk()?)),
            CONFIGURE => Step::Configure(timing(data)),
            RESET_LOW => Step::Reset(Level::Low),
            _ => Step::Reset(Level::High),
        })
    }
}

fn timing(data: &[u8]) -> Timing {
    let mut bytes = data.iter().copied();
    let mut byte = || bytes.next().unwrap_or_default();
    let mut phase = || u16::from_le_bytes([byte(), byte()]);
    let mut cycle = || Cycle::new(phase(), phase(), phase());
    Timing::new(cycle()).with_read(cycle())
}
