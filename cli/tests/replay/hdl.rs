//! The VCD files of Verilog and VHDL simulators.

use crate::run::{assert_draws, replay};
use crate::trace::{body, drawing, with_vector};

/// A bench and its design, both dumped. The design has a reset of its own, `n`, that is active high.
fn bench(prefix: &str) -> String {
    let ports = |data| {
        format!(
            "$var wire 8 {data} {prefix}data [7:0] $end\n$var wire 1 r {prefix}rs $end\n$var wire 1 s {prefix}e $end\n\
             $var wire 1 p {prefix}cs1 $end\n$var wire 1 q {prefix}cs2 $end\n$var reg 1 n rst $end\n"
        )
    };
    let changes = body(1000, |byte| format!("b{byte:b} v b{byte:b} w"));
    format!(
        "$version Icarus Verilog $end\n$timescale 1ns $end\n$scope module bench $end\n{}\
         $scope module dut $end\n{}$var reg 8 u d [7:0] $end\n$var parameter 1 t RW $end\n\
         $upscope $end\n$upscope $end\n$enddefinitions $end\n{}",
        ports('v'),
        ports('w'),
        changes.replace("#0\n0s\n", "#0\n0s 1n 1t b0 u\n#3000\n0n\n")
    )
}

#[test]
fn a_designs_own_reset_is_not_the_displays() {
    for prefix in ["lcd_", "o_lcd_", ""] {
        let outcome = assert_draws(bench(prefix), "");
        assert!(
            outcome.stderr.contains("was not taken as RST")
                && outcome.stderr.contains("--map RST=bench.rst")
        );
        assert!(
            outcome
                .stdout
                .contains(&format!("D0..D7=bench.{prefix}data[0]..{prefix}data[7],"))
        );
        assert!(outcome.stdout.contains("RST=none"));
    }
    assert_eq!(assert_draws(bench("lcd_"), "--map RST=!rst").stderr, "");
}

#[test]
fn the_displays_reset_is_believed() {
    let outcome = replay(bench("lcd_").replace(" rst ", " lcd_rst "), "ks0108-128x64");
    assert_eq!(outcome.status, 1);
    assert!(
        outcome.stdout.contains("RST=bench.lcd_rst")
            && outcome.stdout.contains("release the reset first")
    );
}

#[test]
fn the_nine_levels_of_std_logic() {
    let weak = |byte: u8| format!("{byte:08b}").replace('0', "L").replace('1', "H");
    let trace = with_vector("reg 8 v D[7:0]", weak)
        .replace("#0\n", "#0\nbUUUUWW-- v Us Wr -p\n#1\n")
        .replace("1s", "Hs")
        .replace("0s", "ls");
    assert_draws(&trace, "");
    let undriven = trace.replace("#61000", "bUUUUUUUU v\n#61000");
    assert!(
        replay(undriven, "ks0108-128x64")
            .stdout
            .contains("floating-bus")
    );
}

#[test]
fn declarations_that_stray_from_the_standard() {
    for (from, to) in [
        ("$scope module top $end", "$scope module  $end"),
        (
            "$scope module top $end",
            "$scope vhdl_architecture two words $end",
        ),
        (
            "$var wire 1 r RS $end",
            "$attrbegin misc 02 STD_LOGIC 1030 $end\n$var logic\n1 r\nRS $end",
        ),
        (
            "$var wire 1 r RS $end",
            "$var wire 1 r RS $end $var string 0 verylongcode1234 state $end",
        ),
        ("1 ns", "1.0ns"),
        ("#41000", "#41000.5"),
        ("$enddefinitions", "$dumpvars"),
        ("#41000", "$dumpoff xs $end $dumpon 0s $end #41000"),
    ] {
        assert_draws(drawing().replace(from, to), "");
    }
}
