//! Each preset against the values of its source.

use glcd_sim::Ssd1963 as Module;
use ssd1963::format::Lines16;
use ssd1963::{Panel, Rotation};

use crate::bench::Bench;
use crate::wire::Wired;

fn hex(text: &str) -> Vec<u8> {
    text.split_whitespace()
        .map(|byte| u8::from_str_radix(byte, 16).unwrap())
        .collect()
}

/// `registers` is the parameters of E2, E6, B0, B4, B6, 36, and B8 and BA if they are sent.
/// `clocks` is the system clock in MHz, the source's pixel clock in kHz, and its frame rate in mHz.
#[track_caller]
fn check(panel: Panel, module: Module, registers: &str, clocks: (u32, u32, u32)) {
    let bench = Bench {
        panel,
        ..Bench::with_module(Wired::Mapped, Rotation::Deg0, module)
    };
    bench.builder(Lines16).init(&mut bench.sim.delay()).unwrap();
    bench.sim.assert_clean();
    assert!(bench.sim.is_on());

    let sent =
        [0xE2, 0xE6, 0xB0, 0xB4, 0xB6, 0x36, 0xB8, 0xBA].map(|opcode| bench.sim.register(opcode));
    assert_eq!(
        Vec::from_iter(sent.into_iter().flatten()),
        Vec::from_iter(registers.split('/').map(hex))
    );

    let readings = bench.readings();
    assert_eq!(readings.system_clock_hz, panel.system_clock_hz().into());
    assert_eq!(readings.pixel_clock_hz, panel.pixel_clock_hz().into());
    assert_eq!(panel.system_clock_hz() / 1_000_000, clocks.0);
    assert!(
        panel.pixel_clock_hz().abs_diff(clocks.1 * 1_000) <= 5_000,
        "{readings:?}"
    );
    assert!(
        (readings.frame_rate_hz * 1e3 - f64::from(clocks.2)).abs() <= 50.0,
        "{readings:?}"
    );
}

fn module(width: u16, height: u16, bits: u8) -> Module {
    Module::new(width, height).glass_bits(bits)
}

#[test]
fn winstar_modules() {
    check(
        Panel::WINSTAR_640X480,
        Module::winstar_640x480(),
        "1D 02 54 / 03 73 32 / 0C 80 02 7F 01 DF 00 / 02 F8 00 44 0F 00 00 00 / 01 F8 00 13 07 00 00 / 00",
        (100, 21_560, 56_100),
    );
    check(
        Panel::WINSTAR_320X240,
        module(320, 240, 18),
        "1D 02 54 / 01 40 FF / 0C 00 01 3F 00 EF 00 / 01 B8 00 44 07 00 00 00 / 01 08 00 13 07 00 00 / 02",
        (100, 7_840, 67_100),
    );
}

#[test]
fn modules_named_after_their_glass() {
    check(
        Panel::LB04301_480X272,
        module(480, 272, 24).enabled_by_gpio0(true),
        "1D 02 54 / 01 70 A3 / 20 00 01 DF 01 0F 00 / 02 13 00 2B 08 00 00 00 / 01 20 00 0E 0A 00 00 / 00 / 07 01 / 0F",
        (100, 9_000, 58_500),
    );
    check(
        Panel::AT070TN92_800X480,
        module(800, 480, 18).enabled_by_gpio0(true),
        "1D 02 54 / 05 53 F6 / 00 00 03 1F 01 DF 00 / 04 1F 00 2E 08 00 00 00 / 02 0C 00 17 08 00 00 / 00 / 07 01 / 0F",
        (100, 33_300, 60_100),
    );
    check(
        Panel::AT090TN10_800X480,
        module(800, 480, 24).enabled_by_gpio0(true),
        "1D 02 54 / 05 53 F6 / 20 00 03 1F 01 DF 00 / 04 1F 00 2E 08 00 00 00 / 02 0C 00 17 08 00 00 / 00 / 07 01 / 0F",
        (100, 33_300, 60_100),
    );
}

// fbrausse multiplies by 40 and divides by 5.
#[test]
fn itead_modules_on_their_12_mhz_crystal() {
    check(
        Panel::HSD043I9W1_480X272,
        module(480, 272, 24).reference_hz(12_000_000),
        "27 04 54 / 01 7F FF / 20 00 01 DF 01 0F 00 / 02 0C 00 28 07 00 00 00 / 01 1F 00 08 00 00 00 / 00",
        (96, 9_000, 59_500),
    );
    check(
        Panel::HSD050IDW1_800X480,
        module(800, 480, 24).reference_hz(12_000_000),
        "27 04 54 / 05 7F FF / 20 00 03 1F 01 DF 00 / 03 9F 00 58 2F 00 00 00 / 02 0C 00 20 02 00 00 / 00",
        (96, 33_000, 67_700),
    );
}

#[test]
fn iteads_glass_also_runs_on_a_10_mhz_crystal() {
    let bench = Bench {
        panel: Panel::HSD050IDW1_800X480,
        ..Bench::with_module(Wired::I8080, Rotation::Deg0, module(800, 480, 24))
    };
    bench.builder(Lines16).init(&mut bench.sim.delay()).unwrap();
    bench.sim.assert_clean();
    assert_eq!(bench.readings().pixel_clock_hz, 27_500_000);
}

