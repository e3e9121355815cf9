//! Readable data lines on open-drain pins.

use embedded_hal::digital::InputPin;

use crate::{PinSet, Port, ReadPort, Word};

/// Readable data lines on **open-drain** pins with pull-ups, D0 first.
///
/// A line is released by setting it high. Push-pull pins satisfy the same trait bounds, but would
/// fight the display: use [`FlexPins`](crate::FlexPins) for those. The pull-ups must raise a line within
/// the controller's strobe width, which suits the KS0108 and not the SSD1963.
///
/// ```
/// use embedded_hal_mock::eh1::digital::{Mock, State, Transaction};
/// use glcd_bus::{OpenDrain, ReadPort};
///
/// let script = [Transaction::set(State::High), Transaction::get(State::High)];
/// let mut port = OpenDrain::new([(); 8].map(|()| Mock::new(&script)));
/// port.release().unwrap();
/// assert_eq!(port.read().unwrap(), 0xFF);
/// port.into_pins().iter_mut().for_each(Mock::done);
/// ```
#[derive(Debug)]
pub struct OpenDrain<P, const N: usize = 8>([P; N]);

impl<P, const N: usize> OpenDrain<P, N> {
    /// Takes 8, 9, 12, 16, 18 or 24 pins.
    pub const fn new(pins: [P; N]) -> Self {
        const { assert!(N >= 8, "a data port has at least eight pins") };
        Self(pins)
    }

    /// Gives the pins back.
    pub fn into_pins(self) -> [P; N] {
        self.0
    }
}

impl<P: InputPin, const N: usize> Port for OpenDrain<P, N>
where
    [P; N]: PinSet<Error = P::Error>,
{
    type Word = <[P; N] as PinSet>::Word;
    type Error = P::Error;

    const UNROLL: bool = false;

    fn write(&mut self, word: Self::Word) -> Result<(), P::Error> {
        self.0.set(word)
    }
}

impl<P: InputPin, const N: usize> ReadPort for OpenDrain<P, N>
where
    [P; N]: PinSet<Error = P::Error>,
{
    fn release(&mut self) -> Result<(), P::Error> {
        self.write(Word::low_bits(u32::MAX))
    }

    fn read(&mut self) -> Result<Self::Word, P::Error> {
        sample(&mut self.0)
    }
}

/// Reads the first pin into bit 0, the second into bit 1, and so on.
pub(super) fn sample<P: InputPin, W: Word>(pins: &mut [P]) -> Result<W, P::Error> {
    let mut word = 0;
    for pin in pins.iter_mut().rev() {
        word = word << 1 | u32::from(pin.is_high()?);
    }
    Ok(Word::low_bits(word))
}
