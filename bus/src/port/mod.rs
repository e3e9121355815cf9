//! The data lines of a parallel bus.

mod changed;
mod flex;
mod open_drain;
mod pins;
mod set;
mod whole;

pub use changed::ChangedPins;
pub use flex::{Direction, FlexPins};
pub use open_drain::OpenDrain;
pub use pins::DataPins;
pub use set::PinSet;
pub use whole::WholePort;

use crate::Word;

/// The data lines of a parallel bus. [`DataPins`] and [`WholePort`] are the ready forms.
///
/// Implement it yourself when you need a type that you can name in a struct field, which a closure
/// has not, or a port that can be read: see [`ReadPort`].
pub trait Port {
    /// `u8` for 8 lines, `u16` for 9 to 16, `u32` for more.
    type Word: Word;
    /// The HAL's error.
    type Error;

    /// Whether [`write`](Self::write) is a few instructions, so that loops around it are worth
    /// unrolling. It affects speed and flash only.
    const UNROLL: bool = true;

    /// Whether [`write`](Self::write) is so much code that all iterators should share one copy. The
    /// bus then gathers their words on the stack first.
    #[doc(hidden)]
    const STAGED: bool = false;

    /// Drives `word` onto the lines, bit 0 on D0. They keep it until the next call.
    fn write(&mut self, word: Self::Word) -> Result<(), Self::Error>;

    /// The same as [`write`](Self::write), for a loop that sends the same words over and over.
    #[doc(hidden)]
    #[inline]
    fn write_in_loop(&mut self, word: Self::Word) -> Result<(), Self::Error> {
        self.write(word)
    }

    /// Tells a port that remembers its last word that another device may drive the lines before the
    /// next [`write`](Self::write). The bus calls it after each transfer. The default does nothing.
    fn forget(&mut self) {}

    /// While `exclusive`, no other device drives the lines, so the port may ignore
    /// [`forget`](Self::forget).
    #[doc(hidden)]
    fn set_exclusive(&mut self, _exclusive: bool) {}

    /// Makes the lines outputs. The bus calls it at start-up and after each read, so that
    /// [`write`](Self::write) need not care. The default does nothing.
    fn drive(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// Bidirectional data lines, which switch between output and input as embedded-hal's pins cannot.
/// [`FlexPins`] and [`OpenDrain`] implement it; for a whole GPIO port it takes a few lines:
///
/// ```
/// use core::convert::Infallible;
/// use glcd_bus::{Port, ReadPort};
///
/// # struct Gpio { direction: u8, output: u8, input: u8 }
/// struct PortA(Gpio);
///
/// impl Port for PortA {
///     type Word = u8;
///     type Error = Infallible;
///
///     fn write(&mut self, word: u8) -> Result<(), Infallible> {
///         Ok(self.0.output = word)
///     }
///
///     fn drive(&mut self) -> Result<(), Infallible> {
///         Ok(self.0.direction = 0xFF)
///     }
/// }
///
/// impl ReadPort for PortA {
///     fn release(&mut self) -> Result<(), Infallible> {
///         Ok(self.0.direction = 0x00)
///     }
///
///     fn read(&mut self) -> Result<u8, Infallible> {
///         Ok(self.0.input)
///     }
/// }
/// ```
pub trait ReadPort: Port {
    /// Stops driving the lines. Setting a push-pull output high is not enough.
    fn release(&mut self) -> Result<(), Self::Error>;

    /// Samples the released lines.
    fn read(&mut self) -> Result<Self::Word, Self::Error>;
}
