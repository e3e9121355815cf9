//! Start-up and power-off.

use glcd_sim::{Ls020, Rule};

use crate::host::Host;

const STEPS: [&str; 4] = [
    "FDFD FDFD",
    "EF00 EE04 1B04 FEFE FEFE EF90 4A04 7F3F EE04 4306",
    "EF90 0983 0800 0BAF 0A00 0500 0600 0700 EF00 EE0C EF90 0080 EFB0 4902 EF00 7F01 E181 E202 E276 E183",
    "8001 EF90 0000",
];
const PAUSES: [u64; 4] = [68, 7, 50, 0];
const POWER_OFF: &str = "EF00 7E04 EFB0 5A48 EF00 7F01 EFB0 64FF 6500 EF00 7F01 E262 E202 \
                         EFB0 BC02 EF00 7F01 E200 8000 E204 E200 E100 EFB0 BC00 EF00 7F01";

fn start(host: &Host, pauses: [u64; 4], (from, to): (&str, &str)) {
    for (step, pause) in STEPS.iter().zip(pauses) {
        host.words(&step.replace(from, to));
        host.wait_ms(pause);
    }
}

fn started(module: Ls020, pauses: [u64; 4], edit: (&str, &str)) -> Host {
    let host = Host::new(module);
    host.reset();
    start(&host, pauses, edit);
    host
}

#[test]
fn start_up_ends_with_noise_and_rgb565() {
    for edit in [("", ""), ("EF90 0983 0800 0BAF 0A00 0500 0600 0700", "")] {
        let host = started(Ls020::new().strict_pauses(true), PAUSES, edit);
        host.low(&[0xF8, 0x00]);
        host.assert_shows(0, 0, &["R?"]);
        host.assert_clean();
    }
}

#[test]
fn eight_bits_from_start_up() {
    let host = started(Ls020::new(), PAUSES, ("7F3F", "7F1F"));
    host.low(&[0xE0, 0x1C]);
    host.assert_shows(0, 0, &["RG"]);
    host.assert_clean();
    host.words("E80F");
    host.assert_broke(Rule::Undefined);
}

#[test]
fn pauses() {
    started(Ls020::new(), [0, 75, 0, 0], ("", "")).assert_clean();
    started(Ls020::new(), [68, 6, 50, 0], ("", "")).assert_broke(Rule::MissingWait);
    let strict = |pauses| started(Ls020::new().strict_pauses(true), pauses, ("", ""));
    strict([67, 7, 50, 0]).assert_broke(Rule::MissingWait);
    strict([68, 7, 49, 0]).assert_broke(Rule::MissingWait);
    strict([68, 11, 50, 0]).assert_broke(Rule::Sequence);
}

#[test]
fn start_up_works_without_the_soft_reset() {
    let host = started(Ls020::new(), PAUSES, ("FDFD", ""));
    host.low(&[0xF8, 0x00]);
    host.assert_shows(0, 0, &["R"]);
    host.assert_warned(Rule::Sequence);
}

#[test]
fn a_missing_word_leaves_the_panel_dark() {
    let host = started(Ls020::new(), PAUSES, ("E202", ""));
    host.low(&[0xFF, 0xFF]);
    host.assert_shows(0, 0, &["KK"]);
    host.assert_broke(Rule::Sequence);
}

#[test]
fn commands_with_rs_low_are_pixels() {
    let host = Host::new(Ls020::new());
    host.low(&[0xFD; 4]);
    host.assert_broke(Rule::Sequence);
}

#[test]
fn waking_after_power_off_loses_the_picture() {
    let host = Host::started(Ls020::new());
    host.low(&[0xFF, 0xFF]);
    host.words(POWER_OFF);
    host.assert_shows(0, 0, &["K"]);
    start(&host, PAUSES, ("", ""));
    host.assert_shows(0, 0, &["?"]);
    host.assert_clean();
    host.words(&POWER_OFF.replace("6500", ""));
    host.assert_broke(Rule::Sequence);
}

#[test]
fn a_reset_forgives_half_a_word() {
    let host = Host::started(Ls020::new());
    host.high(&[0xEF]);
    host.reset();
    start(&host, PAUSES, ("", ""));
    host.assert_clean();
}
