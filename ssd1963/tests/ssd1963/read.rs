//! What a readable bus adds.

use std::time::Duration;

use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use glcd_sim::{Fault, Ssd1963 as Module};
use ssd1963::format::{Lines8, Lines16};
use ssd1963::{Error, Rotation};

use crate::bench::{Bench, Outcome, SPEC, TEAL, everywhere, mottle, rect};
use crate::wire::Wired;

#[test]
fn pixels_come_back_as_drawn() -> Outcome {
    everywhere(|bench, mut display| {
        bench.mottle(&mut display);
        let corner = bench.screen().bottom_right().unwrap();
        for at in [
            Point::new(3, 4),
            Point::new(-2, -1),
            corner - Point::new(1, 0),
            Point::new(-9, 0),
        ] {
            let (area, mut colors) = (rect(at.x, at.y, 5, 3), [TEAL; 15]);
            display.read_pixels(&area, &mut colors)?;
            let expected = area.points().map(|at| {
                if bench.screen().contains(at) {
                    mottle(at)
                } else {
                    TEAL
                }
            });
            assert_eq!(colors[..], Vec::from_iter(expected));
        }
        let outcome = display.read_pixels(&rect(0, 0, 2, 3), &mut [TEAL]);
        assert_eq!(
            outcome,
            Err(Error::WrongLength {
                expected: 6,
                actual: 1
            })
        );
        Ok(())
    })
}

#[test]
fn rgb565_comes_back_over_8_and_16_lines() -> Outcome {
    let area = rect(2, 3, 8, 8);
    let drawn = Vec::from_iter((0..64).map(|level| Rgb565::new(level / 2, level, 31 - level / 2)));
    for (narrow, wide) in Bench::all().zip(Bench::all()) {
        let mut colors = [[Rgb565::BLACK; 64]; 2];
        let mut display = narrow.start(narrow.builder(Lines8)).into_color();
        display.fill_contiguous(&area, drawn.clone())?;
        display.read_pixels(&area, &mut colors[0])?;
        let mut display = wide.start(wide.builder(Lines16)).into_color();
        display.fill_contiguous(&area, drawn.clone())?;
        display.read_pixels(&area, &mut colors[1])?;
        assert_eq!(colors, [&drawn[..]; 2]);
        assert_eq!(display.read_id()?, [0x01, 0x57, 0x61, 0x01, 0xFF]);
        narrow.sim.assert_clean();
        wide.sim.assert_clean();
    }
    Ok(())
}

#[test]
fn registers_are_read() -> Outcome {
    everywhere(|bench, mut display| {
        assert_eq!(display.read_id()?, [0x01, 0x57, 0x61, 0x01, 0xFF]);
        assert!(display.is_pll_locked()?);
        // The display is on, in normal mode.
        assert_eq!(display.read_command(0x0A)?, [0x0C]);
        // Seven lines later each time, of twenty.
        let mut lines = Vec::new();
        for _ in 0..3 {
            lines.push(bench.readings().scan_line);
            assert!(display.read_scan_line()?.abs_diff(lines[lines.len() - 1]) <= 1);
            bench.sim.advance(Duration::from_micros(7 * 30));
        }
        assert!(lines.iter().any(|&line| line > 9), "{lines:?}");

        bench.sim.set_fault(Some(Fault::PllNeverLocks));
        assert!(!display.is_pll_locked()?);
        // Whatever a raw command was meant to read, the driver accounts for it.
        display.read_command::<0>(0x01)?;
        assert_eq!(display.clear(TEAL), Err(Error::NeedsReset));
        Ok(())
    })
}

#[test]
fn a_checked_start_names_the_fault() {
    for wired in Wired::ALL {
        for (fault, error) in [
            (Fault::AbsentHigh, Error::NoAnswer),
            (Fault::AbsentLow, Error::NoAnswer),
            (Fault::PllNeverLocks, Error::PllUnlocked),
        ] {
            let bench = Bench::new(wired, Rotation::Deg0);
            bench.sim.set_fault(Some(fault));
            let started = bench.builder(Lines8).init_checked(&mut bench.sim.delay());
            assert_eq!(started.err().map(|failure| failure.error), Some(error));
            bench.sim.assert_clean();
        }
    }
}

#[test]
fn a_checked_start_is_slow_enough_for_any_reference() -> Outcome {
    for wired in Wired::ALL {
        for hz in [2_500_000, 6_500_000, 10_000_000, 50_000_000] {
            let mut bench =
                Bench::with_module(wired, Rotation::Deg0, Module::new(21, 13).reference_hz(hz));
            bench.panel = SPEC.build(hz).unwrap();
            bench.builder(Lines8).init_checked(&mut bench.sim.delay())?;
            bench.check("started", &|_| Rgb888::BLACK);
            assert!(bench.sim.is_on());
            assert_eq!(
                bench.readings().system_clock_hz,
                bench.panel.system_clock_hz().into()
            );
        }
    }
    Ok(())
}
