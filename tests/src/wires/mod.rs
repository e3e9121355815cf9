//! Every bus of glcd-bus, on the simulator's pins.

mod erased;
mod ports;

use std::time::Duration;

use display_interface_parallel_gpio::{Generic8BitBus, PGPIO8BitInterface};
use embedded_hal::spi::Mode;
pub(crate) use erased::Wires;
use erased::{Server, lending, reading, writing};
use glcd_bus::{
    AsInterface, Cycle, Delayed, FromInterface, MemoryMapped, NoPin, Parallel, Pins6800, Pins8080,
    SoftSpi, Spi, SpiMode, SpiPins, Timing, Unpaced, Word,
};
use glcd_sim::{Interface, Signal, Sim};
pub use ports::Lines;
use ports::{AnyPort, Location};

/// Slow enough for every controller, even an SSD1963 before its PLL runs.
const SLOW: Duration = Duration::from_micros(2);
const SLOW_TIMING: Timing = Timing::new(Cycle::new(500, 1_000, 500));

/// How the host reaches a module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wiring {
    /// Bit-banged 8080 or 6800, with every control pin.
    Parallel(Interface, Lines),
    /// The same with CS, and RD or R/W, tied off.
    Tied(Interface),
    /// 8080 with no waits, on pins that are slow enough.
    Unpaced,
    /// A memory controller.
    Mapped(Interface),
    /// An `SpiDevice`, with a chunk buffer of this length.
    Spi(usize),
    /// Bit-banged SPI.
    SoftSpi(SpiMode),
    /// A glcd bus made a display-interface, and that made a bus again.
    Adapted(Interface),
    /// The 8080 interface of display-interface-parallel-gpio, on slow pins, with CS tied.
    Foreign,
}

impl Wiring {
    /// The parallel wirings of a module strapped for `interface`, with `width` data lines.
    pub(crate) fn parallel(interface: Interface, width: u8) -> Vec<Self> {
        let mut all = vec![
            Self::Parallel(interface, Lines::Port),
            Self::Parallel(interface, Lines::Pins),
            Self::Parallel(interface, Lines::WholePort),
            Self::Mapped(interface),
        ];
        if width <= 16 {
            all.push(Self::Adapted(interface));
        }
        if width == 8 {
            all.extend(
                [Lines::OpenDrain, Lines::OutputBus].map(|lines| Self::Parallel(interface, lines)),
            );
            all.push(Self::Tied(interface));
        }
        if width == 8 && interface == Interface::I8080 {
            all.extend([Self::Unpaced, Self::Foreign]);
        }
        all
    }

    pub(crate) fn serial() -> Vec<Self> {
        let soft = [SpiMode::Mode0, SpiMode::Mode3].map(Self::SoftSpi);
        [
            &[64, 0, 1, 2, 7, 512].map(Self::Spi)[..],
            &soft,
            &[Self::Adapted(Interface::Spi)],
        ]
        .concat()
    }

    /// What the module must be strapped for.
    pub fn interface(self) -> Interface {
        match self {
            Self::Parallel(interface, _)
            | Self::Tied(interface)
            | Self::Mapped(interface)
            | Self::Adapted(interface) => interface,
            Self::Unpaced | Self::Foreign => Interface::I8080,
            Self::Spi(_) | Self::SoftSpi(_) => Interface::Spi,
        }
    }

    pub(crate) fn can_read(self) -> bool {
        matches!(
            self,
            Self::Parallel(_, Lines::Port | Lines::OpenDrain) | Self::Mapped(_)
        )
    }

    pub(crate) fn pin_cost(self) -> Duration {
        match self {
            Self::Unpaced | Self::Foreign => SLOW,
            _ => Duration::ZERO,
        }
    }
}

/// What a bus must know of the module that it goes to.
#[derive(Clone, Copy)]
pub(crate) enum Socket {
    /// This many data lines, and a chip select.
    Parallel(u8),
    /// Eight data lines, and selects that belong to the driver.
    Decoded,
    /// SPI at this rate and in this mode.
    Serial(u32, Mode),
}

/// A word that a [`Wires`] can carry. The rarer wirings are built for bytes alone.
pub(crate) trait Width: Word {
    fn serve(sim: &Sim, wiring: Wiring, socket: Socket) -> Server<Self>;
}

impl Width for u32 {
    fn serve(sim: &Sim, wiring: Wiring, socket: Socket) -> Server<Self> {
        any_width(sim, wiring, socket)
    }
}

