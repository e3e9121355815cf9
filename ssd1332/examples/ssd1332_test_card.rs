//! Draws the test card on a simulated SPI module, and saves what its glass shows.

use embedded_graphics::prelude::*;
use embedded_hal::spi::MODE_3;
use glcd_sim::{Interface, Signal, Sim};
use ssd1332::{Builder, bus::Spi, draw::TestCard};

const PICTURE: &str = "target/ssd1332_test_card.png";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On a board, the device, the pins and the delays come from its HAL.
    let sim = Sim::new(glcd_sim::Ssd1332::new(Interface::Spi));
    let bus = Spi::new(sim.spi(4_000_000, MODE_3), sim.pin(Signal::Rs), [0; 64]);

    let mut display = Builder::new(bus, sim.delay())
        .reset_pin(sim.pin(Signal::Rst))
        .init(&mut sim.delay())?;
    TestCard::new().draw(&mut display)?;

    sim.assert_clean();
    std::fs::create_dir_all("target")?;
    sim.glass().save_png(PICTURE)?;
    println!("saved {PICTURE}");
    Ok(())
}
