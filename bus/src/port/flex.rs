//! Readable data lines on pins whose direction can be switched.

use core::fmt::{self, Debug, Formatter};

use embedded_hal::digital::InputPin;

use super::open_drain::sample;
use crate::{PinSet, Port, ReadPort};

/// The direction to which [`FlexPins`] asks you to switch a GPIO pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// The display drives the line.
    Input,
    /// The pin drives the line, push-pull.
    Output,
}

/// Readable data lines on a HAL's flexible pins, D0 first: `Flex` in embassy and esp-hal, `Dynamic`
/// in stm32f1xx-hal.
///
/// embedded-hal cannot switch a pin's direction, so you give the function that does.
///
/// ```
/// # use core::convert::Infallible;
/// # use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
/// # struct Flex;
/// # impl Flex { fn set_as_input(&mut self) {} fn set_as_output(&mut self) {} }
/// # impl ErrorType for Flex { type Error = Infallible; }
/// # impl OutputPin for Flex { fn set_low(&mut self) -> Result<(), Infallible> { Ok(()) } fn set_high(&mut self) -> Result<(), Infallible> { Ok(()) } }
/// # impl InputPin for Flex { fn is_low(&mut self) -> Result<bool, Infallible> { Ok(true) } fn is_high(&mut self) -> Result<bool, Infallible> { Ok(false) } }
/// # let [d0, d1, d2, d3, d4, d5, d6, d7] = [(); 8].map(|()| Flex);
/// use glcd_bus::{Direction, FlexPins};
///
/// let data: FlexPins<Flex> = FlexPins::new([d0, d1, d2, d3, d4, d5, d6, d7], |pin, direction| match direction {
///     Direction::Input => pin.set_as_input(),
///     Direction::Output => pin.set_as_output(),
/// });
/// ```
pub struct FlexPins<P, const N: usize = 8, F = fn(&mut P, Direction)> {
    pins: [P; N],
    turn: F,
}

impl<P, const N: usize, F: FnMut(&mut P, Direction)> FlexPins<P, N, F> {
    /// Takes 8, 9, 12, 16, 18 or 24 pins, in either direction, and touches none.
    pub const fn new(pins: [P; N], turn: F) -> Self {
        const { assert!(N >= 8, "a data port has at least eight pins") };
        Self { pins, turn }
    }

    /// Gives the pins back.
    pub fn into_pins(self) -> [P; N] {
        self.pins
    }

    fn turn_all(&mut self, direction: Direction) {
        self.pins
            .iter_mut()
            .for_each(|pin| (self.turn)(pin, direction));
    }
}

impl<P: InputPin, const N: usize, F: FnMut(&mut P, Direction)> Port for FlexPins<P, N, F>
where
    [P; N]: PinSet<Error = P::Error>,
{
    type Word = <[P; N] as PinSet>::Word;
    type Error = P::Error;

    const UNROLL: bool = false;

    fn write(&mut self, word: Self::Word) -> Result<(), P::Error> {
        self.pins.set(word)
    }

    fn drive(&mut self) -> Result<(), P::Error> {
        self.turn_all(Direction::Output);
        Ok(())
    }
}

impl<P: InputPin, const N: usize, F: FnMut(&mut P, Direction)> ReadPort for FlexPins<P, N, F>
where
    [P; N]: PinSet<Error = P::Error>,
{
    fn release(&mut self) -> Result<(), P::Error> {
        self.turn_all(Direction::Input);
        Ok(())
    }

    fn read(&mut self) -> Result<Self::Word, P::Error> {
        sample(&mut self.pins)
    }
}

// Not derived: closures are not `Debug`.
impl<P: Debug, const N: usize, F> Debug for FlexPins<P, N, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("FlexPins").field(&self.pins).finish()
    }
}
