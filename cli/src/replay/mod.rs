//! `glcd replay`: a logic-analyser capture in, the glass and the broken rules out.

mod args;
mod header;
mod map;
mod module;
mod names;
mod panel;
mod player;
mod progress;
mod report;
mod source;
mod wiring;

use std::process::ExitCode;

use glcd_sim::Sim;

use crate::error::{self, Error};
use crate::output::{self, Output};
pub use args::Args;
use header::Header;
use panel::Controller;
use player::{Ending, Player};

const VIOLATIONS: u8 = 1;

pub fn run(args: &Args) -> Result<ExitCode, Error> {
    args.check()?;
    let output = Output::new(&args.output, &args.trace)?;
    let blame_trace = |cause| Error::new(&args.trace, cause);

    let mut parser = source::open(&args.trace).map_err(blame_trace)?;
    let header = Header::read(&mut parser).map_err(blame_trace)?;
    let (module, wiring) = module::wire(args, &header.wires).map_err(blame_trace)?;
    let resolution = args.resolution.unwrap_or(header.resolution());
    let mut sim = Sim::new(module).with_resolution(resolution);
    if args.untimed {
        sim = sim.untimed();
    }
    if args.after_start_up {
        sim = sim.initialised();
    }

    let select_active_low = !matches!(args.panel.controller, Controller::Ks0108 { .. });
    let mut player = Player::new(&sim, &header, &wiring, select_active_low);
    let ending = player.play(parser).map_err(blame_trace)?;
    if let Ending::Cut { line } = ending {
        let cause = format!("the file is cut short at line {line}");
        if !args.truncated {
            return Err(blame_trace(format!(
                "{cause}; --truncated replays it up to there"
            )));
        }
        error::note(&args.trace, cause);
    }

    let mut png = Vec::new();
    sim.glass()
        .write_png(&mut png)
        .map_err(|cause| Error::new(&args.output, cause))?;
    let results = [(&output, png.as_slice())];
    output::write(&results)?;

    if header.timescale.is_none() && !args.untimed {
        error::note(
            &args.trace,
            "there is no $timescale, so times were taken as nanoseconds",
        );
    }
    for remark in report::remarks(&sim, args, &wiring) {
        error::note(&args.trace, remark);
    }
    let findings = report::findings(&sim, player.floating());
    output::print(&report::text(&sim, resolution, &findings), &results)?;
    Ok(ExitCode::from(if findings.is_empty() {
        0
    } else {
        VIOLATIONS
    }))
}
