//! Backlight, power, scrolling, tearing and GPIO.

use std::time::Duration;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use glcd_sim::Ssd1963 as Module;
use ssd1963::format::{Lines8, Lines16};
use ssd1963::{Rotation, Tearing};

use crate::bench::{Bench, Outcome, everywhere, mottle};

#[test]
fn the_backlight_has_its_duty_and_rate() -> Outcome {
    for bench in Bench::all() {
        let pwm = || {
            (
                bench.readings().backlight_duty,
                bench.readings().backlight_hz,
            )
        };
        let mut display = bench.start(bench.builder(Lines16).backlight(40).pwm_divider(1));
        assert_eq!(pwm(), (40, 762));
        display.set_backlight(200)?;
        assert_eq!(
            (bench.sent(), pwm()),
            (vec![0xBE, 1, 200, 1, 0, 0, 0], (200, 762))
        );
        display.set_backlight(0)?;
        assert_eq!(pwm().0, 0);
        bench.sim.assert_clean();
    }
    Ok(())
}

#[test]
fn power_and_inversion_leave_the_picture_in_memory() -> Outcome {
    everywhere(|bench, mut display| {
        let mut delay = bench.sim.delay();
        display.set_display_on(false)?;
        bench.mottle(&mut display);
        bench.check("off", &|_| Rgb888::BLACK);
        bench.sent();
        display.set_display_on(true)?;
        display.set_inverted(true)?;
        bench.check("inverted", &|at| {
            Rgb888::new(!mottle(at).r(), !mottle(at).g(), !mottle(at).b())
        });
        display.set_inverted(false)?;
        display.sleep(&mut delay)?;
        bench.check("asleep", &|_| Rgb888::BLACK);
        display.wake(&mut delay)?;
        bench.check("awake", &mottle);
        display.set_display_on(false)?;
        assert_eq!(bench.sent(), [0x29, 0x21, 0x20, 0x10, 0x11, 0x28]);
        Ok(())
    })
}

#[test]
fn scrolling_moves_what_lies_between_the_bands() -> Outcome {
    everywhere(|bench, mut display| {
        let scrolled = |top: i32, moving: i32, offset: i32| {
            let from = move |row| match (top..top + moving).contains(&row) {
                true => top + (row - top + offset) % moving,
                false => row,
            };
            bench.check("scrolled", &|at| match bench.rotation {
                Rotation::Deg0 | Rotation::Deg180 => mottle(Point::new(at.x, from(at.y))),
                Rotation::Deg90 | Rotation::Deg270 => mottle(Point::new(from(at.x), at.y)),
            });
        };
        display.set_scroll_between(2, 4, 7 + 3)?;
        assert_eq!(bench.sent(), [0x33, 0, 2, 0, 7, 0, 4, 0x37, 0, 5]);
        bench.mottle(&mut display);
        scrolled(2, 7, 3);
        display.set_scroll(12)?;
        scrolled(0, 13, 12);
        display.set_scroll(0)?;
        bench.check("back", &mottle);
        Ok(())
    })
}

#[test]
fn the_tearing_signal_is_high_for_its_part_of_a_frame() -> Outcome {
    everywhere(|bench, mut display| {
        // Of the 30 x 20 clocks in a frame, 21 x 13 are the picture.
        for (tearing, bytes, clocks) in [
            (Tearing::Vertical, &[0x35, 0][..], 30 * 7),
            (Tearing::AfterLine(2), &[0x35, 0, 0x44, 0, 2], 30 * 18),
            (Tearing::AfterLine(12), &[0x35, 0, 0x44, 0, 12], 30 * 8),
            (
                Tearing::VerticalAndHorizontal,
                &[0x35, 1],
                30 * 20 - 21 * 13,
            ),
            (Tearing::Off, &[0x34], 0),
        ] {
            display.set_tearing(tearing)?;
            assert_eq!(bench.sent(), bytes);
            let high = (0..600).filter(|_| {
                bench.sim.advance(Duration::from_micros(1));
                bench.readings().tearing
            });
            assert!(high.count().abs_diff(clocks) <= 1, "{tearing:?}");
        }
        Ok(())
    })
}

#[test]
fn gpio_enables_a_panel_and_holds_through_sleep() -> Outcome {
    for Bench {
        wired, rotation, ..
    } in Bench::all()
    {
        let bench = Bench::with_module(wired, rotation, Module::new(21, 13).enabled_by_gpio0(true));
        let mut display = bench.start(bench.builder(Lines8).gpio(0b1101, 0b0101));
        assert_eq!((bench.readings().gpio, bench.sim.is_on()), (0b0101, true));
        display.set_gpio(0b1111)?;
        display.sleep(&mut bench.sim.delay())?;
        assert_eq!(bench.readings().gpio, 0b1101);
        bench.sim.assert_clean();
    }
    Ok(())
}

#[test]
fn gpio0_follows_sleep_unless_it_is_an_output() -> Outcome {
    for bench in Bench::all() {
        let mut display = bench.start(bench.builder(Lines8).gpio(0b0110, 0b0010));
        assert_eq!(bench.sim.register(0xB8), Some(vec![0x06, 0x00]));
        display.wake(&mut bench.sim.delay())?;
        assert_eq!(bench.readings().gpio, 0b0011);
    }
    Ok(())
}

#[test]
fn a_reset_keeps_the_rotation_and_undoes_the_rest() -> Outcome {
    everywhere(|bench, mut display| {
        display.set_inverted(true)?;
        display.set_scroll(3)?;
        display.set_backlight(1)?;
        bench.mottle(&mut display);
        display.reset(&mut bench.sim.delay())?;
        bench.check("cleared", &|_| Rgb888::BLACK);
        bench.mottle(&mut display);
        bench.check("after a reset", &mottle);
        assert_eq!(bench.readings().backlight_duty, 255);
        Ok(())
    })
}
