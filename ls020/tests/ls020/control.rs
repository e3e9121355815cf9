//! Inversion, blanking, contrast, scrolling and raw commands.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ls020::{Blanking, Error, Rotation};

use crate::bench::{BLACK, Picture, RED, WHITE, mark, rect, started};

#[test]
fn inversion_shows_a_negative_and_drawing_goes_on() {
    let (sim, mut display) = started();
    display.set_inverted(true).unwrap();
    let positive = mark(&mut display);
    let mut negative = Picture::plain(WHITE);
    negative.fill(Rotation::Deg0, rect(10, 20, 3, 2), [0, 255, 255]);
    negative.assert_shown(&sim);
    display.set_inverted(false).unwrap();
    positive.assert_shown(&sim);
}

#[test]
fn blanking_outlasts_drawing_and_other_settings() {
    for (blanking, color) in [(Blanking::Black, BLACK), (Blanking::White, WHITE)] {
        let (sim, mut display) = started();
        display.set_blanking(blanking).unwrap();
        let picture = mark(&mut display);
        display.set_inverted(false).unwrap();
        Picture::plain(color).assert_shown(&sim);
        display.set_contrast(0x31).unwrap();
        Picture::plain(color).assert_shown(&sim);
        assert_eq!(sim.register(0x9024), Some(vec![0x31]));
        display.set_blanking(Blanking::Off).unwrap();
        picture.assert_shown(&sim);
    }
}

#[test]
fn scrolling_moves_the_long_axis_towards_its_origin() {
    let (sim, mut display) = started();
    for rotation in Rotation::ALL {
        let dot = |along: i32| match rotation {
            Rotation::Deg0 | Rotation::Deg180 => rect(7, along, 1, 1),
            Rotation::Deg90 | Rotation::Deg270 => rect(along, 7, 1, 1),
        };
        let shows = |places: [i32; 4]| {
            let mut picture = Picture::plain(BLACK);
            places
                .into_iter()
                .for_each(|at| picture.fill(rotation, dot(at), RED));
            picture.assert_shown(&sim);
        };
        let places = [3, 12, 50, 170];
        display.set_rotation(rotation).unwrap();
        for at in places {
            display.fill_solid(&dot(at), Rgb565::RED).unwrap();
        }
        display.set_scroll(176 + 5).unwrap();
        shows([174, 7, 45, 165]);
        display.set_scroll_between(10, 66, 5).unwrap();
        shows([3, 107, 45, 170]);
        display.set_scroll(0).unwrap();
        shows(places);
        for at in places {
            display.fill_solid(&dot(at), Rgb565::BLACK).unwrap();
        }
    }
    let error = Error::Invalid("the fixed bands leave no row to scroll");
    assert_eq!(display.set_scroll_between(100, 76, 0), Err(error));
}

#[test]
fn drawing_undoes_raw_changes_of_bank_direction_depth_and_window() {
    let (sim, mut display) = started();
    display
        .send_command(&[0xEF90, 0x01C0, 0x0504, 0xE800, 0x0820, 0x0910, 0xEFB0])
        .unwrap();
    assert_eq!(sim.register(0x9001), Some(vec![0xC0]));
    mark(&mut display).assert_shown(&sim);
}

#[test]
fn settings_keep_the_blanking_that_raw_commands_leave() {
    let (sim, mut display) = started();
    let picture = mark(&mut display);
    let cases: [(&[u16], _); 4] = [
        (&[0xEF90, 0x0080], Picture::plain(WHITE)),
        (&[0xEFB0, 0x4902, 0xEF90, 0x0040], Picture::plain(BLACK)),
        (&[0xEF90, 0x2410], Picture::plain(BLACK)),
        (&[0x2410, 0x0000], picture.clone()),
    ];
    for (words, expected) in cases {
        display.send_command(words).unwrap();
        display.set_contrast(1).unwrap();
        expected.assert_shown(&sim);
    }

    // Register 00 of another bank is not the blanking, nor anything that the model knows.
    display.send_command(&[0xEFB0, 0x0080]).unwrap();
    sim.clear_violations();
    display.set_contrast(1).unwrap();
    picture.assert_shown(&sim);
}

#[test]
fn a_turn_does_not_bring_back_a_scroll_that_has_been_ended() {
    let (sim, mut display) = started();
    display.set_scroll(9).unwrap();
    display.send_command(&[0xEF90, 0x1100]).unwrap();
    display.set_rotation(Rotation::Deg180).unwrap();
    mark(&mut display).assert_shown(&sim);

    display.set_scroll(9).unwrap();
    display.reset(&mut sim.delay()).unwrap();
    display.set_rotation(Rotation::Deg90).unwrap();
    mark(&mut display).assert_shown(&sim);
}
