//! Every known wiring of the selects, a user's own, and tables that make no sense.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use glcd_sim::{Ks0108 as Module, Pin, Signal, Sim};
use ks0108::bus::{NoPin, PinSet};
use ks0108::{Builder, Error, Layout, LayoutError, Polled, Timed};

use crate::bench::{self, cost, noise, readable};
use crate::picture::Picture;

/// The levels of the first `lines` selects, CS1 first.
fn levels(sim: &Sim, lines: usize) -> String {
    (0..)
        .take(lines)
        .map(|line| {
            if sim.level(Signal::Cs(line)) {
                '1'
            } else {
                '0'
            }
        })
        .collect()
}

fn check_on<CS: PinSet<Word = u8, Error: std::fmt::Debug>>(
    sim: &Sim,
    selects: CS,
    layout: Layout,
    table: &[&str],
    [all, none]: [Option<&str>; 2],
) {
    let builder = Builder::new(
        readable(sim),
        selects,
        layout,
        Timed::new(sim.delay()).busy_us(12),
    );
    let mut display = builder
        .broadcast(all.is_some())
        .init(&mut sim.delay())
        .unwrap();
    Picture::blank(layout.width(), layout.height()).assert_shown(sim);
    if all.is_some() {
        assert_eq!(cost(sim, || display.clear(BinaryColor::On)).strobes(), 528);
    }
    assert_eq!(usize::from(layout.chips()), table.len());
    for (chip, entry) in (0..).zip(table) {
        sim.start_log();
        display.send_command(chip, 0x3F).unwrap();
        assert_eq!(sim.take_log()[0].chips, 1 << chip);
        assert_eq!(levels(sim, CS::COUNT), none.unwrap_or(entry));
    }
    let screen = noise(1, layout.screen_len());
    display.dump(&screen).unwrap();
    Picture::from_screen(layout.width(), &screen).assert_shown(sim);
}

/// `all` and `none` are the levels that select every chip and no chip, or `-`.
fn check(layout: Layout, table: &[&str], all: &str, none: &str) {
    let others = [all, none].map(|levels| (levels != "-").then_some(levels));
    let module = Module::with_selects(table);
    let sim = Sim::new(if layout.height() == 128 {
        module.stacked()
    } else {
        module
    });
    match table[0].len() {
        0 => check_on(&sim, NoPin, layout, table, others),
        1 => check_on::<[Pin; 1]>(&sim, sim.select_pins(), layout, table, others),
        2 => check_on::<[Pin; 2]>(&sim, sim.select_pins(), layout, table, others),
        3 => check_on::<[Pin; 3]>(&sim, sim.select_pins(), layout, table, others),
        _ => check_on::<[Pin; 4]>(&sim, sim.select_pins(), layout, table, others),
    }
}

#[test]
fn every_preset() {
    const FOUR: [&str; 4] = ["1000", "0100", "0010", "0001"];
    check(Layout::LCD_64X64, &[""], "-", "-");
    check(Layout::LCD_64X64_HIGH, &["1"], "-", "0");
    check(Layout::LCD_64X64_LOW, &["0"], "-", "1");
    check(Layout::LCD_128X64_HIGH, &["10", "01"], "11", "00");
    check(Layout::LCD_128X64_LOW, &["01", "10"], "00", "11");
    check(Layout::LCD_128X64_ONE_LINE, &["0", "1"], "-", "-");
    check(Layout::LCD_192X64_LOW, &["011", "101", "110"], "000", "111");
    check(
        Layout::LCD_192X64_HIGH,
        &["100", "010", "001"],
        "111",
        "000",
    );
    check(Layout::LCD_192X64_TYPE_A, &["00", "01", "10"], "-", "11");
    check(Layout::LCD_192X64_TYPE_B, &["00", "10", "01"], "-", "11");
    check(
        Layout::LCD_256X64_TWO_LINES,
        &["00", "10", "11", "01"],
        "-",
        "-",
    );
    check(Layout::LCD_256X64_HIGH, &FOUR, "1111", "0000");
    assert_eq!(Layout::LCD_128X128_HIGH.height(), 128);
    check(Layout::LCD_128X128_HIGH, &FOUR, "1111", "0000");
}

