//! Clocks, start-up and the pins beside the picture.

use std::time::Duration;

use embedded_hal::digital::InputPin;
use glcd_sim::{Interface, Rule, Ssd1963};

use crate::host::{Host, RED};

fn start_pll(host: &Host, m: u8, n: u8) {
    host.command(0xE2, &[m, n, 0x54]);
    host.command(0xE0, &[0x01]);
    host.wait_ms(1);
    host.command(0xE0, &[0x03]);
}

/// The Winstar panel's timing from CAN-094, at 100 MHz.
fn winstar(module: Ssd1963) -> Host {
    let host = Host::new(module);
    host.reset();
    start_pll(&host, 0x1D, 0x02);
    host.command(0x01, &[]);
    host.wait_ms(5);
    host.command(0xE6, &[0x03, 0x73, 0x32]);
    host.command(0xB0, &[0x0C, 0x80, 0x02, 0x7F, 0x01, 0xDF, 0x00]);
    host.command(0xB4, &[0x02, 0xF8, 0x00, 0x44, 0x0F, 0x00, 0x00, 0x00]);
    host.command(0xB6, &[0x01, 0xF8, 0x00, 0x13, 0x07, 0x00, 0x00]);
    host.command(0xF0, &[0x00]);
    host.command(0x2C, &RED);
    host.command(0x29, &[]);
    host
}

#[test]
fn start_up_on_both_buses() {
    for interface in [Interface::I8080, Interface::M6800] {
        let host = winstar(Ssd1963::winstar_640x480().interface(interface));
        let readings = host.readings().unwrap();
        assert_eq!(
            (readings.system_clock_hz, readings.pixel_clock_hz / 10_000),
            (100_000_000, 2156)
        );
        assert!((readings.frame_rate_hz - 56.1).abs() < 0.05);
        host.assert_shows(0, 0, &["R?"]);
        host.command(0xA1, &[]);
        assert_eq!(host.reads(), [0x01, 0x57, 0x61, 0x01, 0xFF]);
        host.assert_clean();
        host.read(true);
        host.assert_broke(Rule::ParameterCount);
    }
}

#[test]
fn settings_must_fit_the_glass() {
    winstar(Ssd1963::new(800, 480)).assert_broke(Rule::PanelMismatch);
    winstar(Ssd1963::new(640, 480).glass_bits(24)).assert_broke(Rule::PanelMismatch);
    let host = winstar(Ssd1963::winstar_640x480());
    host.command(0xB6, &[0x01, 0xF1, 0x00, 0x13, 0x07, 0x00, 0x00]);
    host.command(0x29, &[]);
    host.assert_broke(Rule::PanelMismatch);
}

#[test]
fn the_bus_is_slow_until_the_pll_is_selected() {
    let host = Host::new(Ssd1963::new(8, 8));
    let burst = |cycle| {
        let mut bus = host.memory_bus(Duration::from_nanos(cycle));
        host.wait_ms(1);
        (0..2).for_each(|_| bus.write_cycle(false, 0x13).unwrap());
        host.wait_ms(1);
    };
    burst(200);
    host.assert_clean();
    burst(199);
    host.assert_broke(Rule::TooFastBeforePll);
    start_pll(&host, 0x1D, 0x02);
    burst(30);
    host.assert_clean();
    host.reset();
    burst(30);
    host.assert_broke(Rule::TooFastBeforePll);
}

#[test]
fn clock_limits() {
    for (m, n, clean) in [
        (0x20, 2, true),
        (0x23, 2, false),
        (24, 2, false),
        (25, 2, true),
        (79, 7, false),
    ] {
        let host = Host::new(Ssd1963::new(8, 8));
        start_pll(&host, m, n);
        if clean {
            host.assert_clean()
        } else {
            host.assert_broke(Rule::ClockRange)
        }
    }
}

#[test]
fn the_pll_takes_100_microseconds() {
    let host = Host::new(Ssd1963::new(8, 8));
    host.command(0xE2, &[0x1D, 0x02, 0x04]);
    host.command(0xE0, &[0x01]);
    host.command(0xE4, &[]);
    assert_eq!(host.reads(), [0x00]);
    host.command(0xE0, &[0x03]);
    host.assert_broke(Rule::MissingWait);
    host.wait(100_000);
    host.command(0xE4, &[]);
    assert_eq!(host.reads(), [0x04]);
    host.command(0xE2, &[0x1E, 0x02, 0x04]);
    host.assert_broke(Rule::Sequence);
}

#[test]
fn reset_and_sleep_need_5_ms() {
    for opcode in [0x01, 0x10, 0x11] {
        let host = Host::started(Ssd1963::new(8, 8));
        host.command(opcode, &[]);
        host.wait_ms(4);
        host.command(0x13, &[]);
        host.assert_broke(Rule::MissingWait);
    }
}