impl Width for u16 {
    fn serve(sim: &Sim, wiring: Wiring, socket: Socket) -> Server<Self> {
        match wiring {
            Wiring::Adapted(interface) => writing(FromInterface::lines16(exported::<u16>(
                sim, interface, socket,
            ))),
            _ => any_width(sim, wiring, socket),
        }
    }
}

impl Width for u8 {
    fn serve(sim: &Sim, wiring: Wiring, socket: Socket) -> Server<Self> {
        let (pin, pace) = (|signal| sim.pin(signal), Delayed(sim.delay()));
        let (rs, port) = (pin(Signal::Rs), |lines| AnyPort::<u8>::new(sim, lines, 8));
        match (wiring, socket) {
            (Wiring::Spi(chunk), Socket::Serial(hz, mode)) => {
                lending(Spi::new(sim.spi(hz, mode), rs, vec![0; chunk]))
            }
            (Wiring::SoftSpi(mode), _) => {
                let [sck, mosi, cs] = [Signal::Sck, Signal::Mosi, Signal::Cs(0)].map(pin);
                writing(SoftSpi::new(SpiPins { sck, mosi, rs, cs }, mode, pace))
            }
            (Wiring::Parallel(_, lines), Socket::Decoded) => {
                let (data, e, rw) = (port(lines), pin(Signal::E), pin(Signal::Rw));
                reading(Parallel::new(
                    Pins6800 {
                        data,
                        rs,
                        e,
                        rw,
                        cs: NoPin,
                    },
                    pace,
                ))
            }
            (Wiring::Tied(Interface::M6800), _) => {
                let (data, e) = (port(Lines::Port), pin(Signal::E));
                writing(Parallel::new(
                    Pins6800 {
                        data,
                        rs,
                        e,
                        rw: NoPin,
                        cs: NoPin,
                    },
                    pace,
                ))
            }
            (Wiring::Tied(_), _) => {
                let (data, wr) = (port(Lines::Port), pin(Signal::Wr));
                writing(Parallel::new(
                    Pins8080 {
                        data,
                        rs,
                        wr,
                        rd: NoPin,
                        cs: NoPin,
                    },
                    pace,
                ))
            }
            (Wiring::Unpaced, _) => {
                let (data, wr, cs) = (port(Lines::Port), pin(Signal::Wr), pin(Signal::Cs(0)));
                writing(Parallel::new(
                    Pins8080 {
                        data,
                        rs,
                        wr,
                        rd: NoPin,
                        cs,
                    },
                    Unpaced,
                ))
            }
            (Wiring::Foreign, _) => {
                // That crate leaves the idle level of WR to its user.
                sim.tie(Signal::Wr, true);
                let data = Generic8BitBus::new(sim.data_pins::<8>().into());
                writing(FromInterface::bytes(PGPIO8BitInterface::new(
                    data,
                    rs,
                    pin(Signal::Wr),
                )))
            }
            (Wiring::Adapted(interface), _) => {
                writing(FromInterface::bytes(exported::<u8>(sim, interface, socket)))
            }
            _ => any_width(sim, wiring, socket),
        }
    }
}

fn exported<W: Width>(sim: &Sim, interface: Interface, socket: Socket) -> AsInterface<Wires<W>> {
    let inner = match interface {
        Interface::Spi => Wiring::SoftSpi(SpiMode::Mode0),
        _ => Wiring::Parallel(interface, Lines::Port),
    };
    AsInterface::new(Wires::new(sim, inner, socket), SLOW_TIMING)
}

fn any_width<W: Word>(sim: &Sim, wiring: Wiring, socket: Socket) -> Server<W> {
    let (Wiring::Parallel(interface, lines), Socket::Parallel(width)) = (wiring, socket) else {
        assert!(
            matches!(wiring, Wiring::Mapped(_)),
            "{wiring:?} does not fit this module"
        );
        // The memory controller drives every line from power-up.
        let [rs_low, rs_high] = [false, true].map(|rs| Location::new(sim.memory_bus(SLOW), rs));
        return erased::mapped(MemoryMapped { rs_low, rs_high });
    };
    let (data, pace) = (AnyPort::new(sim, lines, width), Delayed(sim.delay()));
    let pins = |strobes: [Signal; 2]| {
        [Signal::Rs, Signal::Cs(0), strobes[0], strobes[1]].map(|signal| sim.pin(signal))
    };
    if interface == Interface::I8080 {
        let [rs, cs, wr, rd] = pins([Signal::Wr, Signal::Rd]);
        reading(Parallel::new(
            Pins8080 {
                data,
                rs,
                wr,
                rd,
                cs,
            },
            pace,
        ))
    } else {
        let [rs, cs, e, rw] = pins([Signal::E, Signal::Rw]);
        reading(Parallel::new(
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
}
