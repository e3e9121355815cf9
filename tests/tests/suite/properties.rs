//! Random sequences of drawings and settings, on random modes and buses.
//!
//! `GLCD_CASES` sets the number of cases for each controller, and `GLCD_SEED` the first seed.

use std::panic::{AssertUnwindSafe, catch_unwind};

use glcd_draw::Rotation;
use glcd_tests::controllers::{Ks0108, Ls020, Ssd1332, Ssd1963, Tft320240c256};
use glcd_tests::{Canvas, Rig, Style, Wiring, random::Dice};

const STEPS: usize = 40;

fn setting(name: &str) -> Option<u64> {
    Some(
        std::env::var(name)
            .ok()?
            .parse()
            .unwrap_or_else(|_| panic!("{name} is not a number")),
    )
}

fn case(modes: &[Rig], seed: u64) {
    let mut dice = Dice::new(seed);
    let wirings = dice.pick(modes).wirings();
    let mut rig = Rig {
        rotation: dice.pick(&Rotation::ALL),
        seed,
        ..dice.pick(&wirings)
    };
    if matches!(rig.wiring, Wiring::Spi(_) | Wiring::Parallel(..)) {
        rig.style = dice.pick(&[Style::Blocking, Style::Async]);
    }
    let mut bench = rig.start();
    let mut unchecked = Vec::new();
    for step in 1..=STEPS {
        let op = dice.op(bench.area().size);
        bench.run(&op);
        unchecked.push(op);
        // `check` flushes a buffered display, so skip it at random to let drawings accumulate.
        if step == STEPS || dice.pick(&[true, false]) {
            bench.check(&std::mem::take(&mut unchecked));
        }
    }
}

fn equals_the_reference(modes: &[Rig], cases: u64) {
    let first = setting("GLCD_SEED").unwrap_or(0);
    for seed in first..first + setting("GLCD_CASES").unwrap_or(cases) {
        let outcome = catch_unwind(AssertUnwindSafe(|| case(modes, seed)));
        assert!(
            outcome.is_ok(),
            "repeat this with GLCD_SEED={seed} GLCD_CASES=1"
        );
    }
}

#[test]
fn ssd1963_equals_the_reference() {
    equals_the_reference(&Ssd1963::modes(), 100);
}

#[test]
fn ssd1332_and_ssd1331_equal_the_reference() {
    equals_the_reference(&Ssd1332::modes(), 60);
}

#[test]
fn ks0108_equals_the_reference() {
    equals_the_reference(&Ks0108::modes(), 60);
}

#[test]
fn tft320240c256_equals_the_reference() {
    equals_the_reference(&Tft320240c256::modes(), 12);
}

#[test]
fn ls020_equals_the_reference() {
    equals_the_reference(&Ls020::modes(), 20);
}
