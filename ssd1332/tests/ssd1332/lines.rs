//! Lines in every direction, however far off screen their ends are.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ssd1332::Rotation;

use crate::bench::{Bench, ORANGE, Outcome};
use crate::wire::Wired;

/// Whether (`x`, `y`) is the pixel nearest to the line in its column or, if the line is steep, in
/// its row. A tie goes to the end with the greater coordinate on the longer axis.
fn is_on(ends: [(i32, i32); 2], x: i64, y: i64) -> bool {
    let [a, b] = ends;
    let (mut a, mut b, mut at) = (
        (a.0 as i128, a.1 as i128),
        (b.0 as i128, b.1 as i128),
        (x as i128, y as i128),
    );
    if (b.1 - a.1).abs() > (b.0 - a.0).abs() {
        (a, b, at) = ((a.1, a.0), (b.1, b.0), (at.1, at.0));
    }
    if a.0 > b.0 {
        (a, b) = (b, a);
    }
    if a == b {
        return at == a;
    }
    // How far the pixel is past the line, in units of half a pixel over the run.
    let (run, rise) = (b.0 - a.0, b.1 - a.1);
    let past = 2 * ((at.1 - a.1) * run - (at.0 - a.0) * rise) * if rise < 0 { -1 } else { 1 };
    a.0 <= at.0 && at.0 <= b.0 && -run < past && past <= run
}

#[test]
fn lines_on_every_bus() -> Outcome {
    everywhere!(|bench, mut display| {
        for ends in [[(30, 9), (3, 2)], [(2, 30), (9, 12)]] {
            display.draw_line(ends[0].into(), ends[1].into(), ORANGE)?;
            bench.expect(&|x, y, old| {
                if x < 32 && y < 32 && is_on(ends, x, y) {
                    ORANGE
                } else {
                    old
                }
            });
        }
        bench.check("lines");
        Ok(())
    })
}

#[test]
fn every_direction_and_all_of_i32() -> Outcome {
    const MIN: i32 = i32::MIN;
    const MAX: i32 = i32::MAX;
    // With whether the chip draws it: it must be able to, and be quicker.
    let lines = [
        ([(5, 5), (5, 5)], false),
        ([(3, 7), (60, 7)], false),
        ([(7, 3), (7, 60)], false),
        ([(2, 3), (9, 8)], false),
        ([(0, 0), (63, 63)], true),
        ([(4, 9), (60, 30)], true),
        ([(9, 4), (30, 61)], true),
        ([(MIN, 11), (MAX, 11)], false),
        ([(11, MIN), (11, MAX)], false),
        ([(0, 63), (63, 0)], false),
        ([(4, 30), (60, 9)], false),
        ([(9, 61), (30, 4)], false),
        ([(10, 20), (14, 19)], false),
        ([(-37, -11), (131, 70)], false),
        ([(-9, -40), (50, 150)], false),
        ([(-200, 90), (300, -41)], false),
        ([(MIN, MIN), (MAX, MAX)], false),
        ([(MIN + 60, MAX), (MAX, MIN + 60)], false),
        ([(MIN, -1_000_000_000), (MAX, 1_000_000_050)], false),
        ([(MIN, MAX), (MAX, MAX - 9)], false),
        ([(-9, 70), (-1, 3)], false),
        ([(MIN, 5), (-1, 5)], false),
        ([(0, -1), (50, -1)], false),
        ([(96, 0), (96, 50)], false),
        ([(-1, -1), (-1, -1)], false),
    ];
    for (index, (ends, by_chip)) in lines.into_iter().enumerate() {
        // Each way round, once lying and once standing.
        for (turn, [start, end]) in [(index, ends), (index + 1, [ends[1], ends[0]])] {
            let mut bench = Bench::new(Wired::Spi, Rotation::ALL[turn % 4]);
            let mut display = bench.start(bench.builder::<true>());
            display.draw_line(start.into(), end.into(), ORANGE)?;
            assert_eq!(bench.sent().first() == Some(&0x21), by_chip, "{ends:?}");
            bench.expect(&|x, y, _| {
                if is_on(ends, x, y) {
                    ORANGE
                } else {
                    Rgb565::BLACK
                }
            });
            bench.check(&format!("{start:?} to {end:?}"));
        }
    }
    Ok(())
}
