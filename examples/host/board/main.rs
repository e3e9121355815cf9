//! An STM32VLDISCOVERY with a simulated display, all but its processor core.
//!
//! `examples/firmware/check` runs a flashable program in an emulator, and passes its register
//! accesses here. The glass must then equal what the same scene gives on the host, with no violation.
//! The verdict goes to standard error, since the other two streams belong to the emulator.

mod bridge;
mod chip;
mod gpio;
#[path = "../modules.rs"]
mod modules;
#[path = "../movie.rs"]
mod movie;
mod programs;
mod spi;
mod timer;

use std::{env, process::ExitCode, time::Duration};

use glcd_examples::animation::FRAME_MS;
use glcd_sim::{Glass, Sim};

use bridge::{Bridge, Request};
use chip::{CPU_HZ, Chip};
use modules::Result;
use programs::Program;

const USAGE: &str =
    "usage: board PROGRAM [--cross-selects | --overclock]; see examples/firmware/check";

fn main() -> ExitCode {
    let (verdict, status) = match run() {
        Ok(verdict) => (verdict, ExitCode::SUCCESS),
        Err(error) => (error.to_string(), ExitCode::FAILURE),
    };
    eprintln!("{verdict}");
    status
}

fn run() -> Result<String> {
    let mut arguments = env::args().skip(1);
    let mut program = Program::named(&arguments.next().ok_or(USAGE)?)?;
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

    let (mut bridge, flash) = Bridge::connect()?;
    let sim = Sim::new(program.module);
    let mut chip = Chip::new(&sim, program.wiring, flash, hz);
    let outcome = watch(&mut bridge, &mut chip, &sim, &program.pictures);
    match modules::violations(&sim) {
        0 => outcome?,
        count => return Err(format!("{count} violations").into()),
    }
    let stats = sim.stats();
    Ok(format!(
        "{} equal; {} words written, {} read; {} ms",
        match program.pictures.len() {
            1 => "picture".into(),
            count => format!("{count} pictures"),
        },
        stats.write_strobes + stats.spi_bytes,
        stats.status_reads + stats.data_reads,
        stats.elapsed.as_millis()
    ))
}

/// Serves the program until it has shown each of `pictures`: one by the end of each sleep.
fn watch(bridge: &mut Bridge, chip: &mut Chip, sim: &Sim, pictures: &[Glass]) -> Result {
    let (mut shown, mut last_tick) = (0, None);
    loop {
        let (cycle, request) = bridge.receive()?;
        chip.run_until(cycle)?;
        match request {
            Request::Store { address, value } => chip.store(address, value)?,
            Request::Load { address } => bridge.reply(chip.load(address)?)?,
            Request::Sleep => {
                let interrupt = chip.sleep()?;
                compare(&sim.glass(), &pictures[shown], shown)?;
                shown += 1;
                if shown == pictures.len() {
                    return Ok(());
                }
                let period = last_tick.replace(sim.now()).map(|last| sim.now() - last);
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

fn compare(glass: &Glass, expected: &Glass, number: usize) -> Result {
    match glass.first_difference(expected) {
        None => Ok(()),
        Some((x, y)) => {
            let [seen, wanted] = [glass, expected].map(|picture| picture.pixel(x, y));
            Err(format!("picture {number} differs at ({x}, {y}): {seen:?}, not {wanted:?}").into())
        }
    }
}
