//! Fills over all of `i32`, with too few, too many and endless colours.

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use glcd_draw::driver::{Area, Clip};

use crate::panel::{Failure, small};
use crate::reference::{Glass, index_in, nearby, numbered, numbered_glass, rect};

/// Numbered colours up to `end`, which skip at no cost and give no hint of their length.
pub struct Counter {
    pub next: u64,
    end: u64,
}

pub fn counter(end: u64) -> Counter {
    Counter { next: 0, end }
}

impl Iterator for Counter {
    type Item = Rgb565;

    fn next(&mut self) -> Option<Rgb565> {
        self.nth(0)
    }

    fn nth(&mut self, skipped: usize) -> Option<Rgb565> {
        let index = self.next + skipped as u64;
        self.next = self.end.min(index + 1);
        (index < self.end).then(|| numbered(index))
    }
}

fn extreme_spans() -> impl Iterator<Item = (i32, u32)> + Clone {
    const HALF: u32 = 1 << 31;
    let starts = [
        i32::MIN,
        -65_536,
        -1,
        0,
        2,
        4,
        5,
        65_534,
        65_535,
        65_539,
        i32::MAX,
    ];
    let lens = [0, 1, 2, 5, 65_535, 65_536, 65_538, HALF, HALF + 1, u32::MAX];
    starts
        .into_iter()
        .flat_map(move |start| lens.map(|len| (start, len)))
}

/// Every extreme span on one axis, with a spread of them on the other.
fn extreme() -> impl Iterator<Item = Rectangle> {
    let pairs = extreme_spans().flat_map(|a| extreme_spans().step_by(3).map(move |b| (a, b)));
    pairs.flat_map(|(a, b)| [rect(a.0, b.0, a.1, b.1), rect(b.0, a.0, b.1, a.1)])
}

/// The first and last visible place of one axis, and how many lie before.
fn wide_span(start: i32, len: u32, min: u16, max: u16) -> Option<(u16, u16, u32)> {
    let first = i64::from(start).max(min.into());
    let last = (i64::from(start) + i64::from(len) - 1).min(max.into());
    let hidden = (first - i64::from(start)).try_into().unwrap();
    (first <= last).then(|| (first.try_into().unwrap(), last.try_into().unwrap(), hidden))
}

#[test]
fn a_clip_equals_wide_arithmetic() {
    for [left, top, right, bottom] in [[0, 0, 4, 3], [2, 1, 4, 5], [0, 0, 65_534, 65_534]] {
        let bounds = Area::new((left, top), (right, bottom));
        for area in extreme().chain(nearby()) {
            let x = wide_span(area.top_left.x, area.size.width, left, right);
            let y = wide_span(area.top_left.y, area.size.height, top, bottom);
            let expected = x
                .zip(y)
                .map(|(x, y)| (Area::new((x.0, y.0), (x.1, y.1)), x.2, y.2));
            let parts = |clip: Clip| (clip.area(), clip.hidden_columns(), clip.hidden_rows());
            assert_eq!(Clip::new(&area, bounds).map(parts), expected, "{area:?}");

            let whole = expected
                .map(|clip| clip.0)
                .filter(|visible| visible.rectangle() == area);
            assert_eq!(Clip::whole(&area, bounds), whole, "{area:?}");
            let rule = "a window for DMA must be wholly on screen, and not empty";
            assert_eq!(Clip::for_dma(&area, bounds), whole.ok_or(rule));
        }
    }
}

#[test]
fn a_fill_sends_its_visible_pixels_in_one_call_or_none() {
    for area in extreme().chain(nearby()) {
        let mut panel = small();
        panel.fill_solid(&area, Rgb565::RED).unwrap();
        let expected = Glass::from_fn(5, 4, |x, y| index_in(&area, x, y).map(|_| Rgb565::RED));
        assert_eq!(panel.glass, expected, "{area:?}");
        assert_eq!(
            (panel.pixels, panel.calls.len()),
            (expected.drawn(), expected.drawn().min(1))
        );
    }
}

