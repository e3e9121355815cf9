//! The bus to a KS0108 module on an Arduino Uno or Nano, wired as for openGLCD and u8g2.
//!
//! | Module | Uno |
//! |---|---|
//! | D0 to D3 | 8 to 11 (PB0 to PB3) |
//! | D4 to D7 | 4 to 7 (PD4 to PD7) |
//! | CS1, CS2 | A0, A1 |
//! | R/W | A2 |
//! | D/I or RS | A3 |
//! | E | A4 |
//! | RST | RESET, or 5 V |
//! | VDD, VSS | 5 V, GND |
//! | V0 | the wiper of a 10 kΩ trimmer between 5 V and the module's VEE |
//!
//! This file needs no HAL. With one, keep `DataLines` and use the HAL's output pins for the rest.

use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, OutputPin};
use ks0108::bus::{NoPin, Parallel, Pins6800, Port, ReadPort, Spin};

pub type Clock = Spin<16_000_000>;
pub type Bus = Parallel<Pins6800<DataLines, PortC<3>, PortC<4>, PortC<2>>, Clock>;
pub type Selects = (PortC<0>, PortC<1>);

/// Makes the control pins outputs. Call it once.
pub fn take() -> (Bus, Selects) {
    DDRC.set_bits(0x1F, 0x1F);
    let pins = Pins6800 {
        data: DataLines,
        rs: PortC,
        e: PortC,
        rw: PortC,
        cs: NoPin,
    };
    (Parallel::new(pins, Spin), (PortC, PortC))
}

/// An I/O register of the ATmega328P, by its data address.
struct Register(usize);

const PINB: Register = Register(0x23);
const DDRB: Register = Register(0x24);
const PORTB: Register = Register(0x25);
const DDRC: Register = Register(0x27);
const PORTC: Register = Register(0x28);
const PIND: Register = Register(0x29);
const DDRD: Register = Register(0x2A);
const PORTD: Register = Register(0x2B);

impl Register {
    fn read(&self) -> u8 {
        // SAFETY: each constant above is a GPIO register.
        unsafe { (self.0 as *const u8).read_volatile() }
    }

    /// This is not atomic, so no interrupt handler may change the same port.
    fn set_bits(&self, mask: u8, bits: u8) {
        // SAFETY: as above, and a GPIO register takes any value.
        unsafe { (self.0 as *mut u8).write_volatile(self.read() & !mask | bits & mask) }
    }
}

/// D0 to D7: the low half of port B and the high half of port D, so no bit needs shifting.
pub struct DataLines;

impl Port for DataLines {
    type Word = u8;
    type Error = Infallible;

    fn write(&mut self, byte: u8) -> Result<(), Infallible> {
        PORTB.set_bits(0x0F, byte);
        PORTD.set_bits(0xF0, byte);
        Ok(())
    }

    fn drive(&mut self) -> Result<(), Infallible> {
        DDRB.set_bits(0x0F, 0xFF);
        DDRD.set_bits(0xF0, 0xFF);
        Ok(())
    }
}

impl ReadPort for DataLines {
    fn release(&mut self) -> Result<(), Infallible> {
        DDRB.set_bits(0x0F, 0);
        DDRD.set_bits(0xF0, 0);
        Ok(())
    }

    fn read(&mut self) -> Result<u8, Infallible> {
        Ok(PINB.read() & 0x0F | PIND.read() & 0xF0)
    }
}

/// An output pin of port C, which is A0 to A5.
pub struct PortC<const BIT: u8>;

impl<const BIT: u8> ErrorType for PortC<BIT> {
    type Error = Infallible;
}

impl<const BIT: u8> OutputPin for PortC<BIT> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        PORTC.set_bits(1 << BIT, 0);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        PORTC.set_bits(1 << BIT, 0xFF);
        Ok(())
    }
}
