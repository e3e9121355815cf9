//! Every way of drawing agrees with the sheets, wherever the edges cut the text.

mod common;

use common::{Call, Face, Recorder, drawn, opaque, rectangle, transparent};
use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use glcd_font::FONT_6X8;

/// More than a batch of ASCII, then characters of two, three and four bytes among ASCII.
const TEXT: &str = "W@g_#%Hię€😀M&";

fn check(face: &Face, at: Point, scale: u8, bounds: Rectangle) {
    let mut expected = face.picture(TEXT, at, scale, bounds);
    let case = format!("{:?} at {at}, scale {scale}, in {bounds:?}", face.font);

    let mut target = Recorder::new(bounds);
    let style = opaque(face.font).with_scale(scale);
    style.draw(TEXT, at, &mut target).unwrap();
    assert_eq!(target.picture, expected, "opaque {case}");
    assert_eq!(target.calls.len(), usize::from(!expected.is_empty()));

    let mut target = Recorder::new(bounds);
    let style = transparent(face.font).with_scale(scale);
    style.draw(TEXT, at, &mut target).unwrap();
    expected.retain(|_, color| color.is_on());
    assert_eq!(target.picture, expected, "transparent {case}");
}

#[test]
fn the_top_left_corner_cuts_through_glyphs() {
    let mut display = MockDisplay::new();
    opaque(&FONT_6X8)
        .draw("HT", Point::new(-2, -3), &mut display)
        .unwrap();
    display.assert_pattern(&[
        "###...#...", //
        "..#...#...", //
        "..#...#...", //
        "..#...#...", //
        "..........", //
    ]);
}

#[test]
fn sliding_across_the_left_and_right_edges() {
    for face in Face::all() {
        for scale in 1..=3 {
            let length = i32::try_from(face.cell.width * 13).unwrap() * i32::from(scale);
            for x in -length - 5..40 {
                let y = -3 * i32::from(scale);
                check(&face, Point::new(x, y), scale, rectangle(-3, 1, 41, 3));
            }
        }
    }
}

#[test]
fn sliding_across_the_top_and_bottom_edges() {
    for face in Face::all() {
        for scale in 1..=3 {
            for y in -50..22 {
                check(&face, Point::new(-4, y), scale, rectangle(0, 0, 20, 20));
            }
        }
    }
}

#[test]
fn dots_as_large_as_a_batch_and_larger() {
    let [.., face] = Face::all();
    for scale in [15, 16, 30, 31, 32, 33, 62, 255] {
        for dots in [0, 3, 11, 100] {
            let at = Point::new(-1 - dots * i32::from(scale), 1 - 9 * i32::from(scale));
            check(&face, at, scale, rectangle(0, 0, 600, 2));
        }
    }
}

#[test]
fn the_ends_of_i32() {
    let [_, face, ..] = Face::all();
    let places = [
        i32::MIN,
        i32::MIN + 5,
        -1,
        i32::MAX - 25,
        i32::MAX - 3,
        i32::MAX,
    ];
    let corners = [i32::MIN + 2, 0, i32::MAX - 20];
    for (x, y) in places.iter().flat_map(|&x| places.map(|y| (x, y))) {
        for (left, top) in corners.iter().flat_map(|&x| corners.map(|y| (x, y))) {
            for scale in [1, 2, 255] {
                check(&face, Point::new(x, y), scale, rectangle(left, top, 20, 20));
            }
        }
    }
}

#[test]
fn the_pen_stops_at_the_end_of_i32() {
    let mut target = Recorder::screen();
    let style = opaque(&FONT_6X8).with_underline();
    let end = style.draw("ab\ncd", Point::new_equal(i32::MAX - 7), &mut target);
    assert_eq!(end, Ok(Point::new_equal(i32::MAX)));
    assert_eq!(target.calls, []);
}

#[test]
fn a_target_that_reaches_past_i32() {
    let bounds = rectangle(10, 10, u32::MAX, u32::MAX);
    let mut target = Recorder::new(rectangle(0, 0, i32::MAX.unsigned_abs(), 64));
    let mut wide = Unbounded(&mut target, bounds);
    opaque(&FONT_6X8)
        .draw("abc", Point::new(i32::MAX - 8, 8), &mut wide)
        .unwrap();
    assert_eq!(
        target.calls,
        [Call::Contiguous(rectangle(i32::MAX - 8, 10, 8, 6))]
    );
}

#[test]
fn an_empty_target_gets_no_call() {
    let [face, ..] = Face::all();
    for bounds in [rectangle(3, 3, 0, 7), rectangle(3, 3, 7, 0)] {
        check(&face, Point::zero(), 1, bounds);
    }
}

#[test]
fn next_and_all_agree_after_any_number_of_colours() {
    let [_, face, ..] = Face::all();
    let (at, bounds) = (Point::new(-3, -5), rectangle(0, 0, 71, 3));
    for scale in [1, 2] {
        let expected = face.picture(TEXT, at, scale, bounds);
        for singly in 0..expected.len() + 3 {
            let mut target = Recorder {
                singly,
                ..Recorder::new(bounds)
            };
            let style = opaque(face.font).with_scale(scale);
            style.draw(TEXT, at, &mut target).unwrap();
            assert_eq!(target.picture, expected, "after {singly}");
        }
    }
}

#[test]
fn lines_after_a_clipped_one_keep_their_places() {
    let mut display = MockDisplay::new();
    let style = opaque(&FONT_6X8);
    let end = style.draw("above\nżżab\né\nñxcd", Point::new(-12, -8), &mut display);
    assert_eq!(end, Ok(Point::new(12, 16)));
    display.assert_eq(&drawn(style, "ab\n\ncd"));
}

/// Claims bounds that `Rectangle`'s own methods cannot handle.
struct Unbounded<'a>(&'a mut Recorder, Rectangle);

impl Dimensions for Unbounded<'_> {
    fn bounding_box(&self) -> Rectangle {
        self.1
    }
}

impl DrawTarget for Unbounded<'_> {
    type Color = <Recorder as DrawTarget>::Color;
    type Error = common::Failed;

    fn draw_iter<I: IntoIterator<Item = Pixel<Self::Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Self::Error> {
        self.0.draw_iter(pixels)
    }

    fn fill_contiguous<I: IntoIterator<Item = Self::Color>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Self::Error> {
        self.0.fill_contiguous(area, colors)
    }
}
