//! Data lines on separate pins, of which only those that change are written.

use crate::{PinSet, Port};

/// Marks the last word as unknown, so that all pins are written. No set has 32 pins, so no word
/// equals it.
const UNKNOWN: u32 = u32::MAX;

/// Data lines on separate pins, D0 first, of which a word writes only those that change. It comes
/// from [`DataPins::changes_only`](crate::DataPins::changes_only).
///
/// Choose it for type-erased pins, such as the `Output` of embassy or esp-hal, and for pins on an
/// I/O expander.
///
/// The first word of each drawing is written to every pin, and so is the word after an error. So
/// other devices may drive the same lines between two drawing calls, though not from inside the
/// iterator of a `fill_contiguous`. If you use this port without a bus, call [`Port::forget`] when
/// something else has driven the lines.
///
/// ```
/// use embedded_hal_mock::eh1::digital::{Mock, State::{High, Low}, Transaction};
/// use glcd_bus::{DataPins, Port};
///
/// let (once, twice) = ([Transaction::set(Low)], [Low, High].map(Transaction::set));
/// let pins: [Mock; 8] = core::array::from_fn(|bit| if bit == 2 { Mock::new(&twice) } else { Mock::new(&once) });
/// let mut port = DataPins::new(pins).changes_only();
/// port.write(0b0000_0000).unwrap();
/// port.write(0b0000_0100).unwrap();
/// port.into_pins().iter_mut().for_each(Mock::done);
/// ```
#[derive(Debug)]
pub struct ChangedPins<S> {
    pins: S,
    last: u32,
    exclusive: bool,
}

impl<S: PinSet> ChangedPins<S> {
    pub(super) const fn new(pins: S) -> Self {
        Self {
            pins,
            last: UNKNOWN,
            exclusive: false,
        }
    }

    /// Gives the pins back.
    pub fn into_pins(self) -> S {
        self.pins
    }
}

impl<S: PinSet> Port for ChangedPins<S> {
    type Word = S::Word;
    type Error = S::Error;

    const UNROLL: bool = false;

    #[inline]
    fn write(&mut self, word: S::Word) -> Result<(), S::Error> {
        let all = (1 << S::COUNT) - 1;
        let word = word.into() & all;
        if word == self.last {
            return Ok(());
        }
        let last = if self.last == UNKNOWN {
            !word
        } else {
            self.last
        } & all;
        let outcome = self.pins.change(word & !last, last & !word);
        // A pin that fails may or may not have moved.
        self.last = if outcome.is_ok() { word } else { UNKNOWN };
        outcome
    }

    fn forget(&mut self) {
        if !self.exclusive {
            self.last = UNKNOWN;
        }
    }

    fn set_exclusive(&mut self, exclusive: bool) {
        (self.last, self.exclusive) = (UNKNOWN, exclusive);
    }

    fn drive(&mut self) -> Result<(), S::Error> {
        self.set_exclusive(false);
        Ok(())
    }
}
