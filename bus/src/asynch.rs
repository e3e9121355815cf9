//! The async twin of [`Bus`](crate::Bus).

use crate::pack::Packer;
use crate::word;
use crate::{BusType, Level, Word};

/// How many words the provided methods gather for one `write`. They live inside the future.
const CHUNK: usize = 96;

/// Writes words to a display controller while other tasks run.
///
/// # For callers
///
/// The contract is that of [`Bus`](crate::Bus). After a future is dropped, an unknown number of
/// words has been sent.
///
/// # For implementers
///
/// Only [`write`](Self::write) is required, and the provided methods never call it with an empty
/// slice. Start the transfer when the future is first polled, so that the caller can draw
/// meanwhile; finish when the last word has left the wires; stop when the future is dropped.
///
/// The provided methods send fills and converted colours 96 words at a time. Wrap your bus in
/// [`Chunked`](crate::Chunked) to send them in pieces as large as the memory that you lend.
///
/// ```
/// use glcd_bus::{AsyncBus, BusType, Level};
///
/// struct Pio;
///
/// impl BusType for Pio {
///     type Word = u8;
///     type Error = core::convert::Infallible;
/// }
///
/// impl AsyncBus for Pio {
///     async fn write(&mut self, level: Level, words: &[u8]) -> Result<(), Self::Error> {
///         // Set D/C to `level`, hand `words` to DMA and await its end.
///         Ok(())
///     }
/// }
/// ```
#[allow(async_fn_in_trait)] // As in embedded-hal-async: a future is `Send` if its parts are.
pub trait AsyncBus: BusType {
    /// Sends a slice, uncopied.
    async fn write(&mut self, level: Level, words: &[Self::Word]) -> Result<(), Self::Error>;

    /// Sends words that are stored as bytes, high byte first. An incomplete word is left out.
    ///
    /// On 8 lines this is [`write`](Self::write). A wider bus whose DMA can swap bytes overrides
    /// it to avoid the copy.
    async fn write_bytes(&mut self, level: Level, bytes: &[u8]) -> Result<(), Self::Error> {
        match Self::Word::view_bytes(bytes) {
            Some([]) => Ok(()),
            Some(words) => self.write(level, words).await,
            None => self.write_iter(level, word::unpack(bytes)).await,
        }
    }

    /// Sends every group of `N` words, usually a pixel each.
    async fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [Self::Word; N]>,
    ) -> Result<(), Self::Error> {
        let mut words = Packer::new(groups.flatten().map(|word| [word]));
        let mut buffer = [Self::Word::default(); CHUNK];
        while let Some(chunk) = words.pack(&mut buffer) {
            self.write(level, chunk).await?;
        }
        Ok(())
    }

    /// Sends `pattern` `count` times.
    async fn write_repeated<const N: usize>(
        &mut self,
        level: Level,
        pattern: [Self::Word; N],
        count: u32,
    ) -> Result<(), Self::Error> {
        self.write_iter(level, (0..count).map(|_| pattern)).await
    }
}

// Not `async fn`, whose future would hold a second copy of the arguments.
impl<B: AsyncBus> AsyncBus for &mut B {
    fn write(
        &mut self,
        level: Level,
        words: &[B::Word],
    ) -> impl Future<Output = Result<(), B::Error>> {
        B::write(self, level, words)
    }

    fn write_bytes(
        &mut self,
        level: Level,
        bytes: &[u8],
    ) -> impl Future<Output = Result<(), B::Error>> {
        B::write_bytes(self, level, bytes)
    }

    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [B::Word; N]>,
    ) -> impl Future<Output = Result<(), B::Error>> {
        B::write_iter(self, level, groups)
    }

    fn write_repeated<const N: usize>(
        &mut self,
        level: Level,
        pattern: [B::Word; N],
        count: u32,
    ) -> impl Future<Output = Result<(), B::Error>> {
        B::write_repeated(self, level, pattern, count)
    }
}
