//! The n-th pin, port or SPI operation fails, in each of the ways that the simulator has.

use glcd_bus::{Error, SpiMode};
use glcd_sim::Interface::{I8080, M6800};
use glcd_tests::controllers::{Ks0108, Ls020, Ssd1332, Ssd1963, Tft320240c256};
use glcd_tests::{Call, Canvas, Depth, Fail, Frame, Lines, Op, Rig, Setting, Wiring, rect, scenes};

use crate::mishap::{self, FAILURES, Mishap};

/// One chip, behind one select.
const KS0108_64X64: Ks0108 = Ks0108 {
    layout: 2,
    ..Ks0108::BUFFERED
};

fn ssd1963() -> Rig {
    Rig::new(Ssd1963::TINY)
}

fn ssd1332() -> Rig {
    Rig::new(Ssd1332::USUAL)
}

/// At 8 bits and with a large buffer, so that clearing the screen takes few SPI operations.
fn ls020() -> Rig {
    Rig::new(Ls020::USUAL)
        .in_depth(Depth::Bits8)
        .on(Wiring::Spi(8_192))
}

fn tft() -> Rig {
    Rig::new(Tft320240c256::HELD)
}

/// Which operations of a start-up are made to fail.
#[derive(Clone, Copy)]
enum Points {
    Every,
    /// Some at each end of the start-up, and an evenly spaced sample of those between.
    Ends {
        first: u64,
        last: u64,
        between: u64,
    },
}

/// The HAL's error comes back with the hardware, and a second `init` on that works.
fn start_up_recovers(rig: &Rig, points: Points) {
    let total = rig.start().sim.operations();
    let chosen = |&n: &u64| match points {
        Points::Every => true,
        Points::Ends {
            first,
            last,
            between,
        } => n < first || n >= total - last || n % ((total / between) | 1) == 0,
    };
    for (n, failure) in (0..total)
        .filter(chosen)
        .flat_map(|n| FAILURES.map(|failure| (n, failure)))
    {
        let (sim, mut fails) = (rig.power_up(), Vec::new());
        sim.fail_with(n, failure);
        let started = rig.start_on(&sim, &mut |fail| {
            sim.clear_violations();
            fails.push(fail.clone());
            fails.len() == 1
        });
        assert_eq!(fails, [Fail::Hal], "{failure:?} at {n} on {rig:?}");
        let mut bench = started.unwrap();
        if !rig.reset_pin {
            // Without a reset pulse, the model reports the half-sent command as a violation.
            sim.clear_violations();
        }
        bench.run(&scenes::short()[0]);
        bench.check(&format_args!("{failure:?} at {n} of start-up"));
    }
}

fn survives(rigs: &[Rig], scene: &[Op]) {
    for (rig, failure) in rigs
        .iter()
        .flat_map(|rig| FAILURES.map(|failure| (rig, failure)))
    {
        mishap::survives(rig, Mishap::Hal(failure), scene);
    }
}

#[test]
fn ssd1963_recovers_from_any_failure_in_start_up() {
    let checked = Rig::new(Ssd1963 {
        checked: true,
        ..Ssd1963::TINY
    })
    .on(Wiring::Parallel(M6800, Lines::Port));
    let bare = ssd1963().on(Wiring::Tied(I8080)).without_reset_pin();
    for rig in [ssd1963(), ssd1963().asynch(), checked, bare] {
        start_up_recovers(&rig, Points::Every);
    }
}

#[test]
fn ssd1332_and_ssd1331_recover_from_any_failure_in_start_up() {
    let checked = Rig::new(Ssd1332 {
        checked: true,
        ..Ssd1332::USUAL
    });
    let ssd1331 = Rig::new(Ssd1332::SSD1331).asynch();
    for rig in [ssd1332(), ssd1332().asynch(), checked, ssd1331] {
        start_up_recovers(&rig, Points::Every);
    }
}

#[test]
fn ls020_recovers_from_any_failure_in_start_up() {
    start_up_recovers(&ls020(), Points::Every);
}

#[test]
fn ks0108_recovers_from_any_failure_in_a_timed_start_up() {
    start_up_recovers(&Rig::new(KS0108_64X64), Points::Every);
}

/// Its clear repeats one poll thousands of times.
#[test]
fn ks0108_recovers_from_failures_throughout_a_polled_start_up() {
    start_up_recovers(
        &Rig::new(Ks0108::USUAL),
        Points::Ends {
            first: 120,
            last: 40,
            between: 10,
        },
    );
}

/// Its clear has 160,000 operations. This takes the first address and pixels, and the last pixels.
#[test]
fn tft320240c256_recovers_from_failures_throughout_start_up() {
    start_up_recovers(
        &tft(),
        Points::Ends {
            first: 40,
            last: 6,
            between: 6,
        },
    );
}

