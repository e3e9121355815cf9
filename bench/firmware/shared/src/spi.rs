//! The SPI device that every driver is given. `tools/emulator/probe.c` watches it.

use core::{arch::asm, convert::Infallible};

use embedded_hal::spi::{ErrorType, Operation, SpiDevice};

use crate::fail;

/// The size of the buffer that a driver gathers pixels in.
pub const BUFFER_BYTES: usize = 512;

/// A transfer's address, followed by its length.
const REGISTERS: usize = 0x4001_0000;

/// Only hands each slice over, as if to a DMA channel that takes no time.
pub struct Device;

impl ErrorType for Device {
    type Error = Infallible;
}

impl SpiDevice for Device {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        for operation in operations {
            let Operation::Write(bytes) = operation else {
                fail()
            };
            // SAFETY: the runner maps these registers, and only reads the slice. Assembly, unlike
            // a volatile store, makes the compiler finish its writes to the slice first.
            unsafe {
                asm!("str {0}, [{2}]", "str {1}, [{2}, #4]", in(reg) bytes.as_ptr(),
                    in(reg) bytes.len(), in(reg) REGISTERS, options(nostack, preserves_flags));
            }
        }
        Ok(())
    }
}
