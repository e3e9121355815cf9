//! Time on the wire, by the simulator's clock.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use glcd_sim::{Ks0108 as Module, Sim, Stats};
use ks0108::{Builder, Layout, Rotation, Timed};

use crate::bench::{self, cost, direct, noise, polled, rect, us, with_buffer};

#[track_caller]
fn assert_a_frame(stats: Stats) {
    assert_eq!((stats.write_strobes, stats.data_reads), (1056, 0));
    assert!(stats.elapsed <= us(7_200), "{:?}", stats.elapsed);
}

#[test]
fn a_frame_takes_7_2_ms_with_timed_waits() {
    let (screen, (sim, mut display)) = (noise(1, 1024), direct(false));
    assert_a_frame(cost(&sim, || display.dump(&screen)));
    for rotation in Rotation::ALL {
        display.set_rotation(rotation).unwrap();
        assert_a_frame(cost(&sim, || {
            display.blit_raw(&display.bounding_box(), &screen)
        }));
    }
    let (sim, mut display) = with_buffer(false);
    display.dump(&screen).unwrap();
    assert_a_frame(cost(&sim, || display.flush()));
}

#[test]
fn a_frame_takes_7_2_ms_with_polling() {
    let (screen, sim) = (noise(1, 1024), bench::sim());
    let mut display = polled(&sim).init(&mut sim.delay()).unwrap();
    assert_a_frame(cost(&sim, || display.dump(&screen)));
    let mut display = polled(&sim)
        .buffer(vec![0; 1152])
        .init(&mut sim.delay())
        .unwrap();
    display.dump(&screen).unwrap();
    assert_a_frame(cost(&sim, || display.flush()));
}

#[test]
fn a_broadcast_clear_is_528_strobes() {
    let (sim, mut display) = direct(true);
    assert_eq!(cost(&sim, || display.clear(BinaryColor::On)).strobes(), 528);
    // It leaves every chip on the last page.
    assert_eq!(
        cost(&sim, || display
            .fill_solid(&rect(70, 56, 1, 8), BinaryColor::Off))
        .strobes(),
        2
    );

    let (sim, mut display) = with_buffer(true);
    let mut screen = noise(1, 1024);
    screen[64..1000]
        .iter_mut()
        .step_by(3)
        .for_each(|byte| *byte = 0);
    display.dump(&screen).unwrap();
    display.flush().unwrap();
    display.clear(BinaryColor::Off).unwrap();
    assert!(cost(&sim, || display.flush()).strobes() <= 528);
}

#[test]
fn read_modify_write_takes_the_chips_in_turn() {
    let sim = Sim::new(Module::new_256x64());
    let mut display = bench::timed::<4>(&sim, Layout::LCD_256X64_HIGH)
        .init(&mut sim.delay())
        .unwrap();
    sim.start_log();
    let stats = cost(&sim, || {
        display.fill_solid(&rect(0, 3, 256, 1), BinaryColor::On)
    });
    assert!(stats.elapsed <= us(13 * stats.strobes() / 4), "{stats:?}");
    assert!(
        sim.take_log()
            .chunks(4)
            .all(|round| round.iter().map(|word| word.chips).eq([1, 2, 4, 8]))
    );
}

#[test]
fn a_step_waits_for_one_busy_time_in_all() {
    let (sim, layout) = (
        Sim::new(Module::new_256x64().busy_time(us(60))),
        Layout::LCD_256X64_HIGH,
    );
    let screen = noise(1, 2048);
    let check = |step: &mut dyn FnMut() -> bool| {
        for _ in 0..20 {
            sim.reset_stats();
            assert!(step());
            assert_eq!(sim.stats().write_strobes, 4);
            assert!(sim.stats().elapsed <= us(60 + 2 * 4));
        }
        sim.assert_clean();
    };

    let builder = Builder::new(
        bench::readable(&sim),
        sim.select_pins::<4>(),
        layout,
        Timed::new(sim.delay()).busy_us(60),
    );
    let mut display = builder
        .buffer(vec![0; 2304])
        .init(&mut sim.delay())
        .unwrap();
    display.dump(&screen).unwrap();
    check(&mut || display.flush_step() == Err(nb::Error::WouldBlock));

    let builder = Builder::new(
        bench::readable(&sim),
        sim.select_pins::<4>(),
        layout,
        ks0108::Polled,
    );
    let mut display = builder
        .broadcast(true)
        .buffer(vec![0; 2304])
        .init(&mut sim.delay())
        .unwrap();
    display.dump(&screen).unwrap();
    check(&mut || display.flush_step() == Err(nb::Error::WouldBlock));
}

#[test]
fn a_chip_that_is_not_busy_is_not_waited_for() {
    let sim = Sim::new(Module::new_128x64().busy_time(us(0)));
    let busy = Timed::new(sim.delay()).busy_us(0);
    let builder = Builder::new(
        bench::readable(&sim),
        sim.select_pins::<2>(),
        Layout::LCD_128X64_HIGH,
        busy,
    );
    let mut display = builder.init(&mut sim.delay()).unwrap();
    assert_eq!(
        cost(&sim, || display.clear(BinaryColor::On)).elapsed,
        us(1056)
    );
}
