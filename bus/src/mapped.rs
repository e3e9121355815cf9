//! A controller on the processor's own external bus.

use core::convert::Infallible;

use crate::{Bus, BusType, LendBus, Level, ReadBus, Word, unroll};

/// One of the two locations of a [`MemoryMapped`] bus: each access is one bus cycle.
///
/// [`Address`] is the usual form. Implement it for an I/O space that needs instructions of its own,
/// such as the Rabbit's, or for a simulator.
pub trait Register {
    /// The width of an access.
    type Word: Word;

    /// Makes one write cycle.
    fn write(&mut self, word: Self::Word);

    /// Makes one read cycle.
    fn read(&mut self) -> Self::Word;
}

/// A location in the address space, accessed with volatile loads and stores of `W`.
#[derive(Debug)]
pub struct Address<W>(*mut W);

#[expect(
    unsafe_code,
    reason = "the one place where glcd touches memory by address"
)]
mod volatile {
    use super::{Address, Register, Word};

    impl<W: Word> Address<W> {
        /// Wraps the address that the memory controller decodes to the display.
        ///
        /// # Safety
        ///
        /// For as long as the value lives, `address` must be aligned and valid for volatile reads
        /// and writes of `W` from any thread, and no reference may point to it.
        pub const unsafe fn new(address: *mut W) -> Self {
            Self(address)
        }
    }

    // SAFETY: the caller of `new` vouches for access from any thread.
    unsafe impl<W: Word> Send for Address<W> {}

    impl<W: Word> Register for Address<W> {
        type Word = W;

        #[inline]
        fn write(&mut self, word: W) {
            // SAFETY: the caller of `new` vouches for the address.
            unsafe { self.0.write_volatile(word) }
        }

        #[inline]
        fn read(&mut self) -> W {
            // SAFETY: as above, and every bit pattern is a valid word.
            unsafe { self.0.read_volatile() }
        }
    }
}

/// A bus whose strobes come from a memory controller, such as an STM32's FSMC. One address line
/// drives register select, so the display appears at two addresses.
///
/// Set the controller's wait states to the display's timing, and map the region as device memory,
/// uncached and in order. The driver's [`Timing`](crate::Timing) has no effect here, and a call may
/// return while the controller's write FIFO still holds words; [`Bus::finish_writes`] drains it.
///
/// ```
/// use glcd_bus::{Address, Bus, Level, MemoryMapped};
///
/// # let (mut a, mut b) = (0_u16, 0_u16);
/// # let (low, high) = (&raw mut a, &raw mut b);
/// // With RS on A16 of a 16-bit FSMC bank 1, these are 0x6000_0000 and 0x6002_0000.
/// let mut bus = unsafe { MemoryMapped { rs_low: Address::new(low), rs_high: Address::new(high) } };
/// bus.write(Level::High, &[0xF800]).unwrap();
/// # assert_eq!((a, b), (0, 0xF800));
/// ```
#[derive(Debug)]
pub struct MemoryMapped<R> {
    /// The location at which register select is low.
    pub rs_low: R,
    /// The location at which register select is high.
    pub rs_high: R,
}

impl<R: Register> MemoryMapped<R> {
    #[inline]
    fn at(&mut self, level: Level) -> &mut R {
        match level {
            Level::Low => &mut self.rs_low,
            Level::High => &mut self.rs_high,
        }
    }

    #[inline]
    fn writer(&mut self, level: Level) -> impl FnMut(R::Word) -> Result<(), Infallible> {
        let register = self.at(level);
        move |word| {
            register.write(word);
            Ok(())
        }
    }
}

impl<R: Register> BusType for MemoryMapped<R> {
    type Word = R::Word;
    type Error = Infallible;

    const INLINE: bool = !cfg!(optimize_for_size);
}

impl<R: Register> Bus for MemoryMapped<R> {
    #[inline]
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [R::Word; N]>,
    ) -> Result<(), Infallible> {
        unroll::groups(groups, self.writer(level))
    }

    fn write(&mut self, level: Level, words: &[R::Word]) -> Result<(), Infallible> {
        unroll::slice(words, self.writer(level))
    }

    #[inline]
    fn write_repeated<const N: usize>(
        &mut self,
        level: Level,
        pattern: [R::Word; N],
        count: u32,
    ) -> Result<(), Infallible> {
        let mut write = self.writer(level);
        unroll::repeat(count, || unroll::group(&pattern, &mut write))
    }

    fn finish_writes(&mut self, level: Level) -> Result<Option<R::Word>, Infallible> {
        Ok(Some(self.at(level).read()))
    }
}

impl<R: Register> ReadBus for MemoryMapped<R> {
    fn read(&mut self, level: Level, words: &mut [R::Word]) -> Result<(), Infallible> {
        let register = self.at(level);
        words.fill_with(|| register.read());
        Ok(())
    }
}

impl<R: Register> LendBus for MemoryMapped<R> {
    /// Nothing to do: the address that DMA writes to sets the level of RS.
    fn prepare(&mut self, _: Level) -> Result<(), Infallible> {
        Ok(())
    }
}
