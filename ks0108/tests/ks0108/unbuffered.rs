//! Read-modify-write: one read and one write for each byte touched, and no read of one covered whole.

use std::collections::BTreeMap;

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use glcd_sim::{Ks0108 as Module, Sim};
use ks0108::{Layout, Rotation};

use crate::bench::{self, cost, direct, noise, rect};
use crate::picture::Picture;

/// The bytes read, without dummies, and the bytes written. No byte may be written twice.
#[track_caller]
fn traffic<E: std::fmt::Debug>(sim: &Sim, draw: impl FnOnce() -> Result<(), E>) -> (usize, usize) {
    let register = |chip: u8, command| {
        sim.register(u16::from_be_bytes([chip, command]))
            .map(|value| u32::from(value[0]))
    };
    let known = (0..4).filter_map(|chip| {
        Some((
            1 << chip,
            (register(chip, 0xB8)?, register(chip, 0x40)?, false),
        ))
    });
    let mut chips: BTreeMap<u8, _> = known.collect();
    sim.start_log();
    cost(sim, draw);
    let (mut reads, mut written) = (0, Vec::new());
    for word in sim.take_log() {
        let (page, column, primed) = chips.get_mut(&word.chips).unwrap();
        match (word.rs, word.read, word.value) {
            (false, _, 0xB8..) => *page = word.value - 0xB8,
            (false, ..) => *column = word.value - 0x40,
            (true, true, _) => reads += usize::from(*primed),
            (true, false, _) => {
                assert!(!written.contains(&(word.chips, *page, *column)));
                written.push((word.chips, *page, *column));
            }
        }
        *column += u32::from(word.rs);
        *primed = word.rs && word.read;
    }
    (reads, written.len())
}

#[test]
fn each_primitive_touches_a_byte_once() {
    let sim = Sim::new(Module::new_256x64());
    let mut display = bench::timed::<4>(&sim, Layout::LCD_256X64_HIGH)
        .init(&mut sim.delay())
        .unwrap();
    for rotation in Rotation::ALL {
        display.set_rotation(rotation).unwrap();
        // Three pages, of which the middle one is covered whole.
        for columns in [1_u16, 16, 32, 33, 65, 129] {
            let area = match rotation.swaps_axes() {
                false => rect(60, 5, columns.into(), 14),
                true => rect(5, 60, 14, columns.into()),
            };
            let expected = (2 * usize::from(columns), 3 * usize::from(columns));
            let bytes = noise(1, (area.size.width * area.size.height.div_ceil(8)) as usize);
            assert_eq!(traffic(&sim, || display.fill_solid(&area, On)), expected);
            assert_eq!(traffic(&sim, || display.blit_raw(&area, &bytes)), expected);
            assert_eq!(
                traffic(&sim, || display
                    .fill_contiguous(&area, std::iter::repeat(On))),
                expected
            );
            if columns <= 16 {
                let pixels = area.points().map(|at| Pixel(at, On));
                assert_eq!(traffic(&sim, || display.draw_iter(pixels)), expected);
            }
        }
    }
}

#[test]
fn a_short_stream_leaves_the_other_bytes_alone() {
    let (sim, mut display) = direct(false);
    assert_eq!(
        traffic(&sim, || display.fill_contiguous(&rect(0, 0, 9, 9), [On; 4])),
        (4, 4)
    );
    assert_eq!(
        traffic(&sim, || display
            .fill_contiguous(&rect(0, 0, 9, 9), [On; 67])),
        (5, 9)
    );
}

#[test]
fn neighbours_share_an_address_and_a_dummy_read() {
    let (sim, mut display) = direct(false);
    // Page, column, dummy, the reads, column, the writes.
    let pixels = [12, 10, 14, 11, 13].map(|x| Pixel(Point::new(x, 3), On));
    assert_eq!(
        cost(&sim, || display.draw_iter(pixels)).strobes(),
        3 + 5 + 1 + 5
    );
    assert_eq!(
        cost(&sim, || display.fill_solid(&rect(84, 8, 32, 1), On)).strobes(),
        3 + 32 + 1 + 32
    );
    assert_eq!(
        cost(&sim, || display.fill_solid(&rect(0, 16, 128, 1), On)).strobes(),
        2 * (3 + 64 + 1 + 64)
    );

    // Turned, a picture 64 wide leaves eight columns at a time, and one 32 wide too. The second
    // eight begin at the column where the first ended.
    display.set_rotation(Rotation::Deg270).unwrap();
    for pages in [8, 4] {
        let stats = cost(&sim, || {
            display.fill_contiguous(&rect(0, 0, 8 * pages, 16), std::iter::repeat(On))
        });
        assert_eq!(stats.strobes(), u64::from(2 * pages * (2 + 8) - 1));
    }
}

#[test]
fn whole_pages_across_the_screen_are_broadcast() {
    let ((sim, mut display), mut picture) = (direct(true), Picture::blank(128, 64));
    for (area, strobes) in [
        (rect(0, 8, 128, 16), 2 * 66),
        (rect(0, 32, 127, 8), 66 + 65),
        (rect(0, 47, 128, 10), 66 + 4 * 132),
    ] {
        assert_eq!(
            cost(&sim, || display.fill_solid(&area, On)).strobes(),
            strobes
        );
        picture.fill(Rotation::Deg0, area, true);
    }
    picture.assert_shown(&sim);

    // Where chips lie above each other, only the whole screen is the same in all.
    let sim = Sim::new(Module::new_128x128());
    let builder = bench::timed::<4>(&sim, Layout::LCD_128X128_HIGH).broadcast(true);
    let mut display = builder.init(&mut sim.delay()).unwrap();
    assert_eq!(
        cost(&sim, || display.fill_solid(&rect(0, 0, 128, 128), On)).strobes(),
        528
    );
}

#[test]
fn the_screen_reads_back() {
    let sim = Sim::new(Module::new_128x128());
    let mut display = bench::timed::<4>(&sim, Layout::LCD_128X128_HIGH)
        .init(&mut sim.delay())
        .unwrap();
    let (screen, mut copy) = (noise(4, 2048), vec![0; 2048]);
    display.set_rotation(Rotation::Deg90).unwrap();
    display.dump(&screen).unwrap();
    assert_eq!(
        cost(&sim, || display.read_screen(&mut copy)).data_reads,
        32 * 65
    );
    assert_eq!(copy, screen);
    Picture::from_screen(128, &screen).assert_shown(&sim);
}

#[test]
fn the_driver_takes_at_most_64_bytes_beside_its_pins() {
    use ks0108::bus::{NoPin, Parallel, Pins6800, Spin};

    type Bus = Parallel<Pins6800<(), (), (), ()>, Spin<8_000_000>>;
    assert!(size_of::<ks0108::Ks0108<Bus, NoPin, ks0108::Timed<Spin<8_000_000>>>>() <= 64);
}
