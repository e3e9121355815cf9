//! The forms of data lines, behind one type.

use std::{cell::RefCell, marker::PhantomData};

use embedded_hal::digital::{ErrorType, OutputPin};

use display_interface_parallel_gpio::Generic8BitBus;
use glcd_bus::{
    ChangedPins, DataPins, FromOutputBus, OpenDrain, Port, ReadPort, Register, WholePort, Word,
};
use glcd_sim::{MemoryBus, Sim};

/// The data lines of a bit-banged parallel bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lines {
    /// A bidirectional port, as a user would write one.
    Port,
    /// `DataPins`.
    Pins,
    /// `DataPins::changes_only`.
    ChangedPins,
    /// `WholePort`.
    WholePort,
    /// `OpenDrain`.
    OpenDrain,
    /// An `OutputBus` of display-interface-parallel-gpio.
    OutputBus,
}

type Writer = Box<dyn FnMut(u32) -> Result<(), ()>>;

enum Inner {
    Port(glcd_sim::Port),
    OpenDrain(OpenDrain<glcd_sim::OpenDrainPin>),
    Changed(ChangedPins<[glcd_sim::Pin; 8]>),
    WriteOnly(Writer),
}

pub(super) struct AnyPort<W>(Inner, PhantomData<W>);

fn write_only(mut port: impl Port + 'static) -> Inner {
    Inner::WriteOnly(Box::new(move |word| {
        port.write(Word::low_bits(word)).map_err(drop)
    }))
}

impl<W> AnyPort<W> {
    pub(super) fn new(sim: &Sim, lines: Lines, width: u8) -> Self {
        let inner = match (lines, width) {
            (Lines::Port, _) => Inner::Port(sim.port()),
            (Lines::OpenDrain, _) => Inner::OpenDrain(OpenDrain::new(sim.open_drain_pins())),
            (Lines::ChangedPins, _) => {
                Inner::Changed(DataPins::new(sim.data_pins()).changes_only())
            }
            (Lines::OutputBus, _) => write_only(FromOutputBus(Generic8BitBus::new(
                sim.data_pins::<8>().into(),
            ))),
            (Lines::WholePort, _) => write_only(whole_port::<u32>(sim)),
            (Lines::Pins, 8) => write_only(DataPins::new(<(_, _, _, _, _, _, _, _)>::from(
                sim.data_pins::<8>(),
            ))),
            (Lines::Pins, 9) => write_only(DataPins::new(sim.data_pins::<9>())),
            (Lines::Pins, 12) => write_only(DataPins::new(sim.data_pins::<12>())),
            (Lines::Pins, 16) => write_only(DataPins::new(sim.data_pins::<16>())),
            (Lines::Pins, 18) => write_only(DataPins::new(sim.data_pins::<18>())),
            (Lines::Pins, _) => write_only(DataPins::new(sim.data_pins::<24>())),
        };
        Self(inner, PhantomData)
    }
}

impl<W: Word> Port for AnyPort<W> {
    type Word = W;
    type Error = ();

    const UNROLL: bool = false;

    fn write(&mut self, word: W) -> Result<(), ()> {
        match &mut self.0 {
            Inner::Port(port) => port.write(word.into()).map_err(drop),
            Inner::OpenDrain(port) => port.write(Word::low_bits(word.into())).map_err(drop),
            Inner::Changed(port) => port.write(Word::low_bits(word.into())).map_err(drop),
            Inner::WriteOnly(write) => write(word.into()),
        }
    }

    fn forget(&mut self) {
        if let Inner::Changed(port) = &mut self.0 {
            port.forget();
        }
    }

    fn set_exclusive(&mut self, exclusive: bool) {
        if let Inner::Changed(port) = &mut self.0 {
            port.set_exclusive(exclusive);
        }
    }

    fn drive(&mut self) -> Result<(), ()> {
        match &mut self.0 {
            Inner::Changed(port) => port.drive().map_err(drop),
            _ => Ok(()),
        }
    }
}

impl<W: Word> ReadPort for AnyPort<W> {
    fn release(&mut self) -> Result<(), ()> {
        match &mut self.0 {
            Inner::Port(port) => port.release().map_err(drop),
            Inner::OpenDrain(port) => port.release().map_err(drop),
            _ => panic!("the driver read from write-only lines"),
        }
    }

    fn read(&mut self) -> Result<W, ()> {
        match &mut self.0 {
            Inner::Port(port) => port.read().map(W::low_bits).map_err(drop),
            Inner::OpenDrain(port) => port.read().map(W::from).map_err(drop),
            _ => panic!("the driver read from write-only lines"),
        }
    }
}

pub(super) fn whole_port<W: Word>(sim: &Sim) -> impl Port<Word = W> + use<W> {
    let mut port = sim.port();
    WholePort::new(move |word: W| port.write(word.into()).expect("a store cannot fail"))
}

thread_local! {
    static DATA_PINS: RefCell<Vec<glcd_sim::Pin>> = const { RefCell::new(Vec::new()) };
}

/// A zero-sized data pin whose number is in its type, as in most HALs.
struct Named<const LINE: usize>;

impl<const LINE: usize> ErrorType for Named<LINE> {
    type Error = glcd_sim::Error;
}

impl<const LINE: usize> OutputPin for Named<LINE> {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        DATA_PINS.with_borrow_mut(|pins| pins[LINE].set_low())
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        DATA_PINS.with_borrow_mut(|pins| pins[LINE].set_high())
    }
}

/// A thread has one such set of pins at a time.
pub(super) fn zero_sized_pins(sim: &Sim) -> impl Port<Word = u8> + use<> {
    DATA_PINS.set(sim.data_pins::<8>().into());
    DataPins::new((
        Named::<0>, Named::<1>, Named::<2>, Named::<3>, Named::<4>, Named::<5>, Named::<6>,
        Named::<7>,
    ))
}

/// One of the two addresses of the simulator's memory controller.
pub(super) struct Location<W> {
    bus: MemoryBus,
    rs: bool,
    word: PhantomData<W>,
}

impl<W> Location<W> {
    pub(super) fn new(bus: MemoryBus, rs: bool) -> Self {
        Self {
            bus,
            rs,
            word: PhantomData,
        }
    }
}

impl<W: Word> Register for Location<W> {
    type Word = W;

    fn write(&mut self, word: W) {
        self.bus
            .write_cycle(self.rs, word.into())
            .expect("a store cannot fail");
    }

    fn read(&mut self) -> W {
        W::low_bits(self.bus.read_cycle(self.rs).expect("a load cannot fail"))
    }
}
