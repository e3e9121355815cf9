//! A VCC that the firmware switches.

use glcd_sim::{Fault, Rule};
use ssd1332::{Chip, Error, Rotation};

use crate::bench::{Bench, Outcome, rect};
use crate::wire::Wired;

const CHIPS: [Chip; 2] = [Chip::Ssd1332, Chip::Ssd1331];

#[test]
fn vcc_comes_between_the_reset_and_display_on() -> Outcome {
    for chip in CHIPS {
        let mut bench = Bench::of(chip, Wired::Spi, Rotation::Deg0);
        bench.sim.switch_vcc(false);
        let mut display = bench.start(bench.builder::<true>().display_on(false));
        for _ in ["init", "reset"] {
            bench.mottle(&mut display, rect(1, 2, 5, 4));
            bench.sim.switch_vcc(true);
            assert!(!bench.sim.is_on());
            display.set_display_on(true)?;
            bench.check("lit");

            display.set_display_on(false)?;
            bench.sim.switch_vcc(false);
            display.reset(&mut bench.sim.delay())?;
        }
        bench.sim.assert_clean();
    }
    Ok(())
}

#[test]
fn the_default_start_up_needs_vcc_already() {
    for chip in CHIPS {
        let bench = Bench::of(chip, Wired::Spi, Rotation::Deg0);
        bench.sim.switch_vcc(false);
        bench.start(bench.builder::<true>());
        assert_eq!(bench.sim.count(Rule::Sequence), 1);
    }
}

#[test]
fn a_checked_start_that_leaves_the_display_off_still_finds_an_absent_chip() {
    for chip in CHIPS {
        for fault in [None, Some(Fault::AbsentHigh), Some(Fault::AbsentLow)] {
            let bench = Bench::of(chip, Wired::I8080, Rotation::Deg0);
            bench.sim.set_fault(fault);
            let builder = bench.builder::<false>().display_on(false);
            let error = builder.init_checked(&mut bench.sim.delay()).err();
            assert_eq!(
                error.map(|failure| failure.error),
                fault.map(|_| Error::NoAnswer)
            );
            assert!(!bench.sim.is_on());
        }
    }
}
