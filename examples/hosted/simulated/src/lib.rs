//! The simulated display on which the toolkit examples run. In firmware, your own display takes its
//! place.

use std::error::Error;
use std::path::Path;

use embedded_graphics::pixelcolor::Rgb565;
use glcd_sim::{Glass, Signal, Sim};
use ssd1963::bus::{DataPins, Delayed, NoPin, Parallel, Pins8080};
use ssd1963::draw::Blit;
use ssd1963::format::Lines16;
use ssd1963::{Builder, Panel};

/// A 480 x 272 SSD1963 on 16 lines, started.
pub fn ssd1963() -> (
    Sim,
    impl Blit<Color = Rgb565, Error: Error + 'static> + 'static,
) {
    let sim = Sim::new(glcd_sim::Ssd1963::new(480, 272));
    let pins = Pins8080 {
        data: DataPins::new(sim.data_pins::<16>()).changes_only(),
        rs: sim.pin(Signal::Rs),
        wr: sim.pin(Signal::Wr),
        rd: NoPin,
        cs: NoPin,
    };
    let display = Builder::new(
        Parallel::new(pins, Delayed(sim.delay())),
        Panel::LB04301_480X272,
    )
    .format(Lines16)
    .color::<Rgb565>()
    .init(&mut sim.delay())
    .expect("the simulated pins do not fail");
    (sim, display)
}

/// Checks that no rule of the controller was broken, and saves the glass in `target/`.
pub fn save(sim: &Sim, name: &str) -> Result<(), Box<dyn Error>> {
    sim.assert_clean();
    std::fs::create_dir_all("target")?;
    let path = Path::new("target").join(name);
    sim.glass().save_png(&path)?;
    println!("{}", path.display());
    Ok(())
}

/// The glass as RGB565 words, row by row.
pub fn words(glass: &Glass) -> Vec<u16> {
    let word = |[r, g, b]: [u16; 3]| (r >> 3) << 11 | (g >> 2) << 5 | b >> 3;
    glass
        .pixels()
        .iter()
        .map(|rgb| word(rgb.map(u16::from)))
        .collect()
}
