//! What is reported.

use crate::run::{assert_draws, replay};
use crate::trace::{body, drawing, header, scalars};

/// The rule, count and first time of each row.
fn rows(report: &str) -> Vec<String> {
    report
        .lines()
        .skip(3)
        .map(|row| row.split_whitespace().take(3).collect::<Vec<_>>().join(" "))
        .collect()
}

#[test]
fn violations_are_grouped_and_the_picture_is_still_written() {
    let trace = header("1 ns") + &body(400, scalars);
    let outcome = replay(trace, "ks0108-128x64 --after-start-up");
    assert_eq!(outcome.status, 1);
    // Writes 8 µs apart: every pulse is short, and each chip loses its second byte.
    assert_eq!(
        rows(&outcome.stdout),
        ["pulse-width 6 8.8µs", "busy 2 16.8µs"]
    );
    assert!(outcome.stdout.contains("400ns, needs 450ns"));
    assert_eq!(
        outcome.glass.unwrap().crop(0, 8, 1, 3).to_ascii(),
        ["K", "W", "K"]
    );
}

#[test]
fn timing_options_change_the_verdict() {
    let trace = header("1 ns") + &body(400, scalars);
    assert_draws(&trace, "--untimed");
    assert_draws(&trace, "--busy 7.5us --resolution 51ns");
    assert_eq!(
        replay(
            &trace,
            "ks0108-128x64 --after-start-up --busy 7.5us --resolution 50ns"
        )
        .status,
        1
    );
}

#[test]
fn a_select_table_of_ones_own() {
    let swapped = drawing().replace("CS1", "CSB").replace("CS2", "CSA");
    assert_draws(&swapped, "--selects 01,10");
    let outcome = replay(&swapped, "ks0108-128x64 --after-start-up");
    assert_eq!(
        outcome.glass.unwrap().crop(127, 8, 1, 3).to_ascii(),
        ["K", "W", "K"]
    );
}

#[test]
fn writing_from_undriven_lines() {
    let outcome = replay(
        drawing().replace("#61000", "zh\n#61000"),
        "ks0108-128x64 --after-start-up",
    );
    assert_eq!(
        (outcome.status, rows(&outcome.stdout)),
        (1, vec!["floating-bus 1 62µs".to_owned()])
    );
}

#[test]
fn a_blank_screen_is_explained() {
    let outcome = replay(drawing(), "ks0108-128x64");
    assert_eq!(outcome.status, 0);
    assert!(
        outcome.stderr.contains("off at the end") && outcome.stderr.contains("--after-start-up")
    );
    assert!(
        outcome
            .glass
            .unwrap()
            .pixels()
            .iter()
            .all(|&pixel| pixel == [255; 3])
    );
    assert!(
        replay(header("1 ns"), "ks0108-128x64")
            .stderr
            .contains("nothing was written")
    );
    assert!(
        replay(drawing(), "ssd1963-640x480 --map CS=low")
            .stderr
            .contains("24 data lines, but the trace has 8")
    );
}