#[test]
fn a_soft_reset_keeps_only_the_pll() {
    let host = winstar(Ssd1963::winstar_640x480());
    host.command(0x01, &[]);
    assert_eq!(
        [0xE2, 0xE6, 0xF0].map(|opcode| host.register(opcode).is_some()),
        [true, false, false]
    );
    assert_eq!(host.readings().unwrap().system_clock_hz, 100_000_000);
    host.assert_shows(0, 0, &["K"]);
}

#[test]
fn deep_sleep_ends_after_two_reads() {
    let host = Host::started(Ssd1963::new(8, 8));
    host.command(0xE5, &[]);
    for _ in 0..2 {
        host.command(0x13, &[]);
        host.assert_broke(Rule::NotListening);
        host.read(true);
    }
    assert!(!host.is_on());
    host.command(0x29, &[]);
    assert!(host.is_on());
    assert_eq!(host.readings().unwrap().system_clock_hz, 10_000_000);
    host.assert_clean();
}

#[test]
fn the_two_dummy_reads_do_no_harm_to_a_chip_that_is_awake() {
    let host = Host::new(Ssd1963::new(8, 8));
    host.reads::<2>();
    host.assert_clean();
    host.read(true);
    host.assert_warned(Rule::ParameterCount);
}

#[test]
fn sleep_lowers_gpio0_only_if_b8_leaves_it_to_the_chip() {
    for (ordinary, asleep) in [(0, 0), (1, 1)] {
        let host = Host::started(Ssd1963::new(8, 8));
        host.command(0xB8, &[0x01, ordinary]);
        host.command(0xBA, &[0x01]);
        assert_eq!(host.readings().unwrap().gpio, 1);
        host.command(0x10, &[]);
        assert_eq!(host.readings().unwrap().gpio, asleep);
    }
}

#[test]
fn a_module_can_be_mirrored_until_gpio0_is_high() {
    let host = winstar(Ssd1963::winstar_640x480().mirrored_unless_gpio0(true));
    host.assert_shows(639, 0, &["R"]);
    host.command(0xBA, &[0x0F]);
    host.assert_shows(639, 0, &["R"]);
    host.command(0xB8, &[0x07, 0x01]);
    host.assert_shows(0, 0, &["R"]);
}

#[test]
fn a_12_mhz_crystal_overclocks_the_usual_ratio() {
    let host = Host::new(Ssd1963::new(8, 8).reference_hz(12_000_000));
    start_pll(&host, 0x1D, 0x02);
    assert_eq!(host.readings().unwrap().system_clock_hz, 120_000_000);
    host.assert_warned(Rule::ClockRange);
}

#[test]
fn backlight_and_gpio() {
    let host = winstar(Ssd1963::winstar_640x480().enabled_by_gpio0(true));
    host.assert_shows(0, 0, &["K"]);
    host.command(0xB8, &[0x07, 0x01]);
    host.command(0xBA, &[0x0D]);
    host.command(0xBE, &[0x06, 0x80, 0x01, 0, 0, 0]);
    host.assert_shows(0, 0, &["R"]);
    let readings = host.readings().unwrap();
    assert_eq!(
        (
            readings.gpio,
            readings.backlight_duty,
            readings.backlight_hz
        ),
        (0x05, 0x80, 217)
    );
    host.command(0xBE, &[0x06, 0x80, 0x00, 0, 0, 0]);
    assert_eq!(host.readings().unwrap().backlight_duty, 0);
}

#[test]
fn tearing_is_high_for_the_blanking() {
    let host = winstar(Ssd1963::winstar_640x480());
    let mut pin = host.tearing_pin();
    let mut share = || (0..178_227).filter(|_| pin.is_high().unwrap()).count() * 1000 / 178_227;
    // A frame lasts 17.82 ms. Of its 505 lines 25 are blank, and so are 121 of each line's 761 clocks.
    let cases: [(u8, &[u8], usize); 9] = [
        (0x35, &[0], 49),
        (0x35, &[1], 200),
        (0x44, &[0, 240], 524),
        // The line stays in its register until 44 clears it.
        (0x35, &[0], 49),
        (0x35, &[1], 524),
        (0x44, &[0, 0], 49),
        (0x35, &[1], 200),
        (0x44, &[1, 224], 1000),
        (0x34, &[], 0),
    ];
    for (opcode, parameters, thousandths) in cases {
        host.command(opcode, parameters);
        assert_eq!(share(), thousandths, "{opcode:02X} {parameters:?}");
    }
}

#[test]
fn the_scan_line_moves_with_time() {
    let host = winstar(Ssd1963::winstar_640x480());
    let [first, second] = [(); 2].map(|()| {
        // 100 lines of 35.29 µs, with the three strobes.
        host.wait(3_529_000 - 5_100);
        host.command(0x45, &[]);
        let [high, low] = host.reads();
        high << 8 | low
    });
    assert_eq!((second + 505 - first) % 505, 100);
}
