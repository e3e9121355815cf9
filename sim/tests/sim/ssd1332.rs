use glcd_sim::{Interface, Rule, Ssd1332};

use crate::host::Host;

pub const RED_GREEN: [u8; 4] = [0xF8, 0x00, 0x07, 0xE0];

pub fn oled() -> Host {
    Host::started(Ssd1332::new(Interface::I8080))
}

#[test]
fn the_start_up_of_can_029_on_every_bus() {
    for interface in [Interface::I8080, Interface::M6800, Interface::Spi] {
        let host = Host::new(Ssd1332::new(interface));
        host.low(&[
            0xAE, 0xA8, 0x3F, 0xA1, 0x00, 0xA2, 0x00, 0xA0, 0x30, 0x87, 0x0F, 0x81, 0xFF, 0x82,
            0xFF, 0x83, 0xFF, 0xBB, 0x3F, 0xBC, 0x3F, 0xBD, 0x3F, 0xBE, 0x7F, 0xB0, 0x12, 0xB1,
            0x24, 0xB3, 0xD0, 0xAD, 0x8E, 0xAF,
        ]);
        host.high(&[0xFF]);
        // FF is stored as F79C.
        assert_eq!(
            host.glass().pixel(0, 0),
            [0b1111_0111, 0b1111_0011, 0b1110_0111]
        );
        assert_eq!(host.register(0xB1), Some(vec![0x24]));
        host.assert_clean();
    }
}

/// Checks the remap bytes for turns of 0, 90, 180 and 270 degrees clockwise.
pub fn assert_rotations(oled: fn() -> Host, remaps: [u8; 4]) {
    let turns: [(u32, u32, &[&str]); 4] = [
        (0, 0, &["RG"]),
        (95, 0, &["R", "G"]),
        (94, 63, &["GR"]),
        (0, 62, &["G", "R"]),
    ];
    for (remap, (x, y, picture)) in remaps.into_iter().zip(turns) {
        let host = oled();
        host.low(&[0xA0, remap]);
        host.high(&RED_GREEN);
        host.assert_shows(x, y, picture);
    }
}

#[test]
fn the_four_rotations() {
    assert_rotations(oled, [0x70, 0x73, 0x62, 0x61]);
}

#[test]
fn mirroring_columns_leaves_the_picture_and_reversing_rows_flips_it() {
    let host = oled();
    host.high(&RED_GREEN);
    host.low(&[0xA0, 0x72]);
    host.assert_shows(0, 0, &["RG"]);
    host.low(&[0xA0, 0x60]);
    host.assert_shows(0, 63, &["RG"]);
}

#[test]
fn module_wiring() {
    let host = Host::started(Ssd1332::new(Interface::I8080).bgr(true).upright_remap(0x72));
    host.high(&RED_GREEN);
    host.low(&[0xA0, 0x70]);
    host.high(&RED_GREEN);
    host.assert_shows(0, 0, &["BG"]);
    host.assert_shows(92, 0, &["GB"]);
}

#[test]
fn the_pointer_wraps_inside_the_window() {
    let host = oled();
    host.low(&[0x15, 10, 11, 0x75, 20, 21]);
    host.high(&[RED_GREEN, RED_GREEN].concat());
    host.high(&[0x00, 0x1F]);
    host.assert_shows(10, 20, &["BGK", "RGK", "KKK"]);
    host.assert_clean();
}

#[test]
fn display_modes_and_scrolling() {
    let cases: [(&[u8], u32, &str); 8] = [
        (&[0xA5], 0, "WWW"),
        (&[0xA6], 0, "KKK"),
        (&[0xA7], 0, "CMW"),
        (&[0xA7, 0xA4], 0, "RGK"),
        (&[0xAE], 0, "KKK"),
        (&[0xA1, 3], 61, "RGK"),
        (&[0xA2, 1], 63, "RGK"),
        (&[0xA5, 0xA8, 0x0F], 16, "KKK"),
    ];
    for (commands, y, row) in cases {
        let host = oled();
        host.high(&RED_GREEN);
        host.low(commands);
        host.assert_shows(0, y, &[row]);
        host.assert_clean();
    }
}

#[test]
fn ram_is_read_after_a_dummy() {
    let host = oled();
    host.high(&RED_GREEN);
    host.low(&[0x15, 0, 95]);
    assert_eq!(host.reads::<5>()[1..], RED_GREEN.map(u32::from));
    host.low(&[0xA0, 0x30, 0x15, 0, 95]);
    assert_eq!(host.reads::<3>()[1..], [0xE0, 0x1C]);
    host.assert_clean();
}

