//! The contract between a driver and its wires.

use crate::{Timing, Word, word};

/// The level of the register-select line, which modules label RS, D/C, D/I or A0.
///
/// Controllers disagree on what it means, so a bus speaks only of the level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Level {
    /// The line is low.
    Low,
    /// The line is high.
    High,
}

impl From<Level> for embedded_hal::digital::PinState {
    #[inline]
    fn from(level: Level) -> Self {
        (level == Level::High).into()
    }
}

/// What blocking and async buses have in common.
pub trait BusType {
    /// What one strobe carries: `u8` for SPI and 8 lines, `u16` for 9 to 16, `u32` for more.
    type Word: Word;
    /// The error of the HAL underneath, kept whole.
    type Error;

    /// Whether words travel a bit at a time. Drivers choose their timing by it.
    const SERIAL: bool = false;

    /// Whether a write is so few instructions that drivers gain by inlining their commands. It
    /// affects speed and flash only.
    const INLINE: bool = false;

    /// Puts every line at its idle level and adopts `timing` for all later transfers.
    ///
    /// Callers call this before the first transfer and again after any error. Implementers whose
    /// strobes come from hardware that the user has set up may keep the default, which does
    /// nothing.
    fn configure(&mut self, timing: &Timing) -> Result<(), Self::Error> {
        let _ = timing;
        Ok(())
    }

    /// `true` promises that no other device drives the data lines until this is called with
    /// `false`, so a port may trust its cached pin levels. [`Link`](crate::driver::Link) makes the
    /// two calls around each drawing.
    #[doc(hidden)]
    fn set_exclusive(&mut self, _exclusive: bool) {}
}

/// Writes words to a display controller.
///
/// # For callers
///
/// Call [`configure`](BusType::configure) first. Each call then stands alone: it sets the select
/// line, asserts chip select, sends the words and releases chip select. On return the last word
/// has left the wires, or is in a FIFO that [`finish_writes`](Self::finish_writes) drains.
/// After an error an unknown number of words has been sent.
///
/// # For implementers
///
/// Only [`write_iter`](Self::write_iter) is required; override the others where you can be
/// quicker. Chip select may rise between any two words. A call may carry no words, and must then
/// make no strobe and no empty HAL transfer.
///
/// ```
/// use glcd_bus::{Bus, BusType, Level};
///
/// struct Log(Vec<(Level, u8)>);
///
/// impl BusType for Log {
///     type Word = u8;
///     type Error = core::convert::Infallible;
/// }
///
/// impl Bus for Log {
///     fn write_iter<const N: usize>(
///         &mut self,
///         level: Level,
///         groups: impl Iterator<Item = [u8; N]>,
///     ) -> Result<(), Self::Error> {
///         self.0.extend(groups.flatten().map(|word| (level, word)));
///         Ok(())
///     }
/// }
///
/// let mut log = Log(Vec::new());
/// log.write_repeated(Level::High, [1, 2], 2).unwrap();
/// assert_eq!(log.0, [1, 2, 1, 2].map(|word| (Level::High, word)));
/// ```
pub trait Bus: BusType {
    /// Sends every group of `N` words, usually a pixel each.
    ///
    /// The iterator must end: a bus may run it to its end even after an error.
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [Self::Word; N]>,
    ) -> Result<(), Self::Error>;

    /// Sends a slice. A bus that has a HAL underneath hands it over uncopied.
    fn write(&mut self, level: Level, words: &[Self::Word]) -> Result<(), Self::Error> {
        self.write_iter(level, words.iter().map(|&word| [word]))
    }

    /// As [`write`](Self::write), but inlined, for the address-window commands that precede every
    /// drawing.
    #[doc(hidden)]
    #[inline]
    fn write_array<const N: usize>(
        &mut self,
        level: Level,
        words: [Self::Word; N],
    ) -> Result<(), Self::Error> {
        self.write(level, &words)
    }

    /// Sends one word. The constants repeat the configured write [`Cycle`](crate::Cycle), so that a
    /// bit-banged bus need not load it: on an AVR that takes longer than the waits.
    #[doc(hidden)]
    #[inline]
    fn write_fixed<const SETUP_NS: u16, const ACTIVE_NS: u16, const HOLD_NS: u16>(
        &mut self,
        level: Level,
        word: Self::Word,
    ) -> Result<(), Self::Error> {
        self.write_array(level, [word])
    }

    /// Sends words that are stored as bytes, high byte first. An incomplete word is left out.
    #[inline]
    fn write_bytes(&mut self, level: Level, bytes: &[u8]) -> Result<(), Self::Error> {
        match Self::Word::view_bytes(bytes) {
            Some(words) => self.write(level, words),
            None => self.write_iter(level, word::unpack(bytes)),
        }
    }

    /// Sends the rows of a picture, each as [`write_bytes`](Self::write_bytes) does. A bus for
    /// which a transfer is costly may join short rows.
    fn write_rows<'a>(
        &mut self,
        level: Level,
        mut rows: impl Iterator<Item = &'a [u8]>,
    ) -> Result<(), Self::Error> {
        rows.try_for_each(|row| self.write_bytes(level, row))
    }

    /// Sends `pattern` `count` times.
    fn write_repeated<const N: usize>(
        &mut self,
        level: Level,
        pattern: [Self::Word; N],
        count: u32,
    ) -> Result<(), Self::Error> {
        self.write_iter(level, (0..count).map(|_| pattern))
    }

    /// Drains the write FIFO of a bus that has one, as a driver must before it changes a GPIO pin
    /// that belongs to those writes.
    ///
    /// A memory controller does that for a read. So such a bus makes one read cycle at `level`, and
    /// returns its word. Any other bus keeps the default, which does nothing and returns `None`.
    fn finish_writes(&mut self, level: Level) -> Result<Option<Self::Word>, Self::Error> {
        let _ = level;
        Ok(None)
    }
}

