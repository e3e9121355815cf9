//! The simulator's own traces replay to the same picture, on every controller and bus.

use std::fs;
use std::time::Duration;

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{MODE_0, MODE_3, Mode, SpiDevice};
use glcd_sim::{Interface, Ks0108, Ls020, MemoryBus, Signal, Sim, Ssd1332, Ssd1963, Tft320240c256};
use tempfile::NamedTempFile;

use crate::run::replay;

/// Expects the trace of `traffic` to draw something, and to replay clean; returns the trace.
#[track_caller]
fn check(sim: &Sim, options: &str, traffic: impl FnOnce()) -> String {
    let (file, before) = (NamedTempFile::new().unwrap(), sim.glass());
    sim.record_vcd(file.reopen().unwrap());
    traffic();
    sim.finish_vcd().unwrap();
    sim.assert_clean();
    assert_ne!(sim.glass(), before);
    let trace = fs::read_to_string(file).unwrap();
    assert_replays(sim, &trace, options);
    trace
}

#[track_caller]
fn assert_replays(sim: &Sim, trace: &str, options: &str) {
    let outcome = replay(trace, options);
    assert_eq!(outcome.status, 0, "{}{}", outcome.stdout, outcome.stderr);
    assert_eq!(outcome.glass.unwrap().first_difference(&sim.glass()), None);
}

fn write(bus: &mut MemoryBus, rs: bool, words: &[u32]) {
    words
        .iter()
        .for_each(|&word| bus.write_cycle(rs, word).unwrap());
}

fn send(sim: &Sim, mode: Mode, rs: bool, bytes: &[u8]) {
    sim.pin(Signal::Rs).set_state(rs.into()).unwrap();
    sim.spi(4_000_000, mode).write(bytes).unwrap();
}

#[test]
fn ssd1963_from_reset() {
    for (interface, panel) in [
        (Interface::I8080, "ssd1963-32x16"),
        (Interface::M6800, "ssd1963-32x16-6800"),
    ] {
        let sim = Sim::new(
            Ssd1963::new(32, 16)
                .interface(interface)
                .reference_hz(6_500_000)
                .bgr(true),
        );
        check(&sim, &format!("{panel} --crystal 6.5 --bgr"), || {
            let mut bus = sim.memory_bus(Duration::from_micros(1));
            let commands: [(u32, &[u32]); 8] = [
                (0xE2, &[0x2D, 0x02, 0x04]),
                (0xE0, &[0x01]),
                (0xE0, &[0x03]),
                (0xB0, &[0x20, 0, 0, 31, 0, 15, 0]),
                (0xF0, &[0x03]),
                (0x2A, &[0, 1, 0, 2]),
                (0x29, &[]),
                (0x2C, &[0xF800, 0x1234]),
            ];
            for (opcode, words) in commands {
                write(&mut bus, false, &[opcode]);
                write(&mut bus, true, words);
                sim.advance(Duration::from_micros(100));
            }
            bus.set_cycle_time(Duration::from_nanos(30));
            write(&mut bus, false, &[0x2E]);
            assert_eq!(bus.read_cycle(true), Ok(0xF800));
            write(&mut bus, false, &[0x21]);
        });
    }
}

#[test]
fn ssd1963_after_start_up() {
    let sim = Sim::new(Ssd1963::new(480, 272).initialised_format(3)).initialised();
    let trace = check(
        &sim,
        "ssd1963-480x272 --after-start-up --pixel-format 16",
        || {
            let mut bus = sim.memory_bus(Duration::from_nanos(30));
            write(&mut bus, false, &[0x2C]);
            write(&mut bus, true, &[0xF800, 0x1234]);
        },
    );
    // With only 16 data lines in the trace, the format needs no option.
    assert_replays(
        &sim,
        &trace.replace(" D16 ", " spare "),
        "ssd1963-480x272 --after-start-up",
    );
}

