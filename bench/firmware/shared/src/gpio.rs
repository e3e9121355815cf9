//! The pins that every Rust driver is given. `tools/emulator/probe.c` watches them.

use core::{convert::Infallible, hint::black_box};

use embedded_hal::{
    delay::DelayNs,
    digital::{ErrorType, OutputPin},
};

// The registers lie where an STM32F1 has IDR, ODR, BSRR and BRR of port A.
const INPUT: usize = 0x4001_0808;
const PORT: usize = 0x4001_080C;
const SET: usize = 0x4001_0810;
const CLEAR: usize = 0x4001_0814;
/// From one port's registers to the next port's.
const PORT_STRIDE: usize = 0x400;

/// The write strobe.
pub const WR: Pin<8> = Pin;
/// The select line: low for an opcode.
pub const DC: Pin<9> = Pin;
/// The chip select, which stays low unless a driver raises it.
pub const CS: Pin<10> = Pin;
/// The enable strobe and the read/write line of a 6800 bus.
pub const E: Pin<12> = Pin;
pub const RW: Pin<15> = Pin;
/// A KS0108's CS1 and CS2.
pub const CHIP_SELECTS: (Pin<13>, Pin<14>) = (Pin, Pin);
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

/// Reads the eight data lines.
pub fn read_port() -> u8 {
    // SAFETY: as in `store`.
    unsafe { (INPUT as *const u32).read_volatile() as u8 }
}

/// Sets the 16 data lines of port B in one store.
#[inline(always)]
pub fn write_wide_port(word: u16) {
    store(PORT + PORT_STRIDE, word.into());
}

/// A pin whose port and number are data, as in embassy and esp-hal: 16 times the port, plus the
/// number.
pub struct ErasedPin(u8);

impl ErasedPin {
    /// The low half of the register sets pins, and the high half clears them.
    #[inline]
    fn write(&self, first_bit: u32) -> Result<(), Infallible> {
        let register = SET + PORT_STRIDE * usize::from(self.0 / 16);
        store(register, first_bit << (self.0 % 16));
        Ok(())
    }
}

impl ErrorType for ErasedPin {
    type Error = Infallible;
}

impl OutputPin for ErasedPin {
    #[inline]
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.write(1 << 16)
    }

    #[inline]
    fn set_high(&mut self) -> Result<(), Infallible> {
        self.write(1)
    }
}

/// Port B, [`DC`] and [`WR`] as erased pins.
pub struct ErasedPins {
    pub data: [ErasedPin; 16],
    pub dc: ErasedPin,
    pub wr: ErasedPin,
}

impl ErasedPins {
    /// The optimiser does not learn their numbers.
    pub fn take() -> Self {
        black_box(Self {
            data: core::array::from_fn(|bit| ErasedPin(16 + bit as u8)),
            dc: ErasedPin(9),
            wr: ErasedPin(8),
        })
    }
}

/// A delay that returns at once: nothing here needs time to start up.
pub struct NoDelay;

impl DelayNs for NoDelay {
    fn delay_ns(&mut self, _: u32) {}
}
