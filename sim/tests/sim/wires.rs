//! What is wrong, or fine, on any parallel bus.

use std::time::Duration;

use embedded_hal::digital::{InputPin, OutputPin};
use glcd_sim::{Interface, Ks0108, Module, Rule, Signal, Sim, Ssd1332, Ssd1963, StartLevels};

use crate::host::Host;

fn oled() -> Host {
    Host::started(Ssd1332::new(Interface::I8080))
}

#[test]
fn going_to_idle_from_any_levels_is_no_strobe() {
    for seed in 0..64 {
        let modules: [Module; 4] = [
            Ssd1963::new(8, 8).into(),
            Ssd1332::new(Interface::M6800).into(),
            Ssd1332::new(Interface::Spi).into(),
            Ks0108::new_128x64().into(),
        ];
        for module in modules {
            let sim = Sim::new(module).with_start_levels(StartLevels::Random(seed));
            let mut pins: Vec<_> = sim
                .signals()
                .into_iter()
                .map(|signal| (signal, sim.pin(signal)))
                .collect();
            for (signal, pin) in &mut pins {
                pin.set_state((!matches!(signal, Signal::E | Signal::Rw)).into())
                    .unwrap();
            }
            sim.assert_clean();
            assert_eq!(sim.stats(), Default::default());
        }
    }
}

#[test]
fn pin_writes_can_cost_time() {
    for (cost, clean) in [(0, false), (500, true)] {
        let host =
            Host::on(Sim::new(Ks0108::new_128x64()).with_pin_cost(Duration::from_nanos(cost)));
        host.port().write(0x3F).unwrap();
        host.set(Signal::E, true);
        host.set(Signal::E, false);
        assert_eq!(host.violations().is_empty(), clean);
    }
}

#[test]
fn contention() {
    let host = oled();
    host.low(&[0xE3]);
    host.set(Signal::Cs(0), false);
    host.set(Signal::Rd, false);
    host.assert_broke(Rule::BusContention);
    host.port().release().unwrap();
    host.assert_clean();
    host.set(Signal::D(3), true);
    host.assert_broke(Rule::BusContention);
    host.set(Signal::Wr, false);
    host.assert_broke(Rule::BusContention);
}

#[test]
fn open_drain_pins_read_once_they_are_all_high() {
    let host = Host::new(Ks0108::new_128x64());
    let mut pins = host.open_drain_pins::<8>();
    pins.iter_mut().for_each(|pin| pin.set_high().unwrap());
    host.set(Signal::Rw, true);
    host.wait(500);
    host.set(Signal::E, true);
    host.wait(500);
    assert_eq!(
        pins.each_mut().map(|pin| u8::from(pin.is_high().unwrap())),
        [0, 0, 0, 0, 0, 1, 0, 0]
    );
    host.assert_clean();
    pins[0].set_low().unwrap();
    host.assert_broke(Rule::BusContention);
}

#[test]
fn a_released_port_writes_nothing_definite() {
    let host = oled();
    host.read(false);
    host.set(Signal::Rs, true);
    host.set(Signal::Cs(0), false);
    host.set(Signal::Wr, false);
    host.wait(500);
    host.set(Signal::Wr, true);
    host.assert_broke(Rule::FloatingBus);
}

#[test]
fn sampling_after_the_strobe_is_too_late() {
    let host = oled();
    host.port().release().unwrap();
    host.set(Signal::Rd, false);
    host.wait(500);
    host.set(Signal::Rd, true);
    assert_eq!(host.port().read(), Ok(0xFF));
    host.assert_broke(Rule::ReadTiming);
}

#[test]
fn lines_must_stay_still_during_a_strobe() {
    for (signal, rule) in [
        (Signal::Rs, Rule::ControlHold),
        (Signal::Rw, Rule::ControlHold),
        (Signal::Cs(1), Rule::SelectHold),
    ] {
        let host = Host::started(Ks0108::new_128x64());
        host.set(Signal::E, true);
        host.set(signal, true);
        host.assert_broke(rule);
    }
}

#[test]
fn rising_cs_latches_on_the_ssd1332_but_not_on_the_ssd1963() {
    let write_by_select = |host: &Host, opcode| {
        host.port().write(opcode).unwrap();
        for (signal, high) in [
            (Signal::Cs(0), true),
            (Signal::Wr, false),
            (Signal::Cs(0), false),
            (Signal::Cs(0), true),
            (Signal::Wr, true),
        ] {
            host.set(signal, high);
            host.wait(500);
        }
    };
    let host = oled();
    write_by_select(&host, 0xA5);
    host.assert_shows(0, 0, &["W"]);
    host.assert_clean();

    let host = Host::started(Ssd1963::new(8, 8));
    write_by_select(&host, 0x21);
    host.low(&[0x13]);
    host.assert_shows(0, 0, &["K"]);
    assert_eq!(host.count(Rule::SelectHold), 1);
}

#[test]
fn a_chip_in_reset_hears_nothing() {
    let host = oled();
    host.set(Signal::Rst, false);
    host.low(&[0xAF]);
    host.set(Signal::Rst, true);
    host.assert_broke(Rule::NotListening);
    assert_eq!(host.read(false), 0x40);
}

#[test]
fn a_memory_controller_makes_legal_cycles() {
    for interface in [Interface::I8080, Interface::M6800] {
        let host = Host::started(Ssd1332::new(interface));
        let mut bus = host.memory_bus(Duration::from_nanos(300));
        for (rs, word) in [
            (true, 0xF8),
            (true, 0x00),
            (false, 0x15),
            (false, 0),
            (false, 95),
        ] {
            bus.write_cycle(rs, word).unwrap();
        }
        assert_eq!(host.now().as_nanos(), 1500);
        assert_eq!(
            [(); 3].map(|()| bus.read_cycle(true).unwrap())[1..],
            [0xF8, 0x00]
        );
        bus.write_cycle(false, 0xE3).unwrap();
        host.assert_clean();
        bus.set_cycle_time(Duration::from_nanos(290));
        bus.write_cycle(false, 0xE3).unwrap();
        host.assert_broke(Rule::CycleTime);
    }
}

#[test]
#[should_panic(expected = "this module has no Wr")]
fn a_line_that_the_module_lacks_is_named() {
    Sim::new(Ks0108::new_128x64()).pin(Signal::Wr);
}
