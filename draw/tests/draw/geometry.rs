//! Areas, rotations and scrolling.

use embedded_graphics::prelude::*;
use glcd_draw::Rotation::{self, Deg0, Deg90, Deg180, Deg270};
use glcd_draw::driver::{Area, Scroll};

use crate::reference::rect;

#[test]
fn an_area_keeps_its_corners() {
    let area = Area::new((0x0102, 0x0304), (0x0506, 0x0709));
    assert_eq!((area.columns(), area.rows()), (0x0102_0506, 0x0304_0709));
    assert_eq!(area.rectangle(), rect(0x0102, 0x0304, 0x0405, 0x0406));
    assert_eq!(
        area.locate(Point::new(0x0102, 0x0709)),
        Some((0x0102, 0x0709))
    );
    assert_eq!(area.locate(Point::new(0x0101, 0x0709)), None);
}

#[test]
fn pixels_are_counted_beyond_16_bits() {
    assert_eq!(Area::screen(320, 240).pixels(), 76_800);
    assert_eq!(Area::screen(u16::MAX, u16::MAX).pixels(), 4_294_836_225);
}

/// The panel of 4 x 3 after `area` of the picture was drawn on it.
fn on_panel(area: Area, rotation: Rotation) -> [String; 3] {
    let area = area.rotated(rotation, Area::screen(4, 3)).rectangle();
    let dot = |x, y| {
        if area.contains(Point::new(x, y)) {
            '#'
        } else {
            '.'
        }
    };
    [0, 1, 2].map(|y| (0..4).map(|x| dot(x, y)).collect())
}

#[test]
fn the_picture_turns_clockwise() {
    let top_edge = Area::new((0, 0), (1, 0));
    assert_eq!(on_panel(top_edge, Deg0), ["##..", "....", "...."]);
    assert_eq!(on_panel(top_edge, Deg90), ["...#", "...#", "...."]);
    assert_eq!(on_panel(top_edge, Deg180), ["....", "....", "..##"]);
    assert_eq!(on_panel(top_edge, Deg270), ["....", "#...", "#..."]);

    let block = Area::new((1, 1), (2, 2));
    assert_eq!(on_panel(block, Deg90), ["....", ".##.", ".##."]);
    assert_eq!(on_panel(block, Deg180), [".##.", ".##.", "...."]);
}

#[test]
fn quarter_turns_exchange_width_and_height() {
    let (landscape, portrait) = (Size::new(4, 3), Size::new(3, 4));
    let sizes = Rotation::ALL.map(|rotation| Area::screen(4, 3).swapped(rotation).size());
    assert_eq!(sizes, [landscape, portrait, landscape, portrait]);
    assert_eq!(Rotation::ALL.map(Rotation::degrees), [0, 90, 180, 270]);
}

/// The row of memory that each row of the glass shows.
fn rows(scroll: Scroll) -> Vec<u16> {
    let (top, end) = (scroll.top(), scroll.top() + scroll.moving());
    let mut rows: Vec<u16> = (0..end + scroll.bottom()).collect();
    rows[top.into()..end.into()].rotate_left(scroll.offset().into());
    rows
}

#[test]
fn the_offset_wraps_round_between_the_fixed_bands() {
    assert_eq!(
        rows(Scroll::new(10, 2, 3, 7).unwrap()),
        [0, 1, 4, 5, 6, 2, 3, 7, 8, 9]
    );
}

#[test]
fn upside_down_the_same_movement_is_mirrored() {
    for offset in 0..=5 {
        let scroll = Scroll::new(10, 2, 3, offset).unwrap();
        let mirrored: Vec<_> = rows(scroll).iter().rev().map(|row| 9 - row).collect();
        for rotation in [Deg180, Deg270] {
            assert_eq!(rows(scroll.rotated(rotation)), mirrored);
            assert!(scroll.rotated(rotation).offset() < 5);
        }
        assert_eq!([scroll.rotated(Deg0), scroll.rotated(Deg90)], [scroll; 2]);
    }
}

#[test]
fn a_row_must_be_left_to_scroll() {
    assert_eq!(Scroll::new(10, 4, 5, 3).map(Scroll::moving), Ok(1));
    for (top, bottom) in [(5, 5), (11, 0), (u16::MAX, u16::MAX)] {
        assert_eq!(
            Scroll::new(10, top, bottom, 0),
            Err("the fixed bands leave no row to scroll")
        );
    }
}
