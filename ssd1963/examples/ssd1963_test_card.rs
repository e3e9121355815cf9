//! Draws the test card on the simulated module of application note CAN-094, and saves what its
//! glass shows.

use embedded_graphics::prelude::*;
use glcd_sim::{Signal, Sim};
use ssd1963::bus::{DataPins, Delayed, Parallel, Pins8080};
use ssd1963::{Builder, Panel, draw::TestCard};

const PICTURE: &str = "target/ssd1963_test_card.png";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On a board, the pins and the delays come from its HAL.
    let sim = Sim::new(glcd_sim::Ssd1963::winstar_640x480());
    let pins = Pins8080 {
        data: DataPins::new(sim.data_pins::<8>()),
        rs: sim.pin(Signal::Rs),
        wr: sim.pin(Signal::Wr),
        rd: sim.pin(Signal::Rd),
        cs: sim.pin(Signal::Cs(0)),
    };
    let bus = Parallel::new(pins, Delayed(sim.delay()));

    let mut display = Builder::new(bus, Panel::WINSTAR_640X480)
        .reset_pin(sim.pin(Signal::Rst))
        .init(&mut sim.delay())?;
    TestCard::new().draw(&mut display)?;

    sim.assert_clean();
    std::fs::create_dir_all("target")?;
    sim.glass().save_png(PICTURE)?;
    println!("saved {PICTURE}");
    Ok(())
}
