//! Where the SSD1331 differs. The other files run their tests on both chips.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use glcd_sim::{Interface, Sim, Ssd1331};
use ssd1332::{Chip, Profile, Rgb332, Rotation};

use crate::bench::{Bench, ORANGE, Outcome, rect};
use crate::errors::assert_invalid;
use crate::wire::Wired;

fn on_spi() -> Bench {
    Bench::of(Chip::Ssd1331, Wired::Spi, Rotation::Deg0)
}

#[track_caller]
fn assert_registers(bench: &Bench, expected: &[(u16, u8)]) {
    bench.sim.assert_clean();
    for &(opcode, value) in expected {
        assert_eq!(
            bench.sim.register(opcode),
            Some(vec![value]),
            "{opcode:02X}"
        );
    }
}

#[test]
fn start_up_leaves_the_registers_as_adafruits_library_does() {
    let bench = on_spi();
    bench.start(bench.builder::<true>());
    #[rustfmt::skip]
    assert_registers(&bench, &[
        (0xA0, 0x72), (0xA1, 0x00), (0xA2, 0x00), (0xA8, 0x3F), (0xAD, 0x8E), (0xB0, 0x0B),
        (0xB1, 0x31), (0xB3, 0xF0), (0x8A, 0x64), (0x8B, 0x78), (0x8C, 0x64), (0xBB, 0x3A),
        (0xBE, 0x3E), (0x87, 0x06), (0x81, 0x91), (0x82, 0x50), (0x83, 0x7D),
    ]);
    assert!(bench.sim.is_on());
}

#[test]
fn the_chip_may_be_chosen_after_the_other_options() {
    let module = Ssd1331::new(Interface::Spi).upright_remap(0x70);
    let mut bench = Bench::on(Sim::new(module), Chip::Ssd1332, Wired::Spi, Rotation::Deg0);
    let profile = Profile::DEFAULT.contrast(1, 2, 3);
    let builder = bench.builder::<true>().mirror_x(true).profile(profile);
    let mut display = bench.start(builder.chip(Chip::Ssd1331));
    bench.mottle(&mut display, rect(1, 2, 5, 4));
    bench.check("mirrored glass");
    // The second pre-charge follows the contrast, and the voltages lose their unused bit.
    assert_registers(
        &bench,
        &[
            (0x8A, 3),
            (0x8C, 1),
            (0xBB, 0x3E),
            (0xBE, 0x3E),
            (0xB0, 0x1A),
        ],
    );
}

#[test]
fn the_rotation_table() -> Outcome {
    let bench = on_spi();
    let mut display = bench.start(bench.builder::<true>());
    // As in SSD_13XX.
    for (rotation, remap) in Rotation::ALL
        .into_iter()
        .zip([0x72, 0x71, 0x60, 0x63])
        .rev()
    {
        display.set_rotation(rotation)?;
        assert_eq!(bench.sent(), [0xA0, remap]);
    }
    Ok(())
}

#[test]
fn the_chip_swaps_red_and_blue_itself() -> Outcome {
    let sim = Sim::new(Ssd1331::new(Interface::Spi).bgr(true));
    let mut bench = Bench::on(sim, Chip::Ssd1331, Wired::Spi, Rotation::Deg0);
    let mut display = bench.start(bench.builder::<true>().swap_red_blue(true));
    display.clear(ORANGE)?;
    bench.sent();
    display.blit_raw(&rect(0, 0, 1, 1), &[0xF8, 0x00])?;
    assert_eq!(bench.sent()[6..8], [0xF8, 0x00]);
    bench.expect(&|x, y, _| if x + y == 0 { Rgb565::RED } else { ORANGE });
    bench.check("swapped glass");

    // The currents belong to the output pins, and red is on those of A.
    display.set_contrast(1, 2, 3)?;
    assert_registers(&bench, &[(0xA0, 0x76), (0x81, 1), (0x83, 3)]);
    Ok(())
}

#[test]
fn a_command_and_a_pixel_give_the_same_8_bit_colour() -> Outcome {
    let bench = on_spi();
    let builder = bench.builder::<true>().byte_time_ns(u16::MAX);
    let mut display = bench.start(builder).into_color::<Rgb332>();
    for level in 0..8 {
        let color = Rgb332::new(level, 7 - level, level % 4);
        display.fill_solid(&rect(0, 0, 9, 1), color)?;
        assert!(bench.sent().contains(&0x22));
        display.fill_contiguous(&rect(1, 0, 1, 1), [color])?;
        let glass = bench.sim.glass();
        assert_eq!(glass.pixel(0, 0), glass.pixel(1, 0), "{color:?}");
    }
    display.clear(Rgb332::WHITE)?;
    assert_eq!(bench.sim.glass().pixel(9, 9), [0xFF; 3]);
    Ok(())
}

#[test]
fn a_profile_that_the_chip_cannot_take_is_refused_before_any_pin_moves() {
    let profile = Profile::SSD1331;
    for (chip, profile, words) in [
        (Chip::Ssd1332, profile, "only the SSD1331"),
        (Chip::Ssd1331, Profile::CAN_029, "VCOMH"),
        (
            Chip::Ssd1331,
            profile.precharge(0x40, 0x40, 0x40),
            "pre-charge",
        ),
        (
            Chip::Ssd1331,
            profile.precharge(0x3E, 0x3E, 0x24),
            "pre-charge",
        ),
        (
            Chip::Ssd1331,
            profile.internal_supplies(true, true, true),
            "booster",
        ),
    ] {
        let bench = Bench::of(chip, Wired::Spi, Rotation::Deg0);
        let builder = || bench.builder::<true>().profile(profile);
        for started in [builder().init(&mut bench.sim.delay()), builder().attach()] {
            assert_invalid(started.err().map(|failure| failure.error), words);
        }
        assert_eq!(bench.sim.operations(), 0);
    }
}

#[test]
fn without_a_reset_pin_start_up_ends_a_lock_and_timed_scrolling() {
    let bench = on_spi();
    let (bus, mut delay) = (
        crate::wire::Wire::<true>::new(&bench.sim, Wired::Spi),
        bench.sim.delay(),
    );
    let builder = ssd1332::Builder::new(bus, bench.sim.delay()).chip(Chip::Ssd1331);
    let mut display = builder.init(&mut delay).unwrap();
    display.clear(ORANGE).unwrap();
    for (opcode, parameters) in [(0x27, &[1, 0, 64, 1, 0][..]), (0x2F, &[]), (0xFD, &[0x16])] {
        display.send_command(opcode, parameters).unwrap();
    }
    display.reset(&mut delay).unwrap();
    display.fill_solid(&rect(0, 0, 1, 1), Rgb565::RED).unwrap();
    bench.sim.advance(std::time::Duration::from_secs(1));
    assert_eq!(
        [0, 1].map(|x| bench.sim.glass().pixel(x, 0)),
        [[255, 0, 0], [0; 3]]
    );
    bench.sim.assert_clean();
}
