//! Each async method makes the traffic of its blocking twin.

use embassy_futures::{block_on, poll_once};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use glcd_sim::Sim;
use ls020::draw::{AsyncBlit, Blit, ByteOrder};
use ls020::{Blanking, Builder, Error, Rgb332, Rotation};

use crate::bench::{self, mark, rect, started};

/// Both logs hold the same words at the same times, and both panels kept every rule.
#[track_caller]
fn assert_same_traffic(sims: &[Sim; 2], what: &str) {
    assert!(sims[0].take_log() == sims[1].take_log(), "{what}");
    assert_eq!(sims[0].stats(), sims[1].stats(), "{what}");
    sims.iter().for_each(Sim::assert_clean);
}

#[test]
fn every_twin_sends_the_same() {
    let sims = [bench::sim(), bench::sim()];
    sims.iter().for_each(Sim::start_log);
    let [mut delay, mut async_delay] = sims.each_ref().map(Sim::delay);
    let [first, second] = sims
        .each_ref()
        .map(|sim| bench::builder(sim).slow_start(true));
    let mut plain = first.init(&mut delay).unwrap();
    let mut twin = block_on(second.init_async(&mut async_delay)).unwrap();
    assert_same_traffic(&sims, "init");

    macro_rules! same {
        ($blocking:expr, $asynch:expr) => {
            assert_eq!($blocking, block_on($asynch));
            assert_same_traffic(&sims, stringify!($asynch));
        };
    }
    let (area, bytes) = (rect(-1, 3, 3, 2), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
    let (colors, words) = (
        [Rgb565::RED, Rgb565::BLUE, Rgb565::GREEN],
        [1, 2, 3, 4, 5, 6],
    );
    let order = ByteOrder::LittleEndian;
    for rotation in Rotation::ALL {
        same!(
            plain.set_rotation(rotation),
            twin.set_rotation_async(rotation)
        );
        same!(
            plain.fill_solid(&area, colors[0]),
            twin.fill_solid_async(&area, colors[0])
        );
        same!(
            plain.fill_contiguous(&area, colors),
            twin.fill_contiguous_async(&area, colors)
        );
        same!(
            plain.blit_raw(&area, &bytes),
            twin.blit_raw_async(&area, &bytes)
        );
        same!(
            plain.blit_words(&area, &words, order),
            twin.blit_words_async(&area, &words, order)
        );
        same!(plain.set_scroll(9), twin.set_scroll_async(9));
        same!(
            plain.set_scroll_between(1, 2, 3),
            twin.set_scroll_between_async(1, 2, 3)
        );
    }
    same!(
        plain.blit_raw(&area, &bytes[1..]),
        twin.blit_raw_async(&area, &bytes[1..])
    );
    same!(
        plain.set_scroll_between(176, 0, 0),
        twin.set_scroll_between_async(176, 0, 0)
    );
    same!(
        plain.set_blanking(Blanking::White),
        twin.set_blanking_async(Blanking::White)
    );
    same!(plain.set_inverted(true), twin.set_inverted_async(true));
    let long = [0xEF90, 0x0040].repeat(20);
    same!(plain.send_command(&long), twin.send_command_async(&long));
    same!(plain.set_contrast(7), twin.set_contrast_async(7));

    let (mut plain, mut twin) = (plain.into_color::<Rgb332>(), twin.into_color::<Rgb332>());
    same!(
        plain.blit_raw(&area, &bytes[..6]),
        twin.blit_raw_async(&area, &bytes[..6])
    );
    for _ in 0..2 {
        same!(plain.power_off(), twin.power_off_async());
    }
    same!(plain.send_command(&[]), twin.send_command_async(&[]));
    for _ in 0..2 {
        same!(plain.wake(&mut delay), twin.wake_async(&mut async_delay));
    }
    same!(plain.reset(&mut delay), twin.reset_async(&mut async_delay));
    same!(plain.set_contrast(7), twin.set_contrast_async(7));
}

#[test]
fn a_dropped_future_needs_a_reset() {
    let (sim, mut display) = started();
    assert!(poll_once(display.set_rotation_async(Rotation::Deg90)).is_pending());
    assert_eq!(display.rotation(), Rotation::Deg0);
    assert_eq!(
        block_on(display.clear_async(Rgb565::RED)),
        Err(Error::NeedsReset)
    );
    assert_eq!(
        block_on(display.wake_async(&mut sim.delay())),
        Err(Error::NeedsReset)
    );
    block_on(display.reset_async(&mut sim.delay())).unwrap();
    mark(&mut display).assert_shown(&sim);
}

#[test]
fn a_dropped_future_is_final_without_the_reset_pin() {
    let sim = bench::sim();
    let mut display = Builder::new(bench::bus(&sim))
        .init(&mut sim.delay())
        .unwrap();
    assert!(poll_once(display.clear_async(Rgb565::RED)).is_pending());
    assert_eq!(
        block_on(display.reset_async(&mut sim.delay())),
        Err(Error::NoResetPin)
    );
}
