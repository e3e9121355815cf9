//! Mock hardware whose results are opaque to the optimiser.

use core::hint::black_box;

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};
use display_interface_parallel_gpio::OutputBus;
use embedded_hal::{delay::DelayNs, digital, spi};
use glcd_bus::{Port, ReadPort, Register, Word};

/// A pin, a port of `W`, an SPI device, a bus address, a display-interface or a timer, of no size.
/// It always succeeds and reads zero, but the code for every other outcome has to be there.
#[derive(Clone, Copy, Debug, Default)]
pub struct Wire<W = u8>([W; 0]);

/// The error that a [`Wire`] might give.
#[derive(Clone, Copy, Debug)]
pub struct Fault;

#[inline(never)]
fn touch(value: u32) -> Result<u32, Fault> {
    black_box(value);
    black_box(Ok(0))
}

impl digital::Error for Fault {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Fault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl digital::ErrorType for Wire {
    type Error = Fault;
}

impl digital::OutputPin for Wire {
    fn set_low(&mut self) -> Result<(), Fault> {
        touch(0).map(drop)
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        touch(1).map(drop)
    }
}

impl digital::InputPin for Wire {
    fn is_high(&mut self) -> Result<bool, Fault> {
        Ok(touch(0)? != 0)
    }

    fn is_low(&mut self) -> Result<bool, Fault> {
        Ok(touch(0)? == 0)
    }
}

impl spi::ErrorType for Wire {
    type Error = Fault;
}

impl spi::SpiDevice for Wire {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), Fault> {
        black_box(operations);
        touch(0).map(drop)
    }
}

impl DelayNs for Wire {
    fn delay_ns(&mut self, ns: u32) {
        black_box(ns);
    }
}

impl<W: Word> Port for Wire<W> {
    type Word = W;
    type Error = Fault;

    fn write(&mut self, word: W) -> Result<(), Fault> {
        touch(word.into()).map(drop)
    }
}

impl<W: Word> ReadPort for Wire<W> {
    fn release(&mut self) -> Result<(), Fault> {
        touch(0).map(drop)
    }

    fn read(&mut self) -> Result<W, Fault> {
        touch(0).map(W::low_bits)
    }
}

impl<W: Word> Register for Wire<W> {
    type Word = W;

    fn write(&mut self, word: W) {
        black_box(word);
    }

    fn read(&mut self) -> W {
        W::low_bits(black_box(0))
    }
}

impl OutputBus for Wire {
    type Word = u8;

    fn set_value(&mut self, byte: u8) -> Result<(), DisplayError> {
        black_box(byte);
        black_box(Ok(()))
    }
}

impl WriteOnlyDataCommand for Wire {
    fn send_commands(&mut self, words: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send_data(words)
    }

    fn send_data(&mut self, words: DataFormat<'_>) -> Result<(), DisplayError> {
        black_box(words);
        black_box(Ok(()))
    }
}
