//! An absent or stuck chip gives an error, not a hang.

use std::time::Duration;

use glcd_bus::Error;
use glcd_sim::Fault;
use glcd_tests::controllers::{Ks0108, Ssd1332, Ssd1963};
use glcd_tests::{Fail, Op, Rig, Setting, scenes};

/// Start-up names the fault within two seconds, and works once the module is mended.
fn is_reported(rig: &Rig, fault: Fault, error: Error<(), ()>) {
    for rig in rig.wirings() {
        let (sim, mut fails) = (rig.power_up(), Vec::new());
        sim.set_fault(Some(fault));
        let started = rig.start_on(&sim, &mut |fail| {
            assert!(sim.now() < Duration::from_secs(2));
            sim.set_fault(None);
            fails.push(fail.clone());
            fails.len() == 1
        });
        assert_eq!(fails, [Fail::Driver(error)], "{fault:?} on {rig:?}");
        started.unwrap().prove(&scenes::short()[0]);
    }
}

fn checked_ssd1963() -> Rig {
    Rig::new(Ssd1963 {
        checked: true,
        ..Ssd1963::TINY
    })
}

#[test]
fn an_absent_chip_gives_no_answer_wherever_the_driver_reads() {
    for rig in [
        checked_ssd1963(),
        Rig::new(Ssd1332 {
            checked: true,
            ..Ssd1332::USUAL
        }),
        Rig::new(Ssd1332 {
            checked: true,
            ..Ssd1332::SSD1331
        }),
        Rig::new(Ks0108::USUAL),
    ] {
        is_reported(&rig, Fault::AbsentHigh, Error::NoAnswer);
        is_reported(&rig, Fault::AbsentLow, Error::NoAnswer);
    }
}

#[test]
fn a_pll_that_never_locks_is_named() {
    is_reported(&checked_ssd1963(), Fault::PllNeverLocks, Error::PllUnlocked);
}

#[test]
fn a_chip_that_is_busy_from_the_start_times_out() {
    is_reported(
        &Rig::new(Ks0108::USUAL),
        Fault::StuckBusy,
        Error::BusyTimeout,
    );
}

#[test]
fn a_ks0108_that_breaks_while_running_is_noticed_and_recovers() {
    for (fault, error) in [
        (Fault::StuckBusy, Error::BusyTimeout),
        (Fault::AbsentHigh, Error::NoAnswer),
    ] {
        let (mut bench, fill) = (Rig::new(Ks0108::USUAL).start(), &scenes::short()[0]);
        bench.sim.set_fault(Some(fault));
        bench.sim.reset_stats();
        assert_eq!(bench.try_run(fill), Err(Fail::Driver(error)));
        assert!(bench.sim.stats().elapsed < Duration::from_millis(10));

        bench.sim.set_fault(None);
        assert_eq!(bench.try_run(fill), Err(Fail::NEEDS_RESET));
        bench.run(&Op::Set(Setting::Reset));
        bench.prove(fill);
    }
}
