//! What drawing costs on the wire.

use std::time::Duration;

use embedded_graphics::prelude::*;
use glcd_sim::{Rule, Signal, Sim};
use tft320240c256::{Builder, Error, Rgb332, Rotation};

use crate::bench::{self, Picture, color, ramp, rect, started};

fn strobes<E: std::fmt::Debug>(sim: &Sim, draw: impl FnOnce() -> Result<(), E>) -> u64 {
    sim.reset_stats();
    draw().unwrap();
    sim.stats().write_strobes
}

#[test]
fn fills_and_raw_blits_cost_an_address_for_each_row_of_glass() {
    let (sim, mut display) = started();
    for rotation in Rotation::ALL {
        display.set_rotation(rotation).unwrap();
        let area = if rotation.swaps_axes() {
            rect(5, 6, 20, 70)
        } else {
            rect(5, 6, 70, 20)
        };
        assert_eq!(
            strobes(&sim, || display.fill_solid(&area, Rgb332::RED)),
            20 * (3 + 70)
        );
        assert_eq!(
            strobes(&sim, || display.blit_raw(&area, &ramp(1400))),
            20 * (3 + 70)
        );
    }
}

#[test]
fn single_pixels_in_a_row_of_glass_share_an_address() {
    let ((sim, mut display), mut picture) = (started(), Picture::black());
    let white_then_red = |white| [vec![0xFF; white], vec![0xE0]].concat();
    let cases = [
        (vec![0x1C; 40], 1),
        (ramp(48), 1),
        (white_then_red(47), 1),
        (white_then_red(64), 2),
    ];
    for (rotation, start) in Rotation::ALL.into_iter().zip([3, 4, 5, 6]) {
        display.set_rotation(rotation).unwrap();
        for ((bytes, runs), at) in cases.iter().zip(10..) {
            let len = u32::try_from(bytes.len()).unwrap();
            let area = if rotation.swaps_axes() {
                rect(at, start, 1, len)
            } else {
                rect(start, at, len, 1)
            };
            let pixels = area
                .points()
                .zip(bytes)
                .map(|(at, &byte)| Pixel(at, color(byte)));
            assert_eq!(
                strobes(&sim, || display.draw_iter(pixels)),
                3 * runs + u64::from(len)
            );
            picture.paint(rotation, area, bytes);
        }
        // Neighbours across a corner, and a pixel that is drawn twice.
        let pixels = [(100, 100, 1), (101, 101, 2), (101, 101, 3)];
        for (x, y, byte) in pixels {
            picture.paint(rotation, rect(x, y, 1, 1), &[byte]);
        }
        let pixels = pixels.map(|(x, y, byte)| Pixel(Point::new(x, y), color(byte)));
        assert_eq!(strobes(&sim, || display.draw_iter(pixels)), 3 * 4);
    }
    picture.assert_shown(&sim);
}

#[test]
fn rotated_streams_are_gathered_48_pixels_at_a_time() {
    let (sim, mut display) = started();
    let cases = [
        (Rotation::Deg0, (100, 2), 2 * (3 + 100)),
        (Rotation::Deg180, (100, 2), 2 * (3 * 3 + 100)),
        (Rotation::Deg90, (4, 4), 4 * (3 + 4)),
        (Rotation::Deg90, (6, 8), 6 * (3 + 8)),
        (Rotation::Deg270, (8, 18), 3 * 8 * (3 + 6)),
        (Rotation::Deg270, (65, 2), 2 * 65 * (3 + 1)),
    ];
    for (rotation, (width, height), expected) in cases {
        display.set_rotation(rotation).unwrap();
        let (area, colors) = (
            rect(9, 9, width, height),
            ramp(width * height).into_iter().map(color),
        );
        assert_eq!(
            strobes(&sim, || display.fill_contiguous(&area, colors)),
            expected
        );
    }
}

#[test]
fn a_held_chip_select_spans_all_but_the_first_pixel_of_a_row() {
    // This module reports each byte that has no /CS pulse before it.
    let sim = bench::sim();
    let builder = Builder::new(bench::pins(&sim)).hold_chip_select(true);
    let mut display = builder.init(&mut sim.delay()).unwrap();
    assert_eq!(sim.count(Rule::HeldSelect), 240 * 318);
    sim.clear_violations();
    display.blit_raw(&rect(0, 0, 10, 2), &ramp(20)).unwrap();
    display
        .fill_contiguous(&rect(0, 0, 10, 1), [Rgb332::RED; 10])
        .unwrap();
    assert_eq!(sim.count(Rule::HeldSelect), 3 * 8);
}

#[test]
fn the_strobe_is_low_and_high_for_as_long_as_asked() {
    for (asked, ns) in [(None, 500), (Some(80), 80)] {
        let module = glcd_sim::Tft320240c256::new().allow_held_select(true);
        let sim = Sim::new(module.min_pulse(Duration::from_nanos(ns)));
        let mut builder = Builder::new(bench::pins(&sim)).hold_chip_select(true);
        if let Some(ns) = asked {
            builder = builder.strobe_ns(ns);
        }
        let mut display = builder.init(&mut sim.delay()).unwrap();
        sim.start_log();
        display.fill_solid(&rect(0, 0, 3, 1), Rgb332::RED).unwrap();
        let log = sim.take_log();
        assert_eq!(log[5].time - log[4].time, Duration::from_nanos(2 * ns));
        sim.assert_clean();
    }
}

#[test]
fn a_strobe_of_nothing_is_refused_before_any_pin_moves() {
    let sim = bench::sim();
    let failure = Builder::new(bench::pins(&sim))
        .strobe_ns(0)
        .init(&mut sim.delay())
        .unwrap_err();
    assert_eq!(
        failure.error,
        Error::Invalid("the strobe must last at least 1 ns")
    );
    assert_eq!(sim.operations(), 0);
    let again = Builder::new(failure.hardware.0).strobe_ns(0).attach();
    assert_eq!(again.unwrap_err().error, failure.error);
    assert_eq!(sim.operations(), 0);
}

#[test]
fn attach_sends_nothing_and_keeps_the_picture() {
    let ((sim, mut display), mut picture) = (started(), Picture::black());
    display.blit_raw(&rect(3, 4, 5, 6), &ramp(30)).unwrap();
    picture.paint(Rotation::Deg0, rect(3, 4, 5, 6), &ramp(30));

    sim.reset_stats();
    let builder = Builder::new(display.release().0).reset_pin(sim.pin(Signal::Rst));
    let mut display = builder.rotation(Rotation::Deg90).attach().unwrap();
    assert_eq!(sim.stats().write_strobes, 0);
    display.blit_raw(&rect(1, 2, 3, 2), &ramp(6)).unwrap();
    picture.paint(Rotation::Deg90, rect(1, 2, 3, 2), &ramp(6));
    picture.assert_shown(&sim);
}
