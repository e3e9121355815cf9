//! On and off, scrolling, status and raw commands.

use embedded_graphics::{pixelcolor::BinaryColor::*, prelude::*};
use ks0108::{Error, Rotation};

use crate::bench::{self, cost, direct, polled, rect};
use crate::picture::Picture;

#[test]
fn off_hides_the_picture_and_drawing_goes_on() {
    for (broadcast, strobes) in [(false, 2), (true, 1)] {
        let ((sim, mut display), mut picture) = (direct(broadcast), Picture::blank(128, 64));
        assert_eq!(
            cost(&sim, || display.set_display_on(false)).strobes(),
            strobes
        );
        display.fill_solid(&rect(60, 3, 9, 9), On).unwrap();
        picture.assert_shown(&sim);
        display.set_display_on(true).unwrap();
        picture.fill(Rotation::Deg0, rect(60, 3, 9, 9), true);
        picture.assert_shown(&sim);
    }
}

#[test]
fn scrolling_moves_the_short_axis_towards_its_origin() {
    let (sim, mut display) = direct(false);
    for rotation in Rotation::ALL {
        let line = |at| {
            if rotation.swaps_axes() {
                rect(at, 60, 1, 8)
            } else {
                rect(60, at, 8, 1)
            }
        };
        display.set_rotation(rotation).unwrap();
        display.clear(Off).unwrap();
        display.fill_solid(&line(3), On).unwrap();
        for (offset, at) in [(0, 3), (2, 1), (63, 4), (64 + 5, 62)] {
            display.set_scroll(offset).unwrap();
            let mut picture = Picture::blank(128, 64);
            picture.fill(rotation, line(at), true);
            picture.assert_shown(&sim);
        }
    }
    display.reset(&mut sim.delay()).unwrap();
    assert_eq!(
        [0x00C0, 0x01C0].map(|line| sim.register(line).unwrap()),
        [[0], [0]]
    );
}

#[test]
fn each_chip_has_its_own_status() {
    let (sim, mut display) = direct(false);
    sim.advance(bench::us(12));
    display.send_command(1, 0x3E).unwrap();
    let mut flags = |chip| {
        let status = display.read_status(chip).unwrap();
        [
            status.is_busy(),
            status.is_display_on(),
            status.is_in_reset(),
        ]
    };
    assert_eq!(
        [flags(0), flags(1)],
        [[false, true, false], [true, false, false]]
    );
    embedded_hal::digital::OutputPin::set_low(&mut sim.pin(glcd_sim::Signal::Rst)).unwrap();
    assert_eq!(flags(0)[1..], [false, true]);

    let error = Error::Invalid("the layout has no chip of that number");
    assert_eq!(display.read_status(2), Err(error));
    assert_eq!(display.send_command(2, 0x3F), Err(error));
}

#[test]
fn drawing_undoes_raw_changes_of_page_and_column() {
    let (sim, mut picture) = (bench::sim(), Picture::blank(128, 64));
    let mut display = polled(&sim).init(&mut sim.delay()).unwrap();
    for (x, command) in [(70, 0xBD), (71, 0x40), (72, 0x3F)] {
        display.fill_solid(&rect(x, 8, 1, 8), On).unwrap();
        picture.fill(Rotation::Deg0, rect(x, 8, 1, 8), true);
        display.send_command(1, command).unwrap();
    }
    picture.assert_shown(&sim);
}

#[test]
fn a_scroll_follows_the_rotation_in_either_order() {
    for (rotation, line) in Rotation::ALL.into_iter().zip([5, 5, 59, 59]) {
        let ((sim, mut display), (other_sim, mut other)) = (direct(false), direct(false));
        display
            .set_scroll(5)
            .and_then(|()| display.set_rotation(rotation))
            .unwrap();
        other
            .set_rotation(rotation)
            .and_then(|()| other.set_scroll(5))
            .unwrap();
        assert_eq!(
            [sim, other_sim].map(|sim| sim.register(0x01C0).unwrap()),
            [[line]; 2]
        );
    }
}

#[test]
fn a_failed_rotation_does_not_count() {
    let (sim, mut display) = direct(false);
    display.set_scroll(5).unwrap();
    sim.fail_at(3);
    assert!(display.set_rotation(Rotation::Deg270).is_err());
    display.reset(&mut sim.delay()).unwrap();
    assert_eq!(
        (display.rotation(), display.size()),
        (Rotation::Deg0, Size::new(128, 64))
    );
    // The reset has ended the scroll.
    assert_eq!(
        cost(&sim, || display.set_rotation(Rotation::Deg180)).strobes(),
        0
    );
}
