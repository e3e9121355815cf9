//! Each controller in the simulator, with the module and the wiring of the article or application
//! note that its page in docs/ names.

use std::{error::Error, time::Duration};

use embedded_hal::spi::MODE_0;
use glcd_bus::{
    Delayed, MemoryMapped, NoPin, Parallel, Pins6800, Pins8080, Port, ReadPort, Register, Spi,
};
use glcd_sim::{Delay, Interface, MemoryBus, Pin, Signal, Sim};
use ks0108::{Layout, Polled};

pub type Result<T = (), E = Box<dyn Error>> = std::result::Result<T, E>;

pub type Bus8080 = Parallel<Pins8080<GpioPort, Pin, Pin, Pin, Pin>, Delayed<Delay>>;
pub type Bus6800 = Parallel<Pins6800<GpioPort, Pin, Pin, Pin>, Delayed<Delay>>;
pub type Ks0108 = ks0108::Ks0108<Bus6800, [Pin; 2], Polled>;
pub type Ls020 = ls020::Ls020<Spi<glcd_sim::Spi, Pin, [u8; 512]>, Pin>;

/// As in application note CAN-094: a Winstar 640 x 480 on a port and five control pins.
pub fn ssd1963() -> Result<(Sim, ssd1963::Ssd1963<Bus8080, Pin>)> {
    let sim = Sim::new(glcd_sim::Ssd1963::winstar_640x480());
    let display = ssd1963::Builder::new(bus_8080(&sim), ssd1963::Panel::WINSTAR_640X480)
        .reset_pin(sim.pin(Signal::Rst))
        .init(&mut sim.delay())?;
    Ok((sim, display))
}

/// As in application note CAN-029: memory-mapped on an 8080 bus, with no reset pin.
pub fn ssd1332() -> Result<(Sim, ssd1332::Ssd1332<MemoryMapped<IoAddress>, Delay>)> {
    let sim = Sim::new(glcd_sim::Ssd1332::new(Interface::I8080));
    let cycles = sim.memory_bus(Duration::from_nanos(300));
    let [rs_low, rs_high] = [false, true].map(|rs| IoAddress(cycles.clone(), rs));
    let display = ssd1332::Builder::new(MemoryMapped { rs_low, rs_high }, sim.delay())
        .profile(ssd1332::Profile::CAN_029)
        .init(&mut sim.delay())?;
    Ok((sim, display))
}

/// As in application note CAN-003: 128 x 64 on a bidirectional port, polled, with no buffer.
pub fn ks0108() -> Result<(Sim, Ks0108)> {
    let sim = Sim::new(glcd_sim::Ks0108::new_128x64());
    let display = ks0108_builder(&sim, Polled).init(&mut sim.delay())?;
    Ok((sim, display))
}

/// The wiring of CAN-003, with `busy` as the way to wait for the chips.
pub fn ks0108_builder<W>(sim: &Sim, busy: W) -> ks0108::Builder<Bus6800, [Pin; 2], W> {
    let [rs, e, rw] = [Signal::Rs, Signal::E, Signal::Rw].map(|signal| sim.pin(signal));
    let pins = Pins6800 {
        data: GpioPort::new(sim),
        rs,
        e,
        rw,
        cs: NoPin,
    };
    let bus = Parallel::new(pins, Delayed(sim.delay()));
    ks0108::Builder::new(bus, sim.select_pins(), Layout::LCD_128X64_HIGH, busy)
}

/// As in the Elektronika Praktyczna article: a port and five control pins.
pub fn tft320240c256() -> Result<(Sim, tft320240c256::Tft320240c256<Bus8080, Pin>)> {
    let sim = Sim::new(glcd_sim::Tft320240c256::new());
    let display = tft320240c256::Builder::new(bus_8080(&sim))
        .reset_pin(sim.pin(Signal::Rst))
        .init(&mut sim.delay())?;
    Ok((sim, display))
}

/// As in the Habr article: an SPI peripheral at an eighth of 24 MHz.
pub fn ls020() -> Result<(Sim, Ls020)> {
    let sim = Sim::new(strict_ls020());
    let bus = Spi::new(sim.spi(3_000_000, MODE_0), sim.pin(Signal::Rs), [0; 512]);
    let display = ls020::Builder::new(bus)
        .reset_pin(sim.pin(Signal::Rst))
        .init(&mut sim.delay())?;
    Ok((sim, display))
}

/// An LS020 that demands every recommended pause, and no more than the phone's clock.
pub fn strict_ls020() -> glcd_sim::Ls020 {
    glcd_sim::Ls020::new()
        .strict_pauses(true)
        .max_clock_hz(13_000_000)
}

/// Prints the first violation of each rule that was broken, and counts them all.
pub fn violations(sim: &Sim) -> u64 {
    let by_rule = sim.violations_by_rule();
    for (first, count) in &by_rule {
        eprintln!("violation, {count} x, first {first}");
    }
    by_rule.iter().map(|(_, count)| count).sum()
}

fn bus_8080(sim: &Sim) -> Bus8080 {
    let [rs, wr, rd, cs] =
        [Signal::Rs, Signal::Wr, Signal::Rd, Signal::Cs(0)].map(|signal| sim.pin(signal));
    Parallel::new(
        Pins8080 {
            data: GpioPort::new(sim),
            rs,
            wr,
            rd,
            cs,
        },
        Delayed(sim.delay()),
    )
}

/// Eight data lines that are written in one store, and can be read.
pub struct GpioPort(glcd_sim::Port);

impl GpioPort {
    fn new(sim: &Sim) -> Self {
        Self(sim.port())
    }
}

impl Port for GpioPort {
    type Word = u8;
    type Error = glcd_sim::Error;

    fn write(&mut self, word: u8) -> Result<(), Self::Error> {
        self.0.write(word.into())
    }
}

impl ReadPort for GpioPort {
    fn release(&mut self) -> Result<(), Self::Error> {
        self.0.release()
    }

    fn read(&mut self) -> Result<u8, Self::Error> {
        Ok(self.0.read()?.to_le_bytes()[0])
    }
}

/// One address of a memory-mapped bus. The `bool` is the level of RS at that address.
pub struct IoAddress(MemoryBus, bool);

impl Register for IoAddress {
    type Word = u8;

    fn write(&mut self, word: u8) {
        self.0
            .write_cycle(self.1, word.into())
            .expect("no fault is injected");
    }

    fn read(&mut self) -> u8 {
        self.0
            .read_cycle(self.1)
            .expect("no fault is injected")
            .to_le_bytes()[0]
    }
}
