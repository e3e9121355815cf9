//! Breaking a scene at each of its points in turn, by a failing HAL or a dropped future.

use embedded_graphics::pixelcolor::{Rgb888, RgbColor};
use glcd_draw::Rotation;
use glcd_sim::Failure;
use glcd_tests::scenes::{self, NAVY, ORANGE};
use glcd_tests::{Bench, Call, Canvas, Fail, Frame, Noise, Op, Outcome, Rig, Setting, rect};

pub const FAILURES: [Failure; 3] = [Failure::NoEffect, Failure::FullEffect, Failure::Partial];

const RESET: Op = Op::Set(Setting::Reset);
const FLUSH: Op = Op::Set(Setting::Flush);

#[derive(Clone, Copy, Debug)]
pub enum Mishap {
    /// A pin, port or SPI operation fails.
    Hal(Failure),
    /// The future is dropped where it is pending.
    Drop,
}

impl Mishap {
    /// Runs `action` with the mishap injected at its `n`-th opportunity. Returns false if there
    /// were fewer than that.
    fn inject(self, bench: &mut Bench, n: u64, action: impl FnOnce(&mut Bench) -> Outcome) -> bool {
        let (outcome, expected) = match self {
            Self::Hal(failure) => {
                bench.sim.fail_with(n, failure);
                (
                    action(bench),
                    (!bench.sim.cancel_failure()).then_some(Fail::Hal),
                )
            }
            Self::Drop => {
                bench.pending_limit = n;
                let outcome = action(bench);
                bench.pending_limit = u64::MAX;
                (outcome.clone(), outcome.err().map(|_| Fail::Dropped))
            }
        };
        assert_eq!(
            outcome.err(),
            expected,
            "{self:?} at {n} on {:?}",
            bench.rig
        );
        assert!(
            expected.is_some() || n != 0,
            "nothing to break on {:?}",
            bench.rig
        );
        // Violations that the injected mishap itself caused are not the driver's.
        if expected.is_some() {
            bench.sim.clear_violations();
        }
        expected.is_some()
    }
}

/// Checks that the `next` call either works, or returns `NeedsReset` without touching a pin. In
/// that case this resets the display. Returns whether the call worked.
fn works_or_needs_reset(bench: &mut Bench, next: impl FnOnce(&mut Bench) -> Outcome) -> bool {
    let before = bench.sim.operations();
    let Err(fail) = next(bench) else { return true };
    assert_eq!(
        (fail, bench.sim.operations()),
        (Fail::NEEDS_RESET, before),
        "{:?}",
        bench.rig
    );
    bench.run(&RESET);
    if !bench.rig.reset_pin {
        // Without a reset pulse, the model reports the half-sent command as a violation.
        bench.sim.clear_violations();
    }
    false
}

/// Breaks `scene` at every point. Afterwards the display draws all of it correctly.
pub fn survives(rig: &Rig, mishap: Mishap, scene: &[Op]) {
    let mut bench = rig.start();
    let upright = Op::Set(Setting::Rotate(Rotation::Deg0));
    for n in 0.. {
        for op in [&upright, &Op::Fill(rect(0, 0, 8, 8), Rgb888::BLACK), &FLUSH] {
            bench.run(op);
        }
        let (mut rest, mut broken) = (scene.iter(), &FLUSH);
        let struck = mishap.inject(&mut bench, n, |bench| {
            rest.try_for_each(|op| {
                broken = op;
                bench.try_run(op).and_then(|()| bench.try_run(&FLUSH))
            })
        });
        if !struck {
            return bench.check(&"the whole scene");
        }
        let again = if matches!(broken, Op::Set(Setting::Reset)) {
            &scene[0]
        } else {
            broken
        };
        works_or_needs_reset(&mut bench, |bench| {
            bench.try_run(again).and_then(|()| bench.try_run(&FLUSH))
        });
        scenes::short().iter().for_each(|op| bench.run(op));
        bench.check(&format_args!("{mishap:?} at {n}, in {broken:?}"));
    }
}

/// Breaks a frame buffer's flush at every point. A later flush puts the whole picture on the glass.
pub fn flush_loses_nothing(rig: &Rig, mishap: Mishap) {
    let (mut bench, mut memory) = (rig.start(), Vec::new());
    let area = rect(0, 0, 5, 4);
    let mut frame = Frame::new(rig.depth, area, &mut memory).unwrap();
    bench.call(Call::Flush(&mut frame)).unwrap();
    for n in 0.. {
        // Two changes too far apart to share a window.
        let changes = [rect(0, 0, 1, 1), rect(3, 3, 2, 1)]
            .map(|area| Op::Fill(area, if n % 2 == 0 { ORANGE } else { NAVY }));
        changes.iter().for_each(|op| op.play(&mut frame).unwrap());
        if !mishap.inject(&mut bench, n, |bench| bench.call(Call::Flush(&mut frame))) {
            return assert!(!frame.is_dirty());
        }
        assert!(frame.is_dirty(), "{mishap:?} at {n} on {rig:?}");
        if !works_or_needs_reset(&mut bench, |bench| bench.call(Call::Flush(&mut frame))) {
            bench.call(Call::Flush(&mut frame)).unwrap();
        }
        changes.iter().for_each(|op| bench.expect(op));
        bench.check(&format_args!("{mishap:?} at {n}"));
    }
}

/// A render of several bands.
pub fn banded() -> Op {
    let scene = vec![Op::Stream(rect(1, 0, 3, 3), Noise::endless(7))];
    Op::Banded {
        memory: 12,
        area: rect(0, 1, 2, 3),
        background: NAVY,
        scene,
    }
}

/// A drawing, and then every setting once.
pub fn settings() -> Vec<Op> {
    use Setting::*;
    let settings = [
        RawCommand(1),
        Invert(true),
        Blank(Default::default()),
        Tune(9),
        ScrollBetween(1, 1, 1),
        Scroll(3),
        Show(true),
        Rotate(Rotation::Deg90),
        Sleep,
        PowerCycle,
        Reset,
    ];
    [Op::Fill(rect(0, 0, 1, 1), ORANGE)]
        .into_iter()
        .chain(settings.map(Op::Set))
        .collect()
}
