//! Makes a common SSD1332 mistake, and prints what the simulator says of it: parameters sent with
//! D/C high, as a TFT controller wants them.

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{MODE_3, SpiDevice};
use glcd_sim::{Interface, Signal, Sim, Ssd1332};

const REMAP: u8 = 0xA0;
const DISPLAY_ON: u8 = 0xAF;

fn main() -> Result<(), glcd_sim::Error> {
    let sim = Sim::new(Ssd1332::new(Interface::Spi));
    let (mut spi, mut dc) = (sim.spi(4_000_000, MODE_3), sim.pin(Signal::Rs));

    dc.set_low()?;
    spi.write(&[REMAP])?;
    dc.set_high()?;
    spi.write(&[0x70])?;
    dc.set_low()?;
    spi.write(&[DISPLAY_ON])?;

    for violation in sim.violations() {
        println!("{violation}");
    }
    Ok(())
}
