//! The sample rate, and captures that are too coarse to trust.

use crate::analyser::{capture, zip};
use crate::run::{assert_draws, replay};
use crate::trace::{body, header, scalars};

const OPTIONS: &str = "ks0108-128x64 --after-start-up";

#[test]
fn the_rate_is_inferred_from_the_stamps() {
    // The hold time of 20 ns often falls within one sample, and would be reported as none.
    for (hertz, rate) in [
        (3_000_000, "3 MHz"),
        (12_500_000, "12.5 MHz"),
        (16_000_000, "16 MHz"),
        (24_000_000, "24 MHz"),
        (25_000_000, "25 MHz"),
        (48_000_000, "48 MHz"),
    ] {
        let capture = capture(hertz, 700);
        for file in [capture.saleae(), capture.vcd()] {
            let stdout = assert_draws(file, "").stdout;
            assert!(
                stdout.contains(": clean\n") && stdout.contains(&format!("Sampling: {rate},")),
                "{stdout}"
            );
        }
    }
    let exact = replay(
        capture(24_000_000, 700).vcd(),
        &format!("{OPTIONS} --resolution 0"),
    );
    assert!(exact.stdout.contains("data-hold"));
}

#[test]
fn an_inferred_rate_hides_no_certain_violation() {
    let outcome = replay(capture(24_000_000, 350).saleae(), OPTIONS);
    assert_eq!(outcome.status, 1);
    assert!(outcome.stdout.contains("pulse-width"));
}

#[test]
fn an_emulators_even_steps_are_not_taken_for_samples() {
    let outcome = replay(header("1 ns") + &body(400, scalars), OPTIONS);
    assert!(outcome.stdout.contains("400ns, needs 450ns") && !outcome.stdout.contains("Sampling"));
    assert!(outcome.stderr.contains("lie on a 400ns grid"));

    let from_hdl = "$version Icarus Verilog $end\n".to_owned() + &capture(24_000_000, 700).vcd();
    assert!(replay(from_hdl, OPTIONS).stdout.contains("data-hold"));
}

#[test]
fn strobes_of_one_sample_are_never_clean() {
    let capture = capture(1_000_000, 700);
    for file in [
        capture.saleae().into(),
        capture.vcd().into(),
        zip(&capture.session(3000)),
    ] {
        let outcome = replay(file, OPTIONS);
        let writes: u32 = outcome.stdout.split(' ').next().unwrap().parse().unwrap();
        // Three in ten fall between two samples.
        assert!((38..=46).contains(&writes), "{}", outcome.stdout);
        assert!(
            outcome.stdout.contains("too slowly to be trusted")
                && !outcome.stdout.contains("clean")
        );
        assert!(
            outcome.stderr.contains("one sample long at 1 MHz")
                && outcome.stderr.contains("higher rate")
        );
    }
}

#[test]
fn gaps_of_one_sample_are_not_clean_either() {
    let trace =
        header("1 us") + "#0 0s 0r 1p 0q " + &scalars(0x3F) + " #20 1s #40 0s #41 1s #60 0s\n";
    let outcome = replay(trace, &format!("{OPTIONS} --resolution 1us --busy 0"));
    assert!(
        outcome.stderr.contains("1 of the gaps between 2 strobes"),
        "{}",
        outcome.stderr
    );
}
