//! Simulated modules and the wires to them.

use std::time::Duration;

use embedded_graphics::{prelude::*, primitives::Rectangle};
use glcd_sim::{Delay, Pin, Signal, Sim, Stats};
use ks0108::bus::{DataPins, Delayed, NoPin, Parallel, Pins6800, Port, ReadPort};
use ks0108::{Buffered, Builder, Ks0108, Layout, Polled, Timed};

/// Data lines that can be turned around.
#[derive(Debug)]
pub struct Data(glcd_sim::Port);

impl Port for Data {
    type Word = u8;
    type Error = glcd_sim::Error;

    fn write(&mut self, word: u8) -> Result<(), Self::Error> {
        self.0.write(word.into())
    }
}

impl ReadPort for Data {
    fn release(&mut self) -> Result<(), Self::Error> {
        self.0.release()
    }

    fn read(&mut self) -> Result<u8, Self::Error> {
        Ok(self.0.read()?.to_le_bytes()[0])
    }
}

pub type Readable = Parallel<Pins6800<Data, Pin, Pin, Pin>, Delayed<Delay>>;
pub type WriteOnly = Parallel<Pins6800<DataPins<[Pin; 8]>, Pin, Pin>, Delayed<Delay>>;
pub type Direct<const N: usize = 2> = Ks0108<Readable, [Pin; N], Timed<Delay>>;
pub type WithBuffer<const N: usize = 2> =
    Ks0108<Readable, [Pin; N], Timed<Delay>, NoPin, Buffered<Vec<u8>>>;

pub fn readable(sim: &Sim) -> Readable {
    let [rs, e, rw] = [Signal::Rs, Signal::E, Signal::Rw].map(|line| sim.pin(line));
    Parallel::new(
        Pins6800 {
            data: Data(sim.port()),
            rs,
            e,
            rw,
            cs: NoPin,
        },
        Delayed(sim.delay()),
    )
}

pub fn write_only(sim: &Sim) -> WriteOnly {
    let (data, rs, e) = (
        DataPins::new(sim.data_pins()),
        sim.pin(Signal::Rs),
        sim.pin(Signal::E),
    );
    Parallel::new(
        Pins6800 {
            data,
            rs,
            e,
            rw: NoPin,
            cs: NoPin,
        },
        Delayed(sim.delay()),
    )
}

/// The module of application note CAN-003, busy for 12 us.
pub fn sim() -> Sim {
    Sim::new(glcd_sim::Ks0108::new_128x64())
}

pub fn timed<const N: usize>(sim: &Sim, layout: Layout) -> Builder<Readable, [Pin; N], Timed<Delay>>
where
    [Pin; N]: ks0108::bus::PinSet,
{
    Builder::new(
        readable(sim),
        sim.select_pins(),
        layout,
        Timed::new(sim.delay()).busy_us(12),
    )
}

pub fn polled(sim: &Sim) -> Builder<Readable, [Pin; 2], Polled> {
    Builder::new(
        readable(sim),
        sim.select_pins(),
        Layout::LCD_128X64_HIGH,
        Polled,
    )
}

pub fn direct(broadcast: bool) -> (Sim, Direct) {
    let sim = sim();
    let builder = timed(&sim, Layout::LCD_128X64_HIGH).broadcast(broadcast);
    let display = builder.init(&mut sim.delay()).unwrap();
    (sim, display)
}

pub fn with_buffer(broadcast: bool) -> (Sim, WithBuffer) {
    let sim = sim();
    let builder = timed(&sim, Layout::LCD_128X64_HIGH).broadcast(broadcast);
    let display = builder
        .buffer(vec![0xA5; 1152])
        .init(&mut sim.delay())
        .unwrap();
    (sim, display)
}

/// The traffic of `work`, which must succeed and break no rule.
#[track_caller]
pub fn cost<E: std::fmt::Debug>(sim: &Sim, work: impl FnOnce() -> Result<(), E>) -> Stats {
    sim.reset_stats();
    work().unwrap();
    sim.assert_clean();
    sim.stats()
}

pub fn rect(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

pub fn us(us: u64) -> Duration {
    Duration::from_micros(us)
}

/// Bytes without a pattern, none of them 0.
pub fn noise(seed: u32, len: usize) -> Vec<u8> {
    let states = std::iter::successors(Some(seed), |state| {
        Some(state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223))
    });
    states
        .skip(2)
        .map(|state| state.to_be_bytes()[0])
        .filter(|&byte| byte != 0)
        .take(len)
        .collect()
}
