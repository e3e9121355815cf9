//! What sets the SSD1331 apart from the SSD1332, whose tests cover what they share.

use embedded_hal::spi::{MODE_0, SpiDevice};
use glcd_sim::{Interface, Rule, Signal, Ssd1331};

use crate::{
    host::Host,
    ssd1332::{RED_GREEN, assert_rotations},
};

fn oled() -> Host {
    Host::started(Ssd1331::new(Interface::I8080))
}

/// The values that Adafruit's library sends.
const START_UP: [u8; 37] = [
    0xAE, 0xA0, 0x72, 0xA1, 0x00, 0xA2, 0x00, 0xA4, 0xA8, 0x3F, 0xAD, 0x8E, 0xB0, 0x0B, 0xB1, 0x31,
    0xB3, 0xF0, 0x8A, 0x64, 0x8B, 0x78, 0x8C, 0x64, 0xBB, 0x3A, 0xBE, 0x3E, 0x87, 0x06, 0x81, 0x91,
    0x82, 0x50, 0x83, 0x7D, 0xAF,
];

#[test]
fn a_usual_start_up_on_every_bus() {
    for interface in [Interface::I8080, Interface::M6800, Interface::Spi] {
        let host = Host::new(Ssd1331::new(interface));
        host.reset();
        host.low(&START_UP);
        host.high(&RED_GREEN);
        host.assert_shows(0, 0, &["RG"]);
        host.assert_clean();
    }
}

#[test]
fn the_start_up_of_an_ssd1332_is_undefined_mirrored_and_too_bright() {
    let host = Host::new(Ssd1331::new(Interface::Spi));
    host.low(&[
        0xAE, 0xA8, 0x3F, 0xA1, 0x00, 0xA2, 0x00, 0xA0, 0x70, 0x87, 0x0F, 0x81, 0x80, 0x82, 0x80,
        0x83, 0x80, 0xBB, 0x3F, 0xBC, 0x3F, 0xBD, 0x3F, 0xBE, 0x3F, 0xB0, 0x12, 0xB1, 0x24, 0xB3,
        0xD0, 0xAD, 0x8E, 0xB9, 0xA4, 0x26, 0x01, 0xAF,
    ]);
    host.high(&RED_GREEN);
    host.assert_shows(94, 0, &["GR"]);
    let groups = host.violations_by_message().into_iter();
    let found: Vec<_> = groups
        .map(|(first, count)| format!("{count} {}: {}", first.severity, first.message))
        .collect();
    assert_eq!(
        found,
        [
            "1 warning: command 0xBB had [3F], needs an even value up to 3E",
            "2 fault: 0x3F is not an SSD1331 command",
            "1 warning: command 0xBE had [3F], needs an even value up to 3E",
            "1 warning: command 0xB0 had [12], needs 0B or 1A",
        ]
    );
    assert_eq!(host.segment_currents(), Some([80.0; 3]));
    host.low(&START_UP);
    assert_eq!(
        host.segment_currents().unwrap().map(f64::round),
        [40.0, 22.0, 34.0]
    );
}

#[test]
fn the_four_rotations() {
    assert_rotations(oled, [0x72, 0x71, 0x60, 0x63]);
}

#[test]
fn remap_bit_2_undoes_bgr_glass() {
    for (bgr, remap, shown) in [(false, 0x76, "BG"), (true, 0x72, "BG"), (true, 0x76, "RG")] {
        let host = Host::started(Ssd1331::new(Interface::Spi).bgr(bgr));
        host.low(&[0xA0, remap]);
        host.high(&RED_GREEN);
        host.assert_shows(0, 0, &[shown]);
    }
}

/// The RAM row that each line shows, on glass whose line n is on pin COMn.
fn rows_on_pins(commands: &[u8]) -> Vec<Option<u8>> {
    let host = Host::started(Ssd1331::new(Interface::I8080).upright_remap(0x40));
    host.low(&[0x15, 0, 0]);
    (0..64_u16).for_each(|row| host.high(&(row << 5 | 0x1F).to_be_bytes()));
    host.low(commands);
    let glass = host.glass();
    let row = |[_, green, blue]: [u8; 3]| (blue != 0).then_some(green >> 2);
    (0..64).map(|pin| row(glass.pixel(0, pin))).collect()
}

#[test]
fn com_outputs_follow_table_12() {
    // The rows on COM1 and COM58, for bits 5 to 3 from 000 to 111.
    let cases = [
        [1, 58],
        [33, 26],
        [62, 5],
        [30, 37],
        [2, 53],
        [3, 52],
        [61, 10],
        [60, 11],
    ];
    for (bits, expected) in (0..).zip(cases) {
        let rows = rows_on_pins(&[0xA0, 0x40 | bits << 3]);
        assert_eq!([rows[1], rows[58]], expected.map(Some), "{bits:03b}");
    }
}

