use std::time::Duration;

use glcd_sim::{Ks0108, Rule, Signal};

use crate::host::{BLACK, Host, WHITE};

fn lcd() -> Host {
    Host::started(Ks0108::new_128x64())
}

#[test]
fn bit_0_is_on_top_and_the_column_wraps_within_its_page() {
    let host = lcd();
    host.select("01");
    host.low(&[0xB9, 0x7F]);
    host.high(&[0x01, 0x06]);
    host.assert_shows(127, 8, &["K", "W", "W"]);
    host.assert_shows(64, 8, &["W", "K", "K"]);
    assert_eq!(
        [0x01B8, 0x0140, 0x0040].map(|key| host.register(key).unwrap()[0]),
        [1, 1, 0]
    );
    host.assert_clean();
}

#[test]
fn start_line_and_off_act_on_each_chip() {
    let host = lcd();
    host.select("11");
    host.high(&[0x01]);
    host.select("10");
    host.low(&[0xC3]);
    assert_eq!(
        [(0, 0), (0, 61), (64, 0)].map(|(x, y)| host.glass().pixel(x, y)),
        [WHITE, BLACK, BLACK]
    );
    host.low(&[0x3E]);
    assert_eq!(
        [(0, 61), (64, 0)].map(|(x, y)| host.glass().pixel(x, y)),
        [WHITE, BLACK]
    );
    host.assert_clean();
}

/// The chips that a write at these levels reaches.
fn reached(module: Ks0108, levels: &str) -> String {
    let mut host = Host::started(module);
    host.pulse_select = false;
    host.select(levels);
    host.high(&[0x01]);
    let glass = host.glass();
    let corners = (0..glass.height())
        .step_by(64)
        .flat_map(|y| (0..glass.width()).step_by(64).map(move |x| (x, y)));
    corners
        .map(|(x, y)| if glass.pixel(x, y) == BLACK { '#' } else { '.' })
        .collect()
}

#[test]
fn every_known_wiring() {
    let wirings: [(&[&str], Option<&str>, Option<&str>); 12] = [
        (&["1"], Some("0"), None),
        (&["0"], Some("1"), None),
        (&[""], None, None),
        (&["10", "01"], Some("00"), Some("11")),
        (&["01", "10"], Some("11"), Some("00")),
        (&["0", "1"], None, None),
        (&["011", "101", "110"], Some("111"), Some("000")),
        (&["100", "010", "001"], Some("000"), Some("111")),
        (&["00", "01", "10"], Some("11"), None),
        (&["00", "10", "11", "01"], None, None),
        (
            &["1000", "0100", "0010", "0001"],
            Some("0000"),
            Some("1111"),
        ),
        (&["x1", "1x"], Some("00"), Some("11")),
    ];
    for (table, none, all) in wirings {
        let reached = |levels| reached(Ks0108::with_selects(table), levels);
        for (chip, levels) in table.iter().enumerate() {
            let expected: String = (0..table.len())
                .map(|other| if other == chip { '#' } else { '.' })
                .collect();
            assert_eq!(reached(levels), expected, "{table:?}");
        }
        assert!(
            none.is_none_or(|levels| !reached(levels).contains('#')),
            "{table:?}"
        );
        assert!(
            all.is_none_or(|levels| !reached(levels).contains('.')),
            "{table:?}"
        );
    }
    assert_eq!(reached(Ks0108::new_128x128(), "0010"), "..#.");
    assert_eq!(Host::new(Ks0108::new_128x128()).glass().height(), 128);
}

#[test]
fn bad_tables_are_refused() {
    let tables: [&[&str]; 5] = [
        &[],
        &["1", "1"],
        &["1", "01"],
        &["2"],
        &["000", "001", "010", "011", "100"],
    ];
    for table in tables {
        assert!(Ks0108::try_with_selects(table).is_none(), "{table:?}");
    }
}

#[test]
fn a_read_returns_the_latch_and_then_refills_it() {
    let host = lcd();
    host.low(&[0x45]);
    host.high(&[0x11, 0x22, 0x33]);
    host.low(&[0x45]);
    assert_eq!(host.reads::<3>()[1..], [0x11, 0x22]);
    assert_eq!(host.register(0x0040), Some(vec![8]));
    host.low(&[0x40]);
    assert_eq!(host.reads(), [0x33]);
    host.assert_clean();
}

#[test]
fn status() {
    let mut host = lcd();
    assert_eq!(host.read(false), 0x00);
    host.set(Signal::Rst, false);
    assert_eq!(host.read(false), 0x30);
    host.set(Signal::Rst, true);
    assert_eq!(host.read(false), 0x20);
    host.rest = 0;
    host.low(&[0x3F]);
    assert_eq!(host.read(false), 0x80);
    host.select("01");
    assert_eq!(host.read(false), 0x20);
    host.assert_clean();
}

#[test]
fn a_byte_to_a_busy_chip_is_lost() {
    // The host spends 700 ns between one strobe and the next, and 500 ns in a strobe.
    for (rest, shown) in [
        (19_300, "KK"),
        (19_299, "KK"),
        (18_800, "KK"),
        (18_799, "KW"),
    ] {
        let mut host = Host::started(Ks0108::new_128x64().busy_time(Duration::from_micros(20)));
        host.rest = rest;
        host.high(&[0x01, 0x01]);
        host.assert_shows(0, 0, &[shown]);
        match rest {
            19_300 => host.assert_clean(),
            18_799 => host.assert_fault(Rule::Busy),
            _ => host.assert_warned(Rule::Busy),
        }
    }
}

#[test]
fn a_data_read_makes_the_chip_busy() {
    let mut host = lcd();
    host.rest = 0;
    host.reads::<2>();
    host.assert_broke(Rule::Busy);
}

#[test]
fn a_slow_reset_loses_commands_after_the_status_clears() {
    let host = Host::new(Ks0108::new_128x64().slow_reset(Duration::from_millis(40)));
    assert_eq!(host.read(false), 0x30);
    host.wait_ms(30);
    host.low(&[0x3F]);
    assert_eq!(host.read(false), 0x20);
    host.assert_broke(Rule::MissingWait);
    host.wait_ms(10);
    host.low(&[0x3F]);
    assert_eq!(host.read(false), 0x00);
}

#[test]
fn wrong_traffic() {
    let host = Host::new(Ks0108::new_128x64());
    host.low(&[0xB8]);
    host.high(&[0]);
    host.assert_broke(Rule::Undefined);
    host.low(&[0xB0]);
    host.assert_broke(Rule::UnknownOpcode);
    host.select("11");
    host.read(false);
    host.assert_broke(Rule::MultipleRead);
}