#[test]
fn endless_colours_run_over_the_unclipped_area() {
    for area in extreme() {
        let mut panel = small();
        panel.fill_contiguous(&area, counter(u64::MAX)).unwrap();
        assert_eq!(panel.glass, numbered_glass(&area, u64::MAX), "{area:?}");
    }
}

#[test]
fn too_few_colours_leave_the_rest_and_too_many_are_not_drawn() {
    for area in nearby() {
        let pixels = u64::from(area.size.width * area.size.height);
        for count in [
            0,
            pixels / 2,
            pixels.saturating_sub(1),
            pixels,
            pixels + 1,
            u64::MAX,
        ] {
            let expected = numbered_glass(&area, count);
            let (mut unhinted, mut hinted, mut colors) = (small(), small(), counter(count));
            unhinted.fill_contiguous(&area, &mut colors).unwrap();
            assert_eq!(unhinted.glass, expected, "{area:?}, {count}");
            assert!(
                colors.next <= pixels,
                "surplus colours stay in the iterator"
            );

            hinted
                .fill_contiguous(&area, (0..count).map(numbered))
                .unwrap();
            assert_eq!(
                (hinted.pixels, &hinted.glass),
                (expected.drawn(), &expected)
            );
        }
    }
}

/// How many of endless colours a fill of `area` consumes.
fn consumed(area: Rectangle) -> u64 {
    let mut colors = counter(u64::MAX);
    small().fill_contiguous(&area, &mut colors).unwrap();
    colors.next
}

#[test]
fn an_area_is_consumed_to_its_end_however_little_shows() {
    let large = [
        rect(0, 2, 10, 1000),
        rect(-9, -9, 4096, 4096),
        rect(0, 9, 4096, 4096),
    ];
    for area in nearby().chain(large) {
        let pixels = area.size.width * area.size.height;
        assert_eq!(consumed(area), pixels.into(), "{area:?}");
    }
}

#[test]
fn a_huge_area_is_consumed_only_to_its_last_visible_colour() {
    assert_eq!(consumed(rect(0, 9, 4096, 4097)), 0);
    assert_eq!(consumed(rect(0, 0, u32::MAX, 1)), 5);
    assert_eq!(consumed(rect(0, 2, 10, u32::MAX)), 15);
}

#[test]
fn colours_are_not_asked_for_again_after_their_end() {
    for (area, count) in nearby().flat_map(|area| [0, 1, 7].map(|count| (area, count))) {
        let (mut colors, mut ends) = (counter(count), 0);
        let watched = std::iter::from_fn(|| {
            let color = colors.next();
            ends += u8::from(color.is_none());
            color
        });
        small().fill_contiguous(&area, watched).unwrap();
        let is_short = count < (area.size.width * area.size.height).into();
        assert_eq!(ends, u8::from(is_short), "{area:?}, {count}");
    }
}

#[test]
fn clear_is_one_fill() {
    let mut panel = small();
    panel.clear(Rgb565::RED).unwrap();
    assert_eq!(panel.trace(), "fill 0,0-4,3");
}

#[test]
fn the_displays_error_comes_back() {
    let mut panel = small();
    for area in [rect(0, 0, 2, 2), rect(-1, 0, 2, 2)] {
        panel.fails_after = Some(0);
        assert_eq!(panel.fill_solid(&area, Rgb565::RED), Err(Failure::Bus));
        panel.fails_after = Some(0);
        assert_eq!(
            panel.fill_contiguous(&area, &mut counter(4)),
            Err(Failure::Bus)
        );
    }
}

#[test]
fn visible_elements_of_a_picture_can_be_written() {
    let (area, mut pixels) = (rect(-1, -2, 4, 5), [0; 20]);
    let clip = Clip::new(&area, Area::screen(2, 2)).unwrap();
    clip.visible_mut(&area, &mut pixels)
        .zip(1..)
        .for_each(|(pixel, number)| *pixel = number);
    assert_eq!(
        pixels,
        [[0; 4], [0; 4], [0, 1, 2, 0], [0, 3, 4, 0], [0; 4]].as_flattened()
    );
}
