//! A KS0108 behind an MCP23017, and behind two 74HC595s. `mcp23017.rs` and `hc595.rs` each hold a
//! bus to copy, with its wiring. Here they run on mock expanders and a simulated module.

mod hc595;
mod mcp23017;
mod mock;

use std::cell::Cell;
use std::fmt::Debug;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use glcd_sim::Sim;
use ks0108::bus::{Bus, PinSet};
use ks0108::{Builder, Burst, Layout, draw::TestCard};

const LAYOUT: Layout = Layout::LCD_128X64_HIGH;

fn main() {
    let (selects, bytes) = (Cell::new(0), Cell::new(0));

    let sim = Sim::new(glcd_sim::Ks0108::new_128x64());
    let i2c = mock::Mcp23017::new(&sim, &bytes);
    show(
        "mcp23017",
        mcp23017::wire(i2c, 0x20, &selects),
        &sim,
        &bytes,
    );

    let sim = Sim::new(glcd_sim::Ks0108::new_128x64());
    let spi = mock::Hc595::new(&sim, &bytes);
    show("74hc595", hc595::wire(spi, &selects), &sim, &bytes);
}

fn show<B, CS>(name: &str, (bus, selects): (B, CS), sim: &Sim, bytes: &Cell<usize>)
where
    B: Bus<Word = u8, Error: Debug>,
    CS: PinSet<Word = u8, Error: Debug>,
{
    let builder = Builder::new(bus, selects, LAYOUT, Burst).buffer([0; LAYOUT.buffer_len()]);
    let mut display = builder.init(&mut sim.delay()).unwrap();

    let (start, _) = (sim.now(), bytes.take());
    display.clear(BinaryColor::On).unwrap();
    display.flush().unwrap();
    let (bytes, time) = (bytes.get(), sim.now() - start);

    TestCard::new().draw(&mut display).unwrap();
    display.flush().unwrap();
    sim.assert_clean();
    std::fs::create_dir_all("target").unwrap();
    let path = format!("target/ks0108_{name}.png");
    sim.glass().save_png(&path).unwrap();
    println!("{name}: a frame is {bytes} bytes in {time:.0?}; the test card is in {path}");
}
