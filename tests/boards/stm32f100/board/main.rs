//! The peripherals of an STM32VLDISCOVERY, wired to a simulated display.
//!
//! `../check` runs a firmware example in Unicorn and passes its register accesses here. The glass
//! must then equal the same scene drawn on the host, with no violation.

mod chip;
mod gpio;
mod programs;
mod spi;
mod timer;

use std::{env, process::ExitCode, time::Duration};

use glcd_boards::unicorn::{Bridge, Request};
use glcd_boards::{Display, Result};
use glcd_examples::animation::FRAME_MS;

use chip::{CPU_HZ, Chip, FLASH_SIZE};

const USAGE: &str =
    "usage: stm32f100 PROGRAM [--cross-selects | --overclock]; see tests/boards/README.md";

fn main() -> ExitCode {
    glcd_boards::report(run())
}

fn run() -> Result<String> {
    let mut arguments = env::args().skip(1);
    let mut program = programs::named(&arguments.next().ok_or(USAGE)?)?;
    // Faults, to show that a wrong picture and a broken rule are noticed.
    let hz = match arguments.next().as_deref() {
        None => CPU_HZ,
        Some("--cross-selects") => {
            program.wiring.cross_selects();
            CPU_HZ
        }
        Some("--overclock") => 4 * CPU_HZ,
        Some(_) => return Err(USAGE.into()),
    };

    let (mut bridge, flash) = Bridge::connect(FLASH_SIZE)?;
    let mut chip = Chip::new(Display::new(program), flash, hz);
    let outcome = serve(&mut bridge, &mut chip);
    chip.display().verdict(outcome)
}

/// Answers the core until the last picture has been shown. One is due at the end of each sleep.
fn serve(bridge: &mut Bridge, chip: &mut Chip) -> Result {
    let mut last_tick = None;
    loop {
        let (cycle, request) = bridge.receive()?;
        chip.run_until(cycle)?;
        match request {
            Request::Store { address, value } => chip.store(address, value)?,
            Request::Load { address } => bridge.reply(chip.load(address)?)?,
            Request::Sleep => {
                let interrupt = chip.sleep()?;
                let now = chip.now();
                if chip.display().check_picture(now)? {
                    return Ok(());
                }
                let period = last_tick.replace(now).map(|last| now - last);
                if let Some(period) =
                    period.filter(|&period| period != Duration::from_millis(FRAME_MS.into()))
                {
                    return Err(format!("a frame lasted {period:?}").into());
                }
                bridge
                    .reply(interrupt.ok_or("the program sleeps, and no interrupt will wake it")?)?;
            }
        }
    }
}
