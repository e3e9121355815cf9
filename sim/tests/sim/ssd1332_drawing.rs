use glcd_sim::{Interface, Rule, Ssd1332};

use crate::{
    host::Host,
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
fn backward_corners_misdraw() {
    let host = oled();
    draw(&host, &[0x21, 0, 2, 2, 0, 0x3E, 0, 0]);
    host.assert_broke(Rule::DrawDirection);
    assert_ne!(
        host.glass().crop(0, 0, 3, 3).to_ascii(),
        ["KKR", "KRK", "RKK"]
    );
    draw(&host, &[0x22, 5, 5, 3, 3, 0, 0, 0, 0, 0, 0]);
    host.assert_broke(Rule::DrawDirection);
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
    host.assert_broke(Rule::Undefined);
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

#[test]
fn drawing_takes_time() {
    let cases: [(&[u8], u32, u64); 4] = [
        (&[0x21, 0, 0, 95, 63, 0, 0, 0], 100, 400),
        (&[0x25, 0, 0, 95, 63], 100, 3172),
        (&[0x23, 0, 0, 9, 9, 20, 20], 100, 300),
        (&[0x25, 0, 0, 9, 9], 50, 75),
    ];
    for (command, percent, microseconds) in cases {
        for early in [0, 1] {
            let host = Host::started(Ssd1332::new(Interface::I8080).drawing_time_percent(percent));
            host.low(command);
            // The host spends 1700 ns between one latch and the next.
            host.wait(microseconds * 1000 - 1700 - early);
            host.low(&[0xE3]);
            assert_eq!(host.count(Rule::Busy), early, "{command:02X?}");
        }
    }
}

#[test]
fn pixels_after_drawing_need_a_new_window() {
    let host = oled();
    draw(&host, &[0x25, 9, 9, 9, 9]);
    host.low(&[0x15, 0, 95]);
    host.high(&RED_GREEN);
    host.assert_broke(Rule::Undefined);
    draw(&host, &[0x25, 9, 9, 9, 9]);
    host.low(&[0x15, 0, 95, 0x75, 0, 63]);
    host.high(&RED_GREEN);
    host.assert_shows(0, 0, &["RG"]);
    host.assert_clean();
}
