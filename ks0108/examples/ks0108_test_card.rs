//! Draws the test card on a simulated module of three chips, polling them and with no buffer, and
//! saves what its glass shows.

use embedded_graphics::prelude::*;
use glcd_sim::{Signal, Sim};
use ks0108::bus::{Delayed, NoPin, OpenDrain, Parallel, Pins6800};
use ks0108::{Builder, Layout, Polled, draw::TestCard};

const PICTURE: &str = "target/ks0108_test_card.png";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On a board, the pins and the delays come from its HAL.
    let sim = Sim::new(glcd_sim::Ks0108::new_192x64());
    let pins = Pins6800 {
        data: OpenDrain::new(sim.open_drain_pins::<8>()),
        rs: sim.pin(Signal::Rs),
        e: sim.pin(Signal::E),
        rw: sim.pin(Signal::Rw),
        cs: NoPin,
    };
    let bus = Parallel::new(pins, Delayed(sim.delay()));

    let mut display = Builder::new(bus, sim.select_pins::<3>(), Layout::LCD_192X64_LOW, Polled)
        .reset_pin(sim.pin(Signal::Rst))
        .init(&mut sim.delay())?;
    TestCard::new().draw(&mut display)?;

    sim.assert_clean();
    std::fs::create_dir_all("target")?;
    sim.glass().save_png(PICTURE)?;
    println!("saved {PICTURE}");
    Ok(())
}
