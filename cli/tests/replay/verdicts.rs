//! What is reported.

use crate::run::{assert_draws, assert_refused, replay};
use crate::trace::{body, drawing, header, scalars};
use crate::vendor::{self, START_UP};

/// The rule, count and first time of each row of the first table.
fn rows(report: &str) -> Vec<String> {
    report
        .lines()
        .skip(3)
        .take_while(|row| !row.is_empty())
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
        ["pulse-width 6 8.8µs", "busy 1 16.8µs", "busy 1 40.8µs"]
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

const SSD1963: &str = "ssd1963-480x272";

fn last_line(trace: impl AsRef<[u8]>, options: &str) -> String {
    replay(trace, options)
        .stdout
        .lines()
        .last()
        .unwrap()
        .to_owned()
}

#[test]
fn a_working_start_up_has_only_warnings_and_each_message_is_shown() {
    let outcome = replay(vendor::trace(&START_UP), SSD1963);
    assert_eq!(outcome.status, 1);
    assert!(
        outcome.stdout.contains("\nwarning ") && !outcome.stdout.contains("\nfault "),
        "{}",
        outcome.stdout
    );
    let waits = outcome
        .stdout
        .lines()
        .filter(|line| line.starts_with("missing-wait"));
    let waits: Vec<_> = waits.collect();
    assert!(
        waits.len() == 2 && waits[0].contains("soft reset") && waits[1].contains("PLL"),
        "{waits:?}"
    );
    assert!(
        outcome
            .stdout
            .ends_with("real panels usually tolerate the warnings.\n")
    );
}

#[test]
fn allow_takes_warnings_or_rules_out_of_the_exit_status() {
    let trace = vendor::trace(&START_UP);
    for (options, status) in [
        ("ssd1963-480x272 --allow warnings", 0),
        ("ssd1963-480x272 --allow clock-range,missing-wait", 1),
        (
            "ssd1963-480x272 --allow clock-range,missing-wait --allow parameter-count",
            0,
        ),
        ("ssd1963-800x480 --allow warnings", 1),
        ("ssd1963-800x480 --allow warnings,panel-mismatch", 0),
    ] {
        let outcome = replay(&trace, options);
        assert_eq!(outcome.status, status, "{options}: {}", outcome.stdout);
        assert_eq!(outcome.stdout.contains("all allowed"), status == 0);
        assert!(outcome.stdout.contains("110 MHz at most (allowed)"));
    }
    assert_refused(
        trace,
        "ssd1963-480x272 --allow slow",
        "expected warnings, or one of pulse-width",
    );
}

#[test]
fn the_report_ends_with_the_likeliest_cause() {
    let without = |opcode| {
        let commands = START_UP
            .into_iter()
            .filter(|command| command.is_none_or(|command| command.0 != opcode));
        vendor::trace(&commands.collect::<Vec<_>>())
    };
    for (trace, options, cause) in [
        (without(0x29), SSD1963, "is off at the end"),
        (without(0xF0), SSD1963, "uses 24 data lines"),
        (without(0xB0), SSD1963, "the glass is 480 x 272"),
        (without(0xBE), SSD1963, "the PWM output is off"),
        (
            header("1 ns") + &body(400, scalars),
            "ks0108-128x64",
            "needs 450ns",
        ),
        (
            drawing(),
            "ks0108-128x64 --selects 00,01",
            "3 of the writes selected no chip",
        ),
        (
            drawing(),
            "ks0108-128x64 --after-start-up",
            "the supply, contrast",
        ),
    ] {
        let sentence = last_line(trace, options);
        assert!(
            sentence.starts_with("Likeliest cause") && sentence.contains(cause),
            "{sentence}"
        );
    }
}
