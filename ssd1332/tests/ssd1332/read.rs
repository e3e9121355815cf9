//! Status and memory, read over a parallel bus.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use glcd_sim::Fault;
use ssd1332::{Error, Rgb332, Rotation};

use crate::bench::{Bench, ORANGE, Outcome, TEAL, each, mottle, mottled, rect};
use crate::wire::Wired;

#[test]
fn pixels_come_back_as_drawn() -> Outcome {
    each::<false>(Wired::PARALLEL, |bench, mut display| {
        let (width, height) = bench.size();
        for area in [
            rect(3, 4, 5, 3),
            rect(-2, -1, 5, 3),
            rect(width - 2, height - 1, 5, 3),
            rect(-9, 0, 5, 3),
        ] {
            display.fill_contiguous(&area, mottled(&area))?;
            let mut colors = [TEAL; 15];
            display.read_pixels(&area, &mut colors)?;
            let expected = area
                .points()
                .map(|at| match display.bounding_box().contains(at) {
                    true => mottle(at.x.into(), at.y.into()),
                    false => TEAL,
                });
            assert_eq!(colors[..], Vec::from_iter(expected));
        }

        assert!(display.is_display_on()?);
        display.set_display_on(false)?;
        assert!(!display.is_display_on()?);
        Ok(())
    })
}

#[test]
fn reading_undoes_the_swap_and_keeps_the_depth() -> Outcome {
    let mut bench = Bench::with_module(Wired::I8080, Rotation::Deg0, |module| module.bgr(true));
    let mut display = bench.start(bench.builder::<false>().swap_red_blue(true));
    display.draw_line(Point::zero(), Point::zero(), ORANGE)?;
    let (mut display, mut colors) = (display.into_color::<Rgb332>(), [TEAL]);
    display.read_pixels(&rect(0, 0, 1, 1), &mut colors)?;
    assert_eq!(colors, [ORANGE]);

    display.fill_solid(&rect(0, 0, 2, 1), Rgb332::GREEN)?;
    bench.expect_in(&rect(0, 0, 2, 1), &|_, _| Rgb565::new(0, 60, 0));
    bench.check("8 bits after a read");
    assert_eq!(
        display.read_pixels(&rect(0, 0, 2, 3), &mut colors),
        Err(Error::WrongLength {
            expected: 6,
            actual: 1
        })
    );
    Ok(())
}

#[test]
fn a_checked_start_finds_an_absent_chip() {
    for &wired in Wired::PARALLEL {
        for fault in [None, Some(Fault::AbsentHigh), Some(Fault::AbsentLow)] {
            let bench = Bench::new(wired, Rotation::Deg0);
            bench.sim.set_fault(fault);
            let started = bench
                .builder::<false>()
                .init_checked(&mut bench.sim.delay());
            assert_eq!(
                started.err().map(|failure| failure.error),
                fault.map(|_| Error::NoAnswer)
            );
            assert_eq!(bench.sim.is_on(), fault.is_none());
            bench.sim.assert_clean();
        }
    }
}
