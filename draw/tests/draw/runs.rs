//! Single pixels, merged into runs.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use glcd_draw::{FrameBuffer, Rgb332, WireColor};

use crate::panel::{Failure, Panel};
use crate::reference::{Dice, Glass, color};

type Dot = (i32, i32, u64);

fn pixels(dots: &[Dot]) -> impl Iterator<Item = Pixel<embedded_graphics::pixelcolor::Rgb565>> {
    dots.iter()
        .map(|&(x, y, number)| Pixel(Point::new(x, y), color(number)))
}

/// The calls that `dots` make on a display of 12 x 6, whose glass is checked too.
fn calls(dots: &[Dot]) -> String {
    let (mut panel, mut expected) = (Panel::new(12, 6), Glass::new(12, 6));
    panel.draw_iter(pixels(dots)).unwrap();
    expected.draw_iter(pixels(dots)).unwrap();
    assert_eq!(panel.glass, expected, "{dots:?}");
    assert!(panel.pixels <= dots.len());
    panel.trace()
}

#[test]
fn neighbours_of_one_colour_are_one_fill_in_any_direction() {
    assert_eq!(calls(&[]), "");
    assert_eq!(calls(&[(2, 3, 1)]), "fill 2,3-2,3");
    assert_eq!(calls(&[(2, 3, 1), (3, 3, 1), (4, 3, 1)]), "fill 2,3-4,3");
    assert_eq!(calls(&[(4, 3, 1), (3, 3, 1), (2, 3, 1)]), "fill 2,3-4,3");
    assert_eq!(calls(&[(2, 1, 1), (2, 2, 1), (2, 3, 1)]), "fill 2,1-2,3");
    assert_eq!(calls(&[(2, 3, 1), (2, 2, 1), (2, 1, 1)]), "fill 2,1-2,3");
}

#[test]
fn a_run_may_grow_at_either_end() {
    assert_eq!(
        calls(&[(2, 3, 1), (3, 3, 1), (1, 3, 1), (4, 3, 1)]),
        "fill 1,3-4,3"
    );
    assert_eq!(
        calls(&[(2, 3, 1), (2, 2, 1), (2, 4, 1), (2, 1, 1)]),
        "fill 2,1-2,4"
    );
}

#[test]
fn a_run_ends_at_a_gap_a_turn_or_a_repeat() {
    assert_eq!(calls(&[(1, 1, 1), (3, 1, 1)]), "fill 1,1-1,1; fill 3,1-3,1");
    assert_eq!(calls(&[(1, 1, 1), (2, 2, 1)]), "fill 1,1-1,1; fill 2,2-2,2");
    assert_eq!(calls(&[(1, 1, 1), (1, 1, 2)]), "fill 1,1-1,1; fill 1,1-1,1");
    let run = |then: Dot| calls(&[(1, 1, 1), (2, 1, 1), then]);
    assert_eq!(run((2, 2, 1)), "fill 1,1-2,1; fill 2,2-2,2");
    assert_eq!(run((1, 1, 1)), "fill 1,1-2,1; fill 1,1-1,1");
}

#[test]
fn the_end_of_a_row_is_no_neighbour_of_the_next() {
    assert_eq!(
        calls(&[(11, 0, 1), (0, 1, 1), (11, 0, 1)]),
        "fill 11,0-11,0; fill 0,1-0,1; fill 11,0-11,0"
    );
}

#[test]
fn mixed_colours_share_a_window_to_the_right_and_downwards() {
    assert_eq!(
        calls(&[(2, 3, 1), (3, 3, 2), (4, 3, 2), (5, 3, 3)]),
        "open 2,3-11,3; next 2,3-3,3; next 2,3-4,3; next 2,3-5,3"
    );
    assert_eq!(
        calls(&[(2, 1, 1), (2, 2, 2), (2, 3, 2)]),
        "open 2,1-2,5; next 2,1-2,2; next 2,1-2,3"
    );
    assert_eq!(calls(&[(3, 3, 1), (2, 3, 2)]), "fill 3,3-3,3; fill 2,3-2,3");
    assert_eq!(calls(&[(2, 3, 1), (2, 2, 2)]), "fill 2,3-2,3; fill 2,2-2,2");
}

#[test]
fn a_window_of_mixed_colours_ends_at_a_turn() {
    assert_eq!(
        calls(&[(1, 1, 1), (2, 1, 2), (2, 2, 3), (2, 3, 3)]),
        "open 1,1-11,1; next 1,1-2,1; fill 2,2-2,3"
    );
    assert_eq!(
        calls(&[(1, 1, 1), (1, 2, 2), (2, 2, 3)]),
        "open 1,1-1,5; next 1,1-1,2; fill 2,2-2,2"
    );
}

#[test]
fn a_whole_row_of_mixed_colours_is_one_window_and_a_fill_stays_a_fill() {
    let row = |ink: fn(u8) -> u8| {
        calls(
            &(0..12)
                .map(|x| (x.into(), 0, ink(x).into()))
                .collect::<Vec<_>>(),
        )
    };
    assert_eq!(row(|_| 1), "fill 0,0-11,0");
    assert_eq!(row(|x| x / 7), "fill 0,0-6,0; fill 7,0-11,0");
    let rest: String = (1..12).map(|x| format!("; next 0,0-{x},0")).collect();
    assert_eq!(row(|x| x), format!("open 0,0-11,0{rest}"));
}

#[test]
fn a_surface_that_keeps_no_window_open_gets_mixed_colours_one_by_one() {
    let area = Rectangle::new(Point::zero(), Size::new(3, 2));
    let mut memory = [0; 6];
    let mut frame = FrameBuffer::new(area, &mut memory).unwrap();
    let colors = (1..5).map(|byte| Rgb332::from_wire([byte]));
    frame
        .draw_iter(
            area.points()
                .zip(colors)
                .map(|(at, color)| Pixel(at, color)),
        )
        .unwrap();
    assert_eq!(frame.as_bytes(), [1, 2, 3, 4, 0, 0]);
}

#[test]
fn pixels_off_screen_vanish_and_break_no_run() {
    for far in [i32::MIN, -65_536, -1, 12, 65_536, 65_539, i32::MAX] {
        let dots = [
            (2, 3, 1),
            (far, 3, 2),
            (3, far, 2),
            (far, far, 2),
            (3, 3, 1),
        ];
        assert_eq!(calls(&dots), "fill 2,3-3,3");
    }
    assert_eq!(calls(&[(0, 6, 1)]), "");
}

#[test]
fn random_walks_equal_the_reference() {
    let mut dice = Dice(1);
    for _ in 0..300 {
        let (mut point, mut step) = (dice.point(12, 6), Point::zero());
        let walk = (0..40).map(|_| {
            match dice.below(8) {
                0 => point = dice.point(12, 6),
                turn @ 1..=2 => {
                    let along = i32::from(dice.below(3)) - 1;
                    step = if turn == 1 {
                        Point::new(along, 0)
                    } else {
                        Point::new(0, along)
                    };
                }
                _ => point += step,
            }
            (point.x, point.y, u64::from(dice.below(4) == 0))
        });
        calls(&walk.collect::<Vec<_>>());
    }
}

#[test]
fn drawing_stops_at_the_first_error() {
    let dots = [(0, 0, 1), (2, 2, 1), (3, 2, 2), (5, 5, 1)];
    for sent in 0..4 {
        let mut panel = Panel::new(12, 6);
        panel.fails_after = Some(sent);
        assert_eq!(panel.draw_iter(pixels(&dots)), Err(Failure::Bus));
        assert_eq!(panel.calls.len(), sent);
    }
}
