//! The time that drawing commands take, and the choice between them and streaming.

use std::time::Duration;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ssd1332::{Chip, Rgb332, Rotation};

use crate::bench::{Bench, Display, ORANGE, Outcome, TEAL, rect};
use crate::wire::Wired;

#[track_caller]
fn assert_busy_for(display: &mut Display<true>, bench: &Bench, us: u32) {
    assert_eq!(display.poll(us - 1), Err(nb::Error::WouldBlock));
    assert_eq!(display.poll(us), Ok(()));
    bench.sim.advance(Duration::from_micros(us.into()));
}

#[test]
fn each_command_has_its_wait() -> Outcome {
    for percent in [100, 250] {
        let bench = Bench::with_module(Wired::Spi, Rotation::Deg0, |module| {
            module.drawing_time_percent(percent.into())
        });
        let mut display = bench.start(
            bench
                .builder()
                .enable_copy(true)
                .byte_time_ns(u16::MAX)
                .drawing_time_percent(percent),
        );
        let (area, scaled) = (rect(0, 0, 9, 7), |us| us * u32::from(percent) / 100);
        assert_eq!(display.poll(0), Ok(()));

        display.draw_line(Point::zero(), Point::new(9, 9), TEAL)?;
        assert_busy_for(&mut display, &bench, scaled(400));
        display.draw_rectangle(&area, ORANGE, Some(TEAL))?;
        assert_busy_for(&mut display, &bench, scaled(132));
        display.dim_rectangle(&area)?;
        assert_busy_for(&mut display, &bench, scaled(132));
        display.copy_rectangle(&area, Point::new(30, 30))?;
        assert_busy_for(&mut display, &bench, scaled(264));
        // As long as a copy of the whole screen.
        display.send_command(0x25, &[0, 0, 1, 1])?;
        assert_busy_for(&mut display, &bench, scaled(6_344));
        display.send_command(0x21, &[0, 0, 1, 1, 0, 0, 0])?;
        assert_busy_for(&mut display, &bench, scaled(6_344));
        display.send_command(0x26, &[0])?;
        assert_eq!(display.poll(0), Ok(()));
        bench.sim.assert_clean();
    }
    Ok(())
}

#[test]
fn the_next_call_waits_only_for_what_is_left() -> Outcome {
    let (bench, mut display) = Bench::spi();
    let next_call_us = |display: &mut Display<true>| {
        bench.sim.reset_stats();
        display.set_inverted(false).unwrap();
        bench.sim.stats().elapsed.as_micros()
    };
    display.clear(TEAL)?;
    // The byte itself takes 2.
    assert_eq!(next_call_us(&mut display), 3_172 + 2);
    assert_eq!(next_call_us(&mut display), 2);

    display.clear(ORANGE)?;
    bench.sim.advance(Duration::from_micros(3_000));
    assert!(display.poll(3_000).is_err() && display.poll(5).is_err());
    assert_eq!(next_call_us(&mut display), 172 + 2);
    bench.sim.assert_clean();
    Ok(())
}

/// The time until the chip takes another byte, and whether a rectangle command was sent.
fn timed<D>(bench: &Bench, display: &mut D, draw: &dyn Fn(&mut D) -> Outcome) -> (Duration, bool) {
    bench.sent();
    bench.sim.reset_stats();
    draw(display).unwrap();
    (
        bench.sim.stats().elapsed,
        bench.sent().iter().take(3).any(|&byte| byte == 0x22),
    )
}

/// Checks that fills switch to the rectangle command between two sizes, where that is no slower.
fn assert_switches<const SERIAL: bool>(wired: Wired, smaller: (u32, u32), larger: (u32, u32)) {
    let mut bench = Bench::new(wired, Rotation::Deg0);
    let mut display = bench.start(bench.builder::<SERIAL>());
    for ((width, height), color) in [(smaller, TEAL), (larger, ORANGE)] {
        let area = rect(0, 0, width, height);
        let (streamed, _) = timed(&bench, &mut display, &|display| {
            display.blit_raw(&area, &vec![0; area.points().count() * 2])?;
            display.set_inverted(false)
        });
        let (filled, accelerated) = timed(&bench, &mut display, &|display| {
            display.fill_solid(&area, color)?;
            display.set_inverted(false)
        });
        assert_eq!(accelerated, (width, height) == larger, "{area:?}");
        assert!(
            filled <= streamed,
            "{area:?}: {filled:?} against {streamed:?}"
        );
        bench.expect_in(&area, &|_, _| color);
        bench.check("a fill");
    }
}