#[test]
fn a_users_own_table() {
    let table = ["1110", "1101", "1011", "0111"];
    let layout = Layout::row(&table).unwrap().with_all("0000").unwrap();
    assert_eq!((layout.width(), layout.height()), (256, 64));
    assert_eq!((layout.screen_len(), layout.buffer_len()), (2048, 2304));
    check(layout, &table, "0000", "1111");

    let table = ["11", "01", "00", "10"];
    let layout = Layout::square(table).unwrap();
    assert_eq!((layout.width(), layout.height()), (128, 128));
    check(layout, &table, "-", "-");

    // Lines of their own, out of order; and a pair of the other polarity.
    let table = ["010", "100", "001"];
    check(Layout::row(&table).unwrap(), &table, "-", "000");
    let swapped = Layout::row(&["01", "10"]).unwrap();
    check(swapped.with_all("11").unwrap(), &["x1", "1x"], "11", "00");
    check(swapped.with_none("00").unwrap(), &["x1", "1x"], "-", "00");
    assert_eq!(swapped.with_none("01"), Err(LayoutError::Duplicate));
    assert_eq!(
        Layout::LCD_128X64_LOW.with_none("00"),
        Err(LayoutError::Duplicate)
    );
}

#[test]
fn each_fault_of_a_table_is_named() {
    let pair = Layout::row(&["10", "01"]).unwrap();
    let cases = [
        (Layout::row(&[]), LayoutError::Chips),
        (
            Layout::row(&["000", "001", "010", "011", "100"]),
            LayoutError::Chips,
        ),
        (Layout::row(&["10000"]), LayoutError::Lines),
        (Layout::row(&["10", "1"]), LayoutError::Lines),
        (pair.with_all("111"), LayoutError::Lines),
        (Layout::row(&["10", "02"]), LayoutError::Digit),
        (Layout::square(["00", "01", "10", "1x"]), LayoutError::Digit),
        (Layout::row(&["00", "10", "10"]), LayoutError::Duplicate),
        (pair.with_all("10"), LayoutError::Duplicate),
    ];
    for (layout, error) in cases {
        assert_eq!(layout, Err(error));
    }
    assert_eq!(
        LayoutError::Chips.to_string(),
        "a module has one to four chips"
    );
    assert!(
        LayoutError::Lines
            .to_string()
            .contains("one digit for each select line")
    );
    assert!(LayoutError::Digit.to_string().contains("0 or 1"));
    assert!(
        LayoutError::Duplicate
            .to_string()
            .contains("the same select levels")
    );
}

#[test]
fn settings_that_do_not_fit_are_refused_before_any_pin_moves() {
    let (sim, layout) = (bench::sim(), Layout::LCD_192X64_TYPE_A);
    let builder = |layout| Builder::new(readable(&sim), sim.select_pins::<2>(), layout, Polled);
    let errors = [
        builder(Layout::LCD_192X64_LOW)
            .init(&mut sim.delay())
            .unwrap_err()
            .error,
        builder(layout)
            .broadcast(true)
            .init(&mut sim.delay())
            .unwrap_err()
            .error,
        builder(layout)
            .buffer(vec![0; 1727])
            .init(&mut sim.delay())
            .unwrap_err()
            .error,
    ];
    let rules = [
        "the number of select pins differs from the layout's",
        "broadcast needs a layout that can select every chip at once",
        "the buffer is shorter than the layout's buffer_len: 576 bytes for each chip",
    ];
    assert_eq!(errors, rules.map(Error::Invalid));
    assert_eq!(sim.operations(), 0);
}
