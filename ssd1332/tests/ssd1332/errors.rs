//! Bad input is refused by name and sends nothing; a broken transfer asks for a reset.

use std::fmt::Debug;

use embedded_graphics::prelude::*;
use ssd1332::{Builder, Error, Profile, Rotation};

use crate::bench::{Bench, ORANGE, Outcome, rect};
use crate::wire::{Wire, Wired};

#[track_caller]
pub fn assert_invalid<B: Debug, P: Debug>(error: Option<Error<B, P>>, words: &str) {
    assert!(
        matches!(error, Some(Error::Invalid(rule)) if rule.contains(words)),
        "{error:?}"
    );
}

#[test]
fn a_bad_profile_is_refused_before_any_pin_moves() {
    let profile = Profile::DEFAULT;
    for (profile, words) in [
        (profile.master_current(16), "master current"),
        (profile.vcomh(0x80), "VCOMH"),
        (profile.phases(0, 1), "phase"),
        (profile.phases(1, 0), "phase"),
        (profile.phases(16, 1), "phase"),
        (profile.phases(1, 16), "phase"),
        (profile.clock(16, 1), "oscillator"),
        (profile.clock(0, 0), "divisor"),
        (profile.clock(0, 17), "divisor"),
    ] {
        let bench = Bench::new(Wired::Spi, Rotation::Deg0);
        let failure = bench
            .builder::<true>()
            .profile(profile)
            .init(&mut bench.sim.delay())
            .err()
            .unwrap();
        assert_invalid(Some(failure.error), words);
        assert_eq!(bench.sim.operations(), 0);

        let (bus, timer, rst) = failure.hardware;
        bench.start(Builder::new(bus, timer).reset_pin(rst));
        assert!(bench.sim.is_on());
    }
}

#[test]
fn bad_arguments_send_nothing() -> Outcome {
    let (bench, mut display) = Bench::spi();
    let tightest: [u8; 32] = std::array::from_fn(|level| 1 + 2 * u8::try_from(level).unwrap());
    for (level, width) in [(0, 0), (1, 2), (20, 40), (31, 126), (30, 255)] {
        let mut table = tightest;
        table[level] = width;
        assert_invalid(
            display.set_gray_table(Some(&table)).err(),
            "grey-scale table",
        );
    }
    assert_invalid(display.set_master_current(16).err(), "master current");
    assert_invalid(
        display
            .copy_rectangle(&rect(0, 0, 2, 2), Point::new(9, 9))
            .err(),
        "enabled",
    );
    assert_invalid(display.lend(&rect(95, 0, 2, 1)).err(), "wholly on screen");
    assert_eq!(
        display.blit_raw(&rect(0, 0, 2, 2), &[0; 7]),
        Err(Error::WrongLength {
            expected: 8,
            actual: 7
        })
    );
    assert_eq!(bench.sent(), []);
    display.set_gray_table(Some(&tightest))
}

#[test]
fn a_broken_transfer_needs_a_reset() -> Outcome {
    let (mut bench, mut display) = Bench::spi();
    bench.sim.fail_at(1);
    assert_eq!(display.clear(ORANGE), Err(Error::Bus(glcd_sim::Error)));
    assert_eq!(display.set_scroll(1), Err(Error::NeedsReset));
    bench.sim.fail_at(0);
    assert_eq!(
        display.reset(&mut bench.sim.delay()),
        Err(Error::ResetPin(glcd_sim::Error))
    );
    display.reset(&mut bench.sim.delay())?;
    bench.mottle(&mut display, rect(1, 2, 3, 4));
    bench.check("recovered");
    Ok(())
}

#[test]
fn without_a_reset_pin_only_a_sound_link_starts_again() {
    let bench = Bench::new(Wired::Spi, Rotation::Deg0);
    let (bus, mut delay) = (Wire::<true>::new(&bench.sim, Wired::Spi), bench.sim.delay());
    let mut display = Builder::new(bus, bench.sim.delay())
        .init(&mut delay)
        .unwrap();
    // The chip keeps these, so the start-up must write them all.
    for (opcode, parameters) in [
        (0xA1, &[5][..]),
        (0xA2, &[9]),
        (0xA8, &[20]),
        (0xA5, &[]),
        (0x26, &[0]),
    ] {
        display.send_command(opcode, parameters).unwrap();
    }
    display.reset(&mut delay).unwrap();
    bench.check("started again");
    assert_eq!(
        [0xA1, 0xA2, 0xA8].map(|opcode| bench.sim.register(opcode).unwrap()[0]),
        [0, 0, 63]
    );

    bench.sim.fail_at(0);
    assert_eq!(display.set_scroll(1), Err(Error::Bus(glcd_sim::Error)));
    assert_eq!(display.reset(&mut delay), Err(Error::NoResetPin));
}
