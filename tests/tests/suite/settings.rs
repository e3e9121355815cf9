//! Two rules for every driver: a call that is refused or fails changes no setting, and a scroll is
//! in the coordinates of the present rotation.
//!
//! `faults` and `cancellation` also break every setting at every point.

use glcd_bus::Error;
use glcd_draw::{Blanking, Rotation};
use glcd_sim::{Failure, Interface};
use glcd_tests::Setting::*;
use glcd_tests::controllers::{self, Ls020, Ssd1332, Ssd1963};
use glcd_tests::{Bench, Call, Canvas, Fail, Noise, Op, Rig, Wiring, rect, scenes};

/// Each driver, and each async twin.
fn rigs() -> Vec<Rig> {
    let twins = controllers::with_async().iter().map(Rig::asynch).collect();
    [twins, controllers::usual()].concat()
}

fn picture() -> Op {
    Op::Stream(rect(2, 3, 30, 13), Noise::endless(5))
}

/// Checks that a failed `set_rotation` was not remembered. The reference follows only calls that
/// succeed, so after a reset the size and the next picture would differ from it.
fn assert_rotation_survives_a_reset(bench: &mut Bench) {
    bench.run(&Op::Set(Reset));
    bench.sim.clear_violations();
    bench.prove(&picture());
}

#[test]
fn a_turn_that_fails_does_not_count() {
    for rig in rigs() {
        let mut bench = rig.start();
        for (n, rotation) in [
            (0, Rotation::Deg90),
            (3, Rotation::Deg180),
            (9, Rotation::Deg270),
        ] {
            // With a scroll in force, even a driver that rotates in software must send commands.
            bench.run(&Op::Set(Scroll(5)));
            let size = bench.area().size;
            bench.sim.fail_with(n, Failure::FullEffect);
            let outcome = bench.try_run(&Op::Set(Rotate(rotation)));
            assert_eq!(outcome.is_ok(), bench.sim.cancel_failure(), "{rig:?}");
            assert!(outcome.is_ok() || bench.area().size == size, "{rig:?}");
            assert_rotation_survives_a_reset(&mut bench);
        }
    }
}

#[test]
fn a_turn_that_is_refused_does_not_count() {
    for rig in rigs() {
        let mut bench = rig.start();
        bench.sim.fail_at(0);
        let drawn = bench
            .try_run(&picture())
            .and_then(|()| bench.try_run(&Op::Set(Flush)));
        assert_eq!(drawn, Err(Fail::Hal));
        // How much of the picture reached a driver's buffer is unspecified, so overwrite it. A
        // driver that needs a reset refuses this.
        let _ = bench.try_run(&Op::Clear(scenes::NAVY));
        let outcome = bench.try_run(&Op::Set(Rotate(Rotation::Deg90)));
        assert!(
            matches!(outcome, Ok(()) | Err(Fail::NEEDS_RESET)),
            "{rig:?}"
        );
        assert_rotation_survives_a_reset(&mut bench);
    }
}

#[test]
fn nothing_counts_that_is_refused_while_the_bus_is_lent() {
    let rigs = [
        Rig::new(Ssd1963::USUAL).on(Wiring::Mapped(Interface::I8080)),
        Rig::new(Ssd1332::USUAL),
        Rig::new(Ssd1332::SSD1331),
        Rig::new(Ls020::USUAL),
    ];
    let refused = [
        Reset,
        Invert(false),
        Blank(Blanking::White),
        Scroll(9),
        Rotate(Rotation::Deg90),
        RawCommand(2),
        Sleep,
        PowerCycle,
    ];
    for rig in rigs.iter().flat_map(|rig| [rig.clone(), rig.asynch()]) {
        for setting in refused {
            let mut bench = rig.start();
            for op in [picture(), Op::Set(Invert(true)), Op::Set(Scroll(5))] {
                bench.run(&op);
            }
            bench.call(Call::Lend(rect(0, 0, 1, 1))).unwrap();
            let outcome = bench.call(Call::Set(setting));
            assert!(
                matches!(
                    outcome,
                    Err(Fail::Driver(Error::BusLent) | Fail::Unsupported)
                ),
                "{setting:?} on {rig:?}"
            );
            bench.call(Call::Reclaim(Ok(()))).unwrap();
            // Each of these resends some state that the driver remembers, so wrong state would
            // show.
            for next in [Tune(1), Rotate(Rotation::Deg180), Blank(Blanking::Off)] {
                bench.run(&Op::Set(next));
                bench.check(&[setting, next]);
            }
        }
    }
}

#[test]
fn scrolling_and_turning_give_the_same_glass_in_either_order() {
    let mirrored = [
        Rig::new(Ssd1963 {
            miswired: [false, true, false],
            ..Ssd1963::USUAL
        }),
        Rig::new(Ssd1332 {
            miswired: [false, true, false],
            ..Ssd1332::USUAL
        }),
    ];
    for rig in mirrored.into_iter().chain(rigs()) {
        let mut benches = [rig.start(), rig.start()];
        for rotation in [
            Rotation::Deg180,
            Rotation::Deg90,
            Rotation::Deg270,
            Rotation::Deg0,
        ] {
            for scroll in [Scroll(5), ScrollBetween(2, 7, 3)] {
                let orders = [[scroll, Rotate(rotation)], [Rotate(rotation), scroll]];
                for (bench, order) in benches.iter_mut().zip(orders) {
                    bench.run(&Op::Set(Rotate(Rotation::Deg0)));
                    order
                        .iter()
                        .for_each(|&setting| bench.run(&Op::Set(setting)));
                    bench.run(&picture());
                    bench.check(&order);
                }
                assert!(benches[0].sim.glass() == benches[1].sim.glass());
            }
        }
    }
}
