//! Backlight, power and tearing.

use std::time::Duration;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use ssd1963::Tearing;
use ssd1963::format::Lines16;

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
fn the_tearing_signal_is_high_for_its_part_of_a_frame() -> Outcome {
    everywhere(|bench, mut display| {
        // Of the 30 x 20 clocks in a frame, 21 x 13 are the picture.
        for (tearing, bytes, clocks) in [
            (Tearing::Vertical, &[0x44, 0, 0, 0x35, 0][..], 30 * 7),
            (Tearing::AfterLine(2), &[0x35, 0, 0x44, 0, 2], 30 * 18),
            (Tearing::AfterLine(12), &[0x35, 0, 0x44, 0, 12], 30 * 8),
            (
                Tearing::VerticalAndHorizontal,
                &[0x44, 0, 0, 0x35, 1],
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
