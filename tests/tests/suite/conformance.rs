//! One suite for every driver: the glass equals the reference, and no rule is broken.

use embedded_graphics::prelude::*;
use glcd_tests::controllers::{self, Format, Ks0108, Ls020, Ssd1332, Ssd1963, Tft320240c256};
use glcd_tests::{Art, Canvas, Noise, Op, Rig, Setting, rect, scenes};

/// Start-up, the test card and every kind of drawing, in each rotation.
fn conform(rig: &Rig) {
    for rig in rig.rotations() {
        let mut bench = rig.start();
        bench.check(&"start-up");
        bench.prove(&Op::Art(Art::TestCard, Point::zero()));
        for group in scenes::drawings(bench.area().size) {
            group.iter().for_each(|op| bench.run(op));
            bench.check(&group);
        }
    }
}

fn on_every_bus(rig: Rig) {
    rig.wirings().iter().for_each(conform);
}

/// Tests each mode on one of its buses, a different one from mode to mode.
fn in_every_mode(modes: Vec<Rig>) {
    for (index, mode) in modes.iter().enumerate() {
        let wirings = mode.wirings();
        conform(&wirings[index % wirings.len()]);
    }
}

#[test]
fn ssd1963_on_every_bus_of_8_lines() {
    on_every_bus(Rig::new(Ssd1963::USUAL));
}

#[test]
fn ssd1963_on_every_wider_bus() {
    for format in Format::ALL.into_iter().skip(1) {
        on_every_bus(Rig::new(Ssd1963 {
            format,
            ..Ssd1963::USUAL
        }));
    }
}

#[test]
fn ssd1963_in_every_format_colour_and_mirroring() {
    in_every_mode(Ssd1963::modes());
}

#[test]
fn ssd1963_on_the_winstar_640x480() {
    let mut bench = Rig::new(Ssd1963::WINSTAR).start();
    bench.prove(&Op::Art(Art::TestCard, Point::zero()));
    scenes::drawings(bench.area().size)
        .concat()
        .iter()
        .for_each(|op| bench.run(op));
    bench.check(&"every drawing");
}

#[test]
fn ssd1332_on_every_bus() {
    on_every_bus(Rig::new(Ssd1332::USUAL));
}

#[test]
fn ssd1331_on_every_bus() {
    on_every_bus(Rig::new(Ssd1332::SSD1331));
}

#[test]
fn ssd1332_and_ssd1331_at_both_depths_swapped_and_mirrored() {
    in_every_mode(Ssd1332::modes());
}

#[test]
fn ks0108_unbuffered_on_every_readable_bus() {
    on_every_bus(Rig::new(Ks0108::USUAL));
}

#[test]
fn ks0108_buffered_on_every_bus_write_only_too() {
    on_every_bus(Rig::new(Ks0108::BUFFERED));
}

#[test]
fn ks0108_in_every_layout_and_mode() {
    in_every_mode(Ks0108::modes());
}

#[test]
fn tft320240c256_pulsed_on_every_bus() {
    on_every_bus(Rig::new(Tft320240c256::USUAL));
}

#[test]
fn tft320240c256_held_on_every_bus() {
    on_every_bus(Rig::new(Tft320240c256::HELD));
}

#[test]
fn ls020_on_every_bus() {
    on_every_bus(Rig::new(Ls020::USUAL));
}

#[test]
fn ls020_at_both_depths() {
    in_every_mode(Ls020::modes());
}

#[test]
fn every_setting_shows_on_the_glass_and_leaves_drawing_right() {
    for rig in controllers::usual().iter().flat_map(Rig::rotations) {
        let mut bench = rig.start();
        for (seed, setting) in (0..).zip(scenes::settings()) {
            bench.run(&Op::Stream(rect(2, 3, 40, 9), Noise::endless(seed)));
            bench.prove(&Op::Set(setting));
        }
    }
}

#[test]
fn every_driver_starts_and_resets_with_no_reset_pin() {
    let rigs = [controllers::in_color(), vec![Rig::new(Ks0108::USUAL)]].concat();
    for rig in rigs {
        let mut bench = rig.without_reset_pin().start();
        scenes::short().iter().for_each(|op| bench.prove(op));
        bench.prove(&Op::Set(Setting::Reset));
        scenes::short().iter().for_each(|op| bench.prove(op));
    }
}