#[test]
fn multiplex_offset_and_start_line_follow_tables_13_and_14() {
    let rows = rows_on_pins(&[0xA8, 55, 0xA2, 8]);
    assert_eq!(
        [rows[0], rows[47], rows[48], rows[56]],
        [Some(8), Some(55), None, Some(0)]
    );
    let rows = rows_on_pins(&[0xA0, 0x50, 0xA8, 47, 0xA2, 8, 0xA1, 16]);
    assert_eq!(
        [rows[7], rows[8], rows[55], rows[56]],
        [None, Some(63), Some(16), None]
    );
}

#[test]
fn all_three_depths_write_and_read() {
    // Figure 11 stores 100 011 10 as 10011 011000 10111, and table 9 gives the other two forms of that.
    let depths: [(u8, &[u8]); 3] = [
        (0x32, &[0x8E]),
        (0x72, &[0x9B, 0x17]),
        (0xB2, &[0x26, 0x18, 0x2E]),
    ];
    for (remap, bytes) in depths {
        let host = oled();
        host.low(&[0xA0, remap]);
        host.high(bytes);
        let [red, green, blue] = host.glass().pixel(0, 0);
        assert_eq!(
            [red >> 3, green >> 2, blue >> 3],
            [0b10011, 0b01_1000, 0b10111]
        );
        host.low(&[0x15, 0, 95]);
        host.read(true);
        assert!(bytes.iter().all(|&byte| host.read(true) == u32::from(byte)));
        host.assert_clean();
    }
}

#[test]
fn lines_run_in_any_direction() {
    let host = oled();
    host.low(&[0x21, 0, 2, 2, 0, 0x3E, 0, 0, 0x21, 5, 2, 3, 0, 0, 0x3F, 0]);
    host.assert_shows(0, 0, &["KKRGKK", "KRKKGK", "RKKKKG"]);
    host.assert_clean();
}

#[test]
fn the_lock_keeps_out_commands_and_pixels() {
    let host = oled();
    host.low(&[0xFD, 0x16, 0xAE]);
    host.high(&[0xFF, 0xFF]);
    host.assert_fault(Rule::NotListening);
    host.low(&[0xFD, 0x12]);
    host.high(&RED_GREEN);
    host.assert_shows(0, 0, &["RG"]);
    host.assert_clean();
}

#[test]
fn dim_mode_and_the_datasheets_scrolling_example() {
    let host = oled();
    host.low(&[0xAE, 0xAB, 0x00, 0x20, 0x20, 0x20, 0x10, 0xAC]);
    assert!(host.is_on());
    host.low(&[0x27, 0x01, 0x28, 0x18, 0x00, 0x00, 0x2F, 0x2E]);
    host.assert_clean();
}

#[test]
fn commands_outside_the_datasheet() {
    let warnings: [(&[u8], Rule); 7] = [
        (&[0x8B, 0x75, 0x8C, 0x80], Rule::Sequence),
        (&[0x8A, 0x80, 0xE3], Rule::Sequence),
        (&[0x2F, 0x27, 1, 0, 64, 0, 0], Rule::Sequence),
        (&[0xAD, 0x8F], Rule::BadParameter),
        (&[0x87, 0x10], Rule::BadParameter),
        (&[0xB1, 0x30], Rule::BadParameter),
        (&[0xAB, 0, 0, 0, 0, 0x20], Rule::BadParameter),
    ];
    for (commands, rule) in warnings {
        let host = oled();
        host.low(commands);
        host.assert_warned(rule);
    }
    for commands in [&[0xA0, 0xF2][..], &[0x27, 1, 1, 64, 0, 0]] {
        let host = oled();
        host.low(commands);
        host.assert_fault(Rule::BadParameter);
    }
    let host = oled();
    host.reset();
    host.low(&[0xAF]);
    host.assert_warned(Rule::Sequence);
}

#[test]
fn spi_beyond_the_datasheet_is_a_warning_as_far_as_hobby_drivers_go() {
    for (megahertz, clean, faults) in [
        (6, true, false),
        (8, false, false),
        (30, false, false),
        (40, false, true),
    ] {
        let host = Host::started(Ssd1331::new(Interface::Spi));
        host.spi(megahertz * 1_000_000, MODE_0)
            .write(&[0xE3; 2])
            .unwrap();
        assert_eq!(host.violations().is_empty(), clean, "{megahertz} MHz");
        assert_eq!(!host.faults().is_empty(), faults, "{megahertz} MHz");
    }
}

#[test]
fn a_reset_takes_three_microseconds() {
    for (length, count) in [(3000, 0), (2999, 1)] {
        let host = oled();
        host.set(Signal::Rst, false);
        host.wait(length);
        host.set(Signal::Rst, true);
        assert_eq!(host.count(Rule::ResetPulse), count);
    }
}
