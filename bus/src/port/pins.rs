//! Data lines on separate embedded-hal pins.

use crate::{ChangedPins, PinSet, Port};

/// Data lines on separate pins, D0 first.
///
/// Every word is written to every pin, so a mock's expectations do not depend on history. For an
/// array of type-erased pins, [`changes_only`](Self::changes_only) is much quicker.
///
/// ```
/// use embedded_hal_mock::eh1::digital::{Mock, State, Transaction};
/// use glcd_bus::{DataPins, Port};
///
/// let levels = [1, 0, 1, 0, 0, 0, 0, 0].map(|bit| if bit == 1 { State::High } else { State::Low });
/// let mut port = DataPins::new(levels.map(|level| Mock::new(&[Transaction::set(level)])));
/// port.write(0b0000_0101).unwrap();
/// port.into_pins().iter_mut().for_each(Mock::done);
/// ```
#[derive(Debug)]
pub struct DataPins<S>(S);

impl<S: PinSet> DataPins<S> {
    /// Takes an array or a tuple of at least eight pins.
    pub const fn new(pins: S) -> Self {
        const { assert!(S::COUNT >= 8, "a data port has at least eight pins") };
        Self(pins)
    }

    /// Writes only the pins whose level differs from the last word's. See [`ChangedPins`].
    pub fn changes_only(self) -> ChangedPins<S> {
        ChangedPins::new(self.0)
    }

    /// Gives the pins back.
    pub fn into_pins(self) -> S {
        self.0
    }
}

impl<S: PinSet> Port for DataPins<S> {
    type Word = S::Word;
    type Error = S::Error;

    const UNROLL: bool = false;
    const STAGED: bool = true;

    #[inline]
    fn write(&mut self, word: S::Word) -> Result<(), S::Error> {
        self.0.set_by(true, word)
    }

    #[inline]
    fn write_in_loop(&mut self, word: S::Word) -> Result<(), S::Error> {
        self.0.set(word)
    }
}
