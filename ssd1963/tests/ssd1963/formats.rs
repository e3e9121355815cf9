//! The seven pixel formats, word by word and on the glass.

use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use ssd1963::Rotation;
use ssd1963::draw::Rgb332;
use ssd1963::format::*;

use crate::bench::{Bench, ORANGE, Outcome, TEAL, mottle, rect};
use crate::wire::Wired;

/// What the simulator shows of a channel that crossed the bus in `bits`.
fn kept(color: Rgb888, [r, g, b]: [u32; 3]) -> Rgb888 {
    let keep =
        |level: u8, bits| level >> (8 - bits) << (8 - bits) | level.checked_shr(bits).unwrap_or(0);
    Rgb888::new(keep(color.r(), r), keep(color.g(), g), keep(color.b(), b))
}

/// `primaries` are the words of red, green and blue; `mixed` those of three times `12 34 56`.
fn check<F: Format + Copy>(
    format: F,
    code: u8,
    bits: [u32; 3],
    primaries: &[u32],
    mixed: &[u32],
) -> Outcome {
    let bench = Bench::new(Wired::I8080, Rotation::Deg0);
    let mut display = bench.start(bench.builder(format));
    assert_eq!(bench.sim.register(0xF0), Some(vec![code]));
    let area = rect(1, 1, 3, 1);
    display.fill_contiguous(&area, vec![Rgb888::RED, Rgb888::GREEN, Rgb888::BLUE])?;
    assert_eq!(bench.sent()[11..], *primaries);
    display.fill_solid(&area, Rgb888::new(0x12, 0x34, 0x56))?;
    assert_eq!(bench.sent()[1..], *mixed);

    for bench in Bench::all() {
        let mut display = bench.start(bench.builder(format));
        assert_eq!(display.bounding_box(), bench.screen());
        // Odd and even counts, and a picture that is cut off on two sides.
        let (even, odd, picture) = (rect(2, 1, 4, 3), rect(10, 10, 3, 3), rect(-1, 6, 6, 17));
        display.fill_solid(&even, ORANGE)?;
        display.fill_solid(&odd, TEAL)?;
        let bytes = picture
            .points()
            .map(mottle)
            .flat_map(|color| [color.r(), color.g(), color.b()]);
        display.blit_raw(&picture, &Vec::from_iter(bytes))?;
        bench.check("a format", &|at| match at {
            _ if even.contains(at) => kept(ORANGE, bits),
            _ if odd.contains(at) => kept(TEAL, bits),
            _ if picture.contains(at) => kept(mottle(at), bits),
            _ => Rgb888::BLACK,
        });
    }
    Ok(())
}

#[test]
fn on_8_lines() -> Outcome {
    check(
        Lines8,
        0x00,
        [8; 3],
        &[0xFF, 0, 0, 0, 0xFF, 0, 0, 0, 0xFF],
        &[0x12, 0x34, 0x56].repeat(3),
    )
}

#[test]
fn on_9_lines() -> Outcome {
    let mixed = [0b000_100_001, 0b101_010_101].repeat(3);
    check(
        Lines9,
        0x06,
        [6; 3],
        &[0x1F8, 0, 0x007, 0x1C0, 0, 0x03F],
        &mixed,
    )
}

#[test]
fn on_12_lines() -> Outcome {
    check(
        Lines12,
        0x01,
        [8; 3],
        &[0xFF0, 0, 0x00F, 0xF00, 0, 0x0FF],
        &[0x123, 0x456].repeat(3),
    )
}

#[test]
fn on_16_lines() -> Outcome {
    check(
        Lines16,
        0x03,
        [5, 6, 5],
        &[0xF800, 0x07E0, 0x001F],
        &[0x11AA; 3],
    )
}

#[test]
fn packed_on_16_lines() -> Outcome {
    check(
        Packed16,
        0x02,
        [8; 3],
        &[0xFF00, 0x0000, 0xFF00, 0x0000, 0xFF00],
        &[0x1234, 0x5612, 0x3456, 0x1234, 0x5600],
    )
}

#[test]
fn on_18_lines() -> Outcome {
    check(
        Lines18,
        0x04,
        [6; 3],
        &[0x3F000, 0x00FC0, 0x0003F],
        &[0x04355; 3],
    )
}

#[test]
fn on_24_lines() -> Outcome {
    check(
        Lines24,
        0x05,
        [8; 3],
        &[0xFF0000, 0x00FF00, 0x0000FF],
        &[0x123456; 3],
    )
}

#[test]
fn narrower_colours_are_widened_to_full_scale() -> Outcome {
    let (bench, display) = Bench::plain();
    let mut display = display.into_color::<Rgb565>();
    display.blit_raw(
        &rect(1, 1, 4, 1),
        &[0xF8, 0x00, 0x07, 0xE0, 0x00, 0x1F, 0x84, 0x10],
    )?;
    assert_eq!(
        bench.sent()[11..],
        [0xFF, 0, 0, 0, 0xFF, 0, 0, 0, 0xFF, 0x84, 0x82, 0x84]
    );

    display
        .into_color::<Rgb332>()
        .blit_raw(&rect(1, 1, 3, 1), &[0xE0, 0x1C, 0x03])?;
    assert_eq!(bench.sent()[6..], [0xFF, 0, 0, 0, 0xFF, 0, 0, 0, 0xFF]);
    Ok(())
}

#[test]
fn rgb565_crosses_16_lines_as_it_is() -> Outcome {
    let bench = Bench::new(Wired::I8080, Rotation::Deg0);
    let mut display = bench
        .builder(Lines16)
        .color::<Rgb565>()
        .init(&mut bench.sim.delay())?;
    bench.sim.start_log();
    display.blit_raw(&rect(1, 1, 2, 1), &[0x12, 0x34, 0xAB, 0xCD])?;
    display.fill_solid(&rect(1, 1, 2, 1), Rgb565::new(1, 2, 3))?;
    assert_eq!(bench.sent()[11..], [0x1234, 0xABCD, 0x2C, 0x0843, 0x0843]);
    Ok(())
}
