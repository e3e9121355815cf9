//! What the user is told.

use std::fmt::Write;
use std::time::Duration;

use clap::ValueEnum;
use glcd_sim::{Rule, Sim};

use super::args::{Args, PixelFormat};
use super::wiring::Wiring;

const SSD1963_PIXEL_FORMAT: u16 = 0xF0;

/// All the violations of one rule.
pub struct Finding {
    rule: Rule,
    count: u64,
    first: Duration,
    message: String,
}

/// In the order that they began, since the first is often the cause of the rest.
pub fn findings(sim: &Sim, floating: Option<(Duration, u64)>) -> Vec<Finding> {
    let by_rule = sim.violations_by_rule().into_iter();
    let mut findings: Vec<_> = by_rule
        .map(|(violation, count)| Finding {
            rule: violation.rule,
            count,
            first: violation.time,
            message: violation.message,
        })
        .chain(floating.map(|(first, count)| Finding {
            rule: Rule::FloatingBus,
            count,
            first,
            message: "a word was written while data lines were x or z".to_owned(),
        }))
        .collect();
    findings.sort_by_key(|finding| finding.first);
    findings
}

pub fn text(sim: &Sim, resolution: Duration, findings: &[Finding]) -> String {
    let stats = sim.stats();
    let mut text = match stats.spi_bytes {
        0 => format!(
            "{} and {}",
            counted(stats.write_strobes, "write"),
            counted(stats.status_reads + stats.data_reads, "read")
        ),
        bytes => counted(bytes, "byte"),
    };
    let _ = write!(text, " in {:?}", stats.elapsed);
    if resolution > Duration::from_nanos(1) {
        let _ = write!(text, ", timed to within {resolution:?}");
    }
    let total = findings.iter().map(|finding| finding.count).sum();
    if total == 0 {
        return text + ": clean\n";
    }
    let _ = writeln!(text, ": {}\n", counted(total, "violation"));
    let _ = writeln!(
        text,
        "{:19} {:>8}  {:>14}  what happened first",
        "rule", "count", "first at"
    );
    for Finding {
        rule,
        count,
        first,
        message,
    } in findings
    {
        let _ = writeln!(text, "{rule:19} {count:8}  {first:>14?}  {message}");
    }
    text
}

fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Reasons for a blank or garbled screen that break no rule.
pub fn remarks(sim: &Sim, args: &Args, wiring: &Wiring) -> Vec<String> {
    let stats = sim.stats();
    if stats.write_strobes + stats.spi_bytes == 0 {
        return vec![
            "nothing was written to the display; check the strobe or clock, and the chip select"
                .to_owned(),
        ];
    }
    let mut remarks = Vec::new();
    if !sim.is_on() {
        let hint = if args.after_start_up {
            ""
        } else {
            "; if the capture begins after start-up, add --after-start-up"
        };
        remarks.push(format!(
            "the display, or part of it, is off at the end{hint}"
        ));
    }
    if sim
        .readings()
        .is_some_and(|readings| readings.backlight_duty == 0)
        && !args.after_start_up
    {
        remarks.push(
            "the PWM output is off, which leaves the screen dark if it drives the backlight"
                .to_owned(),
        );
    }
    if sim.readings().is_some() {
        let code = sim
            .register(SSD1963_PIXEL_FORMAT)
            .map(|parameters| parameters[0]);
        let format = match code {
            Some(code) => PixelFormat::value_variants()
                .iter()
                .copied()
                .find(|&format| format as u8 == code),
            None => (!args.after_start_up).then_some(PixelFormat::Lines24),
        };
        let (needed, found) = (format.map_or(0, PixelFormat::lines), wiring.data_lines());
        if needed > found {
            remarks.push(format!("the pixel format (command 0xF0) uses {needed} data lines, but the trace has {found}"));
        }
    }
    remarks
}
