//! Every bus as one type, so that the driver is compiled twice and not five times.

use std::time::Duration;

use embedded_hal::spi::MODE_3;
use glcd_sim::{Delay, Error, Interface, Pin, Signal, Sim};
use ssd1332::bus::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wired {
    I8080,
    M6800,
    Mapped,
    Spi,
    SoftSpi,
}

impl Wired {
    pub const PARALLEL: &[Self] = &[Self::I8080, Self::M6800, Self::Mapped];
    pub const SERIAL: &[Self] = &[Self::Spi, Self::SoftSpi];

    pub fn interface(self) -> Interface {
        match self {
            Self::I8080 | Self::Mapped => Interface::I8080,
            Self::M6800 => Interface::M6800,
            Self::Spi | Self::SoftSpi => Interface::Spi,
        }
    }
}

pub struct Data(glcd_sim::Port);

impl Port for Data {
    type Word = u8;
    type Error = Error;

    fn write(&mut self, word: u8) -> Result<(), Error> {
        self.0.write(word.into())
    }
}

impl ReadPort for Data {
    fn release(&mut self) -> Result<(), Error> {
        self.0.release()
    }

    fn read(&mut self) -> Result<u8, Error> {
        Ok(self.0.read()?.to_le_bytes()[0])
    }
}

pub struct Location(glcd_sim::MemoryBus, bool);

impl Register for Location {
    type Word = u8;

    fn write(&mut self, word: u8) {
        self.0.write_cycle(self.1, word.into()).unwrap();
    }

    fn read(&mut self) -> u8 {
        self.0.read_cycle(self.1).unwrap().to_le_bytes()[0]
    }
}

pub enum Wire<const SERIAL: bool> {
    I8080(Parallel<Pins8080<Data, Pin, Pin, Pin, Pin>, Delayed<Delay>>),
    M6800(Parallel<Pins6800<Data, Pin, Pin, Pin, Pin>, Delayed<Delay>>),
    Mapped(MemoryMapped<Location>),
    Spi(Spi<glcd_sim::Spi, Pin>),
    SoftSpi(SoftSpi<SpiPins<Pin, Pin, Pin, Pin>, Delayed<Delay>>),
}

impl<const SERIAL: bool> Wire<SERIAL> {
    pub fn new(sim: &Sim, wired: Wired) -> Self {
        assert_eq!(SERIAL, Wired::SERIAL.contains(&wired));
        let (rs, pace) = (sim.pin(Signal::Rs), Delayed(sim.delay()));
        let pins = |a, b| [a, b, Signal::Cs(0)].map(|signal| sim.pin(signal));
        match wired {
            Wired::I8080 => {
                let (data, [wr, rd, cs]) = (Data(sim.port()), pins(Signal::Wr, Signal::Rd));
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
                let (data, [e, rw, cs]) = (Data(sim.port()), pins(Signal::E, Signal::Rw));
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
                let at = |rs| Location(sim.memory_bus(Duration::from_nanos(300)), rs);
                Self::Mapped(MemoryMapped {
                    rs_low: at(false),
                    rs_high: at(true),
                })
            }
            Wired::Spi => Self::Spi(Spi::new(sim.spi(4_000_000, MODE_3), rs, [0; 64])),
            Wired::SoftSpi => {
                let [sck, mosi, cs] = pins(Signal::Sck, Signal::Mosi);
                Self::SoftSpi(SoftSpi::new(
                    SpiPins { sck, mosi, rs, cs },
                    SpiMode::Mode3,
                    pace,
                ))
            }
        }
    }
}

/// Calls a method of whichever of the listed buses is inside.
macro_rules! forward {
    ($wire:ident: $($kind:ident)|+ => $method:ident $arguments:tt) => {
        match $wire {
            $(Wire::$kind(bus) => bus.$method $arguments.map_err(|_| Error),)+
            #[allow(unreachable_patterns)]
            _ => panic!("this bus has no {}", stringify!($method)),
        }
    };
}

impl<const SERIAL: bool> BusType for Wire<SERIAL> {
    type Word = u8;
    type Error = Error;

    const SERIAL: bool = SERIAL;

    fn configure(&mut self, timing: &Timing) -> Result<(), Error> {
        forward!(self: I8080 | M6800 | Mapped | Spi | SoftSpi => configure(timing))
    }
}

impl<const SERIAL: bool> Bus for Wire<SERIAL> {
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [u8; N]>,
    ) -> Result<(), Error> {
        let mut words = Vec::new();
        for group in groups {
            words.extend_from_slice(&group);
        }
        Bus::write(self, level, &words)
    }

    fn write(&mut self, level: Level, words: &[u8]) -> Result<(), Error> {
        match self {
            Self::Spi(bus) => Bus::write(bus, level, words).map_err(|_| Error),
            _ => forward!(self: I8080 | M6800 | Mapped | SoftSpi => write(level, words)),
        }
    }
}

impl ReadBus for Wire<false> {
    fn read(&mut self, level: Level, words: &mut [u8]) -> Result<(), Error> {
        forward!(self: I8080 | M6800 | Mapped => read(level, words))
    }
}

impl<const SERIAL: bool> LendBus for Wire<SERIAL> {
    fn prepare(&mut self, level: Level) -> Result<(), Error> {
        forward!(self: Mapped | Spi => prepare(level))
    }
}
