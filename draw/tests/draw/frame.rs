//! The frame buffer as a picture in memory.

use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use glcd_draw::driver::Screen;
use glcd_draw::{BufferError, FrameBuffer, Rgb332};

use crate::clipping::counter;
use crate::panel::{Panel, small};
use crate::reference::{Dice, Glass, color, index_in, numbered, numbered_bytes, rect};

#[test]
fn memory_and_area_are_checked() {
    let new = |area, len| FrameBuffer::<Rgb888>::new(area, &mut vec![0; len]).map(drop);
    let too_small = BufferError::TooSmall {
        needed: 18,
        actual: 17,
    };
    assert_eq!(new(rect(1, 1, 3, 2), 17), Err(too_small));
    assert_eq!(new(rect(65_532, 65_533, 3, 2), 18), Ok(()));
    for area in [
        rect(0, 0, 0, 1),
        rect(-1, 0, 2, 1),
        rect(65_533, 0, 3, 1),
        rect(0, 0, 1, u32::MAX),
    ] {
        assert_eq!(new(area, 100), Err(BufferError::BadArea));
    }
    assert_eq!(
        too_small.to_string(),
        "the buffer needs 18 bytes and has 17"
    );
    assert_eq!(
        BufferError::BadArea.to_string(),
        "the buffer's area is empty or leaves 0 to 65,534"
    );
}

#[test]
fn it_shows_what_the_memory_holds_in_the_displays_coordinates() {
    let (area, mut memory) = (rect(1, 2, 3, 2), numbered_bytes(10));
    let mut frame = FrameBuffer::<Rgb565>::new(area, &mut memory).unwrap();
    assert_eq!((frame.bounding_box(), frame.epoch()), (area, 0));
    assert_eq!(frame.as_bytes(), numbered_bytes(6));

    let mut panel = small();
    frame.flush(&mut panel).unwrap();
    let expected = Glass::from_fn(5, 4, |x, y| index_in(&area, x, y).map(numbered));
    assert_eq!(panel.glass, expected);
    assert_eq!(panel.slices, [std::ptr::from_ref(frame.as_bytes())]);
    let read = |x, y| frame.pixel(Point::new(i32::try_from(x).ok()?, i32::try_from(y).ok()?));
    assert_eq!(Glass::from_fn(5, 4, read), expected);
    assert_eq!(frame.pixel(Point::new(65_537, 2)), None);
}

#[test]
fn memory_past_the_picture_is_left_alone() {
    let mut memory = [7; 5];
    let mut frame = FrameBuffer::new(rect(0, 0, 2, 2), &mut memory).unwrap();
    frame.fill_solid(&rect(1, -1, 9, 9), Rgb332::RED).unwrap();
    let error = frame.blit_raw(&rect(0, 0, 2, 2), &[0; 3]).unwrap_err();
    assert_eq!((error.expected, error.actual), (4, 3));
    assert_eq!(memory, [7, 0xE0, 7, 0xE0, 7]);
}

#[test]
fn colours_are_not_asked_for_after_their_end() {
    for count in [1, 2] {
        let mut memory = [0; 6];
        let mut frame = FrameBuffer::new(rect(0, 0, 3, 2), &mut memory).unwrap();
        let mut turn = 0;
        let resuming = std::iter::from_fn(|| {
            turn += 1;
            (turn != count + 1).then_some(Rgb332::WHITE)
        });
        frame.fill_contiguous(&rect(0, 0, 3, 2), resuming).unwrap();
        assert_eq!(memory.iter().filter(|&&byte| byte != 0).count(), count);
    }
}

/// One random drawing near a glass of 24 x 16, through any method of `DrawTarget`.
pub fn scribble<D: DrawTarget<Color = Rgb565>>(target: &mut D, seed: u64) -> Result<(), D::Error> {
    let mut dice = Dice(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15));
    let size = Size::new(dice.below(7).into(), dice.below(7).into());
    let area = Rectangle::new(dice.point(24, 16), size);
    // Few colours, some differing in one byte only, so that many pixels keep theirs.
    let mut ink = || color([0x0000, 0x0001, 0x0100][usize::from(dice.below(3))]);
    match seed % 50 {
        49 => target.clear(ink()),
        0..15 => target.fill_solid(&area, ink()),
        15..30 => target.fill_contiguous(&area, &mut counter(seed % 41)),
        _ => target.draw_iter(area.points().map(|point| Pixel(point, ink()))),
    }
}

#[test]
fn random_drawing_and_flushing_equals_the_reference() {
    // The whole display, a part of it, and an area that overhangs it.
    for area in [rect(0, 0, 24, 16), rect(3, 2, 15, 9), rect(10, 5, 30, 30)] {
        let mut memory = [0; 30 * 30 * 2];
        let mut frame = FrameBuffer::new(area, &mut memory).unwrap();
        let (mut panel, mut all) = (Panel::new(24, 16), Glass::new(24, 16));
        all.clear(color(0)).unwrap();
        for seed in 0..600 {
            scribble(&mut frame, seed).unwrap();
            scribble(&mut all, seed).unwrap();
            if seed % 23 < 2 {
                frame.flush(&mut panel).unwrap();
                let expected = |x, y| index_in(&area, x, y).and(all.get(x, y));
                assert_eq!(
                    panel.glass,
                    Glass::from_fn(24, 16, expected),
                    "{area:?}, {seed}"
                );
                assert!(!frame.is_dirty());
            }
        }
    }
}
