//! Injected failures and broken modules.

use embedded_hal::{
    digital::OutputPin,
    spi::{MODE_0, SpiDevice},
};
use glcd_sim::{Error, Failure, Fault, Ks0108, Ls020, Rule, Signal, Sim, Ssd1963};

use crate::host::Host;

#[test]
fn only_the_chosen_operation_fails() {
    let sim = Sim::new(Ks0108::new_128x64());
    let mut pin = sim.pin(Signal::Rs);
    pin.set_low().unwrap();
    sim.fail_at(2);
    assert_eq!(
        [(); 4].map(|()| pin.set_high()),
        [Ok(()), Ok(()), Err(Error), Ok(())]
    );
    assert_eq!(sim.operations(), 5);
    assert!(!sim.cancel_failure());
    sim.fail_at(0);
    assert!(sim.cancel_failure());
    assert_eq!(pin.set_low(), Ok(()));
}

#[test]
fn a_failure_has_the_chosen_effect() {
    let cases = [
        (Failure::NoEffect, false, [false; 2], 0),
        (Failure::Partial, true, [true, false], 5),
        (Failure::FullEffect, true, [true; 2], 10),
    ];
    for (failure, pin, port, bytes) in cases {
        let sim = Sim::new(Ks0108::new_128x64());
        sim.fail_with(0, failure);
        assert_eq!(sim.pin(Signal::Rs).set_high(), Err(Error));
        assert_eq!(sim.level(Signal::Rs), pin);
        sim.fail_with(0, failure);
        assert_eq!(sim.port().write(0xFF), Err(Error));
        assert_eq!([0, 1].map(|n| sim.level(Signal::D(n))), port);

        let sim = Sim::new(Ls020::new()).initialised();
        sim.fail_with(0, failure);
        assert_eq!(sim.spi(1_000_000, MODE_0).write(&[0; 10]), Err(Error));
        assert_eq!(sim.stats().spi_bytes, bytes);
        assert!(sim.level(Signal::Cs(0)));
    }
}

#[test]
fn an_absent_module_floats_and_hears_nothing() {
    for (fault, level) in [(Fault::AbsentHigh, 0xFF), (Fault::AbsentLow, 0x00)] {
        let host = Host::new(Ks0108::new_128x64());
        host.set_fault(Some(fault));
        host.low(&[0x3F]);
        assert_eq!(host.read(false), level);
        host.set_fault(None);
        assert_eq!(host.read(false), 0x20);
    }
}

#[test]
fn a_stuck_chip_stays_busy() {
    let host = Host::started(Ks0108::new_128x64());
    host.set_fault(Some(Fault::StuckBusy));
    host.wait_ms(1000);
    assert_eq!(host.read(false), 0x80);
    host.high(&[0xFF]);
    host.assert_broke(Rule::Busy);
    host.assert_shows(0, 0, &["W"]);
}

#[test]
fn a_pll_that_never_locks() {
    let host = Host::new(Ssd1963::new(8, 8));
    host.set_fault(Some(Fault::PllNeverLocks));
    host.command(0xE0, &[0x01]);
    host.wait_ms(10);
    host.command(0xE4, &[]);
    assert_eq!(host.reads(), [0]);
    host.command(0xE0, &[0x03]);
    host.assert_broke(Rule::Sequence);
}