#[test]
fn ssd1332_on_parallel_buses() {
    for interface in [Interface::I8080, Interface::M6800] {
        let sim = Sim::new(
            Ssd1332::new(interface)
                .upright_remap(0x72)
                .drawing_time_percent(0),
        );
        check(&sim, "ssd1332 --mirror-x --drawing-time 0", || {
            let mut bus = sim.memory_bus(Duration::from_nanos(300));
            write(&mut bus, true, &[0xF8, 0x00]);
            assert_eq!(bus.read_cycle(false), Ok(0x40));
            write(&mut bus, false, &[0x21, 0, 0, 95, 63, 0x3E, 0, 0, 0xAF]);
        });
    }
}

#[test]
fn ssd1332_on_spi() {
    for mode in [MODE_0, MODE_3] {
        let sim = Sim::new(Ssd1332::new(Interface::Spi));
        check(&sim, "ssd1332", || {
            send(&sim, mode, false, &[0xA0, 0x70, 0xAF]);
            send(&sim, mode, true, &[0xF8, 0x00, 0x12, 0x34]);
        });
    }
}

#[test]
fn going_to_the_idle_clock_level_is_no_bit() {
    for idle in [false, true] {
        let sim = Sim::new(Ssd1332::new(Interface::Spi)).with_pin_cost(Duration::from_nanos(200));
        check(&sim, "ssd1332", || {
            let (mut clock, mut data) = (sim.pin(Signal::Sck), sim.pin(Signal::Mosi));
            data.set_high().unwrap();
            clock.set_state(idle.into()).unwrap();
            // "Display on", with CS tied low.
            for bit in (0..8).rev() {
                clock.set_low().unwrap();
                data.set_state((0xAF >> bit & 1 != 0).into()).unwrap();
                clock.set_high().unwrap();
            }
        });
    }
}

#[test]
fn ks0108_with_three_selects() {
    let sim = Sim::new(Ks0108::new_192x64());
    check(&sim, "ks0108-192x64", || {
        let (mut selects, mut bus) = (
            sim.select_pins::<3>(),
            sim.memory_bus(Duration::from_micros(30)),
        );
        selects
            .iter_mut()
            .for_each(|select| select.set_low().unwrap());
        write(&mut bus, false, &[0xB8, 0x40, 0x3F]);
        selects[..2]
            .iter_mut()
            .for_each(|select| select.set_high().unwrap());
        write(&mut bus, true, &[0x55, 0xAA]);
        assert_eq!(bus.read_cycle(false), Ok(0));
    });
}

#[test]
fn tft320240c256_keeps_its_instant_select_pulses() {
    let sim = Sim::new(Tft320240c256::new());
    let trace = check(&sim, "tft320240c256", || {
        let mut bus = sim.memory_bus(Duration::from_micros(1));
        write(&mut bus, false, &[0x01, 0x2C, 0xC8]);
        write(&mut bus, true, &[0xE0, 0x1C]);
    });
    for (wr, cs) in [("nWR", "/CS"), ("WR#", "CS_N"), ("LCD_WRX", "csb")] {
        assert_replays(
            &sim,
            &trace
                .replace(" WR ", &format!(" {wr} "))
                .replace(" CS ", &format!(" {cs} ")),
            "tft320240c256",
        );
    }
    let held = trace.replace("\n1G", "\n0G");
    assert!(
        replay(&held, "tft320240c256")
            .stdout
            .contains("held-select")
    );
    assert_replays(&sim, &held, "tft320240c256 --held-cs");
    assert_replays(&sim, &held.replace(" CS ", " spare "), "tft320240c256");
}

#[test]
fn ls020() {
    let sim = Sim::new(Ls020::new()).initialised();
    check(&sim, "ls020 --after-start-up", || {
        send(&sim, MODE_0, true, &[0xEF, 0x90, 0x08, 0x0A, 0x0A, 0x14]);
        send(&sim, MODE_0, false, &[0xF8, 0x00, 0x12, 0x34]);
    });
}
