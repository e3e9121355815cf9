//! The pins that every Rust driver is given. `runner/probe.c` watches them.

use core::convert::Infallible;

use embedded_hal::{
    delay::DelayNs,
    digital::{ErrorType, OutputPin},
};

// The registers lie where an STM32F1 has ODR, BSRR and BRR of port A.
const PORT: usize = 0x4001_080C;
const SET: usize = 0x4001_0810;
const CLEAR: usize = 0x4001_0814;

/// The write strobe.
pub const WR: Pin<8> = Pin;
/// The select line: low for an opcode.
pub const DC: Pin<9> = Pin;
/// The chip select, which stays low unless a driver raises it.
pub const CS: Pin<10> = Pin;
/// The data lines as eight pins, D0 first.
pub const DATA: DataPins = (Pin, Pin, Pin, Pin, Pin, Pin, Pin, Pin);

/// The type of [`DATA`].
#[rustfmt::skip]
pub type DataPins = (Pin<0>, Pin<1>, Pin<2>, Pin<3>, Pin<4>, Pin<5>, Pin<6>, Pin<7>);

#[inline(always)]
fn store(register: usize, value: u32) {
    // SAFETY: the runner maps these registers, and no Rust object lives there.
    unsafe { (register as *mut u32).write_volatile(value) }
}

/// A pin that is written with one store to a set or a clear register.
pub struct Pin<const BIT: u32>;

impl<const BIT: u32> ErrorType for Pin<BIT> {
    type Error = Infallible;
}

impl<const BIT: u32> OutputPin for Pin<BIT> {
    #[inline(always)]
    fn set_low(&mut self) -> Result<(), Infallible> {
        store(CLEAR, 1 << BIT);
        Ok(())
    }

    #[inline(always)]
    fn set_high(&mut self) -> Result<(), Infallible> {
        store(SET, 1 << BIT);
        Ok(())
    }
}

/// Sets the eight data lines in one store.
#[inline(always)]
pub fn write_port(byte: u8) {
    store(PORT, byte.into());
}

/// A delay that returns at once: nothing here needs time to start up.
pub struct NoDelay;

impl DelayNs for NoDelay {
    fn delay_ns(&mut self, _: u32) {}
}
