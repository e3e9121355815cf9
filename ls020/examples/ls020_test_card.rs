//! Draws the test card on a simulated panel, and saves what its glass shows.

use embedded_graphics::prelude::*;
use embedded_hal::spi::MODE_0;
use glcd_sim::{Signal, Sim};
use ls020::{Builder, bus::Spi, draw::TestCard};

const PICTURE: &str = "target/ls020_test_card.png";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On a board, the device, the pins and the delay come from its HAL.
    let sim = Sim::new(glcd_sim::Ls020::new().strict_pauses(true));
    let bus = Spi::new(sim.spi(13_000_000, MODE_0), sim.pin(Signal::Rs), [0; 64]);

    let mut display = Builder::new(bus)
        .reset_pin(sim.pin(Signal::Rst))
        .init(&mut sim.delay())?;
    TestCard::new().draw(&mut display)?;

    sim.assert_clean();
    std::fs::create_dir_all("target")?;
    sim.glass().save_png(PICTURE)?;
    println!("saved {PICTURE}");
    Ok(())
}
