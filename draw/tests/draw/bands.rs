//! Scenes composed strip by strip.

use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use glcd_draw::{Band, Bands, BufferError, WrongLength};

use crate::frame::scribble;
use crate::panel::{Failure, Panel, small};
use crate::reference::{Glass, index_in, numbered, numbered_bytes, rect};

const SPRITE: Rectangle = rect(19, -2, 7, 7);

/// Overlapping drawings of every kind.
pub fn scene(band: &mut Band<'_, Rgb565>) -> Result<(), WrongLength> {
    assert_eq!(band.bounding_box(), rect(0, 0, 24, 16));
    (5..45)
        .step_by(2)
        .try_for_each(|seed| scribble(band, seed))?;
    band.blit_raw(&SPRITE, &numbered_bytes(49))
}

/// `area` of [`scene`] on blue.
pub fn expected(area: &Rectangle) -> Glass {
    let mut all = Glass::new(24, 16);
    all.clear(Rgb565::BLUE).unwrap();
    (5..45)
        .step_by(2)
        .for_each(|seed| scribble(&mut all, seed).unwrap());
    all.fill_contiguous(&SPRITE, (0..).map(numbered)).unwrap();
    Glass::from_fn(24, 16, |x, y| index_in(area, x, y).and(all.get(x, y)))
}

/// The whole display, a part, an overhang, none of it, and all that `i32` holds.
pub const AREAS: [Rectangle; 5] = [
    rect(0, 0, 24, 16),
    rect(3, 2, 7, 5),
    rect(20, -3, 9, 9),
    rect(24, 0, 5, 5),
    rect(i32::MIN, i32::MIN, u32::MAX, u32::MAX),
];

pub const MEMORY_SIZES: [usize; 9] = [4, 7, 14, 47, 48, 50, 250, 768, 1 << 19];

#[test]
fn any_memory_sends_each_pixel_once_in_its_final_colour() {
    for area in AREAS {
        let expected = expected(&area);
        for len in MEMORY_SIZES {
            let (mut panel, mut memory) = (Panel::new(24, 16), vec![0xEE; len]);
            let mut bands = Bands::new(&mut memory).unwrap();
            bands
                .render(&mut panel, &area, Rgb565::BLUE, scene)
                .unwrap();
            assert_eq!(panel.glass, expected, "{area:?} in {len} bytes");
            assert_eq!(panel.pixels, expected.drawn());
        }
    }
}

fn strips(area: Rectangle, len: usize) -> String {
    let (mut panel, mut memory, mut kept) = (small(), vec![0; len], Vec::new());
    let scene = |band: &mut Band<'_, Rgb565>| {
        kept.push(band.visible());
        Ok(())
    };
    Bands::new(&mut memory)
        .unwrap()
        .render(&mut panel, &area, Rgb565::RED, scene)
        .unwrap();
    assert!(panel.calls.iter().map(|call| call.1.rectangle()).eq(kept));
    panel.trace()
}

#[test]
fn strips_are_as_large_as_the_memory_allows() {
    assert_eq!(strips(rect(0, 0, 5, 4), 40), "copy 0,0-4,3");
    assert_eq!(strips(rect(0, 0, 5, 4), 39), "copy 0,0-4,2; copy 0,3-4,3");
    assert_eq!(strips(rect(1, 1, 2, 3), 8), "copy 1,1-2,2; copy 1,3-2,3");
    assert_eq!(
        strips(rect(1, 2, 4, 2), 7),
        "copy 1,2-3,2; copy 4,2-4,2; copy 1,3-3,3; copy 4,3-4,3"
    );
}

#[test]
fn four_kilobytes_compose_640_by_480() {
    let (mut panel, mut memory) = (Panel::new(640, 480), [0; 4096]);
    let (screen, corner) = (panel.bounding_box(), rect(638, 470, 9, 99));
    let scene = |band: &mut Band<'_, Rgb565>| band.fill_solid(&corner, Rgb565::RED);
    Bands::new(&mut memory)
        .unwrap()
        .render(&mut panel, &screen, Rgb565::BLUE, scene)
        .unwrap();
    assert_eq!((panel.calls.len(), panel.pixels), (160, 640 * 480));
    let pixel = |x, y| Some(index_in(&corner, x, y).map_or(Rgb565::BLUE, |_| Rgb565::RED));
    assert!(panel.glass == Glass::from_fn(640, 480, pixel));
}

#[test]
fn memory_must_hold_two_pixels() {
    let new = |len| Bands::<Rgb888>::new(&mut vec![0; len]).map(drop);
    assert_eq!(
        new(5),
        Err(BufferError::TooSmall {
            needed: 6,
            actual: 5
        })
    );
    assert_eq!(new(6), Ok(()));
}

/// A scene that fails in the strips from row 1 down.
pub fn broken(band: &mut Band<'_, Rgb565>) -> Result<(), WrongLength> {
    let len = if band.visible().top_left.y == 0 { 2 } else { 3 };
    band.blit_raw(&rect(0, 0, 1, 1), &vec![0; len])
}

#[test]
fn an_error_of_the_scene_or_of_the_display_stops_the_render() {
    let (mut panel, mut memory, area) = (small(), [0; 10], rect(0, 0, 5, 4));
    let mut bands = Bands::new(&mut memory).unwrap();
    let outcome = bands.render(&mut panel, &area, Rgb565::RED, broken);
    assert_eq!(
        outcome,
        Err(Failure::Length {
            expected: 2,
            actual: 3
        })
    );
    assert_eq!(panel.trace(), "copy 0,0-4,0");

    panel.fails_after = Some(1);
    assert_eq!(
        bands.render(&mut panel, &area, Rgb565::RED, |_| Ok(())),
        Err(Failure::Bus)
    );
    assert_eq!(panel.trace(), "copy 0,0-4,0");
}
