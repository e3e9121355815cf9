use std::time::Duration;

use glcd_sim::{Interface, Rule, Ssd1332};

use crate::{
    host::{Host, RED},
    ssd1332::{RED_GREEN, oled},
};

fn draw(host: &Host, command: &[u8]) {
    host.low(command);
    host.wait_ms(7);
}

#[test]
fn rectangles_are_hollow_until_fill_is_on() {
    let host = oled();
    draw(&host, &[0x22, 0, 0, 2, 2, 0x3E, 0x3F, 0x3E, 0x3E, 0, 0]);
    draw(
        &host,
        &[0x26, 0x01, 0x22, 4, 0, 6, 2, 0, 0x3F, 0, 0, 0, 0x3E],
    );
    host.assert_shows(0, 0, &["WWWKGGG", "WKWKGBG", "WWWKGGG"]);
    draw(&host, &[0x25, 2, 1, 4, 2]);
    host.assert_shows(0, 0, &["WWWKGGG", "WKKKKBG", "WWKKKGG"]);
    host.assert_clean();
}

#[test]
fn a_line_that_rises_is_drawn_by_mirroring() {
    let host = oled();
    draw(&host, &[0x21, 0, 0, 2, 2, 0x3E, 0, 0]);
    draw(&host, &[0xA0, 0x72, 0x21, 95 - 5, 0, 95 - 3, 2, 0, 0x3F, 0]);
    host.assert_shows(0, 0, &["RKKKKG", "KRKKGK", "KKRGKK"]);
    host.assert_clean();
}

#[test]
fn a_backward_line_is_a_warning_and_a_backward_area_a_fault() {
    let host = oled();
    draw(&host, &[0x21, 0, 2, 2, 0, 0x3E, 0, 0]);
    host.assert_warned(Rule::DrawDirection);
    host.assert_shows(0, 0, &["KKR", "KRK", "RKK"]);
    draw(&host, &[0x22, 5, 5, 3, 3, 0, 0, 0, 0, 0, 0]);
    host.assert_fault(Rule::DrawDirection);
}

#[test]
fn drawing_off_screen_is_clipped() {
    let host = oled();
    draw(&host, &[0x21, 94, 0, 127, 0, 0x3E, 0, 0]);
    host.assert_warned(Rule::AddressRange);
    host.assert_shows(93, 0, &["KRR"]);
    host.assert_shows(0, 0, &["K", "K"]);
}

#[test]
fn the_datasheets_copy_overlaps_and_is_intact() {
    let host = oled();
    draw(
        &host,
        &[0x26, 0x01, 0x22, 0, 0, 5, 5, 0x3E, 0, 0, 0, 0x3F, 0],
    );
    draw(&host, &[0x23, 0, 0, 5, 5, 3, 3]);
    #[rustfmt::skip]
    host.assert_shows(0, 0, &[
        "RRRRRRKKK",
        "RGGGGRKKK",
        "RGGGGRKKK",
        "RGGRRRRRR",
        "RGGRGGGGR",
        "RRRRGGGGR",
        "KKKRGGGGR",
        "KKKRGGGGR",
        "KKKRRRRRR",
    ]);
    host.assert_clean();
}

#[test]
fn copy() {
    let host = oled();
    host.high(&RED_GREEN);
    draw(&host, &[0x23, 0, 0, 1, 0, 1, 1]);
    draw(&host, &[0x26, 0x10, 0x23, 0, 0, 1, 0, 0, 2]);
    host.assert_shows(0, 0, &["RGK", "KRG", "CMK"]);
    host.assert_clean();
    draw(&host, &[0x23, 0, 0, 1, 0, 1, 0]);
    host.assert_warned(Rule::Undefined);
    host.assert_shows(0, 0, &["RCM"]);
    draw(&host, &[0x23, 0, 0, 1, 0, 95, 0]);
    host.assert_broke(Rule::AddressRange);
}

#[test]
fn dimming_quarters_the_upper_levels_once() {
    let host = oled();
    // Levels 62, 15 and 16 become 15, 15 and 4; red and blue keep five bits of that.
    draw(&host, &[0x21, 0, 0, 0, 0, 62, 15, 16]);
    for _ in 0..2 {
        draw(&host, &[0x24, 0, 0, 95, 63]);
        let [red, green, blue] = host.glass().pixel(0, 0);
        assert_eq!([red >> 3, green >> 2, blue >> 3], [7, 15, 2]);
    }
}

/// CAN-029 plots each pixel as a line, and never waits.
#[test]
fn single_pixels_need_no_wait() {
    let host = oled();
    let mut bus = host.memory_bus(Duration::from_nanos(300));
    for x in 0..3 {
        for byte in [0x21, x, 0, x, 0, 0x3E, 0, 0] {
            bus.write_cycle(false, byte).unwrap();
        }
    }
    host.assert_shows(0, 0, &["RRRK"]);
    host.assert_clean();
}

#[test]
fn an_early_byte_is_a_warning_and_leaves_the_glass_alone() {
    // A full screen is reported to need 2 ms.
    for (percent, microseconds, early) in [
        (100, 2000, false),
        (100, 1990, true),
        (50, 1000, false),
        (0, 0, false),
    ] {
        let host = Host::started(Ssd1332::new(Interface::I8080).drawing_time_percent(percent));
        host.low(&[0x26, 0x01, 0x22, 0, 0, 95, 63, 0x3E, 0, 0, 0x3E, 0, 0]);
        host.wait(microseconds * 1000);
        host.low(&[0xE3]);
        assert_eq!(host.count(Rule::Busy), u64::from(early));
        assert!(host.glass().pixels().iter().all(|&pixel| pixel == RED));
        host.assert_no_faults();
    }
}

#[test]
fn pixels_after_drawing_need_a_new_window() {
    let host = oled();
    draw(&host, &[0x25, 9, 9, 9, 9]);
    host.low(&[0x15, 0, 95]);
    host.high(&RED_GREEN);
    host.assert_warned(Rule::Undefined);
    host.assert_shows(0, 0, &["RG"]);
    draw(&host, &[0x25, 9, 9, 9, 9]);
    host.low(&[0x15, 0, 95, 0x75, 0, 63]);
    host.high(&RED_GREEN);
    host.assert_shows(0, 0, &["RG"]);
    host.assert_clean();
}
