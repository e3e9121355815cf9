//! Literal bytes from the datasheet and from application note CAN-029.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal_mock::eh1::{delay, digital, spi};
use ssd1332::{Builder, Profile, Rgb332, Rotation, bus::Spi};

use crate::bench::{Bench, ORANGE, Outcome, TEAL, rect};
use crate::wire::Wired;

#[test]
fn start_up_and_one_window_on_mocks() {
    use digital::State::{High, Low};
    let transfers: [(_, &[u8]); 21] = [
        (Low, &[0xAE]),
        (Low, &[0xA8, 0x3F]),
        (Low, &[0xA1, 0x00]),
        (Low, &[0xA2, 0x00]),
        (Low, &[0xA0, 0x70]),
        (Low, &[0x87, 0x0F]),
        (Low, &[0x81, 0x80, 0x82, 0x80, 0x83, 0x80]),
        (Low, &[0xBB, 0x3F, 0xBC, 0x3F, 0xBD, 0x3F]),
        (Low, &[0xBE, 0x3F]),
        (Low, &[0xB0, 0x12]),
        (Low, &[0xB1, 0x24]),
        (Low, &[0xB3, 0xD0]),
        (Low, &[0xAD, 0x8E]),
        (Low, &[0xB9]),
        (Low, &[0xA4]),
        (Low, &[0x26, 0x01]),
        (Low, &[0x22, 0, 0, 95, 63, 0, 0, 0, 0, 0, 0]),
        (Low, &[0xAF]),
        (Low, &[0x15, 10, 11, 0x75, 20, 20]),
        (High, &[0xF8, 0x00, 0x00, 0x1F]),
        (Low, &[0xE3]),
    ];
    let framed = |bytes: &[u8]| {
        use spi::Transaction as T;
        [
            T::transaction_start(),
            T::write_vec(bytes.to_vec()),
            T::transaction_end(),
        ]
    };
    let device = spi::Mock::new(transfers.map(|(_, bytes)| framed(bytes)).as_flattened());
    let dc = digital::Mock::new(&transfers.map(|(level, _)| digital::Transaction::set(level)));
    let rst = digital::Mock::new(&[Low, High].map(digital::Transaction::set));
    // Reset low, after reset, the clearing of memory, and the supplies.
    let waits = [10_000, 50_000, 3_172, 100_000].map(delay::Transaction::delay_us);
    let (mut delay, timer) = (
        delay::CheckedDelay::new(&waits),
        delay::CheckedDelay::new(&[]),
    );

    let builder = Builder::new(Spi::new(device, dc, [0; 64]), timer).reset_pin(rst);
    let mut display = builder.init(&mut delay).unwrap();
    display
        .blit_raw(&rect(10, 20, 2, 1), &[0xF8, 0x00, 0x00, 0x1F])
        .unwrap();

    let (bus, mut timer, mut rst) = display.release();
    let (mut device, mut dc, _) = bus.release();
    device.done();
    dc.done();
    rst.done();
    timer.done();
    delay.done();
}

fn start_up(profile: Profile, swapped: bool) -> Vec<u8> {
    let bench = Bench::new(Wired::Spi, Rotation::Deg0);
    let builder = bench
        .builder::<true>()
        .profile(profile)
        .swap_red_blue(swapped);
    builder
        .color::<Rgb332>()
        .init(&mut bench.sim.delay())
        .unwrap();
    bench.check("start-up");
    bench.sent()
}

#[test]
fn the_notes_profile_sends_the_notes_sequence() {
    let note = [
        0xAE, 0xA8, 0x3F, 0xA1, 0x00, 0xA2, 0x00, 0xA0, 0x30, 0x87, 0x0F, 0x81, 0xFF, 0x82, 0xFF,
        0x83, 0xFF, 0xBB, 0x3F, 0xBC, 0x3F, 0xBD, 0x3F, 0xBE, 0x7F, 0xB0, 0x12, 0xB1, 0x24, 0xB3,
        0xD0, 0xAD, 0x8E,
    ];
    let sent = start_up(Profile::CAN_029, false);
    assert_eq!(sent[..note.len()], note);
    // The note goes straight on to this; the driver clears the memory first.
    assert_eq!(sent.last(), Some(&0xAF));
    assert_eq!(Profile::default(), Profile::DEFAULT);
}

