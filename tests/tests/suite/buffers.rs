//! Banded, buffered and direct drawing give the same glass.

use embedded_graphics::pixelcolor::{Rgb888, RgbColor};
use glcd_draw::Rotation;
use glcd_tests::controllers::{self, Ssd1963};
use glcd_tests::scenes::{self, NAVY, ORANGE};
use glcd_tests::{Call, Canvas, Frame, Noise, Op, Rig, Setting, rect};

#[test]
fn banded_buffered_and_direct_drawing_give_the_same_glass() {
    let rigs = controllers::in_color()
        .iter()
        .flat_map(Rig::depths)
        .collect::<Vec<_>>();
    for rig in rigs.iter().flat_map(Rig::rotations) {
        let mut bench = rig.start();
        let (area, background) = (bench.area(), NAVY);
        let scene = scenes::overlapping(area.size);
        let whole = [&[Op::Clear(background)], &scene[..]].concat();
        whole.iter().for_each(|op| bench.run(op));
        bench.check(&"direct drawing");
        let direct = bench.sim.glass();

        let rounds = whole.chunks(5).map(<[Op]>::to_vec).collect();
        for op in [
            Op::Buffered(area, rounds),
            Op::Banded {
                memory: 4_096,
                area,
                background,
                scene,
            },
        ] {
            bench.run(&Op::Clear(Rgb888::MAGENTA));
            bench.prove(&op);
            assert_eq!(bench.sim.glass(), direct);
        }
    }
}

#[test]
fn bands_may_be_shorter_than_a_row() {
    for rig in controllers::in_color() {
        let mut bench = rig.start();
        for (seed, memory) in (0..).zip([6, 7, 20, 51, 52]) {
            let scene = vec![Op::Stream(rect(-2, 3, 15, 9), Noise::endless(seed))];
            bench.prove(&Op::Banded {
                memory,
                area: rect(-1, 1, 18, 6),
                background: ORANGE,
                scene,
            });
        }
    }
}

#[test]
fn a_scene_of_640x480_takes_4_kb_and_sends_each_pixel_once() {
    let mut bench = Rig::new(Ssd1963::WINSTAR).start();
    let area = bench.area();
    let stats = bench.cost(&Op::Banded {
        memory: 4_096,
        area,
        background: NAVY,
        scene: scenes::overlapping(area.size),
    });
    // Two rows of 1,920 bytes fit, and each band shares its columns with the one before.
    assert_eq!(stats.write_strobes, 640 * 480 * 3 + 240 * 6);
}

#[test]
fn a_flush_sends_what_changed_and_everything_after_a_reset_or_a_turn() {
    for rig in controllers::in_color() {
        let (mut bench, mut memory, area) = (rig.start(), Vec::new(), rect(3, 2, 40, 40));
        let mut frame = Frame::new(rig.depth, area, &mut memory).unwrap();
        let (picture, dot) = (
            Op::Stream(area, Noise::endless(1)),
            Op::Fill(rect(9, 9, 1, 1), Rgb888::WHITE),
        );
        let mut flush = |op: &Op| {
            op.play(&mut frame).unwrap();
            bench.expect(op);
            bench.sim.reset_stats();
            bench.call(Call::Flush(&mut frame)).unwrap();
            bench.check(op);
            bench.sim.stats().write_strobes + bench.sim.stats().spi_bytes
        };
        assert!(flush(&picture) >= 40 * 40);
        assert!(
            (1..=16).contains(&flush(&dot)),
            "one pixel and its window on {rig:?}"
        );
        assert_eq!(flush(&dot), 0);

        for setting in [Setting::Reset, Setting::Rotate(Rotation::Deg90)] {
            bench.run(&Op::Set(setting));
            bench.call(Call::Flush(&mut frame)).unwrap();
            bench.expect(&picture);
            bench.expect(&dot);
            bench.check(&setting);
        }
    }
}
