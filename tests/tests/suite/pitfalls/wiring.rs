//! Orientation, chip select, and what the HAL is asked to do.

use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;
use glcd_draw::Rotation;
use glcd_sim::{Interface, Rule, Signal};
use glcd_tests::controllers::{self, Ls020, Ssd1332, Ssd1963};
use glcd_tests::scenes::{self, NAVY, ORANGE, far_corner};
use glcd_tests::{Canvas, Form, Lines, Noise, Op, Rig, Setting, Wiring, rect};

#[test]
fn a_panel_smaller_than_the_memory_shows_no_noise_in_any_orientation() {
    for (size, miswired) in [
        ((1, 1), [false; 3]),
        ((7, 480), [true, false, false]),
        ((864, 3), [false, true, false]),
    ] {
        for rig in Rig::new(Ssd1963 {
            size,
            miswired,
            ..Ssd1963::USUAL
        })
        .rotations()
        {
            let mut bench = rig.start();
            bench.check(&"start-up");
            bench.prove(&Op::Stream(bench.area(), Noise::endless(1)));
        }
    }
}

#[test]
fn a_turn_at_run_time_changes_the_size_and_moves_the_corners() {
    for rig in controllers::usual() {
        let mut bench = rig.start();
        let glass = bench.sim.glass();
        let (right, bottom) = (glass.width() - 1, glass.height() - 1);
        for (rotation, origin) in Rotation::ALL
            .into_iter()
            .zip([(0, 0), (right, 0), (right, bottom), (0, bottom)])
            .rev()
        {
            bench.prove(&Op::Set(Setting::Rotate(rotation)));
            let size = bench.area().size;
            assert_eq!(
                size.width,
                if rotation.degrees() % 180 == 0 {
                    glass.width()
                } else {
                    glass.height()
                }
            );

            bench.run(&Op::Clear(NAVY));
            bench.prove(&Op::Fill(rect(0, 0, 1, 1), ORANGE));
            assert_ne!(
                bench.sim.glass().pixel(origin.0, origin.1),
                bench.sim.glass().pixel(5, 5)
            );
            bench.prove(&Op::Pixels(vec![Pixel(
                far_corner(size) - Point::new(1, 1),
                ORANGE,
            )]));
        }
    }
}

#[test]
fn a_parallel_panel_is_selected_by_its_driver_from_any_pin_levels() {
    let on_8080 = |rig: Rig| rig.on(Wiring::Parallel(Interface::I8080, Lines::Pins));
    for rig in [Rig::new(Ssd1963::TINY), Rig::new(Ssd1332::USUAL)].map(on_8080) {
        for seed in 0..48 {
            let mut bench = Rig {
                seed,
                ..rig.clone()
            }
            .start();
            for op in scenes::short() {
                // Another device on the same lines: the panel must be deselected for it.
                bench.sim.advance(std::time::Duration::from_micros(1));
                let mut wr = bench.sim.pin(Signal::Wr);
                wr.set_low().and_then(|()| wr.set_high()).unwrap();
                bench.prove(&op);
            }
        }
    }
}

#[test]
fn a_full_screen_update_takes_few_transactions_and_pin_writes() {
    for chunk in [64, 512, 4_096] {
        let stats = Rig::new(Ls020::USUAL)
            .on(Wiring::Spi(chunk))
            .start()
            .cost(&Op::Clear(ORANGE));
        // The window is seven words.
        assert!(stats.spi_transactions <= 7 + 46_464_u64.div_ceil(chunk as u64));
    }
    // A grey repeats its byte, so only the strobe moves. A colour needs a store as well.
    for (color, per_strobe) in [(RgbColor::WHITE, 2), (ORANGE, 3)] {
        let mut bench = Rig::new(Ssd1963::USUAL).start();
        let before = bench.sim.operations();
        bench.prove(&Op::Clear(color));
        assert!(bench.sim.operations() - before <= 61 * 49 * 3 * per_strobe + 64);
    }
}

#[test]
fn no_spi_write_is_ever_empty() {
    let nothing = |area| {
        let fills = [
            Op::Fill(area, ORANGE),
            Op::Stream(area, Noise::new(1, 0)),
            Op::Window(area, 1, vec![(0, None), (0, Some(Form::Raw))]),
        ];
        fills
            .into_iter()
            .chain(Form::ALL.map(|form| Op::Blit(area, 1, form)))
    };
    for rig in [Rig::new(Ssd1332::USUAL), Rig::new(Ls020::USUAL)] {
        for rig in [0, 1, 8].into_iter().flat_map(|chunk| {
            [
                rig.on(Wiring::Spi(chunk)),
                rig.on(Wiring::Spi(chunk)).asynch(),
            ]
        }) {
            let mut bench = rig.start();
            // The last is a whole number of chunks.
            for op in [
                rect(1, 1, 0, 7),
                rect(1, 1, 7, 0),
                rect(-9, 1, 4, 4),
                rect(1, 1, 4, 2),
            ]
            .into_iter()
            .flat_map(nothing)
            {
                bench.run(&op);
            }
            assert_eq!(bench.sim.count(Rule::EmptyWrite), 0);
            bench.check(&"empty drawings");
        }
    }
}
