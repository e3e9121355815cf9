//! D0 to D7 on the whole of port D, which takes the serial pins.

use core::convert::Infallible;

use ks0108::bus::{Port, ReadPort};

const PIND: *mut u8 = 0x29 as _;
const DDRD: *mut u8 = 0x2A as _;
const PORTD: *mut u8 = 0x2B as _;

pub struct PortD;

fn store(register: *mut u8, byte: u8) -> Result<(), Infallible> {
    // SAFETY: a GPIO register takes any value.
    unsafe { register.write_volatile(byte) };
    Ok(())
}

impl Port for PortD {
    type Word = u8;
    type Error = Infallible;

    fn write(&mut self, byte: u8) -> Result<(), Infallible> {
        store(PORTD, byte)
    }

    fn drive(&mut self) -> Result<(), Infallible> {
        store(DDRD, 0xFF)
    }
}

impl ReadPort for PortD {
    fn release(&mut self) -> Result<(), Infallible> {
        store(DDRD, 0)
    }

    fn read(&mut self) -> Result<u8, Infallible> {
        // SAFETY: it is a GPIO register.
        Ok(unsafe { PIND.read_volatile() })
    }
}
