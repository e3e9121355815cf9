//! Windows, formats and the picture.

use glcd_sim::{Ls020, Rule};

use crate::host::{BLUE, Host, RED};

impl Host {
    pub fn words(&self, words: &str) {
        for word in words.split_whitespace() {
            self.high(&u16::from_str_radix(word, 16).unwrap().to_be_bytes());
        }
    }
}

fn lcd() -> Host {
    Host::started(Ls020::new())
}

#[test]
fn a_window_in_every_rotation_by_both_methods() {
    // The rectangle (10, 20) to (12, 21).
    let turns: [(_, _, _, &[&str]); 4] = [
        (
            "EF90 0100 0500 080A 090C 0A14 0B15 060A 0714",
            "EF80 1800 120A 150C 1314 1615",
            (10, 20),
            &["RGB", "WKK"],
        ),
        (
            "EF90 0180 0504 086F 096E 0A0A 0B0C 066F 070A",
            "EF08 1805 126F 156E 130A 160C",
            (110, 10),
            &["WR", "KG", "KB"],
        ),
        (
            "EF90 01C0 0500 0879 0977 0A9B 0B9A 0679 079B",
            "EF80 1803 1279 1577 139B 169A",
            (119, 154),
            &["KKW", "BGR"],
        ),
        (
            "EF90 0140 0504 0814 0915 0AA5 0BA3 0614 07A5",
            "EF80 1806 1214 1515 13A5 16A3",
            (20, 163),
            &["BK", "GK", "RW"],
        ),
    ];
    for (method_a, method_b, (x, y), picture) in turns {
        for words in [method_a, method_b] {
            let host = lcd();
            host.words(words);
            host.low(&[0xF8, 0x00, 0x07, 0xE0, 0x00, 0x1F, 0xFF, 0xFF]);
            host.assert_shows(x, y, picture);
            host.assert_clean();
        }
    }
}

#[test]
fn the_cursor_returns_to_the_start() {
    let host = lcd();
    host.words("EF90 0801 0902 0A00 0B00 E800");
    host.low(&[0xE0, 0x1C, 0x03]);
    host.assert_shows(0, 0, &["KBGK", "KKKK"]);
    host.assert_clean();
}

#[test]
fn pixel_formats() {
    let formats: [(&str, &[u8], _); 7] = [
        ("E800", &[0xE0], RED),
        ("E840", &[0x07], RED),
        ("E840", &[0xC0], BLUE),
        ("E800 E80F", &[0xF8, 0x00], RED),
        ("E808", &[0x00, 0xF8], RED),
        ("E84C", &[0xF8, 0x00], BLUE),
        ("E830", &[0xFC, 0x03, 0x00], RED),
    ];
    for (words, bytes, color) in formats {
        let host = lcd();
        host.words(words);
        host.low(bytes);
        assert_eq!(host.glass().pixel(0, 0), color, "{words}");
        host.assert_clean();
    }
}

#[test]
fn blanking_inversion_and_scrolling() {
    let cases = [
        ("0040", 0, "KK"),
        ("0080", 0, "WW"),
        ("0080 2410 0000", 0, "RK"),
        ("EFB0 4903 EF90 0000", 0, "CW"),
        ("1101", 175, "RK"),
        ("0F00 100A 1102", 8, "RK"),
    ];
    for (words, y, row) in cases {
        let host = lcd();
        host.low(&[0xF8, 0x00]);
        host.words(words);
        host.assert_shows(0, y, &[row]);
        host.assert_clean();
    }
}

#[test]
fn contrast_is_observable() {
    let host = lcd();
    host.words("EF90 2433 0000");
    assert_eq!(host.register(0x9024), Some(vec![0x33]));
}

#[test]
fn wrong_words() {
    let cases = [
        ("09AF", Rule::AddressRange),
        ("0805 0906 0600", Rule::AddressRange),
        ("0180 0883 0900", Rule::Undefined),
        ("0805 0904", Rule::BadParameter),
        ("0020", Rule::BadParameter),
        ("EFB0 0805", Rule::UnknownOpcode),
        ("0800 EF80 1200", Rule::Undefined),
        ("7F1F", Rule::Sequence),
    ];
    for (words, rule) in cases {
        let host = lcd();
        host.words(words);
        host.low(&[0, 0]);
        host.assert_broke(rule);
    }
}

#[test]
fn half_words() {
    let host = lcd();
    host.high(&[0xEF]);
    host.low(&[0x00]);
    host.assert_broke(Rule::PartialWord);
    host.words("EF90");
    host.assert_broke(Rule::PartialWord);
}
