//! The HAL objects of a [`Rig`].

use std::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::spi::{self, Operation, SpiDevice};
use glcd_bus::{
    Bus, BusType, DataPins, Delayed, LendBus, Level, Parallel, Pins6800, Pins8080, Port, ReadPort,
    Timing, Word,
};

use crate::rig::{Event, Fault, Rig};

pub type Intel<DATA = Rig> = Pins8080<DATA, Pin, Pin, Pin, Pin>;
pub type Motorola = Pins6800<Rig, Pin, Pin, Pin, Pin>;

impl Rig {
    pub fn pin(&self, name: &'static str) -> Pin {
        Pin(self.clone(), Line::Control(name))
    }

    pub fn data_pins<const N: usize>(&self) -> [Pin; N] {
        std::array::from_fn(|bit| Pin(self.clone(), Line::Data(bit)))
    }

    pub fn intel_pins<DATA>(&self, data: DATA) -> Intel<DATA> {
        let [rs, wr, rd, cs] = ["rs", "wr", "rd", "cs"].map(|name| self.pin(name));
        Pins8080 {
            data,
            rs,
            wr,
            rd,
            cs,
        }
    }

    pub fn intel(&self) -> Parallel<Intel, Delayed<Rig>> {
        Parallel::new(self.intel_pins(self.clone()), Delayed(self.clone()))
    }

    /// An 8080 bus with a pin for each data line.
    pub fn separate(&self) -> Parallel<Intel<DataPins<[Pin; 8]>>, Delayed<Rig>> {
        Parallel::new(
            self.intel_pins(DataPins::new(self.data_pins())),
            Delayed(self.clone()),
        )
    }

    pub fn motorola(&self) -> Parallel<Motorola, Delayed<Rig>> {
        let [rs, e, rw, cs] = ["rs", "e", "rw", "cs"].map(|name| self.pin(name));
        let data = self.clone();
        Parallel::new(
            Pins6800 {
                data,
                rs,
                e,
                rw,
                cs,
            },
            Delayed(self.clone()),
        )
    }

    pub fn plain<W>(&self) -> Plain<W> {
        Plain(self.clone(), PhantomData)
    }

    /// One transfer of a HAL whose DMA would never finish an empty one.
    pub fn carry<W: Word>(&self, words: &[W]) -> Result<(), Fault> {
        assert!(!words.is_empty(), "an empty transfer");
        self.operate(Event::Transfer(
            words.iter().map(|&word| word.into()).collect(),
        ))
    }

    pub fn select(&self, level: Level) -> Result<(), Fault> {
        self.operate(Event::Control("rs", level == Level::High))
    }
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

enum Line {
    Control(&'static str),
    Data(usize),
}

pub struct Pin(Rig, Line);

impl Pin {
    fn set(&self, high: bool) -> Result<(), Fault> {
        self.0.operate(match self.1 {
            Line::Control(name) => Event::Control(name, high),
            Line::Data(bit) => Event::DataPin(bit, high),
        })
    }
}

impl digital::ErrorType for Pin {
    type Error = Fault;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Fault> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        self.set(true)
    }
}

/// Each pin takes an answer of its own, and sees its bit of it.
impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Fault> {
        let Line::Data(bit) = self.1 else {
            panic!("a control pin was read");
        };
        Ok(self.0.sample()? >> bit & 1 == 1)
    }

    fn is_low(&mut self) -> Result<bool, Fault> {
        Ok(!self.is_high()?)
    }
}

impl Port for Rig {
    type Word = u8;
    type Error = Fault;

    fn write(&mut self, word: u8) -> Result<(), Fault> {
        self.operate(Event::Data(word.into()))
    }

    fn drive(&mut self) -> Result<(), Fault> {
        self.operate(Event::Note("drive"))
    }
}

impl ReadPort for Rig {
    fn release(&mut self) -> Result<(), Fault> {
        self.operate(Event::Note("release"))
    }

    fn read(&mut self) -> Result<u8, Fault> {
        Ok(self.sample()?.try_into().unwrap())
    }
}

impl DelayNs for Rig {
    fn delay_ns(&mut self, ns: u32) {
        self.wait(ns);
    }
}

impl spi::ErrorType for Rig {
    type Error = Fault;
}

impl SpiDevice for Rig {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
        match operations {
            [Operation::Write(bytes)] => self.carry(bytes),
            other => panic!("not a single write: {other:?}"),
        }
    }
}

/// A user's own bus, with only the methods that are required.
pub struct Plain<W = u8>(pub Rig, PhantomData<W>);

impl<W: Word> BusType for Plain<W> {
    type Word = W;
    type Error = Fault;

    fn configure(&mut self, timing: &Timing) -> Result<(), Fault> {
        assert_eq!(*timing, crate::rig::TIMING);
        self.0.operate(Event::Note("configure"))
    }
}

impl<W: Word> Bus for Plain<W> {
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [W; N]>,
    ) -> Result<(), Fault> {
        self.0.select(level)?;
        self.0.carry(&groups.flatten().collect::<Vec<_>>())
    }
}

impl<W: Word> LendBus for Plain<W> {
    fn prepare(&mut self, level: Level) -> Result<(), Fault> {
        self.0.select(level)
    }
}
