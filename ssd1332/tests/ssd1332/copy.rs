//! Copies, overlapping and clipped.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use ssd1332::Rotation;

use crate::bench::{Bench, Display, Outcome, each, holds, rect};
use crate::wire::Wired;

fn copy<const SERIAL: bool>(
    bench: &mut Bench,
    display: &mut Display<SERIAL>,
    source: Rectangle,
    target: (i32, i32),
) -> Outcome {
    let (width, height) = bench.size();
    let screen = rect(0, 0, width.unsigned_abs(), height.unsigned_abs());
    let right = i64::from(target.0) - i64::from(source.top_left.x);
    let down = i64::from(target.1) - i64::from(source.top_left.y);
    bench.expect_moved(&|x, y| match (x - right, y - down) {
        (x, y) if holds(&source, x, y) && holds(&screen, x, y) => (x, y),
        _ => (x, y),
    });
    display.copy_rectangle(&source, target.into())
}

#[test]
fn a_copy_on_every_bus() -> Outcome {
    everywhere!(|bench, mut display| {
        bench.mottle(&mut display, rect(2, 3, 9, 7));
        // This asks for inverted copies, which the driver must undo.
        display.send_command(0x26, &[0x10])?;
        copy(bench, &mut display, rect(2, 3, 9, 7), (5, 4))?;
        bench.check("a copy");
        Ok(())
    })
}

#[test]
fn overlaps_in_every_direction_and_clipping() -> Outcome {
    each::<true>(&[Wired::Spi], |bench, mut display| {
        let (width, height) = bench.size();
        bench.mottle(&mut display, rect(0, 0, 96, 96));
        for (index, (right, down)) in (0..).zip([
            (3, 0),
            (-3, 0),
            (0, 2),
            (0, -2),
            (1, 3),
            (-1, -3),
            (4, -1),
            (-4, 1),
        ]) {
            let (x, y) = (5 + index % 3 * 19, 10 + index / 3 * 15);
            copy(
                bench,
                &mut display,
                rect(x, y, 11, 7),
                (x + right, y + down),
            )?;
        }
        bench.check("overlaps");
        for (source, target) in [
            (rect(-3, -2, 8, 6), (20, 30)),
            (rect(20, 20, 8, 6), (-3, -2)),
            (rect(width - 3, height - 2, 8, 6), (40, 9)),
            (rect(9, 40, 8, 6), (width - 3, height - 2)),
            (
                rect(i32::MIN, i32::MIN, u32::MAX, u32::MAX),
                (i32::MIN + 40, i32::MIN + 50),
            ),
            (rect(i32::MIN, 0, u32::MAX, 9), (i32::MAX, 20)),
            (rect(0, 0, 9, 9), (i32::MIN, i32::MIN)),
        ] {
            copy(bench, &mut display, source, target)?;
        }
        bench.check("clipped copies");
        Ok(())
    })
}

#[test]
fn a_copy_takes_the_fewest_commands() -> Outcome {
    let bench = Bench::new(Wired::Spi, Rotation::Deg0);
    let mut display = bench.start(bench.builder::<true>().enable_copy(true));
    for (right, down, commands) in [
        (0, 0, 0),
        (40, 1, 1),
        (1, 6, 1),
        (5, 3, 2),
        (20, 1, 2),
        (1, 0, 40),
        (7, 1, 6),
        (8, 1, 5),
    ] {
        display.copy_rectangle(&rect(0, 0, 40, 6), Point::new(right, down))?;
        assert_eq!(bench.sent().len(), 7 * commands, "by ({right}, {down})");
    }
    bench.sim.assert_clean();
    Ok(())
}
