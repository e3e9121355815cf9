//! `--log`, and the comparison of reads.

use std::fs;
use std::time::Duration;

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{MODE_0, SpiDevice};
use glcd_sim::{Interface, Ks0108, Ls020, Signal, Sim, Ssd1331, Tft320240c256};
use tempfile::NamedTempFile;

use crate::run::{assert_draws, replay};
use crate::trace::drawing;
use crate::vendor::{self, START_UP};

const SSD1963: &str = "ssd1963-480x272 --log";

/// The lines of the listing, without their times.
fn lines(stdout: &str) -> Vec<&str> {
    stdout
        .lines()
        .filter_map(|line| Some(line.split_once(" ms  ")?.1.trim_start()))
        .collect()
}

fn recorded(sim: &Sim, traffic: impl FnOnce()) -> String {
    let file = NamedTempFile::new().unwrap();
    sim.record_vcd(file.reopen().unwrap());
    traffic();
    sim.finish_vcd().unwrap();
    fs::read_to_string(file).unwrap()
}

fn send(sim: &Sim, rs: bool, bytes: &[u8]) {
    sim.pin(Signal::Rs).set_state(rs.into()).unwrap();
    sim.spi(4_000_000, MODE_0).write(bytes).unwrap();
}

#[test]
fn ssd1963_commands_by_name_and_pixels_by_window() {
    let stdout = replay(vendor::trace(&START_UP), SSD1963).stdout;
    assert!(stdout.starts_with(
        "     0.002000 ms  01 soft_reset\n     0.004000 ms  E2 set_pll_mn 23 02 54\n"
    ));
    let end = [
        "2B set_page_address 01 00 01 01",
        "2C write_memory_start",
        "4 pixels to (1, 256)-(2, 257)",
    ];
    assert!(lines(&stdout).ends_with(&end), "{stdout}");

    let burst = vendor::trace(&[Some((0x2C, &[0; 6]))]);
    for (format, count) in [("8", 2), ("16-packed", 4), ("16", 6)] {
        let stdout = replay(
            &burst,
            &format!("{SSD1963} --after-start-up --pixel-format {format}"),
        )
        .stdout;
        assert_eq!(
            lines(&stdout)[1],
            format!("{count} pixels to (0, 0)-(479, 271)")
        );
    }
}

#[test]
fn the_printed_registers_compile_and_give_the_vendors_panel() -> Result<(), ssd1963::PanelError> {
    let pasted = include_str!("vendor_panel.in");
    let pasted = pasted
        .strip_prefix("{\n")
        .unwrap()
        .strip_suffix("panel }\n")
        .unwrap();
    let stdout = replay(vendor::trace(&START_UP), SSD1963).stdout;
    assert!(stdout.contains(&format!("\n\n{pasted}\n")), "{stdout}");

    let panel: ssd1963::Panel = include!("vendor_panel.in");
    assert_eq!((panel.width(), panel.height()), (480, 272));
    // 120 MHz x 0x12000 / 2^20.
    assert!(panel.pixel_clock_hz().abs_diff(8_437_500) < 100);
    Ok(())
}

#[test]
fn registers_that_a_start_up_leaves_alone_have_their_reset_values() {
    // E6 comes before the soft reset that clears it, and there is no E2.
    let commands = [&START_UP[6..7], &START_UP[2..6], &START_UP[7..]].concat();
    let stdout = replay(
        vendor::trace(&commands),
        &format!("{SSD1963} --crystal 6.5"),
    )
    .stdout;
    assert!(stdout.contains("    e2: [0x2D, 0x03, 0x04],\n    e6: [0x07, 0xFF, 0xFF],\n"));
    assert!(stdout.contains("let panel = Panel::from_registers(REGISTERS, 6_500_000)?;"));
}

