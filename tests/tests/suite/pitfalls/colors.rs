//! Channels and byte orders.

use embedded_graphics::pixelcolor::{Rgb888, RgbColor};
use glcd_tests::controllers::{self, Format, Ls020, Ssd1332, Ssd1963, Tft320240c256};
use glcd_tests::{Call, Canvas, Data, Depth, Form, Op, Rig, rect};

/// The last words with the select line at `rs` for one pixel of red, of green and of blue.
fn assert_words(rig: &Rig, rs: bool, expected: [&[u32]; 3]) {
    let mut bench = rig.start();
    for (color, expected) in [Rgb888::RED, Rgb888::GREEN, Rgb888::BLUE]
        .into_iter()
        .zip(expected)
    {
        bench.sim.start_log();
        bench.prove(&Op::Fill(rect(1, 1, 1, 1), color));
        let words: Vec<_> = bench
            .sim
            .take_log()
            .iter()
            .filter(|word| word.rs == rs)
            .map(|word| word.value)
            .collect();
        assert!(
            words.ends_with(expected),
            "{color:?} is {words:X?} on {rig:?}"
        );
    }
}

#[test]
fn red_does_not_come_out_green_in_any_format() {
    let formats: [(Format, [&[u32]; 3]); 7] = [
        (
            Format::Lines8,
            [&[0xFF, 0, 0], &[0, 0xFF, 0], &[0, 0, 0xFF]],
        ),
        (Format::Lines9, [&[0x1F8, 0], &[0x007, 0x1C0], &[0, 0x03F]]),
        (Format::Lines12, [&[0xFF0, 0], &[0x00F, 0xF00], &[0, 0x0FF]]),
        (Format::Lines16, [&[0xF800], &[0x07E0], &[0x001F]]),
        (Format::Packed16, [&[0xFF00, 0], &[0x00FF, 0], &[0, 0xFF00]]),
        (Format::Lines18, [&[0x3_F000], &[0x0_0FC0], &[0x0_003F]]),
        (Format::Lines24, [&[0xFF_0000], &[0x00_FF00], &[0x00_00FF]]),
    ];
    for (format, words) in formats {
        Rig::new(Ssd1963 {
            format,
            ..Ssd1963::TINY
        })
        .depths()
        .iter()
        .for_each(|rig| assert_words(rig, true, words));
    }
    let rgb332: [&[u32]; 3] = [&[0xE0], &[0x1C], &[0x03]];
    for (rig, rs) in [
        (Rig::new(Ssd1332::USUAL), true),
        (Rig::new(Ls020::USUAL), false),
    ] {
        assert_words(&rig, rs, [&[0xF8, 0x00], &[0x07, 0xE0], &[0x00, 0x1F]]);
        assert_words(&rig.in_depth(Depth::Bits8), rs, rgb332);
    }
    assert_words(&Rig::new(Tft320240c256::HELD), true, rgb332);
}

#[test]
fn lines_of_words_and_bytes_have_the_stated_order_and_are_not_modified() {
    for rig in controllers::with_async().iter().flat_map(|rig| {
        [
            rig.in_depth(Depth::Bits16),
            rig.in_depth(Depth::Bits16).asynch(),
        ]
    }) {
        let mut bench = rig.start();
        for (seed, form) in (0..).zip(Form::ALL) {
            let size = rect(0, 0, bench.area().size.width, 1).size;
            let line = Data::noise(size, seed, rig.depth, form);
            // A driver that swapped in place would get every second line wrong.
            for area in (0..3).map(|y| rect(0, y, size.width, 1)) {
                bench.call(Call::Blit(area, &line)).unwrap();
                bench.expect(&Op::Blit(area, seed, form));
            }
            bench.check(&form);
            assert_eq!(line, Data::noise(size, seed, rig.depth, form));
        }
    }
}
