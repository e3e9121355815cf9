//! display-interface implementations as glcd buses and ports.

use core::marker::PhantomData;

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};
use display_interface_parallel_gpio::OutputBus;

use crate::{Bus, BusType, Level, Port, Word};

/// Any `WriteOnlyDataCommand` as a [`Bus`]: commands are the low level, data the high one.
///
/// The interface cannot tell how wide it is, so you do, with the constructor. It knows nothing of
/// the controller's timing either: its strobes must be slow enough as they are.
///
/// ```
/// use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};
/// use glcd_bus::{Bus, FromInterface, Level};
///
/// # struct Fsmc;
/// # impl WriteOnlyDataCommand for Fsmc {
/// #     fn send_commands(&mut self, _: DataFormat<'_>) -> Result<(), DisplayError> { Ok(()) }
/// #     fn send_data(&mut self, _: DataFormat<'_>) -> Result<(), DisplayError> { Ok(()) }
/// # }
/// let mut bus = FromInterface::lines16(Fsmc);
/// bus.write(Level::High, &[0xF800]).unwrap();
/// ```
#[derive(Debug)]
pub struct FromInterface<DI, W = u8> {
    interface: DI,
    word: PhantomData<W>,
}

impl<DI: WriteOnlyDataCommand> FromInterface<DI, u8> {
    /// An interface that sends bytes: SPI, or 8 data lines. Drivers cannot tell which, and choose
    /// their defaults as for a parallel bus.
    pub const fn bytes(interface: DI) -> Self {
        Self::new(interface)
    }
}

impl<DI: WriteOnlyDataCommand> FromInterface<DI, u16> {
    /// An interface with 9 to 16 data lines.
    pub const fn lines16(interface: DI) -> Self {
        Self::new(interface)
    }
}

impl<DI: WriteOnlyDataCommand, W> FromInterface<DI, W> {
    const fn new(interface: DI) -> Self {
        Self {
            interface,
            word: PhantomData,
        }
    }

    /// Gives the interface back.
    pub fn release(self) -> DI {
        self.interface
    }

    fn send(&mut self, level: Level, words: DataFormat<'_>) -> Result<(), DisplayError> {
        match level {
            Level::Low => self.interface.send_commands(words),
            Level::High => self.interface.send_data(words),
        }
    }
}

impl<DI, W: Word> BusType for FromInterface<DI, W> {
    type Word = W;
    type Error = DisplayError;
}

macro_rules! bus {
    ($word:ty, $slice:ident, $iter:ident) => {
        impl<DI: WriteOnlyDataCommand> Bus for FromInterface<DI, $word> {
            fn write_iter<const N: usize>(
                &mut self,
                level: Level,
                groups: impl Iterator<Item = [$word; N]>,
            ) -> Result<(), DisplayError> {
                let mut rest = groups.flatten();
                let Some(first) = rest.next() else {
                    return Ok(());
                };
                // `from_fn` hides the caller's `size_hint`, which might be wrong or overflow.
                let mut first = Some(first);
                let mut words = core::iter::from_fn(|| first.take().or_else(|| rest.next()));
                self.send(level, DataFormat::$iter(&mut words))
            }

            fn write(&mut self, level: Level, words: &[$word]) -> Result<(), DisplayError> {
                match words {
                    [] => Ok(()),
                    _ => self.send(level, DataFormat::$slice(words)),
                }
            }
        }
    };
}

bus!(u8, U8, U8Iter);
bus!(u16, U16, U16BEIter);

/// An `OutputBus` of display-interface-parallel-gpio as a [`Port`].
///
/// That crate's own buses write only the pins that changed, so nothing else may drive their lines.
///
/// ```
/// use display_interface::DisplayError;
/// use display_interface_parallel_gpio::OutputBus;
/// use glcd_bus::{FromOutputBus, Port};
///
/// # struct Latch(u8);
/// # impl OutputBus for Latch {
/// #     type Word = u8;
/// #     fn set_value(&mut self, value: u8) -> Result<(), DisplayError> { Ok(self.0 = value) }
/// # }
/// let mut port = FromOutputBus(Latch(0));
/// port.write(0xA5).unwrap();
/// assert_eq!(port.0.0, 0xA5);
/// ```
#[derive(Debug)]
pub struct FromOutputBus<B>(pub B);

impl<B: OutputBus<Word: Word>> Port for FromOutputBus<B> {
    type Word = B::Word;
    type Error = DisplayError;

    const UNROLL: bool = false;

    #[inline]
    fn write(&mut self, word: B::Word) -> Result<(), DisplayError> {
        self.0.set_value(word)
    }
}
