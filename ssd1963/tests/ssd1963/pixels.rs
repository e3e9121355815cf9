//! Rotation, module wiring, raw commands, buffers and the lent bus.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use glcd_sim::Ssd1963 as Module;
use ssd1963::bus::{Bus, Level};
use ssd1963::draw::FrameBuffer;
use ssd1963::format::Lines8;
use ssd1963::{Error, Rotation};

use crate::bench::{Bench, ORANGE, Outcome, TEAL, everywhere, mottle, rect};

#[test]
fn the_rotation_changes_at_run_time() -> Outcome {
    everywhere(|bench, mut display| {
        for rotation in Rotation::ALL {
            bench.rotation = rotation;
            display.set_rotation(rotation)?;
            assert_eq!(display.bounding_box(), bench.screen());
            bench.mottle(&mut display);
            bench.check("turned", &mottle);
        }
        Ok(())
    })
}

#[test]
fn modules_that_are_mirrored_or_bgr() {
    for Bench {
        wired, rotation, ..
    } in Bench::all()
    {
        for [x, y, bgr] in [
            [true, false, false],
            [false, true, false],
            [false, false, true],
            [true; 3],
        ] {
            let bench = Bench::with_module(
                wired,
                rotation,
                Module::new(21, 13).mirror_x(x).mirror_y(y).bgr(bgr),
            );
            let builder = bench
                .builder(Lines8)
                .mirror_x(true)
                .mirror_x(x)
                .mirror_y(y)
                .swap_red_blue(bgr);
            bench.mottle(&mut bench.start(builder));
            bench.check("a module", &mottle);
        }
    }
}

#[test]
fn drawing_is_right_after_raw_commands() -> Outcome {
    everywhere(|bench, mut display| {
        display.send_command(0x36, &[0xC8])?;
        display.send_command(0xF0, &[0x03])?;
        display.send_command(0x2A, &[0, 1, 0, 2])?;
        display.send_command(0x2B, &[0, 1, 0, 2])?;
        assert_eq!(
            bench.sent(),
            [0x36, 0xC8, 0xF0, 0x03, 0x2A, 0, 1, 0, 2, 0x2B, 0, 1, 0, 2]
        );
        bench.mottle(&mut display);
        bench.check("after raw commands", &mottle);
        Ok(())
    })
}

#[test]
fn a_frame_buffer_is_sent_again_after_a_reset_or_a_turn() -> Outcome {
    let (mut bench, mut display) = Bench::plain();
    let (area, mut memory) = (rect(0, 0, 21, 13), [0; 21 * 13 * 3]);
    let mut frame = FrameBuffer::<Rgb888>::new(area, &mut memory).unwrap();
    frame
        .fill_contiguous(&area, area.points().map(mottle))
        .unwrap();
    frame.flush(&mut display)?;
    display.reset(&mut bench.sim.delay())?;
    frame.flush(&mut display)?;
    bench.check("after the reset", &mottle);

    bench.rotation = Rotation::Deg180;
    display.set_rotation(Rotation::Deg180)?;
    display.clear(TEAL)?;
    frame.flush(&mut display)?;
    bench.check("after the turn", &mottle);
    Ok(())
}

#[test]
fn the_bus_is_lent_and_reclaimed() -> Outcome {
    everywhere(|bench, mut display| {
        assert_eq!(display.reclaim(|_| unreachable!()), Ok(()));
        let area = rect(5, 6, 2, 3);
        let bus = display.lend(&area)?;
        for color in area.points().map(mottle) {
            bus.write(Level::High, &[color.r(), color.g(), color.b()])
                .unwrap();
        }
        assert_eq!(
            display.reclaim(|_| Err(nb::Error::WouldBlock)),
            Err(nb::Error::WouldBlock)
        );
        assert_eq!(display.clear(ORANGE), Err(Error::BusLent));
        assert_eq!(display.reset(&mut bench.sim.delay()), Err(Error::BusLent));
        assert_eq!(display.reclaim(|_| Ok(())), Ok(()));
        bench.check("lent", &|at| {
            if area.contains(at) {
                mottle(at)
            } else {
                Rgb888::BLACK
            }
        });
        display.clear(ORANGE)
    })
}
