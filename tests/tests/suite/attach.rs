//! Taking over a display that is already running.

use std::time::Duration;

use glcd_tests::controllers::{self, Ssd1332, Ssd1963};
use glcd_tests::{Bench, Fail, Noise, Op, Rig, Setting, rect, scenes};

use crate::mishap::FAILURES;

/// A display with an asymmetric splash screen, so that any mirroring shows. The splash keeps clear
/// of the corner in which the tests draw, since a buffered KS0108 overwrites eight dots at a time.
fn with_splash(rig: &Rig) -> Bench {
    let mut bench = rig.start();
    bench.prove(&Op::Stream(rect(17, 16, 30, 13), Noise::endless(3)));
    // This leaves an SSD1332 busy.
    bench.prove(&Op::Fill(rect(9, 32, 31, 12), scenes::NAVY));
    bench
}

#[track_caller]
fn attach(bench: &mut Bench) {
    bench.sim.start_log();
    bench.sim.reset_stats();
    bench.attach(&mut |_| false).unwrap();
    // A polled KS0108 reads its status.
    let only_reads = bench.sim.take_log().iter().all(|word| word.read);
    assert!(only_reads, "{:?}", bench.rig);
    assert!(bench.sim.stats().elapsed < Duration::from_millis(1));
    bench.check(&"attach");
}

#[test]
fn attaching_sends_nothing_and_the_splash_stays_on_every_bus() {
    for rig in controllers::usual() {
        for (index, rig) in rig.wirings().iter().enumerate() {
            let mut bench = with_splash(&rig.rotations()[index % 4]);
            attach(&mut bench);
            scenes::short().iter().for_each(|op| bench.prove(op));
        }
    }
}

#[test]
fn the_splash_stays_in_every_format_and_on_mirrored_glass() {
    for (index, mode) in [Ssd1963::modes(), Ssd1332::modes()]
        .concat()
        .iter()
        .enumerate()
    {
        let mut bench = with_splash(&mode.rotations()[index % 4].asynch());
        attach(&mut bench);
        bench.prove(&scenes::short()[1]);
    }
}

#[test]
fn the_first_drawing_sends_whatever_it_depends_on() {
    for rig in controllers::usual() {
        let depths = rig.controller.depths();
        for which in 0..6 {
            // The earlier owner drew in another colour, and left other modes and another window.
            let mut bench = with_splash(&rig);
            bench.run(&Op::Set(Setting::RawCommand(which)));
            bench.rig.depth = depths[usize::from(which) % depths.len()];
            bench.attach(&mut |_| false).unwrap();
            bench.prove(&Op::Fill(rect(0, 0, 40, 8), scenes::ORANGE));
        }
    }
}

#[test]
fn a_scrolled_or_inverted_splash_stays_so() {
    for rig in controllers::usual().iter().flat_map(Rig::rotations) {
        let mut bench = with_splash(&rig);
        bench.run(&Op::Set(Setting::Scroll(5)));
        bench.run(&Op::Set(Setting::Invert(true)));
        attach(&mut bench);
        bench.prove(&scenes::short()[1]);
    }
}

#[test]
fn an_attached_display_has_every_setting_and_can_be_reset() {
    for rig in controllers::usual() {
        let mut bench = rig.start();
        attach(&mut bench);
        for setting in scenes::settings() {
            bench.run(&Op::Set(setting));
            bench.prove(&scenes::short()[1]);
        }
    }
}

#[test]
fn a_failed_attach_gives_the_hardware_back() {
    for rig in controllers::usual() {
        let mut bench = with_splash(&rig);
        for failure in FAILURES {
            for n in 0.. {
                assert!(n < 300, "attach is too long on {rig:?}");
                let (sim, mut fails) = (bench.sim.clone(), Vec::new());
                bench.sim.fail_with(n, failure);
                let outcome = bench.attach(&mut |fail| {
                    sim.clear_violations();
                    fails.push(fail.clone());
                    fails.len() == 1
                });
                assert_eq!(outcome, Ok(()), "{failure:?} at {n} on {rig:?}");
                if bench.sim.cancel_failure() {
                    break;
                }
                assert_eq!(fails, [Fail::Hal]);
            }
        }
        bench.prove(&scenes::short()[0]);
    }
}
