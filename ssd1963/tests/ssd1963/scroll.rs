//! Scrolling, in every rotation and on mirrored glass.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use glcd_sim::{Sim, Ssd1963 as Module};
use ssd1963::format::{Lines8, Lines16};
use ssd1963::{Panel, Rotation};

use crate::bench::{Bench, Outcome, everywhere, mottle};
use crate::wire::Wired;

#[track_caller]
fn assert_scrolled(bench: &Bench, top: i32, moving: i32, offset: i32) {
    let from = move |row| match (top..top + moving).contains(&row) {
        true => top + (row - top + offset) % moving,
        false => row,
    };
    bench.check("scrolled", &|at| match bench.rotation {
        Rotation::Deg0 | Rotation::Deg180 => mottle(Point::new(at.x, from(at.y))),
        Rotation::Deg90 | Rotation::Deg270 => mottle(Point::new(from(at.x), at.y)),
    });
}

#[test]
fn scrolling_moves_what_lies_between_the_bands() -> Outcome {
    everywhere(|bench, mut display| {
        display.set_scroll_between(2, 4, 7 + 3)?;
        // Under the vertical flip the start counts down, as in MMBasic.
        let expected = match bench.rotation {
            Rotation::Deg0 | Rotation::Deg90 => [0x33, 0, 2, 0, 7, 0, 4, 0x37, 0, 2 + 3],
            Rotation::Deg180 | Rotation::Deg270 => [0x33, 0, 4, 0, 7, 0, 2, 0x37, 0, 4 + 7 - 3],
        };
        assert_eq!(bench.sent(), expected);
        bench.mottle(&mut display);
        assert_scrolled(bench, 2, 7, 3);
        display.set_scroll(12)?;
        assert_scrolled(bench, 0, 13, 12);
        display.set_scroll(0)?;
        bench.check("back", &mottle);
        Ok(())
    })
}

#[test]
fn a_scroll_follows_each_turn_on_glass_that_is_wired_upside_down() -> Outcome {
    let module = Module::new(21, 13).glass_bits(24).mirror_y(true);
    let mut bench = Bench::with_module(Wired::I8080, Rotation::Deg0, module);
    let mut display = bench.start(bench.builder(Lines8).mirror_y(true));
    display.set_scroll_between(1, 3, 4)?;
    for rotation in Rotation::ALL {
        bench.rotation = rotation;
        display.set_rotation(rotation)?;
        bench.mottle(&mut display);
        assert_scrolled(&bench, 1, 9, 4);
    }
    Ok(())
}

#[test]
fn a_turn_keeps_row_numbers_above_255() -> Outcome {
    let bench = Bench {
        sim: Sim::new(Module::winstar_640x480()).initialised(),
        panel: Panel::WINSTAR_640X480,
        ..Bench::new(Wired::I8080, Rotation::Deg0)
    };
    let mut display = bench.builder(Lines16).attach()?;
    for (top, bottom, offset, turned) in [
        (300, 20, 5, [20, 160, 300, 175]),
        (20, 300, 5, [300, 160, 20, 455]),
        (20, 30, 400, [30, 430, 20, 60]),
    ] {
        display.set_rotation(Rotation::Deg0)?;
        display.set_scroll_between(top, bottom, offset)?;
        display.set_rotation(Rotation::Deg180)?;
        let sent = [0x33, 0x37].map(|opcode| bench.sim.register(opcode).unwrap());
        assert_eq!(sent.concat(), turned.map(u16::to_be_bytes).concat());
    }
    Ok(())
}

#[test]
fn a_turn_does_not_bring_back_a_scroll_that_has_been_ended() -> Outcome {
    for (opcode, parameters) in [(0x13, &[][..]), (0x37, &[0, 0])] {
        let (bench, mut display) = Bench::plain();
        display.set_scroll(3)?;
        display.send_command(opcode, parameters)?;
        display.set_rotation(Rotation::Deg0)?;
        bench.mottle(&mut display);
        bench.check("after a raw command", &mottle);

        display.set_scroll(3)?;
        display.reset(&mut bench.sim.delay())?;
        display.set_rotation(Rotation::Deg0)?;
        bench.check("cleared", &|_| Rgb888::BLACK);
        bench.mottle(&mut display);
        bench.check("after a reset", &mottle);
    }
    Ok(())
}
