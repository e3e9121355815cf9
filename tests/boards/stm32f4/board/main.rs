//! The peripherals of an STM32F407, wired to a simulated SSD1963.
//!
//! `../check` runs the firmware example in Unicorn and passes its register accesses here.

mod chip;
mod dma;
mod fsmc;
mod ports;

use std::{env, fs::File, process::ExitCode};

use glcd_boards::unicorn::{Bridge, Request};
use glcd_boards::{Result, Wiring, balls};
use glcd_sim::Signal::{Rd, Rs, Rst, Wr};

use chip::Chip;
use dma::{Dma, FLASH_SIZE};
use fsmc::Fsmc;
use ports::{PD, PE, Ports};

const USAGE: &str = "usage: stm32f4 PNG RAM-FILE [--cross-data | --fewer-wait-states]; \
                     see tests/boards/stm32f4/README.md";

fn main() -> ExitCode {
    glcd_boards::report(run())
}

fn run() -> Result<String> {
    let mut arguments = env::args().skip(1);
    let png = arguments.next().ok_or(USAGE)?;
    let ram = File::open(arguments.next().ok_or(USAGE)?)?;
    let low_lines = [PD + 14, PD + 15, PD, PD + 1].into_iter();
    let wiring = Wiring {
        data: low_lines
            .chain(PE + 7..=PE + 15)
            .chain(PD + 8..=PD + 10)
            .collect(),
        controls: vec![(PD + 13, Rs), (PD + 5, Wr), (PD + 4, Rd), (PD + 12, Rst)],
    };
    // Faults, to show that a wrong picture and a broken rule are noticed.
    let (wiring, lost_wait_states) = match arguments.next().as_deref() {
        None => (wiring, 0),
        Some("--cross-data") => (wiring.with_crossed_data(), 0),
        Some("--fewer-wait-states") => (wiring, 1),
        Some(_) => return Err(USAGE.into()),
    };

    let (mut bridge, flash) = Bridge::connect(FLASH_SIZE)?;
    let (display, frames) = balls::watch(wiring, balls::animation(3));
    let ports = Ports::new(display, frames);
    let mut chip = Chip::new(ports, Fsmc::new(lost_wait_states), Dma::new(flash, ram));
    let outcome = serve(&mut bridge, &mut chip).and_then(|()| chip.ports.frames.summary(90));
    chip.ports.display.conclude(outcome, &png)
}

/// Answers the core until the last picture has been shown.
fn serve(bridge: &mut Bridge, chip: &mut Chip) -> Result {
    while !chip.ports.finished {
        match bridge.receive()? {
            (cycle, Request::Store { address, value }) => chip.store(cycle, address, value)?,
            (cycle, Request::Load { address }) => bridge.reply(chip.load(cycle, address)?)?,
            (_, Request::Sleep) => return Err("the program sleeps, and nothing wakes it".into()),
        }
    }
    Ok(())
}
