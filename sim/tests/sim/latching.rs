//! When a word is taken: at the end of its strobe, with the control lines as they are then.

use std::time::Duration;

use glcd_sim::{
    Interface, Ks0108, Module, Rule, Signal, Sim, Ssd1332, Ssd1963, StartLevels, Tft320240c256,
};

use crate::host::Host;

/// An STM32's outputs start low, and the module's article sets no idle levels.
#[test]
fn the_first_byte_counts_when_wr_and_cs_start_low() {
    let tied = Host::started(Tft320240c256::new());
    tied.tie(Signal::Wr, false);
    tied.tie(Signal::Cs(0), false);
    let sim = Sim::new(Tft320240c256::new()).initialised();
    for host in [tied, Host::on(sim.with_start_levels(StartLevels::Low))] {
        host.set(Signal::Rd, true);
        host.low(&[0, 5, 7]);
        host.high(&[0xE0]);
        host.assert_shows(4, 7, &["KRK"]);
        host.assert_clean();
    }
}

#[test]
fn a_capture_that_opens_before_the_lines_are_idle_is_clean() {
    let sim = Sim::new(Ks0108::new_128x64());
    sim.tie(Signal::E, true);
    sim.feed(
        Duration::from_micros(1),
        [(Signal::E, false), (Signal::D(0), true)],
    );
    sim.assert_clean();
}

/// A host that keeps E high, and pulses it low after it has set the other lines.
fn pulse_low(host: &Host, selects: &str, rs: bool, byte: u8, setup: u64) {
    host.wait(20_000);
    host.select(selects);
    host.set(Signal::Rs, rs);
    host.port().write(byte.into()).unwrap();
    host.wait(setup);
    host.set(Signal::E, false);
    host.wait(500);
    host.set(Signal::E, true);
}

#[test]
fn a_ks0108_host_may_rest_e_high() {
    let host = Host::started(Ks0108::new_128x64());
    host.tie(Signal::E, true);
    pulse_low(&host, "10", false, 0x40 + 63, 200);
    pulse_low(&host, "10", true, 0b01, 200);
    pulse_low(&host, "01", true, 0b10, 200);
    // No control line changes for this one, so E has been high since the chip turned busy.
    pulse_low(&host, "01", true, 0b11, 200);
    host.assert_shows(62, 0, &["WKWK", "WWKK"]);
    host.assert_no_faults();
    pulse_low(&host, "01", false, 0b11 | 0x40, 199);
    assert!(
        host.faults()
            .iter()
            .any(|(first, _)| first.rule == Rule::ControlSetup)
    );
}

#[test]
fn a_read_that_turns_into_a_write_leaves_the_column_alone() {
    let host = Host::started(Ks0108::new_128x64());
    host.set(Signal::Rs, true);
    host.set(Signal::Rw, true);
    host.wait(500);
    host.set(Signal::E, true);
    host.set(Signal::Rw, false);
    pulse_low(&host, "10", true, 0b01, 200);
    host.assert_shows(0, 0, &["KW"]);
    host.assert_warned(Rule::ControlHold);
}

#[test]
fn rs_and_rst_count_as_the_strobe_ends() {
    // Each opcode switches its display on, if it is taken as an opcode.
    let modules: [(Module, u32); 4] = [
        (Ssd1963::new(8, 8).into(), 0x29),
        (Ssd1963::new(8, 8).interface(Interface::M6800).into(), 0x29),
        (Ssd1332::new(Interface::I8080).into(), 0xAF),
        (Ks0108::new_64x64().into(), 0x3F),
    ];
    for (module, display_on) in modules {
        let host = Host::new(module);
        host.port().write(display_on).unwrap();
        let levels = [
            (Signal::Rst, false),
            (Signal::Rs, true),
            (Signal::Wr, false),
            (Signal::E, true),
            (Signal::Rs, false),
            (Signal::Rst, true),
            (Signal::Wr, true),
            (Signal::E, false),
        ];
        for (signal, high) in levels {
            host.set(signal, high);
            host.wait_ms(1);
        }
        assert!(host.is_on());
        assert_eq!(host.count(Rule::NotListening), 0);
    }
}

#[test]
fn a_queued_write_goes_to_the_chip_that_is_selected_when_it_leaves_the_fifo() {
    let host = Host::started(Ks0108::new_128x64().busy_time(Duration::ZERO));
    let mut bus = host.memory_bus(Duration::from_micros(2)).with_write_fifo(1);
    bus.write_cycle(true, 0b01).unwrap();
    host.wait_ms(1);
    host.select("01");
    bus.write_cycle(true, 0b10).unwrap();
    host.assert_shows(64, 0, &["KW", "WW"]);
    bus.clone().drain();
    host.assert_shows(64, 0, &["KW", "WK"]);
    host.assert_shows(0, 0, &["W"]);
}

#[test]
fn a_stale_status_is_fresh_on_the_second_read() {
    let host = Host::started(Ks0108::new_128x64().stale_status(true));
    host.read(false);
    host.low(&[0x3E]);
    assert_eq!([host.read(false), host.read(false)], [0x00, 0x20]);
    host.assert_clean();
}
