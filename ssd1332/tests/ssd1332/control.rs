//! The settings, and raw commands.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ssd1332::{Blanking, Chip, Rotation};

use crate::bench::{Bench, ORANGE, Outcome, TEAL, rect};
use crate::wire::Wired;

#[test]
fn analogue_settings_reach_their_registers() -> Outcome {
    everywhere!(|bench, mut display| {
        let table: [u8; 32] = std::array::from_fn(|level| 1 + 4 * u8::try_from(level).unwrap());
        display.set_contrast(1, 2, 3)?;
        display.set_master_current(0)?;
        display.set_master_current(15)?;
        display.set_power_save(false)?;
        display.set_power_save(true)?;
        let [off, on] = match bench.chip {
            Chip::Ssd1331 => [0x0B, 0x1A],
            _ => [0x00, 0x12],
        };
        assert_eq!(
            bench.sent(),
            [
                0x81, 3, 0x82, 2, 0x83, 1, 0x87, 0, 0x87, 15, 0xB0, off, 0xB0, on
            ]
        );
        display.set_gray_table(Some(&table))?;
        assert_eq!(bench.sim.register(0xB8), Some(table.to_vec()));
        display.set_gray_table(None)?;
        assert_eq!(bench.sim.register(0xB8), None);
        Ok(())
    })
}

#[test]
fn contrast_follows_swapped_channels() -> Outcome {
    let bench = Bench::new(Wired::Spi, Rotation::Deg0);
    bench
        .start(bench.builder::<true>().swap_red_blue(true))
        .set_contrast(1, 2, 3)?;
    assert_eq!(bench.sent(), [0x81, 1, 0x82, 2, 0x83, 3]);
    Ok(())
}

#[test]
fn inversion_blanking_and_power_leave_the_picture_in_memory() -> Outcome {
    everywhere!(|bench, mut display| {
        display.set_display_on(false)?;
        bench.mottle(&mut display, rect(1, 2, 5, 4));
        assert!(!bench.sim.is_on());
        display.set_display_on(true)?;

        display.set_blanking(Blanking::White)?;
        display.set_inverted(true)?;
        assert_eq!(bench.sim.glass().pixel(40, 40), [255; 3]);
        display.set_blanking(Blanking::Black)?;
        assert_eq!(bench.sim.glass().pixel(40, 40), [0; 3]);
        display.set_blanking(Blanking::Off)?;
        bench.check_as("inverted", |color| !color);
        bench.sent();
        display.set_inverted(false)?;
        display.set_blanking(Blanking::White)?;
        assert_eq!(bench.sent(), [0xA4, 0xA5]);
        Ok(())
    })
}

#[test]
fn scrolling_moves_the_picture_up_or_left() -> Outcome {
    everywhere!(|bench, mut display| {
        display.set_scroll(64 + 5)?;
        bench.mottle(&mut display, rect(1, 2, 7, 6));
        match bench.rotation {
            Rotation::Deg0 | Rotation::Deg180 => bench.expect_moved(&|x, y| (x, (y + 5) % 64)),
            Rotation::Deg90 | Rotation::Deg270 => bench.expect_moved(&|x, y| ((x + 5) % 64, y)),
        }
        bench.check("scrolled");
        Ok(())
    })
}

#[test]
fn drawing_is_right_after_raw_commands() -> Outcome {
    everywhere!(|bench, mut display| {
        display.send_command(0x26, &[0x00])?;
        display.send_command(0xA0, &[0x13])?;
        assert_eq!(bench.sent(), [0x26, 0x00, 0xA0, 0x13]);
        display.draw_rectangle(&rect(9, 9, 5, 4), TEAL, Some(TEAL))?;
        bench.expect_in(&rect(9, 9, 5, 4), &|_, _| TEAL);

        display.send_command(0xA0, &[0x13])?;
        display.send_command(0x15, &[7, 8])?;
        bench.mottle(&mut display, rect(1, 2, 5, 4));
        bench.check("after raw commands");
        Ok(())
    })
}

#[test]
fn a_raw_display_mode_is_remembered() -> Outcome {
    let (bench, mut display) = Bench::spi();
    for (raw, unblanked) in [
        (0xA7, 0xA7),
        (0xA5, 0xA7),
        (0xE3, 0xA7),
        (0xA4, 0xA4),
        (0xA6, 0xA4),
    ] {
        display.send_command(raw, &[])?;
        display.set_blanking(Blanking::Off)?;
        assert_eq!(bench.sent(), [raw, unblanked]);
    }
    for (raw, inverted) in [(0xA5, 0xA5), (0xA6, 0xA6), (0xA4, 0xA7)] {
        display.send_command(raw, &[])?;
        display.set_inverted(true)?;
        assert_eq!(bench.sent(), [raw, inverted]);
    }
    Ok(())
}

#[test]
fn a_reset_keeps_the_rotation_and_undoes_the_rest() -> Outcome {
    let (mut bench, mut display) = Bench::spi();
    bench.rotation = Rotation::Deg90;
    display.set_rotation(Rotation::Deg90)?;
    display.set_inverted(true)?;
    display.set_scroll(9)?;
    display.clear(ORANGE)?;
    display.reset(&mut bench.sim.delay())?;
    display.set_blanking(Blanking::Off)?;
    bench.expect(&|_, _, _| Rgb565::BLACK);
    bench.mottle(&mut display, rect(1, 2, 5, 4));
    bench.check("after a reset");
    Ok(())
}
