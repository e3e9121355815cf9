//! Single pixels, merged into runs.

use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::panel::{Failure, Panel};
use crate::reference::{Dice, Glass, color, numbered};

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

/// The calls for a picture of `rows`, a digit for each colour, whose top left is at (1, 1).
fn picture(rows: &[&str]) -> String {
    let row = |(y, row): (i32, &&str)| {
        let dots = (1..).zip(row.bytes()).map(|(x, ink)| (x, y, ink.into()));
        dots.collect::<Vec<_>>()
    };
    calls(&(1..).zip(rows).flat_map(row).collect::<Vec<_>>())
}

#[test]
fn rows_of_one_width_share_a_window() {
    assert_eq!(picture(&["11", "11", "11"]), "fill 1,1-2,3");
    assert_eq!(picture(&["11", "22", "33"]), "stream 1,1-2,3");
    assert_eq!(picture(&["11", "11", "12"]), "stream 1,1-2,3");
    assert_eq!(picture(&["123", "456", "7"]), "stream 1,1-3,3");
}

#[test]
fn a_row_of_another_width_ends_the_window() {
    assert_eq!(picture(&["11", "11", "1"]), "fill 1,1-2,2; fill 1,3-1,3");
    assert_eq!(picture(&["11", "111"]), "fill 1,1-2,1; fill 1,2-3,2");
    assert_eq!(picture(&["12", "345"]), "stream 1,1-2,2; fill 3,2-3,2");
    assert_eq!(
        picture(&["123", "45", "66"]),
        "stream 1,1-3,2; fill 1,3-2,3"
    );
}

#[test]
fn mixed_colours_leave_in_whole_rows_of_up_to_64_pixels() {
    for width in 1..=130_u16 {
        let (mut panel, mut expected) = (Panel::new(130, 24), Glass::new(130, 24));
        let area = Rectangle::new(Point::zero(), Size::new(width.into(), 24));
        let dots = || {
            area.points()
                .zip(0..)
                .map(|(at, index)| Pixel(at, numbered(index)))
        };
        panel.draw_iter(dots()).unwrap();
        expected.draw_iter(dots()).unwrap();
        assert_eq!(panel.glass, expected);
        let windows = match 64 / width {
            0 => width.div_ceil(64) * 24,
            rows => 24_u16.div_ceil(rows),
        };
        assert_eq!(panel.calls.len(), windows.into(), "{width} wide");
    }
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
fn mixed_colours_share_a_window_in_any_direction() {
    assert_eq!(calls(&[(2, 3, 1), (3, 3, 2), (4, 3, 3)]), "stream 2,3-4,3");
    assert_eq!(calls(&[(4, 3, 1), (3, 3, 1), (2, 3, 3)]), "stream 2,3-4,3");
    assert_eq!(calls(&[(2, 1, 1), (2, 2, 2), (2, 3, 2)]), "stream 2,1-2,3");
    assert_eq!(calls(&[(2, 3, 1), (2, 2, 2), (2, 1, 3)]), "stream 2,1-2,3");
}

#[test]
fn a_window_of_mixed_colours_ends_at_a_turn() {
    assert_eq!(
        calls(&[(1, 1, 1), (2, 1, 2), (2, 2, 3), (2, 3, 3)]),
        "stream 1,1-2,1; fill 2,2-2,3"
    );
    assert_eq!(
        calls(&[(1, 1, 1), (1, 2, 2), (2, 2, 3)]),
        "stream 1,1-1,2; fill 2,2-2,2"
    );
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
fn random_ragged_rows_equal_the_reference() {
    let mut dice = Dice(2);
    for _ in 0..500 {
        let (mut left, mut width, mut dots) = (1, 3, Vec::new());
        for y in 0..6 {
            match dice.below(6) {
                0 => left = i32::from(dice.below(3)) - 1,
                1 => width = i32::from(dice.below(5)),
                _ => {}
            }
            dots.extend((left..left + width).map(|x| (x, y, u64::from(dice.below(9) == 0))));
        }
        calls(&dots);
    }
}

#[test]
fn drawing_stops_at_the_first_error() {
    let dots = [(0, 0, 1), (2, 2, 1), (3, 2, 2), (5, 5, 1)];
    for sent in 0..3 {
        let mut panel = Panel::new(12, 6);
        panel.fails_after = Some(sent);
        assert_eq!(panel.draw_iter(pixels(&dots)), Err(Failure::Bus));
        assert_eq!(panel.calls.len(), sent);
    }
}
