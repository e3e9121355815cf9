//! Draws the test card on a simulated module, and saves what its glass shows.

use embedded_graphics::prelude::*;
use glcd_sim::{Signal, Sim};
use tft320240c256::bus::{DataPins, Delayed, Parallel, Pins8080};
use tft320240c256::{Builder, draw::TestCard};

const PICTURE: &str = "target/tft320240c256_test_card.png";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On a board, the pins and the delays come from its HAL.
    let sim = Sim::new(glcd_sim::Tft320240c256::new());
    let pins = Pins8080 {
        data: DataPins::new(sim.data_pins::<8>()),
        rs: sim.pin(Signal::Rs),
        wr: sim.pin(Signal::Wr),
        rd: sim.pin(Signal::Rd),
        cs: sim.pin(Signal::Cs(0)),
    };

    let mut display = Builder::new(Parallel::new(pins, Delayed(sim.delay())))
        .reset_pin(sim.pin(Signal::Rst))
        .init(&mut sim.delay())?;
    TestCard::new().draw(&mut display)?;

    sim.assert_clean();
    std::fs::create_dir_all("target")?;
    sim.glass().save_png(PICTURE)?;
    println!("saved {PICTURE}");
    Ok(())
}
