//! Drawing over the edges.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use glcd_tests::controllers::{self, Format, Ssd1963, Tft320240c256};
use glcd_tests::scenes::{ORANGE, around_the_edges, far_corner};
use glcd_tests::{Art, Bench, Call, Canvas, Form, Noise, Op, Rig, Setting, rect};

fn benches() -> impl Iterator<Item = Bench> {
    controllers::usual().into_iter().map(|rig| rig.start())
}

/// Each call that takes an area, for an area whose pixels fit in memory.
fn through_every_entry(area: embedded_graphics::primitives::Rectangle) -> Vec<Op> {
    let (len, scene) = (
        area.size.width as usize * area.size.height as usize,
        Vec::new(),
    );
    let blits = Form::ALL.map(|form| Op::Blit(area, 2, form));
    let others = [
        Op::Fill(area, ORANGE),
        Op::Stream(area, Noise::endless(1)),
        Op::Window(
            area,
            3,
            vec![(len / 2, None), (len - len / 2, Some(Form::Raw))],
        ),
        Op::Banded {
            memory: 64,
            area,
            background: ORANGE,
            scene,
        },
    ];
    [&blits[..], &others].concat()
}

#[test]
fn an_image_over_an_edge_or_a_corner_is_not_garbled() {
    for mut bench in benches() {
        for (seed, area) in (0..).zip(around_the_edges(bench.area().size, Size::new(19, 13))) {
            bench.prove(&Op::Stream(area, Noise::new(seed, 19 * 13)));
            bench.prove(&Op::Art(Art::RleBitmap, area.top_left));
        }
    }
}

#[test]
fn a_rectangle_that_is_mostly_off_screen_costs_what_its_visible_part_costs() {
    for rig in controllers::usual() {
        let cost = |op: Op| rig.start().cost(&op);
        let (huge, visible) = (
            rect(-1_000_000, -1_000_000, 1_000_005, 1_000_004),
            rect(0, 0, 5, 4),
        );
        assert_eq!(
            cost(Op::Fill(huge, ORANGE)),
            cost(Op::Fill(visible, ORANGE)),
            "{rig:?}"
        );
        let [clipped, whole] =
            [huge, visible].map(|area| cost(Op::Stream(area, Noise::endless(1))));
        assert_eq!(clipped, whole, "{rig:?}");
    }
}

#[test]
fn points_far_off_screen_neither_panic_nor_wrap() {
    for mut bench in benches() {
        let end = far_corner(bench.area().size);
        let outside = |len| [-1, len, 256 + len, 65_539, -65_533, i32::MIN, i32::MAX];
        let points = outside(end.x)
            .map(|x| Point::new(x, 3))
            .into_iter()
            .chain(outside(end.y).map(|y| Point::new(3, y)));
        let operations = bench.sim.operations();
        for point in points.chain([
            Point::new(i32::MIN, i32::MIN),
            Point::new(i32::MAX, i32::MAX),
        ]) {
            bench.run(&Op::Pixels(vec![Pixel(point, ORANGE); 2]));
            through_every_entry(rect(point.x, point.y, 1, 1))
                .iter()
                .for_each(|op| bench.run(op));
        }
        bench.check(&"points off screen");
        assert_eq!(bench.sim.operations(), operations);
        // Text near the origin has rows above the screen.
        bench.prove(&Op::Art(Art::MonoText, Point::new(1, -6)));
    }
}

#[test]
fn overdraw_on_the_right_does_not_show_on_the_left() {
    for mut bench in benches() {
        let right = far_corner(bench.area().size).x;
        for op in through_every_entry(rect(right, 2, 9, 9)) {
            let stats = bench.cost(&op);
            assert_eq!(stats.strobes() + stats.spi_bytes, 0);
        }
        through_every_entry(rect(right - 1, 2, 9, 9))
            .iter()
            .for_each(|op| bench.prove(op));
        bench.prove(&Op::Pixels(
            (-2..3)
                .map(|x| Pixel(Point::new(right + x, 20), ORANGE))
                .collect(),
        ));
        bench.prove(&Op::Buffered(
            rect(right - 4, 0, 8, 8),
            vec![vec![Op::Clear(ORANGE)]],
        ));
    }
}

#[test]
fn too_few_too_many_and_endless_colours_stay_in_their_area() {
    for mut bench in benches() {
        for area in [rect(3, 4, 7, 5), rect(-2, -1, 7, 5)] {
            let counted = [0, 34, 35, 36].map(|len| Noise::new(len, len));
            for noise in counted.into_iter().chain([Noise::endless(1)]) {
                bench.prove(&Op::Stream(area, noise));
                bench.prove(&Op::Stream(rect(20, 20, 3, 3), noise));
            }
        }
        // With neither a size hint nor a quick `nth`.
        let area = rect(-2, 9, 7, 5);
        bench
            .call(Call::Stream(area, &mut std::iter::from_fn(|| Some(ORANGE))))
            .unwrap();
        bench.expect(&Op::Fill(area, ORANGE));
        bench.check(&"an endless iterator");

        // An iterator that yields more after its first `None` must still be treated as ended.
        for area in [rect(30, 9, 7, 5), rect(-2, 30, 7, 5)] {
            let (short, mut indices) = (Noise::new(2, 17), (0..18).chain((0..17).cycle()));
            bench
                .call(Call::Stream(
                    area,
                    &mut std::iter::from_fn(|| short.at(indices.next()?)),
                ))
                .unwrap();
            bench.expect(&Op::Stream(area, short));
            bench.check(&"an iterator that is not fused");
        }
    }
}

/// A host cannot show a 16-bit `usize`: the lints on casts and the AVR build see to that.
#[test]
fn clear_covers_a_screen_of_more_than_65_535_pixels() {
    let ssd1963 = Ssd1963 {
        size: (320, 240),
        format: Format::Packed16,
        ..Ssd1963::USUAL
    };
    for rig in [
        Rig::new(ssd1963),
        Rig::new(ssd1963).asynch(),
        Rig::new(Tft320240c256::HELD),
    ] {
        let mut bench = rig.start();
        bench.prove(&Op::Clear(Rgb888::CYAN));
        bench.prove(&Op::Stream(bench.area(), Noise::endless(1)));
    }
}

#[test]
fn a_fast_path_never_bypasses_the_buffer() {
    let mix = |seed| {
        let area = rect(seed, 2 * seed, 20, 20);
        [
            Op::Clear(ORANGE),
            Op::Fill(area, Rgb888::BLACK),
            Op::Stream(rect(9, seed, 30, 8), Noise::endless(1)),
            Op::Art(Art::Shapes, area.top_left),
        ]
    };
    for mut bench in benches() {
        let rounds: Vec<_> = (0..4)
            .map(|seed| {
                mix(seed)
                    .into_iter()
                    .cycle()
                    .skip(seed.try_into().unwrap())
                    .take(7)
                    .collect::<Vec<_>>()
            })
            .collect();
        bench.prove(&Op::Buffered(rect(0, 0, 48, 48), rounds));
    }
    let mut bench = Rig::new(controllers::Ks0108::BUFFERED).start();
    let operations = bench.sim.operations();
    (0..4)
        .flat_map(mix)
        .chain([Op::Blit(rect(0, 8, 9, 8), 1, Form::Raw)])
        .for_each(|op| bench.run(&op));
    assert_eq!(bench.sim.operations(), operations);
    bench.prove(&Op::Set(Setting::Flush));
}
