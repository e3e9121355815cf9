//! A GPIO port written in one store.

use core::convert::Infallible;
use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

use crate::{Port, Word};

/// Data lines that one function writes all at once: several times quicker than separate pins.
///
/// ```
/// use glcd_bus::{Port, WholePort};
///
/// let mut set_reset_register = 0;
/// // On an STM32 the high half clears pins and the low half sets them, so the other eight pins
/// // of the port keep their levels.
/// let mut port = WholePort::new(|byte: u8| set_reset_register = 0xFF_0000 | u32::from(byte));
/// port.write(0xA5).unwrap();
/// assert_eq!(set_reset_register, 0xFF_00A5);
/// ```
pub struct WholePort<F, W = u8> {
    store: F,
    word: PhantomData<W>,
}

impl<F: FnMut(W), W: Word> WholePort<F, W> {
    /// `store` puts a word on lines that are outputs already.
    pub const fn new(store: F) -> Self {
        Self {
            store,
            word: PhantomData,
        }
    }
}

// Not derived: closures are not `Debug`.
impl<F, W> Debug for WholePort<F, W> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("WholePort").finish_non_exhaustive()
    }
}

impl<F: FnMut(W), W: Word> Port for WholePort<F, W> {
    type Word = W;
    type Error = Infallible;

    #[inline]
    fn write(&mut self, word: W) -> Result<(), Infallible> {
        (self.store)(word);
        Ok(())
    }
}
