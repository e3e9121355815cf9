//! Areas that are partly or wholly off screen, and the colours that they consume.

use std::convert::Infallible;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use ks0108::Rotation;
use ks0108::draw::driver::{Area, Surface};

use crate::bench::{direct, noise, rect, with_buffer};
use crate::picture::Picture;

/// A target with embedded-graphics' own `fill_contiguous`.
struct Reference(Picture, Rotation);

impl OriginDimensions for Reference {
    fn size(&self) -> Size {
        unreachable!("the default does not clip")
    }
}

impl DrawTarget for Reference {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(at, color) in pixels {
            self.0.fill(self.1, rect(at.x, at.y, 1, 1), color.is_on());
        }
        Ok(())
    }
}

/// Colours whose `size_hint` claims that there are none.
struct Decoder<'a>(std::slice::Iter<'a, u8>);

impl Iterator for Decoder<'_> {
    type Item = BinaryColor;

    fn next(&mut self) -> Option<BinaryColor> {
        self.0.next().map(|byte| (byte & 4 != 0).into())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(0))
    }
}

/// Fills each area from one decoder, and returns how many colours are left after each.
fn fill<D: DrawTarget<Color = BinaryColor>>(
    target: &mut D,
    areas: &[Rectangle],
    bytes: &[u8],
) -> Vec<usize> {
    let mut decoder = Decoder(bytes.iter());
    let left = |area| {
        assert!(target.fill_contiguous(area, &mut decoder).is_ok());
        decoder.0.len()
    };
    areas.iter().map(left).collect()
}

#[test]
fn fill_contiguous_draws_and_consumes_what_the_default_does() {
    let corners =
        [-300, -20, -5, 3, 55, 64, 120, 128, 300].map(|x| [-9, -3, 30, 61, 125].map(|y| (x, y)));
    let mut areas: Vec<_> = corners
        .as_flattened()
        .iter()
        .map(|&(x, y)| rect(x, y, 16, 8))
        .collect();
    areas.extend([
        rect(5, 5, 0, 9),
        rect(5, 5, 9, 0),
        rect(-270, 20, 600, 3),
        rect(-4, 40, 20, 20),
    ]);
    // They run out in the last area.
    let bytes = noise(1, 45 * 128 + 1_800 + 151);
    for rotation in Rotation::ALL {
        let ((sim, mut display), (buffered_sim, mut buffered)) =
            (direct(false), with_buffer(false));
        display.set_rotation(rotation).unwrap();
        buffered.set_rotation(rotation).unwrap();
        let mut reference = Reference(Picture::blank(128, 64), rotation);
        let left = fill(&mut reference, &areas, &bytes);
        assert_eq!(fill(&mut display, &areas, &bytes), left);
        assert_eq!(fill(&mut buffered, &areas, &bytes), left);
        buffered.flush().unwrap();
        reference.0.assert_shown(&sim);
        reference.0.assert_shown(&buffered_sim);
    }
}

#[test]
fn no_area_overflows() {
    fn paint(target: &mut impl Surface<Color = BinaryColor>, area: Area) {
        assert!(target.fill_area(area, BinaryColor::On).is_ok());
        assert!(
            target
                .stream_area(area, [BinaryColor::Off; 9].into_iter())
                .is_ok()
        );
    }
    let spans = [
        (0, 1),
        (9, 3),
        (120, 300),
        (256, 257),
        (65_535, 0),
        (65_534, 65_535),
        (1, 0),
    ];
    for rotation in Rotation::ALL {
        let ((sim, mut display), (_, mut buffered)) = (direct(false), with_buffer(false));
        display.set_rotation(rotation).unwrap();
        buffered.set_rotation(rotation).unwrap();
        for (left, right) in spans {
            for (top, bottom) in spans {
                paint(&mut display, Area::new((left, top), (right, bottom)));
                paint(&mut buffered, Area::new((left, top), (right, bottom)));
            }
        }
        Picture::from_screen(128, buffered.as_bytes()).assert_shown(&sim);
    }
}

#[test]
fn a_picture_may_begin_at_the_edge_of_the_plane() {
    let (_, mut display) = with_buffer(false);
    // Each has 2^31 hidden dots before the screen's (0, 0), and shows one byte.
    for (area, shown) in [
        (rect(i32::MIN, 0, (1 << 31) + 1, 8), 1 << 31),
        (rect(0, i32::MIN, 1, (1 << 31) + 8), 1 << 28),
    ] {
        display.clear(BinaryColor::Off).unwrap();
        let byte = |index| if index == shown { 0xA5 } else { 0xFF };
        display.blit_from_fn(&area, byte).unwrap();
        assert_eq!(display.as_bytes()[..2], [0xA5, 0]);
    }
}

#[test]
fn a_picture_from_a_function_is_asked_only_for_its_own_bytes() {
    let ((sim, mut display), mut picture) = (direct(false), Picture::blank(128, 64));
    let bytes = noise(4, 3 * 20);
    for (rotation, x, y) in Rotation::ALL
        .into_iter()
        .flat_map(|way| [(way, -7, -5), (way, 50, 45)])
    {
        display.set_rotation(rotation).unwrap();
        display
            .blit_from_fn(&rect(x, y, 20, 21), |index| bytes[index])
            .unwrap();
        picture.blit(rotation, rect(x, y, 20, 21), &bytes);
    }
    picture.assert_shown(&sim);
    let outcome = display.blit_from_fn(&rect(0, 0, u32::MAX, 9), |_| 0);
    assert_eq!(
        outcome,
        Err(ks0108::Error::Invalid("the picture is too large"))
    );
}
