//! `glcd replay`: a logic-analyser capture in, the glass and the broken rules out.
//!
//! `capture` reads the file, `wiring` matches its channels to the module's lines, `steps` gathers
//! their changes and `player` feeds those to the simulator. The rest makes the report.

mod args;
mod capture;
mod cause;
mod channel;
mod findings;
mod log;
mod map;
mod module;
mod names;
mod panel;
mod pixel_format;
mod player;
mod reads;
mod report;
mod sampling;
mod steps;
mod symptoms;
mod traffic;
mod units;
mod wiring;

use std::process::ExitCode;

use crate::error::{self, Error};
use crate::output::{self, Output};
pub use args::Args;
use capture::{Header, Origin, Stop};
use findings::Finding;
use player::Player;
use symptoms::Symptoms;
use units::Period;

const VIOLATIONS: u8 = 1;

pub fn run(args: &Args) -> Result<ExitCode, Error> {
    args.check()?;
    let output = args
        .output
        .as_ref()
        .map(|path| Output::new(path, &args.trace))
        .transpose()?;
    let blame_trace = |cause| Error::new(&args.trace, cause);

    let period = args.resolution.and_then(Period::of_duration);
    let (header, mut body) = capture::open(&args.trace, period).map_err(blame_trace)?;
    let interfaces = args.panel.controller.interfaces();
    let detected = || wiring::detect_bus(interfaces, &header, &args.map);
    let connector = module::connector(args, args.panel.interface.unwrap_or_else(detected));
    let wiring = wiring::find(&connector, &header, &args.map).map_err(blame_trace)?;

    let log = args.log.then(|| output::text_stream(&output));
    let (mut player, stop) = player::play(args, &header, &wiring, &mut *body, log);
    // This clears the line that shows the progress.
    drop(body);
    output::check_printed(player.traffic.finish())?;
    match stop {
        None => {}
        Some(Stop::Cut { line }) if args.truncated => {
            error::note(
                &args.trace,
                format_args!("the file is cut short at line {line}"),
            );
        }
        Some(Stop::Cut { line }) => {
            let cause =
                format!("the file is cut short at line {line}; --truncated replays it up to there");
            return Err(blame_trace(cause));
        }
        Some(Stop::Bad(cause)) => return Err(blame_trace(cause)),
    }

    if let Some((output, path)) = output
        .as_ref()
        .zip(args.output.as_ref())
        .filter(|_| wiring.has_data)
    {
        let mut png = Vec::new();
        player
            .sim
            .glass()
            .write_png(&mut png)
            .map_err(|cause| Error::new(path, cause))?;
        output::write(&[(output, &png)])?;
    }

    let mut findings = findings::findings(&player.sim, player.floating);
    findings.retain(|finding| {
        wiring.has_data || finding.needs_no_data(args.panel.controller.is_ks0108())
    });
    let symptoms = Symptoms::find(&player, &findings, args);
    for remark in remarks(&header, &player, &findings, args)
        .iter()
        .chain(symptoms.all())
    {
        error::note(&args.trace, remark);
    }
    let left_out = player.false_reset.map(|link| link.signal);
    let report = [
        report::headline(&player, &findings, args),
        report::tables(&findings, args),
        "\n".to_owned(),
        wiring::summary(&wiring, &connector, header.origin == Origin::Hdl, left_out),
        player.sampling.inference().unwrap_or_default(),
        player.traffic.reads.summary().unwrap_or_default(),
        cause::sentence(&player, &findings, &symptoms),
    ];
    output::print_beside(&report.concat(), &output)?;
    let passed = findings
        .iter()
        .all(|finding| finding.is_allowed(&args.allow));
    Ok(ExitCode::from(if passed { 0 } else { VIOLATIONS }))
}

/// What had to be assumed about the file.
fn remarks(header: &Header, player: &Player<'_>, findings: &[Finding], args: &Args) -> Vec<String> {
    let mut remarks = player.wiring.remarks.clone();
    if let Some(link) = player.false_reset {
        let path = &link.channel.path;
        remarks.push(format!(
            "{path} is low at every strobe, like a design's own reset, and was not taken as RST; \
             if it reaches the display, add --map RST={path}"
        ));
    }
    if !args.untimed {
        remarks.extend(header.assumed_unit.map(String::from));
        remarks.extend(
            player
                .sampling
                .remark(findings.iter().any(Finding::is_of_edges)),
        );
    }
    remarks
}
