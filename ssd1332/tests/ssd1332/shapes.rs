//! Rectangles, clearing and dimming.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

use crate::bench::{Bench, Display, ORANGE, Outcome, TEAL, each, holds, rect};
use crate::wire::Wired;

fn rectangle<const SERIAL: bool>(
    bench: &mut Bench,
    display: &mut Display<SERIAL>,
    area: Rectangle,
    outline: Rgb565,
    fill: Option<Rgb565>,
) -> Outcome {
    bench.expect(&|x, y, old| match holds(&area, x, y) {
        true if holds(&area, x - 1, y - 1) && holds(&area, x + 1, y + 1) => fill.unwrap_or(old),
        true => outline,
        false => old,
    });
    display.draw_rectangle(&area, outline, fill)
}

#[test]
fn each_command_on_every_bus() -> Outcome {
    everywhere!(|bench, mut display| {
        let (width, height) = bench.size();
        bench.mottle(&mut display, rect(0, 0, 12, 10));
        rectangle(bench, &mut display, rect(2, 3, 30, 6), ORANGE, None)?;
        rectangle(
            bench,
            &mut display,
            rect(width - 9, height - 7, 9, 7),
            TEAL,
            Some(ORANGE),
        )?;

        let area = rect(width - 3, height - 2, u32::MAX, u32::MAX);
        display.clear_rectangle(&area)?;
        bench.expect_in(&area, &|_, _| Rgb565::BLACK);

        // On the chip's scale of 64, levels from 16 are divided by 4, and lower ones stay.
        let area = rect(-5, 1, 14, 7);
        let dim = |level: u8, least| if level < least { level } else { level / 4 };
        display.dim_rectangle(&area)?;
        display.dim_rectangle(&area)?;
        bench.expect(&|x, y, old| match holds(&area, x, y) {
            true => Rgb565::new(dim(old.r(), 8), dim(old.g(), 16), dim(old.b(), 8)),
            false => old,
        });
        bench.check("shapes");
        Ok(())
    })
}

#[test]
fn a_clipped_rectangle_has_no_side_along_the_screens_edge() -> Outcome {
    each::<true>(&[Wired::Spi], |bench, mut display| {
        let (width, height) = bench.size();
        rectangle(
            bench,
            &mut display,
            rect(i32::MIN, i32::MIN, u32::MAX, u32::MAX),
            TEAL,
            Some(Rgb565::BLUE),
        )?;
        for (area, fill) in [
            (rect(-3, 10, 8, 6), None),
            (rect(10, -3, 6, 8), Some(TEAL)),
            (rect(width - 4, 10, 5, 6), Some(TEAL)),
            (rect(10, height - 4, 6, 5), None),
            (rect(-1, -1, 2, 2), Some(TEAL)),
            (rect(width - 1, height - 1, u32::MAX, u32::MAX), Some(TEAL)),
            (rect(i32::MIN, 30, u32::MAX, 3), None),
            (rect(20, 20, 1, 1), Some(TEAL)),
            (rect(23, 20, 2, 5), Some(TEAL)),
        ] {
            rectangle(bench, &mut display, area, ORANGE, fill)?;
        }
        bench.check("clipped rectangles");
        Ok(())
    })
}

#[test]
fn large_shapes_by_command_equal_small_ones_by_pixels() -> Outcome {
    each::<true>(&[Wired::Spi], |bench, mut display| {
        rectangle(bench, &mut display, rect(1, 2, 60, 50), ORANGE, Some(TEAL))?;
        assert!(bench.sent().len() <= 13);
        rectangle(bench, &mut display, rect(5, 6, 40, 4), Rgb565::RED, None)?;
        assert!(bench.sent().len() <= 13);
        display.clear_rectangle(&rect(30, 9, 20, 30))?;
        assert_eq!(bench.sent()[0], 0x25);
        bench.expect_in(&rect(30, 9, 20, 30), &|_, _| Rgb565::BLACK);
        for size in 0..16 {
            let area = rect(
                3 + 5 * (size % 4),
                30 + 5 * (size / 4),
                1 + size.unsigned_abs() % 4,
                1 + size.unsigned_abs() / 4,
            );
            rectangle(bench, &mut display, area, Rgb565::BLUE, Some(Rgb565::WHITE))?;
        }
        bench.check("rectangles");
        Ok(())
    })
}

#[test]
fn what_is_empty_or_off_screen_sends_nothing() -> Outcome {
    let (bench, mut display) = Bench::spi();
    for area in [
        rect(5, 5, 0, 9),
        rect(96, 0, 9, 9),
        rect(0, -9, 9, 9),
        rect(i32::MAX, i32::MAX, u32::MAX, u32::MAX),
    ] {
        display.draw_rectangle(&area, ORANGE, Some(TEAL))?;
        display.clear_rectangle(&area)?;
        display.dim_rectangle(&area)?;
    }
    assert_eq!(bench.sent(), []);
    Ok(())
}
