//! Where a protocol puts its commands.

use crate::{Bus, Level, Timing, Word};

/// Takes command bytes, each for one strobe on D0 to D7. Every blocking [`Bus`] is one.
pub trait Sink {
    /// Why bytes were not taken.
    type Error;

    /// Sends `bytes` in one chip-select pulse.
    fn send(&mut self, level: Level, bytes: &[u8]) -> Result<(), Self::Error>;

    /// The same as [`send`](Self::send), but inlined, for the address-window commands that precede
    /// every drawing.
    #[inline]
    fn send_inline<const N: usize>(
        &mut self,
        level: Level,
        bytes: [u8; N],
    ) -> Result<(), Self::Error> {
        self.send(level, &bytes)
    }
}

/// A [`Sink`] that can also wait and reset: what a start-up needs.
pub trait Sequencer: Sink {
    /// Sets the bus's idle levels and timing.
    fn configure(&mut self, timing: &Timing) -> Result<(), Self::Error>;

    /// Waits for at least `us` microseconds.
    fn wait_us(&mut self, us: u32) -> Result<(), Self::Error>;

    /// Drives the reset line, if there is one.
    fn set_reset(&mut self, level: Level) -> Result<(), Self::Error>;

    /// Holds reset low for `low_us`, then waits `after_us`. Without a pin the waits remain, for the
    /// module's own reset circuit.
    fn pulse_reset(&mut self, low_us: u32, after_us: u32) -> Result<(), Self::Error> {
        self.set_reset(Level::Low)?;
        self.wait_us(low_us)?;
        self.set_reset(Level::High)?;
        self.wait_us(after_us)
    }
}

impl<B: Bus> Sink for B {
    type Error = B::Error;

    fn send(&mut self, level: Level, bytes: &[u8]) -> Result<(), B::Error> {
        match B::Word::view_bytes(bytes) {
            _ if bytes.is_empty() => Ok(()),
            Some(words) => self.write(level, words),
            None => self.write_iter(level, bytes.iter().map(|&byte| [byte.into()])),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn send_inline<const N: usize>(
        &mut self,
        level: Level,
        bytes: [u8; N],
    ) -> Result<(), B::Error> {
        self.write_array(level, bytes.map(B::Word::from))
    }
}