#[test]
#[ignore = "takes minutes, even with --release"]
fn long_start_ups_recover_from_many_more_failures() {
    start_up_recovers(
        &Rig::new(Ks0108 {
            layout: 2,
            ..Ks0108::USUAL
        }),
        Points::Every,
    );
    start_up_recovers(
        &ssd1332().on(Wiring::SoftSpi(SpiMode::Mode0)),
        Points::Every,
    );
    start_up_recovers(&Rig::new(Ls020::USUAL), Points::Every);
    // A row has fewer than 700 operations.
    start_up_recovers(
        &tft(),
        Points::Ends {
            first: 700,
            last: 700,
            between: 300,
        },
    );
}

#[test]
fn parallel_displays_survive_any_failure_in_a_drawing() {
    let on_pins = ssd1332().on(Wiring::Parallel(M6800, Lines::Pins));
    let tied = ssd1963().on(Wiring::Tied(I8080));
    survives(
        &[
            ssd1963(),
            ssd1963().without_reset_pin(),
            tied,
            on_pins,
            tft(),
        ],
        &scenes::short(),
    );
}

#[test]
fn serial_displays_survive_any_failure_in_a_drawing() {
    let accelerated = Op::Fill(rect(0, 0, 40, 40), scenes::NAVY);
    let scene = [scenes::short(), vec![accelerated, mishap::banded()]].concat();
    survives(&[ssd1332(), ssd1332().asynch()], &scene);
    survives(
        &[ssd1332().on(Wiring::SoftSpi(SpiMode::Mode3))],
        &scene[..1],
    );
    survives(&[ls020()], &scenes::short());
}

/// With a buffer, the picture outlives the reset: it loses nothing.
#[test]
fn ks0108_survives_any_failure_in_a_drawing() {
    let polled = Rig::new(Ks0108 {
        layout: 2,
        ..Ks0108::USUAL
    });
    let across_chips = [
        Op::Fill(rect(63, 0, 2, 1), scenes::ORANGE),
        Op::Fill(rect(63, 0, 2, 1), scenes::NAVY),
    ];
    survives(&[polled], &scenes::short()[..2]);
    let timed = Rig::new(Ks0108 {
        buffered: false,
        ..KS0108_64X64
    });
    survives(
        &[timed.on(Wiring::Parallel(M6800, Lines::OpenDrain))],
        &scenes::short()[3..],
    );
    survives(
        &[Rig::new(Ks0108::USUAL).without_reset_pin()],
        &[Op::Fill(rect(64, 0, 1, 8), scenes::ORANGE)],
    );
    survives(&[Rig::new(KS0108_64X64)], &scenes::short());
    survives(&[Rig::new(Ks0108::BUFFERED)], &across_chips);
}

#[test]
fn every_display_survives_any_failure_in_a_setting_or_a_reset() {
    let bare = ssd1963().on(Wiring::Tied(M6800)).without_reset_pin();
    survives(&[ssd1963(), bare, ssd1332(), ls020()], &mishap::settings());
    // The KS0108's reset is left out: it is the whole start-up, which is long and has its own test.
    survives(
        &[Rig::new(KS0108_64X64)],
        mishap::settings().split_last().unwrap().1,
    );
}

#[test]
fn a_failed_flush_loses_nothing() {
    for rig in [ssd1963(), ssd1332(), ls020(), tft()] {
        FAILURES
            .into_iter()
            .for_each(|failure| mishap::flush_loses_nothing(&rig, Mishap::Hal(failure)));
    }
}

#[test]
fn a_display_that_only_its_reset_line_can_mend_says_when_it_has_none() {
    for rig in [ssd1332(), ls020(), tft()] {
        let (mut bench, fill) = (rig.without_reset_pin().start(), &scenes::short()[0]);
        bench.sim.fail_at(3);
        assert_eq!(bench.try_run(fill), Err(Fail::Hal));
        let operations = bench.sim.operations();
        assert_eq!(
            bench.try_run(&Op::Set(Setting::Reset)),
            Err(Fail::Driver(Error::NoResetPin))
        );
        assert_eq!(bench.try_run(fill), Err(Fail::NEEDS_RESET));
        assert_eq!(bench.sim.operations(), operations);
    }
}

/// After `NoResetPin` the user cycles the power and calls `init` again. The next flush must then
/// send everything too.
#[test]
fn a_frame_buffer_loses_nothing_to_a_power_cycle_after_a_failed_flush() {
    let rig = ssd1332().without_reset_pin();
    let (mut bench, mut memory) = (rig.start(), Vec::new());
    let mut frame = Frame::new(rig.depth, rect(0, 0, 8, 8), &mut memory).unwrap();
    let ops = [
        Op::Fill(rect(0, 0, 8, 8), scenes::NAVY),
        scenes::short().remove(0),
    ];
    ops[0].play(&mut frame).unwrap();
    bench.call(Call::Flush(&mut frame)).unwrap();
    ops[1].play(&mut frame).unwrap();
    bench.sim.fail_at(1);
    assert_eq!(bench.call(Call::Flush(&mut frame)), Err(Fail::Hal));

    let mut bench = rig.start();
    bench.call(Call::Flush(&mut frame)).unwrap();
    ops.iter().for_each(|op| bench.expect(op));
    bench.check(&"a power cycle");
}
