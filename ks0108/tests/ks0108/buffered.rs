//! The buffer, and flushing what changed.

use embedded_graphics::{image::GetPixel, pixelcolor::BinaryColor::*, prelude::*};
use ks0108::Rotation;

use crate::bench::{cost, noise, rect, with_buffer};
use crate::picture::Picture;

#[test]
fn only_bytes_that_changed_are_sent() {
    let (sim, mut display) = with_buffer(false);
    assert!(!display.is_dirty());
    assert_eq!(
        cost(&sim, || display.fill_solid(&rect(3, 9, 1, 3), On)).strobes(),
        0
    );
    assert!(display.is_dirty());
    assert_eq!(cost(&sim, || display.flush()).strobes(), 3);

    display.fill_solid(&rect(3, 10, 1, 1), On).unwrap();
    assert!(!display.is_dirty());
    assert_eq!(cost(&sim, || display.flush()).strobes(), 0);

    // A gap costs one column command.
    display.fill_solid(&rect(70, 16, 10, 2), On).unwrap();
    display.fill_solid(&rect(100, 17, 5, 2), On).unwrap();
    assert_eq!(cost(&sim, || display.flush()).strobes(), 2 + 10 + 1 + 5);
    assert!(!display.is_dirty());
}

#[test]
fn the_buffer_can_be_read_and_given_back() {
    let (sim, mut display) = with_buffer(false);
    display.clear(On).unwrap();
    assert_eq!(display.as_bytes(), [0xFF; 1024]);
    display.clear(Off).unwrap();
    display.set_rotation(Rotation::Deg90).unwrap();
    Pixel(Point::new(9, 2), On).draw(&mut display).unwrap();
    let pixels = [(9, 2), (10, 2), (64, 2)].map(|at| display.pixel(at.into()));
    assert_eq!(pixels, [Some(On), Some(Off), None]);
    assert_eq!(display.as_bytes()[128 + 125], 0b10);

    display.flush().unwrap();
    let (.., timed, _, buffer) = display.release();
    Picture::from_screen(128, &buffer.release()[..1024]).assert_shown(&sim);
    sim.reset_stats();
    embedded_hal::delay::DelayNs::delay_us(&mut timed.release(), 7);
    assert_eq!(sim.stats().elapsed.as_micros(), 7);
}

#[test]
fn invalidating_sends_everything_with_its_address() {
    let (sim, mut display) = with_buffer(false);
    display.fill_solid(&rect(0, 0, 1, 1), On).unwrap();
    display.flush().unwrap();
    display.invalidate();
    assert_eq!(cost(&sim, || display.flush()).strobes(), 1056);
}

#[test]
fn a_reset_keeps_the_picture_for_the_next_flush() {
    let ((sim, mut display), mut picture) = (with_buffer(false), Picture::blank(128, 64));
    display.fill_solid(&rect(60, 8, 8, 8), On).unwrap();
    display.flush().unwrap();
    display.reset(&mut sim.delay()).unwrap();
    picture.assert_shown(&sim);
    assert_eq!(cost(&sim, || display.flush()).strobes(), 2 * (2 + 4));
    picture.fill(Rotation::Deg0, rect(60, 8, 8, 8), true);
    picture.assert_shown(&sim);
}

#[test]
fn drawing_between_steps_is_not_lost() {
    for broadcast in [false, true] {
        let ((sim, mut display), mut picture) = (with_buffer(broadcast), Picture::blank(128, 64));
        for step in noise(5, 1200).chunks(4) {
            // Some marks are alike in both chips, and all are near each other.
            let (x, y, on) = (
                i32::from(step[0] % 16),
                i32::from(step[1] % 24),
                step[2] & 1 != 0,
            );
            for x in [x, x + 64].into_iter().skip(usize::from(step[3] % 8 == 0)) {
                display.fill_solid(&rect(x, y, 2, 2), on.into()).unwrap();
                picture.fill(Rotation::Deg0, rect(x, y, 2, 2), on);
            }
            for _ in 0..step[3] / 32 {
                let outcome = display.flush_step();
                assert_eq!(
                    outcome,
                    if display.is_dirty() {
                        Err(nb::Error::WouldBlock)
                    } else {
                        Ok(())
                    }
                );
            }
        }
        display.flush().unwrap();
        picture.assert_shown(&sim);
    }
}

#[test]
fn a_corner_that_keeps_changing_does_not_hold_the_rest_back() {
    let (sim, mut display) = with_buffer(false);
    Pixel(Point::new(1, 0), On).draw(&mut display).unwrap();
    Pixel(Point::new(63, 63), On).draw(&mut display).unwrap();
    for color in [On, Off].repeat(4) {
        Pixel(Point::zero(), color).draw(&mut display).unwrap();
        assert_eq!(display.flush_step(), Err(nb::Error::WouldBlock));
    }
    assert_eq!(sim.glass().pixel(63, 63), [0; 3]);
}

#[test]
fn broadcast_is_used_where_it_pays() {
    let (sim, mut display) = with_buffer(true);
    let mut picture = Picture::blank(128, 64);
    let mut flush = |areas: &[(i32, i32, u32, bool)]| {
        for &(x, page, width, on) in areas {
            display
                .fill_solid(&rect(x, 8 * page, width, 8), on.into())
                .unwrap();
            picture.fill(Rotation::Deg0, rect(x, 8 * page, width, 8), on);
        }
        sim.start_log();
        display.flush().unwrap();
        picture.assert_shown(&sim);
        sim.take_log()
            .iter()
            .map(|word| word.chips.to_string())
            .collect::<String>()
    };
    // 1 and 2 are the chips, and 3 is both.
    assert_eq!(flush(&[(5, 0, 2, true), (69, 0, 2, true)]), "3333");
    assert_eq!(flush(&[(5, 1, 2, true), (80, 2, 1, true)]), "1212121");
    assert_eq!(flush(&[(69, 1, 1, true)]), "222");
    assert_eq!(flush(&[(6, 1, 1, false), (90, 3, 1, true)]), "12122");
}

#[test]
fn a_blinking_bar_does_not_hold_a_broadcast_flush_back() {
    for period in 1..=5 {
        let (sim, mut display) = with_buffer(true);
        let (bar, icon) = (rect(0, 0, 128, 8), rect(20, 40, 8, 8));
        display.fill_solid(&icon, On).unwrap();
        display.flush().unwrap();
        display.fill_solid(&icon, Off).unwrap();
        // Two sweeps of the bar and the icon, with their addresses.
        for step in 0..2 * (66 + 10) {
            display
                .fill_solid(&bar, (step / period % 2 == 0).into())
                .unwrap();
            assert_eq!(display.flush_step(), Err(nb::Error::WouldBlock));
        }
        assert_eq!(sim.glass().crop(20, 40, 8, 8).pixels(), [[0xFF; 3]; 64]);
    }
}
