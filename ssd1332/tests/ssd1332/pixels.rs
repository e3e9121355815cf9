//! Streamed pixels: both depths, module wiring, buffers and the lent bus.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ssd1332::bus::{Bus, Level};
use ssd1332::draw::FrameBuffer;
use ssd1332::{Chip, Error, Rgb332, Rotation};

use crate::bench::{Bench, Display, ORANGE, Outcome, TEAL, each, mottle, mottled, rect};
use crate::wire::Wired;

/// What the datasheet says is stored for an 8-bit pixel.
fn stored(color: Rgb332) -> Rgb565 {
    Rgb565::new(
        [0, 4, 8, 12, 18, 22, 26, 30][usize::from(color.r())],
        [0, 8, 16, 24, 36, 44, 52, 60][usize::from(color.g())],
        [0, 8, 20, 28][usize::from(color.b())],
    )
}

/// A stream, a raw blit and a fill of each kind, over three corners.
fn scene<const SERIAL: bool>(bench: &mut Bench, display: &mut Display<SERIAL>) -> Outcome {
    let (width, height) = bench.size();
    assert_eq!(
        display.size(),
        Size::new(width.unsigned_abs(), height.unsigned_abs())
    );
    display.clear(TEAL)?;
    bench.expect(&|_, _, _| TEAL);
    bench.mottle(display, rect(-2, -3, 9, 7));

    let area = rect(width - 4, height - 3, 7, 5);
    let bytes: Vec<_> = mottled(&area)
        .iter()
        .flat_map(|color| color.into_storage().to_be_bytes())
        .collect();
    display.blit_raw(&area, &bytes)?;
    bench.expect_in(&area, &mottle);

    let area = rect(width - 3, -1, 5, 3);
    display.fill_solid(&area, ORANGE)?;
    bench.expect_in(&area, &|_, _| ORANGE);
    bench.check("the scene");
    Ok(())
}

#[test]
fn depths_mix_on_one_picture() -> Outcome {
    everywhere!(|bench, mut display| {
        scene(bench, &mut display)?;
        let mut display = display.into_color::<Rgb332>();
        display.blit_raw(&rect(20, 9, 1, 1), &[0xFF])?;
        let white = match bench.chip {
            Chip::Ssd1331 => Rgb565::WHITE,
            _ => Rgb565::new(30, 60, 28),
        };
        bench.expect_in(&rect(20, 9, 1, 1), &|_, _| white);
        bench.mottle(&mut display.into_color(), rect(21, 9, 2, 3));
        bench.check("mixed depths");
        Ok(())
    })
}

#[test]
fn the_rotation_changes_at_run_time() -> Outcome {
    everywhere!(|bench, mut display| {
        bench.rotation = Rotation::ALL[usize::from(bench.rotation.degrees() / 90 + 1) % 4];
        display.set_rotation(bench.rotation)?;
        bench.mottle(&mut display, rect(1, 2, 5, 3));
        bench.check("turned");
        Ok(())
    })
}

#[test]
fn modules_that_are_wired_otherwise() -> Outcome {
    for rotation in Rotation::ALL {
        for (remap, bgr) in [
            (0x70, true),
            (0x72, false),
            (0x60, false),
            (0x50, false),
            (0x42, true),
        ] {
            let mut bench = Bench::with_module(Wired::Spi, rotation, |module| {
                module.upright_remap(remap).bgr(bgr)
            });
            let builder = bench
                .builder::<true>()
                .swap_red_blue(bgr)
                .mirror_x(true)
                .mirror_x(remap & 0x02 != 0)
                .mirror_y(remap & 0x10 == 0)
                .split_rows(remap & 0x20 != 0);
            let mut display = bench.start(builder);
            scene(&mut bench, &mut display)?;
        }
    }
    Ok(())
}

#[test]
fn every_8_bit_colour_is_the_same_streamed_or_drawn() -> Outcome {
    let color = |x: i64, y: i64| {
        let byte = u8::try_from(y % 16 * 16 + x).unwrap();
        Rgb332::new(byte >> 5, byte >> 2 & 7, byte & 3)
    };
    for swapped in [false, true] {
        let mut bench =
            Bench::with_module(Wired::Spi, Rotation::Deg0, |module| module.bgr(swapped));
        let mut display = bench
            .start(
                bench
                    .builder::<true>()
                    .swap_red_blue(swapped)
                    .byte_time_ns(u16::MAX),
            )
            .into_color();
        display.blit_raw(&rect(0, 0, 16, 16), &Vec::from_iter(0..=255))?;
        for at in rect(0, 16, 16, 16).points() {
            // Nine pixels are enough for a command, and the next one covers eight of them.
            bench.sent();
            display.fill_solid(&rect(at.x, at.y, 9, 1), color(at.x.into(), at.y.into()))?;
            assert_eq!(bench.sent()[0], 0x22);
        }
        display.clear_rectangle(&rect(16, 16, 8, 16))?;
        bench.expect_in(&rect(0, 0, 16, 32), &|x, y| {
            let color = color(x, y);
            if !swapped {
                return stored(color);
            }
            // Red loses a bit, and blue gains one by repeating its top bit.
            let chip = stored(Rgb332::new(
                color.b() << 1 | color.b() >> 1,
                color.g(),
                color.r() >> 1,
            ));
            Rgb565::new(chip.b(), chip.g(), chip.r())
        });
        bench.check("8-bit colours");
    }
    Ok(())
}

#[test]
fn a_frame_buffer_is_sent_again_after_a_reset_or_a_turn() -> Outcome {
    let (mut bench, mut display) = Bench::spi();
    let (area, mut memory) = (rect(1, 2, 3, 2), [0; 12]);
    let mut frame = FrameBuffer::<Rgb565>::new(area, &mut memory).unwrap();
    frame.clear(ORANGE).unwrap();
    frame.flush(&mut display)?;
    display.reset(&mut bench.sim.delay())?;
    frame.flush(&mut display)?;
    bench.expect_in(&area, &|_, _| ORANGE);
    bench.check("after the reset");

    display.set_rotation(Rotation::Deg180)?;
    bench.sent();
    frame.flush(&mut display)?;
    assert_eq!(bench.sent().len(), 6 + 12 + 1);
    Ok(())
}

fn lend<const SERIAL: bool>(bench: &mut Bench, mut display: Display<SERIAL>) -> Outcome {
    assert_eq!(display.reclaim(|_| unreachable!()), Ok(()));
    assert_eq!(bench.sent(), []);

    // The loan waits for this.
    display.dim_rectangle(&rect(0, 0, 9, 9))?;
    let area = rect(5, 6, 2, 3);
    let bus = display.lend(&area)?;
    for color in mottled(&area) {
        Bus::write(bus, Level::High, &color.into_storage().to_be_bytes()).unwrap();
    }
    assert_eq!(
        display.reclaim(|_| Err(nb::Error::WouldBlock)),
        Err(nb::Error::WouldBlock)
    );
    assert_eq!(display.clear(TEAL), Err(Error::BusLent));
    assert_eq!(display.reset(&mut bench.sim.delay()), Err(Error::BusLent));
    assert_eq!(display.reclaim(|_| Ok(())), Ok(()));
    bench.expect_in(&area, &mottle);
    bench.check("lent");
    display.set_inverted(false)
}

#[test]
fn the_bus_is_lent_and_reclaimed() -> Outcome {
    each::<false>(&[Wired::Mapped], lend)?;
    each::<true>(&[Wired::Spi], lend)
}
