//! The forms that a VCD file comes in.

use std::io::Write;
use std::process::{Command, Stdio};

use crate::run::{assert_draws, decode};
use crate::trace::{PICTURE, WRITES, body, drawing, header, scalars};

#[test]
fn any_timescale() {
    for (timescale, step) in [
        ("1 us", 1),
        ("100ns", 10),
        ("250 ns", 4),
        ("10 ps", 100_000),
        ("1 fs", 1_000_000_000),
    ] {
        let outcome = assert_draws(header(timescale) + &body(step, scalars), "");
        assert!(
            outcome.stdout.starts_with("6 writes and 0 reads in 122µs"),
            "{}",
            outcome.stdout
        );
    }
    assert_draws(header("1 s") + &body(1, scalars), "");
    let outcome = assert_draws(drawing().replace("$timescale 1 ns $end", ""), "");
    assert!(outcome.stderr.contains("no $timescale"));
}

#[test]
fn as_sigrok_writes_them() {
    // At 1 MHz the lines change in the same sample as E, and in the order of the channels.
    let mut trace = "META samplerate: 1000000\n$date Mon Jan  5 10:00:00 2026 $end\n$version libsigrok 0.5.2 $end\n\
                     $comment\n  Acquisition with 12/16 channels at 1 MHz\n$end\n"
        .to_owned()
        + &header("100 ps")
        + "#0 0r 0s 0p 0q\n";
    for (n, (selects, rs, byte)) in (1..).zip(WRITES) {
        let (time, (first, second)) = (n * 200_000, selects.split_at(1));
        trace += &format!(
            "#{time} {} {rs}r 1s {first}p {second}q\n#{} {} 0s 0p 0q\n",
            scalars(byte),
            time + 10_000,
            scalars(0)
        );
    }
    let outcome = assert_draws(trace + "#1300000\n", "");
    assert!(
        outcome
            .stdout
            .contains("timed to within 1µs: sampled too slowly"),
        "{}",
        outcome.stdout
    );
}

#[test]
fn line_ends_and_encodings() {
    assert_draws(drawing().replace('\n', "\r\n"), "");
    assert_draws(drawing().replace('\n', " "), "");
    assert_draws(drawing().trim_end(), "");
    assert_draws(format!("\u{FEFF}{}", drawing()), "");
    assert_draws(
        [b"$comment 4 \xB5s $end\n", drawing().as_bytes()].concat(),
        "",
    );
}

#[test]
fn unknown_levels_and_other_variables() {
    let trace = drawing()
        .replace(
            "$upscope",
            "$var real 64 V supply $end\n$var wire 1 n nRESET $end\n$upscope",
        )
        .replace("#0\n", "$dumpvars xs xr za zn r3.3 V $end\n#0\n")
        .replace(
            "#42000\n0s\n",
            "#42000\n0s\n#43000\nza xr\n$comment between writes $end\n",
        );
    assert_draws(trace, "");
}

#[test]
fn a_pulse_within_one_time_stamp() {
    let trace = drawing();
    let untimed: Vec<_> = trace
        .lines()
        .filter(|line| !line.starts_with('#') || ["#0", "#20000"].contains(line))
        .collect();
    assert_draws(untimed.join("\n"), "--untimed");
}

#[test]
fn a_long_file_shows_progress() {
    let padding = format!("$comment {} $end\n", "-".repeat(1000)).repeat(4500);
    assert_eq!(
        assert_draws(drawing() + &padding, "")
            .stderr
            .lines()
            .filter(|line| line.ends_with("% of 4 MiB"))
            .count(),
        1
    );
    assert_eq!(assert_draws(drawing(), "").stderr, "");
}

#[test]
fn through_pipes() {
    let mut child = Command::new(env!("CARGO_BIN_EXE_glcd"))
        .args("replay - -o - --panel ks0108-128x64 --after-start-up".split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdin
        .take()
        .unwrap()
        .write_all(drawing().as_bytes())
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!(decode(&output.stdout).crop(62, 8, 4, 3).to_ascii(), PICTURE);
    assert!(
        output
            .stderr
            .starts_with(b"6 writes and 0 reads in 122\xC2\xB5s: clean\n")
    );
}
