//! Each async method makes the traffic of its blocking twin.

use std::pin::pin;
use std::task::{Context, Waker};

use embassy_futures::block_on;
use embedded_graphics::prelude::*;
use embedded_hal::spi::MODE_3;
use glcd_sim::{Delay, Pin, Signal};
use ssd1332::bus::Spi;
use ssd1332::draw::AsyncBlit;
use ssd1332::{Blanking, Builder, Chip, Error, Profile, Rotation};

use crate::bench::{Bench, ORANGE, TEAL, mottled, rect};
use crate::errors::assert_invalid;
use crate::wire::Wired;

fn builder(bench: &Bench) -> Builder<Spi<glcd_sim::Spi, Pin>, Delay, Pin> {
    let bus = Spi::new(
        bench.sim.spi(4_000_000, MODE_3),
        bench.sim.pin(Signal::Rs),
        [0; 64],
    );
    Builder::new(bus, bench.sim.delay())
        .reset_pin(bench.sim.pin(Signal::Rst))
        .rotation(bench.rotation)
}

#[test]
fn twins_send_the_same_bytes_and_wait_as_long() {
    for (rotation, swapped) in Rotation::ALL.into_iter().zip([false, true, true, false]) {
        let [one, other] = [(); 2].map(|()| Bench::new(Wired::Spi, rotation));
        let same = |what: &str| {
            let [a, b] = [&one, &other].map(|bench| {
                bench.sim.assert_clean();
                Vec::from_iter(
                    bench
                        .sim
                        .take_log()
                        .iter()
                        .map(|word| (word.rs, word.value)),
                )
            });
            assert!(!a.is_empty() && a == b, "{what}: {a:02X?} against {b:02X?}");
            assert!(
                one.sim.now().abs_diff(other.sim.now()).as_micros() < 5,
                "{what}"
            );
        };
        let mut blocking = one
            .builder::<true>()
            .swap_red_blue(swapped)
            .init(&mut one.sim.delay())
            .unwrap();
        let mut twin = block_on(
            builder(&other)
                .swap_red_blue(swapped)
                .init_async(&mut other.sim.delay()),
        )
        .unwrap();
        same("init");

        macro_rules! twins {
            ($($method:ident / $twin:ident $arguments:tt;)+) => {$(
                blocking.$method $arguments.unwrap();
                block_on(twin.$twin $arguments).unwrap();
                same(stringify!($method));
            )+};
        }
        let area = rect(-1, 2, 4, 3);
        let (bytes, table) = (
            Vec::from_iter(0..24),
            std::array::from_fn(|level| 1 + 3 * u8::try_from(level).unwrap()),
        );
        twins! {
            clear / clear_async(TEAL);
            fill_solid / fill_solid_async(&area, ORANGE);
            fill_contiguous / fill_contiguous_async(&area, mottled(&area));
            blit_raw / blit_raw_async(&area, &bytes);
            set_rotation / set_rotation_async(Rotation::ALL[usize::from(rotation.degrees() / 90 + 1) % 4]);
            send_command / send_command_async(0x25, &[0, 0, 9, 9]);
            set_contrast / set_contrast_async(1, 2, 3);
            set_master_current / set_master_current_async(5);
            set_gray_table / set_gray_table_async(Some(&table));
            set_gray_table / set_gray_table_async(None);
            set_inverted / set_inverted_async(true);
            set_blanking / set_blanking_async(Blanking::White);
            set_blanking / set_blanking_async(Blanking::Off);
            set_scroll / set_scroll_async(70);
            set_power_save / set_power_save_async(false);
            set_display_on / set_display_on_async(false);
            clear / clear_async(ORANGE);
        }
        blocking.reset(&mut one.sim.delay()).unwrap();
        block_on(twin.reset_async(&mut other.sim.delay())).unwrap();
        same("reset");
    }
}

#[test]
fn bad_input_is_refused() {
    let bench = Bench::new(Wired::Spi, Rotation::Deg0);
    let mut delay = bench.sim.delay();
    let started = block_on(
        builder(&bench)
            .profile(Profile::DEFAULT.vcomh(0x80))
            .init_async(&mut delay),
    );
    assert_invalid(started.err().map(|failure| failure.error), "VCOMH");

    let mut display = block_on(builder(&bench).init_async(&mut delay)).unwrap();
    bench.sent();
    assert_invalid(
        block_on(display.set_master_current_async(16)).err(),
        "master current",
    );
    assert_invalid(
        block_on(display.set_gray_table_async(Some(&[0; 32]))).err(),
        "grey-scale",
    );
    assert_invalid(
        block_on(display.send_command_async(0xE3, &[0xE3; 100])).err(),
        "too long",
    );
    let blit = block_on(display.blit_raw_async(&rect(0, 0, 2, 2), &[0; 7]));
    assert_eq!(
        blit,
        Err(Error::WrongLength {
            expected: 8,
            actual: 7
        })
    );
    assert_eq!(bench.sent(), []);

    // A refused command does not count as sent.
    assert_invalid(
        block_on(display.send_command_async(0xA7, &[0xE3; 100])).err(),
        "too long",
    );
    block_on(display.set_blanking_async(Blanking::Off)).unwrap();
    assert_eq!(bench.sent(), [0xA4]);
    block_on(display.send_command_async(0xE3, &[0xE3; 99])).unwrap();
}

#[test]
fn vcc_can_be_switched_between_the_reset_and_display_on() {
    for chip in [Chip::Ssd1332, Chip::Ssd1331] {
        let bench = Bench::of(chip, Wired::Spi, Rotation::Deg0);
        bench.sim.switch_vcc(false);
        let builder = builder(&bench).chip(chip).display_on(false);
        let mut display = block_on(builder.init_async(&mut bench.sim.delay())).unwrap();
        bench.sim.switch_vcc(true);
        assert!(!bench.sim.is_on());
        block_on(display.set_display_on_async(true)).unwrap();
        assert!(bench.sim.is_on());
        bench.check("lit");
    }
}

#[test]
fn a_wait_that_is_dropped_is_still_owed() {
    let bench = Bench::new(Wired::Spi, Rotation::Deg0);
    let mut display = block_on(builder(&bench).init_async(&mut bench.sim.delay())).unwrap();
    block_on(display.clear_async(TEAL)).unwrap();
    let polled = pin!(display.set_scroll_async(1)).poll(&mut Context::from_waker(Waker::noop()));
    assert!(polled.is_pending());
    block_on(display.set_scroll_async(2)).unwrap();
    bench.sim.assert_clean();
}
