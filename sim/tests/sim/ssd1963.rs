//! Pixels, windows and the picture.

use glcd_sim::{Rule, Ssd1963};

use crate::host::{BLUE, GREEN, Host, RED};

impl Host {
    pub fn command(&self, opcode: u8, parameters: &[u8]) {
        self.low(&[opcode]);
        self.high(parameters);
    }

    fn window(&self, [left, right]: [u8; 2], [top, bottom]: [u8; 2]) {
        self.command(0x2A, &[0, left, 0, right]);
        self.command(0x2B, &[0, top, 0, bottom]);
    }
}

fn tft() -> Host {
    Host::started(Ssd1963::new(4, 3))
}

#[test]
fn all_seven_formats_write_and_read() {
    // The colours 9C 6A F0 and 08 D4 31, of which narrower formats keep the top bits.
    let (exact, six_bits) = (
        [[0x9C, 0x6A, 0xF0], [0x08, 0xD4, 0x31]],
        [[0x9E, 0x69, 0xF3], [0x08, 0xD7, 0x30]],
    );
    let formats: [(u8, &[u32], _); 7] = [
        (0, &[0x9C, 0x6A, 0xF0, 0x08, 0xD4, 0x31], exact),
        (1, &[0x9C6, 0xAF0, 0x08D, 0x431], exact),
        (2, &[0x9C6A, 0xF008, 0xD431], exact),
        (
            3,
            &[0x9B5E, 0x0EA6],
            [[0x9C, 0x69, 0xF7], [0x08, 0xD7, 0x31]],
        ),
        (4, &[0x276BC, 0x02D4C], six_bits),
        (5, &[0x9C_6AF0, 0x08_D431], exact),
        (6, &[0o473, 0o274, 0o026, 0o514], six_bits),
    ];
    for (format, words, colors) in formats {
        let host = tft();
        host.command(0xF0, &[format]);
        host.command(0x2C, &[]);
        words.iter().for_each(|&word| host.write(true, word));
        assert_eq!(host.glass().pixels()[..2], colors, "format {format}");
        host.command(0x2E, &[]);
        assert_eq!(
            words.iter().map(|_| host.read(true)).collect::<Vec<_>>(),
            words
        );
        host.assert_clean();
    }
}

#[test]
fn an_odd_packed_pixel_is_padded() {
    let host = tft();
    host.command(0xF0, &[2]);
    host.window([1, 1], [1, 1]);
    host.command(0x2C, &[]);
    host.write(true, 0xFF00);
    host.write(true, 0xFF00);
    host.command(0x2E, &[]);
    assert_eq!(host.reads(), [0xFF00, 0xFF00]);
    host.assert_shows(0, 1, &["KMK"]);
    host.assert_clean();
}

#[test]
fn eighteen_bit_glass_shows_the_top_six_bits() {
    let host = Host::started(Ssd1963::new(4, 3).glass_bits(18));
    host.command(0x2C, &[0xFC, 0x03, 0x83]);
    assert_eq!(host.glass().pixel(0, 0), [0xFF, 0x00, 0x82]);
}

#[test]
fn both_ways_to_rotate() {
    // A 2 x 2 square at the logical origin: red, green, then blue below the red.
    let turns = [
        ([0x22, 0x60], [2, 3], [0, 1], ["KKBR", "KKKG", "KKKK"]),
        ([0x03, 0xC0], [2, 3], [1, 2], ["KKKK", "KKKB", "KKGR"]),
        ([0x21, 0xA0], [0, 1], [1, 2], ["KKKK", "GKKK", "RBKK"]),
    ];
    for ([flipping, counting], columns, pages, picture) in turns {
        for (mode, columns, pages) in [(flipping, [0, 1], [0, 1]), (counting, columns, pages)] {
            let host = tft();
            host.command(0x36, &[mode]);
            host.window(columns, pages);
            host.command(0x2C, &[RED, GREEN].concat());
            host.command(0x3C, &BLUE);
            host.assert_shows(0, 0, &picture);
            host.assert_clean();
        }
    }
}

#[test]
fn module_wiring_is_undone_by_the_address_mode() {
    let host = Host::started(Ssd1963::new(4, 3).mirror_x(true).mirror_y(true).bgr(true));
    host.command(0x2C, &RED);
    host.command(0x36, &[0x00]);
    host.assert_shows(3, 2, &["B"]);
    host.command(0x36, &[0x0B]);
    host.assert_shows(0, 0, &["R"]);
    host.command(0x0B, &[]);
    assert_eq!(host.reads(), [0x08]);
}

#[test]
fn scrolling_moves_the_band_between_the_fixed_rows() {
    let host = Host::started(Ssd1963::new(1, 5));
    host.command(0x2C, &[[255; 3], RED, GREEN, BLUE, [255, 255, 0]].concat());
    host.command(0x33, &[0, 1, 0, 3, 0, 1]);
    host.command(0x37, &[0, 2]);
    host.assert_shows(0, 0, &["W", "G", "B", "R", "Y"]);
    host.command(0x13, &[]);
    host.assert_shows(0, 0, &["W", "R", "G", "B", "Y"]);
    host.assert_clean();
    host.command(0x37, &[0, 4]);
    host.assert_broke(Rule::BadParameter);
    host.command(0x33, &[0, 1, 0, 3, 0, 2]);
    host.assert_broke(Rule::BadParameter);
}

