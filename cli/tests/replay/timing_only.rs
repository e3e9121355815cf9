//! Captures from an analyser with too few channels for the data lines.

use crate::analyser::capture;
use crate::run::{Outcome, assert_refused, replay};

/// The columns of a CSV file, counted from the time, under these names.
fn columns(pulse_ns: u64, kept: &[usize], names: &str) -> String {
    let file = capture(24_000_000, pulse_ns).saleae();
    let rows = file.lines().skip(1).map(|line| {
        let fields: Vec<_> = line.split(',').collect();
        let kept: Vec<_> = kept.iter().map(|&column| fields[column]).collect();
        format!("{},{}\n", fields[0], kept.join(","))
    });
    format!("Time [s],{names}\n{}", rows.collect::<String>())
}

#[track_caller]
fn assert_timing_only(file: String, map: &str) -> Outcome {
    let outcome = replay(file, &format!("ks0108-128x64 {map}"));
    assert_eq!(outcome.status, 0, "{}{}", outcome.stdout, outcome.stderr);
    assert!(
        outcome.stdout.starts_with("60 writes")
            && outcome.stdout.contains(": no timing rule broken\n")
    );
    assert!(outcome.stderr.contains("no picture without") && outcome.glass.is_none());
    outcome
}

#[test]
fn control_lines_alone_or_with_some_data_lines() {
    assert_timing_only(columns(700, &[9, 10, 11, 12], "RS,E,CS1,CS2"), "");
    let half = columns(
        700,
        &[9, 10, 11, 12, 1, 2, 3, 4],
        "RS,E,CS1,CS2,D0,D1,D2,D3",
    );
    assert!(
        assert_timing_only(half, "")
            .stdout
            .contains("D0..D3=D0..D3")
    );
    let tied: Vec<_> = (0..8).map(|n| format!("D{n}=low")).collect();
    assert_timing_only(
        columns(700, &[9, 10, 11, 12], "RS,E,CS1,CS2"),
        &format!("--map {}", tied.join(",")),
    );
}

#[test]
fn sigroks_spare_channels_are_not_data_lines() {
    // D4 to D7 pick up crosstalk from E, which would break the hold time.
    let file = columns(
        700,
        &[9, 10, 11, 12, 10, 10, 10, 10],
        "D0,D1,D2,D3,D4,D5,D6,D7",
    );
    let outcome = assert_timing_only(file, "--map RS=D0,E=D1,CS1=D2,CS2=D3");
    assert!(outcome.stdout.contains("Channels: RS=D0, E=D1,"));
}

#[test]
fn data_lines_that_may_be_there_under_other_names_are_asked_for() {
    let file = capture(24_000_000, 700).saleae().replace(",D", ",P");
    assert_refused(&file, "ks0108-128x64", "--map D=none");
    assert_timing_only(file, "--map D=none");
}

#[test]
fn the_timing_is_still_checked() {
    let file = columns(350, &[9, 10, 11, 12], "RS,E,CS1,CS2");
    let outcome = replay(file, "ks0108-128x64 --busy 20us --log");
    assert_eq!(outcome.status, 1);
    for text in ["\npulse-width ", "\nbusy ", "2 writes with RS low"] {
        assert!(outcome.stdout.contains(text), "{}", outcome.stdout);
    }
    assert!(!outcome.stdout.contains("unknown-opcode"));
}

#[test]
fn no_command_is_made_up_for_the_other_controllers() {
    for (panel, names) in [
        ("ssd1963-800x480", "RS,E"),
        ("ssd1332", "RS,E"),
        ("tft320240c256 --map WR=!E", "RS,E"),
    ] {
        let outcome = replay(columns(700, &[9, 10], names), panel);
        assert!(
            outcome.stdout.contains(": no timing rule broken\n"),
            "{}{}",
            outcome.stdout,
            outcome.stderr
        );
    }
}