/// A bus that can also read. Every driver works without it.
pub trait ReadBus: Bus {
    /// Fills `words`, one read strobe each, and leaves the bus ready to write.
    ///
    /// Implementers release the data lines before the first strobe, sample while the strobe is
    /// active, and drive the lines again only when the controller has let go of them.
    fn read(&mut self, level: Level, words: &mut [Self::Word]) -> Result<(), Self::Error>;

    /// Reads one word, with the configured read cycle as constants. See [`Bus::write_fixed`].
    #[doc(hidden)]
    #[inline]
    fn read_fixed<const SETUP_NS: u16, const ACTIVE_NS: u16, const HOLD_NS: u16>(
        &mut self,
        level: Level,
    ) -> Result<Self::Word, Self::Error> {
        let mut word = [Self::Word::default()];
        self.read(level, &mut word)?;
        Ok(word[0])
    }
}

/// A bus that a driver can lend to the user's own DMA.
pub trait LendBus: Bus {
    /// Sets the select line for words that somebody else is about to send.
    fn prepare(&mut self, level: Level) -> Result<(), Self::Error>;
}

impl<B: BusType> BusType for &mut B {
    type Word = B::Word;
    type Error = B::Error;

    const SERIAL: bool = B::SERIAL;
    const INLINE: bool = B::INLINE;

    fn configure(&mut self, timing: &Timing) -> Result<(), B::Error> {
        B::configure(self, timing)
    }

    fn set_exclusive(&mut self, exclusive: bool) {
        B::set_exclusive(self, exclusive);
    }
}

impl<B: Bus> Bus for &mut B {
    #[inline]
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [B::Word; N]>,
    ) -> Result<(), B::Error> {
        B::write_iter(self, level, groups)
    }

    #[inline]
    fn write(&mut self, level: Level, words: &[B::Word]) -> Result<(), B::Error> {
        B::write(self, level, words)
    }

    #[inline]
    fn write_array<const N: usize>(
        &mut self,
        level: Level,
        words: [B::Word; N],
    ) -> Result<(), B::Error> {
        B::write_array(self, level, words)
    }

    #[inline]
    fn write_bytes(&mut self, level: Level, bytes: &[u8]) -> Result<(), B::Error> {
        B::write_bytes(self, level, bytes)
    }

    fn write_rows<'a>(
        &mut self,
        level: Level,
        rows: impl Iterator<Item = &'a [u8]>,
    ) -> Result<(), B::Error> {
        B::write_rows(self, level, rows)
    }

    #[inline]
    fn write_repeated<const N: usize>(
        &mut self,
        level: Level,
        pattern: [B::Word; N],
        count: u32,
    ) -> Result<(), B::Error> {
        B::write_repeated(self, level, pattern, count)
    }

    fn finish_writes(&mut self, level: Level) -> Result<Option<B::Word>, B::Error> {
        B::finish_writes(self, level)
    }
}

impl<B: ReadBus> ReadBus for &mut B {
    fn read(&mut self, level: Level, words: &mut [B::Word]) -> Result<(), B::Error> {
        B::read(self, level, words)
    }
}

impl<B: LendBus> LendBus for &mut B {
    fn prepare(&mut self, level: Level) -> Result<(), B::Error> {
        B::prepare(self, level)
    }
}
