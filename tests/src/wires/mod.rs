//! Every bus of glcd-bus, on the simulator's pins.

mod erased;
mod ports;
mod wiring;

use display_interface_parallel_gpio::{Generic8BitBus, PGPIO8BitInterface};
use erased::{Server, lending, reading, writing};
pub(crate) use erased::{Width, Wires};
use glcd_bus::{
    AsInterface, Cycle, Delayed, FromInterface, MemoryMapped, NoPin, Parallel, Pins6800, Pins8080,
    Port, SoftSpi, Spi, SpiMode, SpiPins, Timing, Unpaced, Word,
};
use glcd_sim::{Interface, Signal, Sim};
pub use ports::Lines;
use ports::{AnyPort, Location};
use wiring::SLOW;
pub(crate) use wiring::Socket;
pub use wiring::Wiring;

/// Slow enough for every controller, even an SSD1963 before its PLL runs.
const SLOW_TIMING: Timing = Timing::new(Cycle::new(500, 1_000, 500));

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
            (Wiring::Tied(Interface::Spi), _) => {
                let (sck, mosi) = (pin(Signal::Sck), pin(Signal::Mosi));
                writing(SoftSpi::new(
                    SpiPins {
                        sck,
                        mosi,
                        rs,
                        cs: NoPin,
                    },
                    SpiMode::Mode3,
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
            (Wiring::Unpaced(Lines::Pins), _) => unpaced(sim, ports::zero_sized_pins(sim)),
            (Wiring::Unpaced(_), _) => unpaced(sim, ports::whole_port::<u8>(sim)),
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

fn unpaced(sim: &Sim, data: impl Port<Word = u8> + 'static) -> Server<u8> {
    let [rs, wr, cs] = [Signal::Rs, Signal::Wr, Signal::Cs(0)].map(|signal| sim.pin(signal));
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
