//! Raw blits.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use glcd_draw::ByteOrder::{self, BigEndian, LittleEndian};
use glcd_draw::driver::{Area, Lines};
use glcd_draw::{Blit, Rgb332, WrongLength};

use crate::panel::{Failure, Panel, small};
use crate::reference::{nearby, numbered, numbered_bytes, numbered_glass, rect};

/// The first `count` numbered colours as they lie in memory in `order`, as bytes and as words.
pub fn numbered_in(order: ByteOrder, count: u32) -> (Vec<u8>, Vec<u16>) {
    let lay_out = if order == BigEndian {
        u16::to_be_bytes
    } else {
        u16::to_le_bytes
    };
    let pixels = (0..count.into()).map(|index| lay_out(numbered(index).into_storage()));
    (
        pixels.clone().flatten().collect(),
        pixels.map(u16::from_ne_bytes).collect(),
    )
}

#[test]
fn every_form_and_order_is_clipped_on_every_edge() {
    for area in nearby() {
        let expected = numbered_glass(&area, u64::MAX);
        for order in [BigEndian, LittleEndian] {
            let (bytes, words) = numbered_in(order, area.size.width * area.size.height);
            let (mut from_bytes, mut from_words) = (small(), small());
            from_bytes.blit_bytes(&area, &bytes, order).unwrap();
            from_words.blit_words(&area, &words, order).unwrap();
            for panel in [from_bytes, from_words] {
                assert_eq!(panel.glass, expected, "{area:?}, {order:?}");
                assert_eq!(panel.calls.len(), expected.drawn().min(1));
            }
        }
    }
}

#[test]
fn plain_words_are_native() {
    let mut panel = small();
    panel
        .blit_words(&rect(0, 0, 1, 1), &[0xF800], ByteOrder::NATIVE)
        .unwrap();
    assert_eq!(panel.glass.get(0, 0), Some(RgbColor::RED));
}

#[test]
fn little_endian_puts_blue_first_at_any_depth() {
    let (mut deep, mut shallow) = (Panel::new(2, 1), Panel::new(2, 1));
    deep.blit_bytes(&rect(0, 0, 1, 1), &[1, 2, 3], LittleEndian)
        .unwrap();
    deep.blit_raw(&rect(1, 0, 1, 1), &[1, 2, 3]).unwrap();
    assert_eq!(
        deep.glass.0,
        [[Rgb888::new(3, 2, 1), Rgb888::new(1, 2, 3)].map(Some)]
    );
    shallow
        .blit_bytes(&rect(0, 0, 2, 1), &[0xE0, 0x03], LittleEndian)
        .unwrap();
    assert_eq!(shallow.glass.0, [[Rgb332::RED, Rgb332::BLUE].map(Some)]);
}

#[test]
fn wire_bytes_reach_the_display_uncopied_in_the_fewest_slices() {
    let bytes = numbered_bytes(3 * 6);
    let slices = |x| {
        let mut panel = small();
        panel.blit_raw(&rect(x, -1, 3, 6), &bytes).unwrap();
        panel.slices
    };
    assert_eq!(slices(0), [&raw const bytes[6..30]]);
    assert_eq!(
        slices(-1),
        [8, 14, 20, 26].map(|start| &raw const bytes[start..start + 4])
    );
}

#[test]
fn the_wrong_length_is_an_error_even_off_screen() {
    let mut panel = small();
    let wrong = |expected, actual| Err(Failure::Length { expected, actual });
    assert_eq!(panel.blit_raw(&rect(0, 0, 3, 2), &[0; 11]), wrong(12, 11));
    assert_eq!(panel.blit_raw(&rect(9, 9, 3, 2), &[0; 13]), wrong(12, 13));
    assert_eq!(panel.blit_raw(&rect(0, 0, 0, 7), &[0; 2]), wrong(0, 2));
    assert_eq!(
        panel.blit_words(&rect(0, 0, 3, 2), &[0; 12], BigEndian),
        wrong(6, 12)
    );
    // These products are 0 in 32 bits.
    assert_eq!(
        panel.blit_raw(&rect(0, 0, 1 << 16, 1 << 16), &[]),
        wrong(u32::MAX, 0)
    );
    assert_eq!(
        panel.blit_raw(&rect(0, 0, 1 << 31, 1), &[]),
        wrong(u32::MAX, 0)
    );
    assert_eq!(panel.trace(), "");
}

#[test]
fn a_length_too_great_to_count_never_matches() {
    let error = WrongLength::check(u32::MAX, &[(); usize::MAX]).unwrap_err();
    assert_eq!((error.expected, error.actual), (u32::MAX, u32::MAX));
    let error = WrongLength::check(3, &[0; 2]).unwrap_err();
    assert_eq!(error.to_string(), "the area takes data of length 3, not 2");
}

#[test]
fn a_pixel_takes_at_least_one_element() {
    let huge = rect(-65_536, -65_536, u32::MAX, u32::MAX);
    assert!(Lines::<u8>::clip(&huge, &[], 0, Area::screen(5, 4)).is_err());
}

#[test]
fn rows_can_be_picked_in_any_order() {
    let data: Vec<u8> = (0..16).collect();
    let clipped = Lines::clip(&rect(-1, -1, 4, 4), &data, 1, Area::screen(2, 3));
    let (_, lines) = clipped.unwrap().unwrap();
    let rows: [&[u8]; 5] = [&[13, 14], &[5, 6], &[9, 10], &[], &[]];
    assert_eq!([2, 0, 1, 3, u16::MAX].map(|index| lines.row(index)), rows);
}
