//! Prints every edge of an 8080 write and of a 6800 write, with its time.
//!
//! `cargo run -p glcd-bus --example bus_cycles`

use std::cell::Cell;
use std::convert::Infallible;
use std::error::Error;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use glcd_bus::{Bus, Cycle, Delayed, Level, Parallel, Pins6800, Pins8080, Timing, WholePort};

/// Nanoseconds that pass only when the bus waits.
struct Clock(Cell<u32>);

impl Clock {
    fn log(&self, line: &str, state: &str) {
        println!("{:6} ns  {line:4} {state}", self.0.get());
    }
}

impl DelayNs for &Clock {
    fn delay_ns(&mut self, ns: u32) {
        self.0.set(self.0.get() + ns);
    }
}

/// Stands in for a HAL's pin.
struct Pin<'a>(&'static str, &'a Clock);

impl ErrorType for Pin<'_> {
    type Error = Infallible;
}

impl OutputPin for Pin<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.1.log(self.0, "low");
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.1.log(self.0, "high");
        Ok(())
    }
}

/// What a driver does, on any bus.
fn send<B: Bus<Word = u8>>(mut bus: B, cycle: Cycle) -> Result<(), B::Error> {
    bus.configure(&Timing::new(cycle))?;
    bus.write(Level::Low, &[0xAF])?;
    // Equal bytes are put on the lines once.
    bus.write_repeated(Level::High, [0xFF], 2)
}

fn main() -> Result<(), Box<dyn Error>> {
    let clock = &Clock(Cell::new(0));
    let port = || WholePort::new(|byte: u8| clock.log("data", &format!("{byte:02X}")));

    println!("8080, at the pace of an SSD1332");
    let [rs, wr, rd, cs] = ["RS", "WR", "RD", "CS"].map(|name| Pin(name, clock));
    let pins = Pins8080 {
        data: port(),
        rs,
        wr,
        rd,
        cs,
    };
    send(
        Parallel::new(pins, Delayed(clock)),
        Cycle::new(20, 100, 180),
    )?;

    println!("\n6800, at the pace of a KS0108");
    clock.0.set(0);
    let [rs, e, rw, cs] = ["RS", "E", "R/W", "CS"].map(|name| Pin(name, clock));
    let pins = Pins6800 {
        data: port(),
        rs,
        e,
        rw,
        cs,
    };
    send(
        Parallel::new(pins, Delayed(clock)),
        Cycle::new(140, 500, 360),
    )?;
    Ok(())
}
