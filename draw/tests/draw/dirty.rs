//! What a flush sends.

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use glcd_draw::FrameBuffer;

use crate::panel::{Failure, Panel};
use crate::reference::{Dice, color, numbered, rect};

pub type Frame<'a> = FrameBuffer<'a, Rgb565>;

/// Runs `test` on a black frame of 100 x 40 and the display to which it has just been flushed.
pub fn with_flushed<T>(test: impl FnOnce(&mut Frame<'_>, &mut Panel) -> T) -> T {
    let (mut panel, mut memory) = (Panel::new(100, 40), [0; 100 * 40 * 2]);
    let mut frame = FrameBuffer::new(panel.bounding_box(), &mut memory).unwrap();
    assert!(frame.is_dirty());
    assert_eq!(flush(&mut frame, &mut panel), "copy 0,0-99,39");
    test(&mut frame, &mut panel)
}

pub fn flush(frame: &mut Frame<'_>, panel: &mut Panel) -> String {
    frame.flush(panel).unwrap();
    assert!(!frame.is_dirty());
    panel.trace()
}

pub fn fill(frame: &mut Frame<'_>, areas: &[Rectangle]) {
    areas
        .iter()
        .for_each(|area| frame.fill_solid(area, Rgb565::RED).unwrap());
}

fn sent_after(areas: &[Rectangle]) -> String {
    with_flushed(|frame, panel| {
        fill(frame, areas);
        flush(frame, panel)
    })
}

pub const FAR_APART: [Rectangle; 3] = [rect(0, 0, 2, 2), rect(50, 20, 2, 2), rect(98, 38, 2, 2)];

#[test]
fn drawing_what_is_there_already_sends_nothing() {
    with_flushed(|frame, panel| {
        frame.clear(Rgb565::BLACK).unwrap();
        frame.blit_raw(&rect(5, 5, 2, 1), &[0; 4]).unwrap();
        assert!(!frame.is_dirty());
        assert_eq!(flush(frame, panel), "");
    });
}

#[test]
fn only_the_box_around_the_changed_pixels_is_sent() {
    with_flushed(|frame, panel| {
        let picture = [[0; 5], [0, 0, 0x100, 0x100, 0], [0, 1, 0, 0, 0], [0; 5]];
        let colors = picture.into_iter().flatten().map(color);
        frame.fill_contiguous(&rect(10, 20, 5, 4), colors).unwrap();
        assert!(frame.is_dirty());
        assert_eq!(flush(frame, panel), "copy 11,21-13,22");
    });
}

#[test]
fn changes_share_a_window_if_that_wastes_at_most_eight_pixels() {
    assert_eq!(
        sent_after(&[rect(0, 0, 2, 1), rect(10, 0, 3, 1)]),
        "copy 0,0-12,0"
    );
    assert_eq!(
        sent_after(&[rect(0, 0, 2, 1), rect(11, 0, 3, 1)]),
        "copy 0,0-1,0; copy 11,0-13,0"
    );
    assert_eq!(
        sent_after(&FAR_APART),
        "copy 0,0-1,1; copy 50,20-51,21; copy 98,38-99,39"
    );
}

#[test]
fn a_change_that_bridges_two_others_joins_all_three() {
    let areas = [rect(0, 0, 10, 5), rect(20, 0, 10, 5), rect(10, 0, 10, 5)];
    assert_eq!(sent_after(&areas), "copy 0,0-29,4");
}

#[test]
fn a_ninth_change_joins_its_nearest_neighbour() {
    with_flushed(|frame, panel| {
        let eight: Vec<_> = (0..8).map(|n| rect(14 * n, 0, 1, 1)).collect();
        fill(frame, &eight);
        fill(frame, &[rect(42, 30, 1, 1)]);
        frame.flush(panel).unwrap();
        assert_eq!((panel.calls.len(), panel.pixels), (8, 7 + 31));
        assert!(panel.trace().contains("copy 42,0-42,30"));
    });
}

#[test]
fn after_a_failed_flush_everything_is_sent_even_in_the_same_epoch() {
    for sent in 0..3 {
        with_flushed(|frame, panel| {
            fill(frame, &FAR_APART);
            panel.fails_after = Some(sent);
            assert_eq!(frame.flush(panel), Err(Failure::Bus));
            assert!(frame.is_dirty());
            // As after a power cycle and a new start-up.
            *panel = Panel::new(100, 40);
            assert_eq!(flush(frame, panel), "copy 0,0-99,39");
        });
    }
}

#[test]
fn a_new_epoch_or_invalidate_sends_everything_once() {
    with_flushed(|frame, panel| {
        frame.invalidate();
        assert_eq!(flush(frame, panel), "copy 0,0-99,39");

        (panel.epoch, panel.fails_after) = (1, Some(0));
        assert_eq!(frame.flush(panel), Err(Failure::Bus));
        assert_eq!(flush(frame, panel), "copy 0,0-99,39");
        assert_eq!(flush(frame, panel), "");
    });
}

#[test]
fn on_a_turned_display_only_what_fits_is_sent() {
    with_flushed(|frame, _| {
        let mut portrait = Panel::new(40, 100);
        portrait.epoch = 1;
        assert_eq!(flush(frame, &mut portrait), "copy 0,0-39,39");
        fill(frame, &FAR_APART);
        assert_eq!(flush(frame, &mut portrait), "copy 0,0-1,1");
    });
}

#[test]
fn a_few_scattered_pixels_are_sent_singly_and_any_number_are_all_sent() {
    with_flushed(|frame, panel| {
        let apart =
            [(0, 0), (99, 39), (50, 5), (0, 30)].map(|point| Pixel(point.into(), Rgb565::RED));
        frame.draw_iter(apart).unwrap();
        frame.flush(panel).unwrap();
        assert_eq!(panel.pixels, 4);
        panel.trace();
        frame.draw_iter(apart).unwrap();
        assert_eq!(flush(frame, panel), "");

        let mut dice = Dice(7);
        for count in [3, 9, 30, 1000] {
            let pixels: Vec<_> = (0..count)
                .map(|n| Pixel(dice.point(100, 40), numbered(n)))
                .collect();
            let mut expected = panel.glass.clone();
            expected.draw_iter(pixels.clone()).unwrap();
            frame.draw_iter(pixels).unwrap();
            frame.flush(panel).unwrap();
            assert_eq!(panel.glass, expected);
        }
    });
}
