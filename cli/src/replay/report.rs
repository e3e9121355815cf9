//! The report on standard output.

use std::fmt::Write;
use std::time::Duration;

use glcd_sim::Severity;

use super::args::Args;
use super::findings::Finding;
use super::player::Player;
use super::units::counted;

/// The first line: how much traffic there was, and the verdict.
pub fn headline(player: &Player<'_>, findings: &[Finding], args: &Args) -> String {
    let stats = player.sim.stats();
    let reads = stats.status_reads + stats.data_reads;
    let mut text = match stats.spi_bytes {
        0 => format!(
            "{} and {}",
            counted(stats.write_strobes, "write"),
            counted(reads, "read")
        ),
        bytes => counted(bytes, "byte"),
    };
    let _ = write!(text, " in {:?}", stats.elapsed);
    let resolution = player.sampling.resolution;
    if resolution > Duration::from_nanos(1) {
        let _ = write!(text, ", timed to within {resolution:?}");
    }
    let total: u64 = findings.iter().map(|finding| finding.count).sum();
    let all_allowed = findings
        .iter()
        .all(|finding| finding.is_allowed(&args.allow));
    let violations = counted(total, "violation") + if all_allowed { ", all allowed" } else { "" };
    let verdict = match (total, player.sampling.doubt().is_some()) {
        (0, true) => "sampled too slowly to be trusted",
        (_, true) => &format!("{violations}; sampled too slowly to be trusted"),
        (0, false) if player.wiring.has_data => "clean",
        (0, false) => "no timing rule broken",
        (_, false) => &violations,
    };
    format!("{text}: {verdict}\n")
}

/// A table of the faults and one of the warnings, each after an empty line.
pub fn tables(findings: &[Finding], args: &Args) -> String {
    let mut text = String::new();
    for severity in [Severity::Fault, Severity::Warning] {
        let mut rows = findings
            .iter()
            .filter(|finding| finding.severity == severity)
            .peekable();
        if rows.peek().is_some() {
            let _ = writeln!(
                text,
                "\n{severity:19} {:>8}  {:>14}  what happened first",
                "count", "first at"
            );
        }
        for finding in rows {
            let Finding {
                rule,
                count,
                first,
                message,
                ..
            } = finding;
            let mark = if finding.is_allowed(&args.allow) {
                " (allowed)"
            } else {
                ""
            };
            let _ = writeln!(text, "{rule:19} {count:8}  {first:>14?}  {message}{mark}");
        }
    }
    text
}
