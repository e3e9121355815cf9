//! Bad input is refused by name and sends nothing; a broken transfer asks for a reset.

use embedded_graphics::prelude::*;
use ssd1963::format::Lines8;
use ssd1963::{Builder, Error, Rotation, Tearing};

use crate::bench::{Bench, ORANGE, Outcome, assert_invalid, everywhere, mottle, rect};
use crate::wire::{Wire, Wired};

#[test]
fn a_gpio_that_the_chip_lacks_is_refused_before_any_pin_moves() {
    for (outputs, levels) in [(0x10, 0), (0x01, 0x81), (0x10, 0x10)] {
        let bench = Bench::new(Wired::I8080, Rotation::Deg0);
        let failure = bench
            .builder(Lines8)
            .gpio(outputs, levels)
            .init(&mut bench.sim.delay())
            .err()
            .unwrap();
        assert_invalid(Some(failure.error), "GPIO0 to GPIO3");
        assert_eq!(bench.sim.operations(), 0);

        let (bus, rst) = failure.hardware;
        bench.start(Builder::new(bus, bench.panel).reset_pin(rst));
        assert!(bench.sim.is_on());
    }
}

#[test]
fn bad_arguments_send_nothing() -> Outcome {
    everywhere(|bench, mut display| {
        assert_invalid(display.set_gpio(0x10).err(), "GPIO0 to GPIO3");
        assert_invalid(
            display.set_scroll_between(6, 7, 0).err(),
            "no row to scroll",
        );
        assert_invalid(
            display.set_scroll_between(u16::MAX, u16::MAX, 0).err(),
            "no row to scroll",
        );
        for line in [0, 1, 13, u16::MAX] {
            assert_invalid(
                display.set_tearing(Tearing::AfterLine(line)).err(),
                "tearing line",
            );
        }
        assert_invalid(display.lend(&rect(20, 0, 2, 1)).err(), "wholly on screen");
        let blit = display.blit_raw(&rect(0, 0, 2, 2), &[0; 11]);
        assert_eq!(
            blit,
            Err(Error::WrongLength {
                expected: 12,
                actual: 11
            })
        );
        assert_eq!(bench.sent(), []);
        display.set_scroll_between(6, 6, u16::MAX)
    })
}

#[test]
fn a_broken_transfer_needs_a_reset() -> Outcome {
    let (bench, mut display) = Bench::plain();
    bench.sim.fail_at(0);
    assert_eq!(display.clear(ORANGE), Err(Error::Bus(glcd_sim::Error)));
    assert_eq!(display.set_scroll(1), Err(Error::NeedsReset));
    display.reset(&mut bench.sim.delay())?;
    bench.mottle(&mut display);
    bench.check("recovered", &mottle);
    Ok(())
}

#[test]
fn raw_commands_that_undo_the_start_up_need_a_reset() -> Outcome {
    for (opcode, parameters) in [(0x01, &[][..]), (0xE0, &[0x00]), (0xE5, &[])] {
        let (bench, mut display) = Bench::plain();
        display.send_command(opcode, parameters)?;
        assert_eq!(display.clear(ORANGE), Err(Error::NeedsReset));
        display.reset(&mut bench.sim.delay())?;
        bench.mottle(&mut display);
        bench.check("recovered", &mottle);
    }
    Ok(())
}

#[test]
fn without_a_reset_pin_only_reads_end_deep_sleep() {
    for wired in Wired::ALL {
        let bench = Bench::new(wired, Rotation::Deg0);
        let (bus, mut delay) = (Wire::<u8>::new(&bench.sim, wired), bench.sim.delay());
        let mut display = Builder::new(bus, bench.panel)
            .init_checked(&mut delay)
            .unwrap();
        display.send_command(0xE5, &[]).unwrap();
        assert_eq!(display.reset(&mut delay), Err(Error::NoResetPin));
        assert_eq!(display.reset_checked(&mut delay), Ok(()));
        assert!(bench.sim.is_on());

        // It is awake again, so a plain reset works.
        display.send_command(0x01, &[]).unwrap();
        assert_eq!(display.reset(&mut delay), Ok(()));

        // A host that restarts does not know that it left the chip in deep sleep.
        display.send_command(0xE5, &[]).unwrap();
        let builder = Builder::new(display.release().0, bench.panel);
        let mut display = builder.init_checked(&mut delay).unwrap();
        display.clear(ORANGE).unwrap();
        bench.check("woken", &|_| ORANGE);
    }
}

#[test]
fn a_deep_sleep_whose_transfer_failed_may_have_begun() {
    let bench = Bench::new(Wired::I8080, Rotation::Deg0);
    let (bus, mut delay) = (Wire::<u8>::new(&bench.sim, bench.wired), bench.sim.delay());
    let mut display = Builder::new(bus, bench.panel).init(&mut delay).unwrap();
    // RS, CS, the data, both edges of WR, and then the release of CS fails.
    bench.sim.fail_at(5);
    assert_eq!(
        display.send_command(0xE5, &[]),
        Err(Error::Bus(glcd_sim::Error))
    );
    assert_eq!(display.reset(&mut delay), Err(Error::NoResetPin));
}
