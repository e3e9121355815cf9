//! Every bus as one type, so that the driver is compiled once for all three.

use std::marker::PhantomData;
use std::time::Duration;

use glcd_sim::{Delay, Error, Interface, Pin, Signal, Sim};
use ssd1963::bus::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wired {
    I8080,
    M6800,
    /// A memory controller that is too fast for the chip until its PLL runs.
    Mapped,
}

impl Wired {
    pub const ALL: [Self; 3] = [Self::I8080, Self::M6800, Self::Mapped];

    pub fn interface(self) -> Interface {
        match self {
            Self::I8080 | Self::Mapped => Interface::I8080,
            Self::M6800 => Interface::M6800,
        }
    }
}

pub struct Data<W>(glcd_sim::Port, PhantomData<W>);

impl<W: Word> Port for Data<W> {
    type Word = W;
    type Error = Error;

    fn write(&mut self, word: W) -> Result<(), Error> {
        self.0.write(word.into())
    }
}

impl<W: Word> ReadPort for Data<W> {
    fn release(&mut self) -> Result<(), Error> {
        self.0.release()
    }

    fn read(&mut self) -> Result<W, Error> {
        self.0.read().map(W::low_bits)
    }
}

pub struct Location<W>(glcd_sim::MemoryBus, bool, PhantomData<W>);

impl<W: Word> Register for Location<W> {
    type Word = W;

    fn write(&mut self, word: W) {
        self.0.write_cycle(self.1, word.into()).unwrap();
    }

    fn read(&mut self) -> W {
        W::low_bits(self.0.read_cycle(self.1).unwrap())
    }
}

type Strobed<P> = Parallel<P, Delayed<Delay>>;

pub enum Wire<W> {
    I8080(Strobed<Pins8080<Data<W>, Pin, Pin, Pin, Pin>>),
    M6800(Strobed<Pins6800<Data<W>, Pin, Pin, Pin, Pin>>),
    Mapped(MemoryMapped<Location<W>>),
}

impl<W: Word> Wire<W> {
    pub fn new(sim: &Sim, wired: Wired) -> Self {
        let (data, pace) = (|| Data(sim.port(), PhantomData), Delayed(sim.delay()));
        let pins = |a, b| [Signal::Rs, a, b, Signal::Cs(0)].map(|signal| sim.pin(signal));
        match wired {
            Wired::I8080 => {
                let (data, [rs, wr, rd, cs]) = (data(), pins(Signal::Wr, Signal::Rd));
                Self::I8080(Parallel::new(
                    Pins8080 {
                        data,
                        rs,
                        wr,
                        rd,
                        cs,
                    },
                    pace,
                ))
            }
            Wired::M6800 => {
                let (data, [rs, e, rw, cs]) = (data(), pins(Signal::E, Signal::Rw));
                Self::M6800(Parallel::new(
                    Pins6800 {
                        data,
                        rs,
                        e,
                        rw,
                        cs,
                    },
                    pace,
                ))
            }
            Wired::Mapped => {
                let at = |rs| Location(sim.memory_bus(Duration::from_nanos(32)), rs, PhantomData);
                Self::Mapped(MemoryMapped {
                    rs_low: at(false),
                    rs_high: at(true),
                })
            }
        }
    }
}

/// Calls a method of whichever bus is inside.
macro_rules! forward {
    ($wire:ident . $method:ident $arguments:tt) => {
        match $wire {
            Wire::I8080(bus) => bus.$method $arguments.map_err(|_| Error),
            Wire::M6800(bus) => bus.$method $arguments.map_err(|_| Error),
            Wire::Mapped(bus) => bus.$method $arguments.map_err(|_| Error),
        }
    };
}

impl<W: Word> BusType for Wire<W> {
    type Word = W;
    type Error = Error;

    fn configure(&mut self, timing: &Timing) -> Result<(), Error> {
        forward!(self.configure(timing))
    }
}

impl<W: Word> Bus for Wire<W> {
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [W; N]>,
    ) -> Result<(), Error> {
        let mut words = Vec::new();
        for group in groups {
            words.extend_from_slice(&group);
        }
        self.write(level, &words)
    }

    fn write(&mut self, level: Level, words: &[W]) -> Result<(), Error> {
        forward!(self.write(level, words))
    }

    fn write_repeated<const N: usize>(
        &mut self,
        level: Level,
        pattern: [W; N],
        count: u32,
    ) -> Result<(), Error> {
        self.write(level, &pattern.repeat(count.try_into().unwrap()))
    }
}

impl<W: Word> ReadBus for Wire<W> {
    fn read(&mut self, level: Level, words: &mut [W]) -> Result<(), Error> {
        forward!(self.read(level, words))
    }
}

impl<W: Word> LendBus for Wire<W> {
    fn prepare(&mut self, _: Level) -> Result<(), Error> {
        Ok(())
    }
}
