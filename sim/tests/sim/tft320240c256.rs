use glcd_sim::{Rule, Signal, Tft320240c256};

use crate::host::Host;

fn tft() -> Host {
    Host::started(Tft320240c256::new())
}

#[test]
fn the_articles_address_and_colours() {
    let host = tft();
    host.low(&[0x01, 0x2C, 0xC8]);
    host.high(&[0xE0, 0x1C, 0x03, 0xFF, 0b1010_1010]);
    host.assert_shows(299, 200, &["KRGBW?K"]);
    assert_eq!(
        host.glass().pixel(304, 200),
        [0b1011_0110, 0b0100_1001, 0b1010_1010]
    );
    host.assert_clean();
}

#[test]
fn nothing_follows_the_end_of_a_row() {
    let host = tft();
    host.low(&[0x01, 0x3F, 0]);
    host.high(&[0xFF]);
    host.assert_clean();
    host.high(&[0xFF]);
    host.assert_broke(Rule::WindowOverrun);
    host.assert_shows(0, 0, &["K", "K"]);
}

#[test]
fn wrong_addresses() {
    let cases: [(&[u8], Rule); 5] = [
        (&[], Rule::Undefined),
        (&[0, 0], Rule::PartialAddress),
        (&[0; 6], Rule::RepeatedAddress),
        (&[0x01, 0x40, 0], Rule::AddressRange),
        (&[0, 0, 240], Rule::AddressRange),
    ];
    for (address, rule) in cases {
        let host = Host::new(Tft320240c256::new());
        host.low(address);
        host.high(&[0xFF]);
        host.assert_broke(rule);
    }
}

#[test]
fn a_reset_clears_half_an_address() {
    let host = tft();
    host.low(&[0x01]);
    host.reset();
    host.low(&[0, 5, 6]);
    host.high(&[0xE0]);
    host.assert_shows(5, 6, &["R"]);
    host.assert_clean();
}

#[test]
fn a_held_select_needs_the_option() {
    for allowed in [false, true] {
        let mut host = Host::started(Tft320240c256::new().allow_held_select(allowed));
        host.pulse_select = false;
        host.set(Signal::Cs(0), false);
        host.low(&[0, 0, 0]);
        assert_eq!(host.count(Rule::HeldSelect), if allowed { 0 } else { 2 });
    }
}

#[test]
fn reads_are_undocumented() {
    let host = tft();
    host.read(true);
    host.assert_broke(Rule::Undefined);
}
