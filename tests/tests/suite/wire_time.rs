//! What drawings cost on the wire, in strobes, bytes and virtual time.

use std::{collections::BTreeMap, time::Duration};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use glcd_sim::Interface;
use glcd_tests::controllers::{Ks0108, Ls020, Ssd1332, Ssd1963, Tft320240c256};
use glcd_tests::scenes::{NAVY, ORANGE};
use glcd_tests::{Bench, Canvas, Form, Lines, Noise, Op, Rig, Setting, Wiring, rect};

/// Waiting out each of its 1,056 strobes would take 12.7 ms.
#[test]
fn ks0108_takes_a_full_frame_in_7_2_ms() {
    for (buffered, polled) in [(false, false), (false, true), (true, false), (true, true)] {
        let mut bench = Rig::new(Ks0108 {
            buffered,
            polled,
            busy_us: 12,
            ..Ks0108::USUAL
        })
        .start();
        let screen = bench.area();
        for op in [
            Op::Clear(ORANGE),
            Op::Blit(screen, 1, Form::Raw),
            Op::Stream(screen, Noise::endless(2)),
        ] {
            let stats = bench.cost(&op);
            assert!(
                stats.elapsed <= Duration::from_micros(7_200),
                "{stats:?} for {op:?} on {:?}",
                bench.rig
            );
        }
    }
}

#[test]
fn ks0108_flushes_one_changed_pixel_in_3_strobes() {
    let mut bench = Rig::new(Ks0108::BUFFERED).start();
    for (x, y) in [(5, 9), (100, 33), (63, 0), (64, 63)] {
        let stats = bench.cost(&Op::Pixels(vec![Pixel(Point::new(x, y), ORANGE)]));
        assert_eq!(stats.strobes(), 3);
    }
}

#[test]
fn ks0108_clears_in_528_strobes_by_broadcast() {
    for buffered in [false, true] {
        let mut bench = Rig::new(Ks0108 {
            buffered,
            broadcast: true,
            ..Ks0108::BUFFERED
        })
        .start();
        for color in [ORANGE, NAVY] {
            assert!(bench.cost(&Op::Clear(color)).strobes() <= 528);
        }
    }
}

#[test]
fn ssd1332_fills_the_screen_in_13_bytes() {
    for rig in Rig::new(Ssd1332::USUAL)
        .depths()
        .iter()
        .flat_map(Rig::rotations)
    {
        let mut bench = rig.start();
        for color in [ORANGE, Rgb888::BLACK] {
            assert!(bench.cost(&Op::Clear(color)).spi_bytes <= 13);
        }
    }
}

/// The time of a fill and of the command after it, which waits until the chip has drawn.
fn time_to_fill(bench: &mut Bench, size: Size, color: Rgb888) -> Duration {
    bench.sim.reset_stats();
    bench
        .call(glcd_tests::Call::Fill(
            rect(0, 0, size.width, size.height),
            color,
        ))
        .unwrap();
    bench.run(&Op::Set(Setting::Show(true)));
    bench.sim.stats().elapsed
}

#[test]
fn ssd1332_never_fills_slower_than_it_streams() {
    // The time depends on the number of pixels alone, so one shape stands for each number.
    let sizes: BTreeMap<_, _> = rect(1, 1, 96, 64)
        .points()
        .map(|far| {
            (
                far.x * far.y,
                Size::new(far.x.unsigned_abs(), far.y.unsigned_abs()),
            )
        })
        .collect();
    for wiring in [
        Wiring::Spi(512),
        Wiring::Parallel(Interface::I8080, Lines::Port),
    ] {
        for rig in Rig::new(Ssd1332::USUAL).on(wiring).depths() {
            let streaming = Rig {
                controller: Rig::new(Ssd1332 {
                    accelerated: false,
                    ..Ssd1332::USUAL
                })
                .controller,
                ..rig.clone()
            };
            let (mut bench, mut streaming, mut streamed) =
                (rig.start(), streaming.start(), Duration::ZERO);
            for (&size, color) in sizes
                .values()
                .zip([ORANGE, Rgb888::BLACK].into_iter().cycle())
            {
                let time = time_to_fill(&mut bench, size, color);
                // The sizes rise, and so does their streaming time. So it is measured again only if
                // the last measurement does not settle the comparison.
                if time > streamed {
                    streamed = time_to_fill(&mut streaming, size, color);
                }
                assert!(
                    time <= streamed,
                    "{time:?} against {streamed:?} for {size} on {rig:?}"
                );
            }
            bench.sim.assert_clean();
        }
    }
}

#[test]
fn tft320240c256_takes_three_strobes_a_row_beside_the_pixels_in_every_rotation() {
    for rig in Tft320240c256::modes().iter().flat_map(Rig::rotations) {
        let mut bench = rig.start();
        for (width, height) in [(1, 1), (1, 90), (90, 1), (100, 37)] {
            // The patch is `width` x `height` on the glass.
            let area = if rig.rotation.swaps_axes() {
                rect(4, 6, height, width)
            } else {
                rect(4, 6, width, height)
            };
            for op in [Op::Fill(area, ORANGE), Op::Blit(area, 1, Form::Raw)] {
                assert_eq!(
                    bench.cost(&op).strobes(),
                    u64::from(height * (3 + width)),
                    "{op:?} on {rig:?}"
                );
            }
        }
    }
}

#[test]
fn ls020_takes_at_most_16_bytes_beside_a_full_frame() {
    for rig in Rig::new(Ls020::USUAL).rotations() {
        let mut bench = rig.start();
        let screen = bench.area();
        for op in [
            Op::Clear(ORANGE),
            Op::Blit(screen, 1, Form::Raw),
            Op::Stream(screen, Noise::endless(2)),
        ] {
            assert!(
                bench.cost(&op).spi_bytes <= 46_464 + 16,
                "{op:?} on {rig:?}"
            );
        }
    }
}

#[test]
fn ssd1963_opens_a_window_that_shares_its_rows_or_columns_in_6_strobes() {
    for rig in Rig::new(Ssd1963::USUAL).rotations() {
        let mut bench = rig.start();
        for (x, y, window) in [(3, 4, 11), (9, 4, 6), (9, 7, 6), (9, 7, 1)] {
            assert_eq!(
                bench.cost(&Op::Fill(rect(x, y, 2, 2), ORANGE)).strobes(),
                window + 2 * 2 * 3
            );
        }
    }
}

/// As LVGL's bindings send it: a row of differing colours through `draw_iter`.
#[test]
fn a_row_of_single_pixels_shares_one_window() {
    let row = (0..40).map(|x| Pixel(Point::new(3 + x, 5), if x % 2 == 0 { ORANGE } else { NAVY }));
    // The bytes of a window and of a pixel. On the SSD1332's SPI, a no-operation ends the window.
    for (rig, window, pixel) in [
        (Rig::new(Ssd1963::USUAL), 11, 3),
        (Rig::new(Ssd1332::USUAL), 6 + 1, 2),
        (Rig::new(Ls020::USUAL), 14, 2),
    ] {
        for rig in rig.rotations() {
            let stats = rig.start().cost(&Op::Pixels(row.clone().collect()));
            assert_eq!(
                stats.write_strobes + stats.spi_bytes,
                window + 40 * pixel,
                "{rig:?}"
            );
        }
    }
}