#[test]
fn reads_are_compared_with_the_models_answers() {
    let with = |reads: &[vendor::Command]| {
        replay(
            vendor::trace(&[&START_UP, reads].concat()),
            &format!("{SSD1963} --allow warnings"),
        )
    };
    let right = with(&[
        Some((0xA1, &[0x01, 0x57, 0x61, 0x01, 0xFF])),
        Some((0x2E, &[0xF800, 0x07E0])),
    ])
    .stdout;
    assert!(
        right.contains("A1 read_ddb reads 01 57 61 01 FF\n")
            && right.contains("2 pixels read from (1, 256)")
    );
    assert!(
        right.contains("Reads: 7 compared with the model's answers, and none differs"),
        "{right}"
    );

    let absent = with(&[Some((0xA1, &[0xFFFF; 5]))]);
    assert_eq!(absent.status, 0);
    assert!(
        absent
            .stdout
            .contains("(4 answers unlike the model's, first FFFF for 01)"),
        "{}",
        absent.stdout
    );
    assert!(
        absent
            .stdout
            .lines()
            .last()
            .unwrap()
            .contains("4 of 5 reads did not give the model's answer")
    );

    // Memory that was never written holds anything.
    let unwritten = with(&[Some((0x2A, &[0, 9, 0, 10])), Some((0x2E, &[1, 2, 3, 4]))]);
    assert!(!unwritten.stdout.contains("Reads:"));
}

#[test]
fn ks0108() {
    assert_eq!(
        lines(&assert_draws(drawing(), "--log").stdout)[..4],
        [
            "B9 set page 1, chip 1",
            "7F set column 63, chip 1",
            "1 byte to page 1, column 63, chip 1",
            "B9 set page 1, chip 2"
        ]
    );
}

#[test]
fn a_polled_ks0108_that_is_quicker_than_the_model() {
    let sim = Sim::new(Ks0108::new_128x64().busy_time(Duration::from_micros(1))).initialised();
    let trace = recorded(&sim, || {
        let mut bus = sim.memory_bus(Duration::from_micros(2));
        for _ in 0..3 {
            bus.write_cycle(true, 0x55).unwrap();
            assert_eq!(bus.read_cycle(false), Ok(0));
        }
    });
    let outcome = replay(&trace, "ks0108-128x64 --after-start-up --log");
    assert!(
        outcome
            .stdout
            .lines()
            .last()
            .unwrap()
            .contains("give a shorter --busy")
    );
    let outcome = replay(&trace, "ks0108-128x64 --after-start-up --log --busy 1us");
    assert_eq!(
        lines(&outcome.stdout),
        ["3 bytes to page 0, column 0, chip 1 (3 status reads)"]
    );
}

#[test]
fn the_oled_chips_differ_in_their_commands() {
    let sim = Sim::new(Ssd1331::new(Interface::Spi));
    let trace = recorded(&sim, || {
        send(
            &sim,
            false,
            &[0xA0, 0x72, 0xAD, 0x8E, 0xFD, 0x12, 0x15, 4, 5, 0xAF],
        );
        send(&sim, true, &[0xF8, 0x00, 0x12, 0x34]);
    });
    let outcome = replay(&trace, "ssd1331 --log");
    assert_eq!(
        (outcome.status, outcome.glass),
        (0, Some(sim.glass())),
        "{}",
        outcome.stdout
    );
    assert_eq!(
        lines(&outcome.stdout)[2..],
        [
            "FD command lock 12",
            "15 set column address 04 05",
            "AF display on",
            "2 pixels to (4, 0)-(5, 63)"
        ]
    );
    assert_eq!(
        lines(&replay(&trace, "ssd1332 --log").stdout)[2..4],
        ["FD unknown", "12 unknown"]
    );
}

#[test]
fn ls020_and_tft320240c256() {
    let sim = Sim::new(Ls020::new()).initialised();
    let trace = recorded(&sim, || {
        send(&sim, true, &[0xEF, 0x90, 0x08, 0x0A, 0x0A, 0x14]);
        send(&sim, false, &[0xF8, 0x00, 0x12, 0x34]);
    });
    assert_eq!(
        lines(&replay(trace, "ls020 --after-start-up --log").stdout),
        [
            "EF select bank 90",
            "08 column start 0A",
            "0A row start 14",
            "2 pixels to (10, 20)-(131, 175)"
        ]
    );

    let sim = Sim::new(Tft320240c256::new());
    let trace = recorded(&sim, || {
        let mut bus = sim.memory_bus(Duration::from_micros(1));
        for (rs, word) in [
            (false, 0x01),
            (false, 0x2C),
            (false, 0xC8),
            (true, 0xE0),
            (true, 0x1C),
        ] {
            bus.write_cycle(rs, word).unwrap();
        }
    });
    assert_eq!(
        lines(&replay(trace, "tft320240c256 --log").stdout),
        ["address 01 2C C8", "2 pixels from (300, 200)"]
    );
}
