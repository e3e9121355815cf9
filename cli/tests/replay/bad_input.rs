//! Files and options that are refused.

use crate::run::{assert_draws, assert_refused};
use crate::trace::drawing;

const PANEL: &str = "ks0108-128x64";

#[test]
fn files_that_are_no_trace() {
    assert_refused("", PANEL, "in.vcd: the file is empty");
    assert_refused(b"\x89PNG\r\n\x1A\n\xFF", PANEL, "in.vcd: not a VCD file");
    assert_refused("PK\x03\x04", PANEL, "sigrok-cli");
    assert_refused(drawing().replace("1 ns", "1 year"), PANEL, "at line 1");
    assert_refused(
        drawing().replace("1 ns", "0 ns"),
        PANEL,
        "the timescale is zero",
    );
}

#[test]
fn mistakes_among_the_changes() {
    assert_refused(
        drawing().replace("#21000", "#19000"),
        PANEL,
        "time goes back from #20000 to #19000 at line 21",
    );
    assert_refused(
        drawing().replace("1s", "1%"),
        PANEL,
        "variable % is not declared at line 22",
    );
    assert_refused(drawing().replace("1s", "?s"), PANEL, "at line 22");
    assert_refused(drawing() + "#18446744073709551615\n", PANEL, "fifty years");
}

#[test]
fn files_that_are_cut_short() {
    assert_refused(&drawing()[..100], PANEL, "cut short before $enddefinitions");
    for tail in ["#12", "#", "1", "b101", "$comment half"] {
        assert_refused(drawing() + tail, PANEL, "cut short at line 55");
        assert!(
            assert_draws(drawing() + tail, "--truncated")
                .stderr
                .contains("cut short")
        );
    }
}

#[test]
fn an_unknown_panel_lists_the_known_ones() {
    for panel in ["st7920", "ssd1963-865x480", "ls020-8080"] {
        assert_refused(drawing(), panel, "ks0108-192x64");
    }
}

#[test]
fn wrong_options() {
    for (options, cause) in [
        ("ls020 --busy 20us", "--busy: does not apply to ls020"),
        ("ks0108-128x64 --busy 20", "with its unit"),
        ("ks0108-128x64 --selects 10,10", "different rows"),
        (
            "ks0108-128x64 --selects 00,01,10",
            "has 2 chips, but the table has 3",
        ),
        ("ssd1963-640x480 --crystal 51", "2.5 to 50"),
    ] {
        assert_refused(drawing(), options, cause);
    }
}