// Where the source runs at 120 MHz, its ratio is 1.2 times as large at 100: 01 1F FF becomes
// 01 59 99, 04 93 E0 becomes 05 7E 40, and 03 33 33 becomes 03 D7 0A.
#[test]
fn modules_that_need_gpio() {
    check(
        Panel::UTFT_480X272,
        module(480, 272, 24).enabled_by_gpio0(true),
        "1D 02 54 / 01 59 99 / 20 00 01 DF 01 0F 00 / 02 13 00 08 2B 00 02 00 / 01 20 00 04 0C 00 02 / 00 / 0F 01 / 01",
        (100, 8_440, 54_900),
    );
    check(
        Panel::UTFT_800X480,
        module(800, 480, 24).enabled_by_gpio0(true),
        "1E 02 54 / 03 FF FF / 20 00 03 1F 01 DF 00 / 03 A0 00 2E 30 00 0F 00 / 02 0D 00 10 10 00 08 / 00 / 0F 01 / 01",
        (103, 25_830, 52_900),
    );
    check(
        Panel::UTFT_800X480_ALT,
        module(800, 480, 18).enabled_by_gpio0(true),
        "1D 02 54 / 05 7E 40 / 00 00 03 1F 01 DF 00 / 03 A0 00 2E 30 00 0F 00 / 02 0D 00 10 10 00 08 / 00 / 07 01 / 05",
        (100, 34_330, 70_300),
    );
    check(
        Panel::BUYDISPLAY_800X480,
        module(800, 480, 24).enabled_by_gpio0(true),
        "1D 02 54 / 03 D7 0A / 20 00 03 1F 01 DF 00 / 04 1F 00 D2 00 00 00 00 / 02 0C 00 22 00 00 00 / 08 / 0F 01 / 01",
        (100, 24_000, 43_300),
    );
}

#[test]
fn utfts_own_values() {
    check(
        Panel::TFT01_480X272,
        module(480, 272, 24).enabled_by_gpio0(true),
        "1D 02 54 / 01 59 99 / 20 00 01 DF 01 0F 00 / 02 13 00 08 2B 00 02 00 / 01 20 00 04 0C 00 02 / 00 / 07 01 / 0F",
        (100, 8_440, 54_900),
    );
    check(
        Panel::CTE50_800X480,
        module(800, 480, 24).enabled_by_gpio0(true),
        "1E 02 54 / 03 FF FF / 24 00 03 1F 01 DF 00 / 03 A0 00 2E 30 00 0F 00 / 02 0D 00 10 10 00 08 / 00 / 07 01 / 0F",
        (103, 25_830, 52_900),
    );
}

// MMBasic's 03 FF FF at 120 MHz is 04 CC CC at 100.
#[test]
fn buydisplay_and_newhaven_modules() {
    check(
        Panel::BUYDISPLAY_480X272,
        module(480, 272, 24),
        "1D 02 54 / 01 59 99 / 20 00 01 DF 01 0F 00 / 02 13 00 08 2B 00 02 00 / 01 20 00 04 0C 00 02 / 08 / 07 01 / 0F",
        (100, 8_440, 54_900),
    );
    check(
        Panel::BUYDISPLAY_5IN_800X480,
        module(800, 480, 24).enabled_by_gpio0(true),
        "1D 02 54 / 04 CC CC / 24 00 03 1F 01 DF 00 / 04 1F 00 D7 7F 00 00 00 / 02 0C 00 1A 01 00 00 / 08 / 0F 01 / 01",
        (100, 30_000, 54_100),
    );
    check(
        Panel::BUYDISPLAY_8IN_800X480,
        module(800, 480, 24).enabled_by_gpio0(true),
        "1D 02 54 / 04 CC CC / 20 00 03 1F 01 DF 00 / 04 1F 00 D2 00 00 00 00 / 02 0C 00 22 00 00 00 / 00 / 0F 01 / 01",
        (100, 30_000, 54_100),
    );
    check(
        Panel::NEWHAVEN_800X480,
        module(800, 480, 18),
        "1D 02 54 / 02 FF FF / 08 80 03 1F 01 DF 00 / 04 20 00 58 80 00 00 00 / 02 0D 00 20 01 00 00 / 00",
        (100, 18_750, 33_700),
    );
}

// mikroSDK has 01 55 55, 01 45 47, 04 3A B6 and 04 3A 60, at 120 MHz.
#[test]
fn mikroelektronika_boards() {
    check(
        Panel::MIKROE_320X240,
        module(320, 240, 24),
        "1D 02 54 / 01 99 99 / 2C 20 01 3F 00 EF 00 / 01 98 00 44 28 00 00 00 / 01 06 00 12 0A 00 00 / 03",
        (100, 10_000, 93_000),
    );
    check(
        Panel::MIKROE_RESISTIVE_480X272,
        module(480, 272, 24),
        "1D 02 54 / 01 86 55 / 28 20 01 DF 01 0F 00 / 02 0D 00 2B 28 00 00 00 / 01 1D 00 0C 09 00 00 / 03",
        (100, 9_530, 63_300),
    );
    check(
        Panel::MIKROE_CAPACITIVE_480X272,
        module(480, 272, 24),
        "1D 02 54 / 05 13 41 / 28 20 01 DF 01 0F 00 / 04 20 00 30 30 00 00 00 / 02 0D 00 16 04 00 00 / 03",
        (100, 31_720, 57_100),
    );
    check(
        Panel::MIKROE_800X480,
        module(800, 480, 24),
        "1D 02 54 / 05 12 DA / 28 20 03 1F 01 DF 00 / 04 20 00 30 30 00 00 00 / 02 0D 00 16 04 00 00 / 03",
        (100, 31_710, 57_000),
    );
}
