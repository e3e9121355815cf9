//! The test card.

use embedded_graphics::pixelcolor::{BinaryColor, Rgb888};
use embedded_graphics::prelude::*;
use glcd_draw::TestCard;

use crate::panel::{Failure, Panel};
use crate::reference::{Glass, rect};

fn card<C: PixelColor + From<Rgb888>>(width: u32, height: u32) -> Glass<C> {
    let mut glass = Glass::new(width, height);
    TestCard::default().draw(&mut glass).unwrap();
    glass
}

/// A letter for the pixel at (`x`, `y`): `~` is a grey.
fn letter<C: Copy + Into<Rgb888>>(glass: &Glass<C>, x: u32, y: u32) -> char {
    match glass.get(x, y).unwrap().into() {
        Rgb888::BLACK => '.',
        Rgb888::WHITE => '#',
        Rgb888::RED => 'r',
        Rgb888::GREEN => 'g',
        Rgb888::BLUE => 'b',
        _ => '~',
    }
}

/// Every pixel from `corner` on matches `art`, whose letters are `dot` pixels a side.
fn shows<C: Copy + Into<Rgb888>>(glass: &Glass<C>, corner: (u32, u32), dot: u32, art: &[&str]) {
    for (row, expected) in (0..).zip(art) {
        for (dx, dy) in (0..dot).flat_map(|dx| (0..dot).map(move |dy| (dx, dy))) {
            let y = corner.1 + row * dot + dy;
            let columns = (0..).map(|column| letter(glass, corner.0 + column * dot + dx, y));
            assert_eq!(
                columns.take(expected.len()).collect::<String>(),
                *expected,
                "row {y}"
            );
        }
    }
}

#[test]
fn in_colour_it_has_an_f_and_three_lettered_bars() {
    let art = [
        "...................................",
        ".###...............................",
        ".#.................................",
        ".##................................",
        ".#.................................",
        ".#.................................",
        "...................................",
        ".rrrrrrrrrrrgggggggggggbbbbbbbbbbb.",
        ".rrrrrrrrrrrgggggggggggbbbbbbbbbbb.",
        ".rrrrrrrrrrrgggggggggggbbbbbbbbbbb.",
        ".rrrrrrrrrrrgggggggggggbbbbbbbbbbb.",
        ".rrrrrrrrrrrgggggggggggbbbbbbbbbbb.",
        ".rrrrrrrrrrrgggggggggggbbbbbbbbbbb.",
        ".rrr.....rrrggg.....gggbbb.....bbb.",
        ".rrr.##..rrrggg..##.gggbbb.##..bbb.",
        ".rrr.#.#.rrrggg.#...gggbbb.#.#.bbb.",
        ".rrr.##..rrrggg.#.#.gggbbb.##..bbb.",
        ".rrr.#.#.rrrggg.#.#.gggbbb.#.#.bbb.",
        ".rrr.#.#.rrrggg..##.gggbbb.##..bbb.",
        ".rrr.....rrrggg.....gggbbb.....bbb.",
        ".rrrrrrrrrrrgggggggggggbbbbbbbbbbb.",
        ".rrrrrrrrrrrgggggggggggbbbbbbbbbbb.",
        ".rrrrrrrrrrrgggggggggggbbbbbbbbbbb.",
        ".rrrrrrrrrrrgggggggggggbbbbbbbbbbb.",
        ".rrrrrrrrrrrgggggggggggbbbbbbbbbbb.",
        ".rrrrrrrrrrrgggggggggggbbbbbbbbbbb.",
        "...................................",
    ];
    shows(&card::<Rgb888>(111, 99), (3, 3), 3, &art);
}

#[test]
fn the_ramp_has_every_grey_in_order() {
    // Margins of 6 leave 256 columns, and the ramp takes rows 84 to 92.
    let glass = card::<Rgb888>(268, 99);
    for y in 83..=93 {
        for (x, level) in (6..).zip(0..=255) {
            let level = if y == 83 || y == 93 { 0 } else { level };
            assert_eq!(glass.get(x, y), Some(Rgb888::new(level, level, level)));
        }
        assert_eq!(letter(&glass, 262, y), '.');
    }
}

#[test]
fn in_monochrome_the_chips_are_numbered_in_reading_order() {
    let digits = [
        [".#.", "##.", ".#.", ".#.", "###"],
        ["##.", "..#", ".#.", "#..", "###"],
        ["##.", "..#", ".#.", "..#", "##."],
        ["#.#", "#.#", "###", "..#", "..#"],
    ];
    for (across, down) in [(1, 1), (2, 1), (3, 1), (4, 1), (1, 2), (2, 2)] {
        let glass = card::<BinaryColor>(64 * across, 64 * down);
        for (chip, digit) in (0..across * down).zip(&digits) {
            shows(
                &glass,
                (chip % across * 64 + 23, chip / across * 64 + 17),
                6,
                digit,
            );
        }
    }
    let f = [
        ".....", ".###.", ".#...", ".##..", ".#...", ".#...", ".....",
    ];
    shows(&card::<BinaryColor>(128, 64), (2, 2), 2, &f);
}

fn is_framed<C: PixelColor + From<Rgb888> + Into<Rgb888>>(width: u32, height: u32) {
    let glass = card::<C>(width, height);
    for (x, y) in (0..width).flat_map(|x| (0..height).map(move |y| (x, y))) {
        let from_edge = x.min(y).min(width - 1 - x).min(height - 1 - y);
        if let Some(&expected) = ['#', '.'].get(from_edge as usize) {
            assert_eq!(
                letter(&glass, x, y),
                expected,
                "({x}, {y}) of {width} x {height}"
            );
        }
    }
}

#[test]
fn the_outermost_pixels_are_white_and_the_next_are_black() {
    for (width, height) in [(48, 48), (64, 64), (96, 64), (64, 96), (132, 176)] {
        is_framed::<Rgb888>(width, height);
    }
    for (width, height) in [(64, 64), (128, 64), (64, 192)] {
        is_framed::<BinaryColor>(width, height);
    }
}

#[test]
fn it_follows_a_target_that_does_not_begin_at_the_origin() {
    let mut glass = Glass::<Rgb888>::new(53, 55);
    TestCard::new()
        .draw(&mut glass.clipped(&rect(5, 7, 48, 48)))
        .unwrap();
    assert_eq!(
        Glass::from_fn(48, 48, |x, y| glass.get(x + 5, y + 7)),
        card(48, 48)
    );
}

#[test]
fn a_display_too_small_for_it_is_still_covered() {
    for (width, height) in [(1, 1), (9, 3), (10, 30)] {
        assert_eq!(
            card::<Rgb888>(width, height).drawn(),
            (width * height) as usize
        );
    }
}

#[test]
fn it_stops_at_the_displays_first_error() {
    for calls in [0, 1, 5, 13, 14, 15, 60] {
        let mut panel: Panel = Panel::new(48, 48);
        panel.fails_after = Some(calls);
        assert_eq!(
            (TestCard::new().draw(&mut panel), panel.calls.len()),
            (Err(Failure::Bus), calls)
        );
    }
}
