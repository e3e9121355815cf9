//! `Rgb332`, and colours as bytes.

use std::fmt::Debug;

use embedded_graphics::pixelcolor::raw::RawU8;
use embedded_graphics::pixelcolor::{
    Bgr555, Bgr565, Bgr666, Bgr888, BinaryColor, Gray2, Gray4, Gray8, Rgb555, Rgb565, Rgb666,
    Rgb888,
};
use embedded_graphics::prelude::*;
use glcd_draw::{Rgb332, WireColor};

/// Each channel of `to` is the level nearest to that of `from`.
fn is_nearest<A: RgbColor + Debug, B: RgbColor + Debug>(from: A, to: B) {
    for (level, scale, actual, new_scale) in [
        (from.r(), A::MAX_R, to.r(), B::MAX_R),
        (from.g(), A::MAX_G, to.g(), B::MAX_G),
        (from.b(), A::MAX_B, to.b(), B::MAX_B),
    ] {
        let exact = f64::from(level) / f64::from(scale) * f64::from(new_scale);
        assert_eq!(f64::from(actual), exact.round(), "{from:?} to {to:?}");
    }
}

/// Channels convert apart, so every level of each, against differing others, is every case.
fn converts<C: RgbColor + Debug + From<Rgb332> + Into<Rgb332>>(new: fn(u8, u8, u8) -> C) {
    for level in 0..=255 {
        let wide = new(level, !level, level.wrapping_mul(7));
        is_nearest(wide, wide.into());

        let narrow = Rgb332::from(RawU8::new(level));
        is_nearest(narrow, C::from(narrow));
        assert_eq!(C::from(narrow).into(), narrow);
    }
}

#[test]
fn conversions_round_to_the_nearest_level() {
    converts(Rgb555::new);
    converts(Rgb565::new);
    converts(Rgb666::new);
    converts(Rgb888::new);
    converts(Bgr555::new);
    converts(Bgr565::new);
    converts(Bgr666::new);
    converts(Bgr888::new);
    for level in 0..=255 {
        is_nearest(
            Rgb888::new(level, level, level),
            Rgb332::from(Gray8::new(level)),
        );
    }
    assert_eq!(
        [BinaryColor::Off, BinaryColor::On].map(Rgb332::from),
        [Rgb332::BLACK, Rgb332::WHITE]
    );
}

#[test]
fn greys_and_dots_go_by_brightness() {
    assert_eq!(Rgb332::from(Gray2::new(1)), Rgb332::new(2, 2, 1));
    assert_eq!(Rgb332::from(Gray4::WHITE), Rgb332::WHITE);
    assert_eq!(
        [Rgb332::BLACK, Rgb332::WHITE].map(Gray8::from),
        [Gray8::BLACK, Gray8::WHITE]
    );
    assert_eq!(
        [Rgb332::BLUE, Rgb332::GREEN].map(BinaryColor::from),
        [BinaryColor::Off, BinaryColor::On]
    );
}

#[cfg(feature = "embedded-graphics")]
#[test]
fn mock_display_patterns_work() {
    let mut mock = embedded_graphics::mock_display::MockDisplay::new();
    let colors = [Rgb332::RED, Rgb332::CSS_LIME, Rgb332::BLUE, Rgb332::WHITE];
    mock.fill_contiguous(&crate::reference::rect(0, 0, 2, 2), colors)
        .unwrap();
    mock.assert_pattern(&["RG", "BW"]);
    Pixel(Point::new(2, 0), Rgb332::CSS_ORANGE)
        .draw(&mut mock)
        .unwrap();
    assert!(format!("{mock:?}").contains("RG?"));
}

#[test]
fn the_byte_is_rrrgggbb() {
    for byte in 0..=255 {
        let (r, g, b) = (byte / 32, byte / 4 % 8, byte % 4);
        let color = Rgb332::from_wire([byte]);
        assert_eq!((color.r(), color.g(), color.b()), (r, g, b));
        assert_eq!(Rgb332::new(r, g, b).to_wire(), [byte]);
        assert_eq!(Rgb332::new(r + 8, g + 8, b + 4), color);
    }
    assert_eq!(
        format!("{:?}", Rgb332::new(5, 6, 2)),
        "Rgb332(r: 5, g: 6, b: 2)"
    );
}

#[test]
fn the_named_colours_are_the_corners_of_the_cube() {
    fn named<C: RgbColor>() -> [C; 8] {
        [
            C::BLACK,
            C::BLUE,
            C::GREEN,
            C::CYAN,
            C::RED,
            C::MAGENTA,
            C::YELLOW,
            C::WHITE,
        ]
    }
    let bytes = named::<Rgb332>().map(Rgb332::into_storage);
    assert_eq!(bytes, [0x00, 0x03, 0x1C, 0x1F, 0xE0, 0xE3, 0xFC, 0xFF]);
    assert_eq!(named::<Rgb332>().map(Rgb888::from), named());
}

#[test]
fn red_is_sent_first() {
    let (high, deep) = (
        Rgb565::new(0b10011, 0b101_010, 0b00111),
        Rgb888::new(7, 8, 9),
    );
    assert_eq!(high.to_wire(), [0b1001_1101, 0b0100_0111]);
    assert_eq!(Rgb565::from_wire([0b1001_1101, 0b0100_0111]), high);
    assert_eq!(
        (deep.to_wire(), Rgb888::from_wire([7, 8, 9])),
        ([7, 8, 9], deep)
    );
    assert_eq!([Rgb332::BYTES, Rgb565::BYTES, Rgb888::BYTES], [1, 2, 3]);
}
