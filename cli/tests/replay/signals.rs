//! Finding the signals.

use crate::run::{assert_draws, assert_refused, replay};
use crate::trace::{drawing, with_vector};

const PANEL: &str = "ks0108-128x64";

#[test]
fn usual_names_in_any_case() {
    for name in ["rs", "DC", "A0", "D/I", "d/c#", "LCD_RS", "DCX"] {
        assert_draws(drawing().replace(" RS ", &format!(" {name} ")), "");
    }
    assert_draws(drawing().replace(" D", " db").replace(" E ", " En "), "");
    assert_draws(drawing().replace("CS1", "/CSA").replace("CS2", "nCSB"), "");
    assert_draws(drawing().replace("CS1", "cs0").replace("CS2", "cs1"), "");
}

#[test]
fn data_as_a_vector() {
    for declaration in [
        "wire 8 v D [7:0]",
        "reg 8 v data[7:0]",
        "logic 8 v DB",
        "wire 16 v D [15:0]",
    ] {
        // Leading zeros are left out, as simulators do.
        assert_draws(with_vector(declaration, |byte| format!("{byte:b}")), "");
    }
    assert_draws(
        with_vector("wire 8 v D [0:7]", |byte| {
            format!("{:08b}", byte.reverse_bits())
        }),
        "",
    );
    assert_draws(
        with_vector("wire 8 v PORTB [15:8]", |byte| format!("{byte:b}")),
        "--map D=portb",
    );
}

#[test]
fn mapped_channels() {
    let sigrok = drawing()
        .replace(" RS ", " D8 ")
        .replace(" E ", " Channel 9 ");
    assert_draws(sigrok, "--map rs=D8,E=Channel_9");
    assert_draws(drawing().replace(" D", " PB"), "--map D=PB");
    assert_draws(
        drawing().replace("CS2", "other"),
        "--map CS2=!CS1 --map CS1=top.CS1 --map RW=low",
    );
}

#[test]
fn a_missing_signal_is_named() {
    for signal in ["E", "RS", "D5", "CS2"] {
        let trace = drawing().replace(&format!(" {signal} "), " other ");
        assert_refused(trace, PANEL, &format!("missing signal {signal};"));
    }
    assert_refused(drawing(), "ks0108-192x64", "missing signal CS3;");
    assert_refused(drawing(), "ls020", "missing signal SCK, MOSI;");
    assert_refused(drawing(), "ssd1332-8080", "missing signal WR;");
    assert_refused(
        drawing(),
        "ssd1963-640x480 --after-start-up --pixel-format 9",
        "missing signal D8;",
    );
    assert_refused(
        drawing(),
        "ks0108-128x64 --map E=strobe",
        "missing signal strobe",
    );
}

#[test]
fn two_channels_of_one_name_need_a_choice() {
    let second = |code| {
        format!(
            "$scope module other $end\n$var wire 1 {code} E $end\n$upscope $end\n$enddefinitions"
        )
    };
    assert_draws(drawing().replace("$enddefinitions", &second('s')), "");
    let ambiguous = drawing().replace("$enddefinitions", &second('t'));
    assert_refused(&ambiguous, PANEL, "E could be top.E or other.E");
    assert_draws(&ambiguous, "--map E=top.E");
}

#[test]
fn wrong_maps() {
    assert_refused(
        drawing(),
        "ks0108-128x64 --map WR=E",
        "WR, which this panel and bus do not have",
    );
    assert_refused(drawing(), "ks0108-128x64 --map E=E,E=RS", "E twice");
    assert_refused(drawing(), "ks0108-128x64 --map XY=E", "XY is not one of");
    assert_refused(drawing(), "ks0108-128x64 --map E", "SIGNAL=NAME");
}

#[test]
fn the_report_says_which_channel_was_taken() {
    let trace = drawing()
        .replace(" RS ", " LCD_DC ")
        .replace(" D7 ", " top bit ");
    let stdout = assert_draws(trace, "--map D7=top_bit,RW=low,CS2=!CS1,CS1=CS1").stdout;
    let channels = "\nChannels: D0..D6=D0..D6, D7=top_bit, RS=LCD_DC, E=E, CS1=CS1, CS2=!CS1, RW=low, RST=none\n";
    assert!(stdout.contains(channels), "{stdout}");
}

#[test]
fn a_channel_can_be_left_out() {
    let trace = drawing()
        .replace("$upscope", "$var wire 1 n RESET $end $upscope")
        .replace("#0\n", "#0\n0n\n");
    assert!(
        replay(&trace, PANEL)
            .stdout
            .contains("add --map RST=none if top.RESET is not the display's")
    );
    assert_draws(trace, "--map RST=none");
}