#[test]
fn a_profile_of_ones_own() {
    let profile = Profile::DEFAULT
        .master_current(9)
        .contrast(1, 2, 3)
        .precharge(4, 5, 0x80)
        .vcomh(0x20)
        .power_save(false)
        .phases(3, 15)
        .clock(7, 16)
        .internal_supplies(true, false, true);
    let rest = [0xBE, 0x20, 0xB0, 0x00, 0xB1, 0xF3, 0xB3, 0x7F, 0xAD, 0x8D];
    // Channel A is blue, unless the module swaps it.
    let plain = [
        0x87, 9, 0x81, 3, 0x82, 2, 0x83, 1, 0xBB, 0x80, 0xBC, 5, 0xBD, 4,
    ];
    let swapped = [
        0x87, 9, 0x81, 1, 0x82, 2, 0x83, 3, 0xBB, 4, 0xBC, 5, 0xBD, 0x80,
    ];
    assert_eq!(
        start_up(profile, false)[9..33],
        [&plain[..], &rest].concat()
    );
    assert_eq!(
        start_up(profile, true)[9..33],
        [&swapped[..], &rest].concat()
    );

    let supplies = |vcc, vcomh| start_up(profile.internal_supplies(vcc, vcomh, false), false)[32];
    assert_eq!(
        [
            supplies(false, false),
            supplies(true, false),
            supplies(false, true)
        ],
        [0x88, 0x89, 0x8A]
    );
}

#[test]
fn the_rotation_table() -> Outcome {
    for (rotation, deep, shallow, window) in [
        (Rotation::Deg90, 0x73, 0x33, [0x15, 20, 20, 0x75, 10, 11]),
        (Rotation::Deg180, 0x62, 0x22, [0x15, 10, 11, 0x75, 20, 20]),
        (Rotation::Deg270, 0x61, 0x21, [0x15, 20, 20, 0x75, 10, 11]),
    ] {
        let (bench, mut display) = Bench::spi();
        display.set_rotation(rotation)?;
        assert_eq!(
            (bench.sent(), display.rotation()),
            (vec![0xA0, deep], rotation)
        );

        let mut display = display.into_color::<Rgb332>();
        display.blit_raw(&rect(10, 20, 2, 1), &[1, 2])?;
        assert_eq!(
            bench.sent(),
            [&[0xA0, shallow], &window[..], &[1, 2, 0xE3]].concat()
        );
    }
    Ok(())
}

#[test]
fn each_channel_of_a_pixel() -> Outcome {
    for (swapped, deep, shallow) in [
        (
            false,
            [0xF8, 0x00, 0x07, 0xE0, 0x00, 0x1F],
            [0xE0, 0x1C, 0x03],
        ),
        (
            true,
            [0x00, 0x1F, 0x07, 0xE0, 0xF8, 0x00],
            [0x03, 0x1C, 0xE0],
        ),
    ] {
        let bench = Bench::new(Wired::Spi, Rotation::Deg0);
        let mut display = bench.start(
            bench
                .builder::<true>()
                .swap_red_blue(swapped)
                .trailing_nop(false),
        );
        display.fill_contiguous(
            &rect(0, 0, 3, 1),
            vec![Rgb565::RED, Rgb565::GREEN, Rgb565::BLUE],
        )?;
        assert_eq!(bench.sent()[6..], deep);

        let mut display = display.into_color();
        display.fill_contiguous(
            &rect(0, 0, 3, 1),
            vec![Rgb332::RED, Rgb332::GREEN, Rgb332::BLUE],
        )?;
        assert_eq!(bench.sent()[8..], shallow);
    }
    Ok(())
}

#[test]
fn the_drawing_commands() -> Outcome {
    let bench = Bench::new(Wired::Spi, Rotation::Deg0);
    let mut display = bench.start(
        bench
            .builder::<true>()
            .enable_copy(true)
            .byte_time_ns(u16::MAX),
    );
    // The bus is so slow that a command beats streaming even this.
    let area = rect(1, 2, 3, 4);

    display.draw_line(Point::new(9, 8), Point::new(1, 2), Rgb565::WHITE)?;
    assert_eq!(bench.sent(), [0x21, 1, 2, 9, 8, 0x3E, 0x3F, 0x3E]);
    display.draw_rectangle(&area, ORANGE, None)?;
    assert_eq!(
        bench.sent(),
        [0x26, 0x00, 0x22, 1, 2, 3, 5, 58, 37, 6, 0, 0, 0]
    );
    display.copy_rectangle(&area, Point::new(40, 30))?;
    assert_eq!(bench.sent(), [0x23, 1, 2, 3, 5, 40, 30]);
    display.draw_rectangle(&area, ORANGE, Some(TEAL))?;
    assert_eq!(
        bench.sent(),
        [0x26, 0x01, 0x22, 1, 2, 3, 5, 58, 37, 6, 10, 50, 38]
    );
    display.dim_rectangle(&area)?;
    display.clear_rectangle(&area)?;
    assert_eq!(bench.sent(), [0x24, 1, 2, 3, 5, 0x25, 1, 2, 3, 5]);
    display.clear(TEAL)?;
    assert_eq!(bench.sent(), [0x22, 0, 0, 95, 63, 10, 50, 38, 10, 50, 38]);
    Ok(())
}