#[test]
fn the_last_spi_pixel_can_be_late() {
    let host = Host::started(Ssd1332::new(Interface::Spi).late_last_pixel(true));
    host.high(&RED_GREEN);
    host.assert_shows(0, 0, &["RK"]);
    host.low(&[0xE3]);
    host.assert_shows(0, 0, &["RG"]);
}

#[test]
fn wrong_commands() {
    let flat_table = [&[0xB8][..], &[5; 32]].concat();
    let cases: [(&[u8], Rule); 8] = [
        (&[0x8A], Rule::UnknownOpcode),
        (&[0x15, 0, 96], Rule::AddressRange),
        (&[0x75, 0, 64], Rule::AddressRange),
        (&[0x75, 9, 8], Rule::BadParameter),
        (&[0xB0, 0x1A], Rule::BadParameter),
        (&[0xA0, 0xB0], Rule::BadParameter),
        (&[0xA8, 0x0E], Rule::BadParameter),
        (&flat_table, Rule::BadParameter),
    ];
    for (commands, rule) in cases {
        let host = oled();
        host.low(commands);
        host.assert_broke(rule);
    }
}

#[test]
fn parameters_with_dc_high_become_pixels() {
    let host = oled();
    host.low(&[0x81]);
    host.high(&[0xFF, 0xFF]);
    host.low(&[0xAE]);
    assert!(host.is_on());
    host.assert_broke(Rule::ParameterCount);
    host.assert_shows(0, 0, &["W"]);
    assert_eq!(host.register(0x81), Some(vec![0xAE]));
}

#[test]
fn half_a_pixel_or_command_is_forgiven_only_by_a_reset() {
    let host = oled();
    host.high(&[0xFF]);
    host.low(&[0xE3]);
    host.assert_broke(Rule::PartialWord);
    host.high(&[0xFF]);
    host.reset();
    host.low(&[0x22, 0]);
    host.reset();
    host.low(&[0xA0, 0x70, 0xAF]);
    host.high(&RED_GREEN);
    host.assert_shows(0, 0, &["RG"]);
    host.assert_clean();
}

#[test]
fn dont_care_bits_are_ignored() {
    let host = oled();
    host.low(&[
        0x87, 0xF6, 0xA0, 0x7C, 0xA1, 0xC0, 0xA2, 0xC0, 0xA8, 0xFF, 0xBE, 0xBF, 0x26, 0xE0,
    ]);
    host.low(&[0x21, 0x80, 0xC0, 0x81, 0xC0, 0xC1, 0xC0, 0xFF]);
    host.low(&[0x15, 0x82, 0xDF, 0x75, 0xC0, 0xFF]);
    host.high(&RED_GREEN);
    host.assert_shows(0, 0, &["BBRGK"]);
    assert_eq!(host.segment_currents(), Some([35.0; 3]));
    host.assert_clean();
}

/// SSD_13XX opens a window from (x, y) to (x + 1, y + 1) for each pixel.
#[test]
fn a_window_that_ends_off_screen_still_moves_the_pointer() {
    let host = oled();
    host.low(&[0x15, 95, 96, 0x75, 63, 64]);
    host.high(&RED_GREEN[..2]);
    host.assert_shows(94, 62, &["KK", "KR"]);
    host.assert_warned(Rule::AddressRange);
    host.high(&RED_GREEN[2..]);
    host.assert_shows(94, 62, &["KK", "KR"]);
    host.assert_fault(Rule::AddressRange);

    host.low(&[0x15, 0, 0, 0x75, 62, 64]);
    host.high(&RED_GREEN);
    host.assert_shows(0, 62, &["R", "G"]);
}

#[test]
fn vcc_comes_between_the_reset_and_display_on() {
    let board = || {
        let host = Host::new(Ssd1332::new(Interface::Spi));
        host.switch_vcc(false);
        host
    };
    let host = board();
    host.reset();
    host.switch_vcc(true);
    host.low(&[0xAF, 0xAE]);
    host.switch_vcc(false);
    host.assert_clean();

    host.low(&[0xA5, 0xAF]);
    host.assert_fault(Rule::Sequence);
    host.assert_shows(0, 0, &["K"]);
    host.switch_vcc(true);
    host.assert_shows(0, 0, &["W"]);
    host.switch_vcc(false);
    host.assert_warned(Rule::Sequence);

    let host = board();
    host.switch_vcc(true);
    host.reset();
    host.assert_warned(Rule::Sequence);
}