#[test]
fn a_fill_takes_the_quicker_way() {
    // At 2 us a byte, 33 pixels save 59 bytes, which is 118 us, against a wait of 117.
    assert_switches::<true>(Wired::Spi, (8, 4), (11, 3));
    // At 0.3 us a byte, 1,020 pixels save 609 us against 610, and 1,040 save 621 against 620.
    assert_switches::<false>(Wired::Mapped, (30, 34), (26, 40));
}

#[test]
fn the_choice_follows_the_depth_and_the_byte_time() {
    let accelerated = |byte_ns, (width, height)| {
        let bench = Bench::new(Wired::Spi, Rotation::Deg0);
        let mut display = bench
            .start(bench.builder::<true>().byte_time_ns(byte_ns))
            .into_color();
        timed(&bench, &mut display, &|display| {
            display.fill_solid(&rect(0, 0, width, height), Rgb332::RED)
        })
        .1
    };
    // 76 pixels of one byte save 138 us, which is just the wait.
    assert_eq!(
        [accelerated(2_000, (76, 1)), accelerated(2_000, (77, 1))],
        [false, true]
    );
    assert_eq!(
        [accelerated(u16::MAX, (8, 1)), accelerated(u16::MAX, (9, 1))],
        [false, true]
    );
    assert!(!accelerated(0, (96, 64)));
}

/// Checks that each shape is done no later than if it were streamed, and returns how many were
/// done sooner.
fn count_wins<const SERIAL: bool>(chip: Chip, wired: Wired, byte_ns: u16) -> usize {
    let benches = [(); 2].map(|()| Bench::of(chip, wired, Rotation::Deg0));
    let mut displays = [(0, byte_ns), (1, 0)].map(|(index, ns)| {
        benches[index].start(benches[index].builder::<SERIAL>().byte_time_ns(ns))
    });
    let mut wins = 0;
    for (width, height) in [
        (1, 1),
        (3, 2),
        (9, 9),
        (30, 1),
        (96, 1),
        (96, 3),
        (2, 64),
        (30, 20),
        (96, 64),
    ] {
        let area = rect(0, 0, width, height);
        let shapes: [&dyn Fn(&mut Display<SERIAL>) -> Outcome; 4] = [
            &|display| display.draw_line(area.top_left, area.bottom_right().unwrap(), TEAL),
            &|display| display.draw_rectangle(&area, ORANGE, None),
            &|display| display.draw_rectangle(&area, TEAL, Some(Rgb565::RED)),
            &|display| display.clear_rectangle(&area),
        ];
        for (number, shape) in shapes.into_iter().enumerate() {
            let [chosen, streamed] = [0, 1].map(|index| {
                let finish = |display: &mut _| shape(display).and(display.set_inverted(false));
                timed(&benches[index], &mut displays[index], &finish).0
            });
            assert!(
                chosen <= streamed,
                "shape {number} in {area:?} on {chip:?}, {wired:?}"
            );
            assert_eq!(benches[0].sim.glass(), benches[1].sim.glass());
            wins += usize::from(chosen < streamed);
        }
    }
    benches[0].sim.assert_clean();
    wins
}

#[test]
fn no_shape_is_slower_than_streaming_it() {
    assert!(count_wins::<true>(Chip::Ssd1332, Wired::Spi, 2_000) >= 15);
    assert!(count_wins::<true>(Chip::Ssd1331, Wired::SoftSpi, 1_200) >= 10);
    assert!(count_wins::<false>(Chip::Ssd1332, Wired::Mapped, 300) >= 2);
}

#[test]
fn a_line_of_one_pixel_leaves_no_wait() -> Outcome {
    let (bench, mut display) = Bench::spi();
    display.draw_line(Point::new(5, 6), Point::new(5, 6), Rgb565::RED)?;
    assert_eq!(bench.sent(), [0x15, 5, 5, 0x75, 6, 6, 0xF8, 0x00, 0xE3]);
    assert_eq!(display.poll(0), Ok(()));
    Ok(())
}