#[test]
fn modes_change_the_glass_and_keep_the_memory() {
    for (enter, leave, shown) in [
        (0x21, 0x20, [0x7F, 0x80, 0xFF]),
        (0x39, 0x38, RED),
        (0x28, 0x29, [0; 3]),
        (0x10, 0x11, [0; 3]),
    ] {
        let host = tft();
        host.command(0x2C, &[0x80, 0x7F, 0x00]);
        for (opcode, shown) in [(enter, shown), (leave, [0x80, 0x7F, 0x00])] {
            host.command(opcode, &[]);
            host.wait_ms(5);
            assert_eq!(host.glass().pixel(0, 0), shown, "{opcode:02X}");
        }
        host.assert_clean();
    }
}

#[test]
fn pixels_beyond_the_window_are_dropped() {
    let host = tft();
    host.window([0, 0], [0, 0]);
    host.command(0x2C, &[RED, GREEN].concat());
    host.assert_shows(0, 0, &["RK", "KK"]);
    host.assert_warned(Rule::WindowOverrun);
    host.high(&BLUE);
    host.assert_fault(Rule::WindowOverrun);
}

#[test]
fn a_window_off_the_panel_is_a_fault_once_it_loses_a_pixel() {
    let host = tft();
    host.window([3, 4], [0, 1]);
    host.command(0x2C, &RED);
    host.assert_warned(Rule::AddressRange);
    host.high(&[GREEN, BLUE].concat());
    host.assert_fault(Rule::AddressRange);
    host.assert_shows(2, 0, &["KR", "KB"]);
}

/// Five rows: white, red, green, blue and yellow.
fn stripes(module: Ssd1963, commands: &[(u8, &[u8])]) -> String {
    let host = Host::started(module);
    host.command(0x2C, &[[255; 3], RED, GREEN, BLUE, [255, 255, 0]].concat());
    commands
        .iter()
        .for_each(|(opcode, parameters)| host.command(*opcode, parameters));
    host.assert_clean();
    host.glass().to_ascii().concat()
}

#[test]
fn the_vertical_flip_acts_on_the_row_that_the_scroll_picked() {
    let scrolled = |module, mode, start| stripes(module, &[(0x36, &[mode]), (0x37, &[0, start])]);
    let plain = || Ssd1963::new(1, 5);
    // Up by one row, which on a picture that is upside down is "WYBGR". MMBasic counts down for that,
    // and MCUFRIEND_kbv sets bit 4 and counts up.
    assert_eq!(scrolled(plain(), 0x00, 1), "RGBYW");
    assert_eq!(scrolled(plain(), 0x03, 4), "WYBGR");
    assert_eq!(scrolled(plain(), 0x13, 1), "WYBGR");
    // The same holds where the flip only undoes the wiring.
    assert_eq!(scrolled(plain().mirror_y(true), 0x01, 4), "RGBYW");
    // Under the flip, the top fixed area holds the last rows of memory.
    let fixed = [
        (0x36, &[0x01][..]),
        (0x33, &[0, 2, 0, 3, 0, 0]),
        (0x37, &[0, 3]),
    ];
    assert_eq!(stripes(plain(), &fixed), "YBRWG");
}

#[test]
fn partial_mode_blanks_the_other_rows() {
    let partial = |mode, first, last, leave| {
        let commands = [
            (0x36, &[mode][..]),
            (0x30, &[0, first, 0, last]),
            (0x12, &[]),
            (leave, &[]),
        ];
        stripes(Ssd1963::new(1, 5), &commands)
    };
    assert_eq!(partial(0x00, 1, 2, 0x00), "KRGKK");
    assert_eq!(partial(0x10, 1, 2, 0x00), "KKGBK");
    assert_eq!(partial(0x00, 4, 1, 0x00), "WRKKY");
    assert_eq!(partial(0x00, 1, 2, 0x13), "WRGBY");
}

#[test]
fn wrong_commands() {
    let cases: [(u8, &[u8], Rule); 10] = [
        (0x3A, &[0x60], Rule::UnknownOpcode),
        (0x36, &[], Rule::ParameterCount),
        (0xB6, &[0; 8], Rule::ParameterCount),
        (0x29, &[0], Rule::ParameterCount),
        (0x2A, &[0, 0, 0, 4], Rule::AddressRange),
        (0x2B, &[0, 2, 0, 1], Rule::BadParameter),
        (0xF0, &[7], Rule::BadParameter),
        (0x44, &[0, 1], Rule::BadParameter),
        (0x2C, &[0xFF, 0xFF], Rule::PartialWord),
        (0x3C, &[], Rule::Undefined),
    ];
    for (opcode, parameters, rule) in cases {
        let host = tft();
        host.command(opcode, parameters);
        host.command(0x13, &[]);
        host.assert_broke(rule);
    }
}

#[test]
fn a_reset_forgives_a_half_sent_command() {
    for opcode in [0x2A, 0x2C, 0x01] {
        let host = tft();
        host.command(opcode, &[0][..usize::from(opcode != 0x01)]);
        host.reset();
        host.command(0x0A, &[]);
        assert_eq!(host.reads(), [0x08]);
        host.assert_clean();
    }
}
