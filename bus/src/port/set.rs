//! Arrays and tuples of pins that are written together.

use embedded_hal::digital::{OutputPin, PinState};

use crate::sealed::Sealed;
use crate::{NoPin, Word};

/// Output pins that are written together, lowest bit first.
///
/// That is an array of 1 to 4, 8, 9, 12, 16, 18 or 24 pins of one type, or a tuple of 1 to 4, 8 or
/// 16 pins of any types that share an error. Where the HAL gives each pin a type of its own, the
/// tuple is quicker and takes no RAM. [`NoPin`] is the empty set.
pub trait PinSet: Sealed {
    /// The narrowest word that has a bit for each pin.
    type Word: Word;
    /// The pins' error.
    type Error;
    /// The number of pins.
    const COUNT: usize;

    /// Sets the first pin to bit 0 of `word`, the second to bit 1, and so on.
    fn set(&mut self, word: Self::Word) -> Result<(), Self::Error>;

    /// The same as [`set`](Self::set), through jump tables if `jump` is true and the pins are
    /// zero-sized types.
    #[doc(hidden)]
    #[inline]
    fn set_by(&mut self, _jump: bool, word: Self::Word) -> Result<(), Self::Error> {
        self.set(word)
    }

    /// Sets the pins whose bit is in `rising` high, and those whose bit is in `falling` low.
    #[doc(hidden)]
    fn change(&mut self, _rising: u32, _falling: u32) -> Result<(), Self::Error> {
        Ok(())
    }
}

impl Sealed for NoPin {}

impl PinSet for NoPin {
    type Word = u8;
    type Error = core::convert::Infallible;
    const COUNT: usize = 0;

    fn set(&mut self, _: u8) -> Result<(), Self::Error> {
        Ok(())
    }
}

#[inline]
fn put<P: OutputPin>(pin: &mut P, word: u32, bit: u32) -> Result<(), P::Error> {
    pin.set_state((word >> bit & 1 != 0).into())
}

macro_rules! arrays {
    ($word:ty: $($count:literal)*) => {$(
        impl<P: OutputPin> Sealed for [P; $count] {}

        impl<P: OutputPin> PinSet for [P; $count] {
            type Word = $word;
            type Error = P::Error;
            const COUNT: usize = $count;

            #[inline]
            fn set(&mut self, word: $word) -> Result<(), P::Error> {
                (0..).zip(self).try_for_each(|(bit, pin)| put(pin, word.into(), bit))
            }

            /// Visits only the changed pins, with no branch on their level.
            #[inline]
            fn change(&mut self, rising: u32, falling: u32) -> Result<(), P::Error> {
                let mut set = |mut pins: u32, state| {
                    while pins != 0 {
                        if let Some(pin) = self.get_mut(pins.trailing_zeros() as usize) {
                            pin.set_state(state)?;
                        }
                        pins &= pins - 1;
                    }
                    Ok(())
                };
                set(rising, PinState::High)?;
                set(falling, PinState::Low)
            }
        }
    )*};
}

arrays!(u8: 1 2 3 4 8);
arrays!(u16: 9 12 16);
arrays!(u32: 18 24);

/// Calls `set` with the low four bits of `word`, as a constant if `jump` is true.
///
/// Choosing between `set_high` and `set_low` costs five instructions a pin. One jump to code for
/// just these four levels costs three for all four.
#[inline]
fn nibble<E>(jump: bool, word: u32, mut set: impl FnMut(u32) -> Result<(), E>) -> Result<(), E> {
    // `black_box` emits nothing, and keeps the compiler from merging the cases again.
    macro_rules! table {
        ($($value:literal)*) => {
            match word & 15 {
                $($value => set($value).map(core::hint::black_box),)*
                _ => set(15).map(core::hint::black_box),
            }
        };
    }
    if jump {
        table!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14)
    } else {
        set(word)
    }
}

macro_rules! tuple {
    ($word:ty, $count:literal: $($shift:literal => [$($pin:ident $index:tt)*])*) => {
        impl<$($($pin,)*)*> Sealed for ($($($pin,)*)*) {}

        impl<E, $($($pin: OutputPin<Error = E>,)*)*> PinSet for ($($($pin,)*)*) {
            type Word = $word;
            type Error = E;
            const COUNT: usize = $count;

            #[inline]
            fn set(&mut self, word: $word) -> Result<(), E> {
                self.set_by(false, word)
            }

            #[inline]
            fn set_by(&mut self, jump: bool, word: $word) -> Result<(), E> {
                // The jump tables are worth their flash only for zero-sized pins, where each write
                // is one store.
                let jump = jump && size_of::<Self>() == 0;
                $(nibble(jump, u32::from(word) >> $shift, |levels| {
                    $(put(&mut self.$index, levels, $index - $shift)?;)*
                    Ok(())
                })?;)*
                Ok(())
            }

            fn change(&mut self, rising: u32, falling: u32) -> Result<(), E> {
                $($(if (rising | falling) & (1 << $index) != 0 {
                    put(&mut self.$index, rising, $index)?;
                })*)*
                Ok(())
            }
        }
    };
}

tuple!(u8, 1: 0 => [P0 0]);
tuple!(u8, 2: 0 => [P0 0 P1 1]);
tuple!(u8, 3: 0 => [P0 0 P1 1 P2 2]);
tuple!(u8, 4: 0 => [P0 0 P1 1 P2 2 P3 3]);
tuple!(u8, 8: 0 => [P0 0 P1 1 P2 2 P3 3] 4 => [P4 4 P5 5 P6 6 P7 7]);
tuple!(
    u16, 16:
    0 => [P0 0 P1 1 P2 2 P3 3] 4 => [P4 4 P5 5 P6 6 P7 7]
    8 => [P8 8 P9 9 P10 10 P11 11] 12 => [P12 12 P13 13 P14 14 P15 15]
);
