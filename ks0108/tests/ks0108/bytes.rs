//! Pin levels and bytes, as the Samsung datasheet has them.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal_mock::eh1::delay::{CheckedDelay, NoopDelay, Transaction as Wait};
use embedded_hal_mock::eh1::digital::{Mock, State, Transaction};
use ks0108::bus::{DataPins, NoPin, Parallel, Pins6800, Unpaced};
use ks0108::{Builder, Layout, Timed};

use crate::bench::{self, direct, rect};

fn mock(levels: impl IntoIterator<Item = bool>) -> Mock {
    let states = levels
        .into_iter()
        .map(|high| if high { State::High } else { State::Low });
    Mock::new(&states.map(Transaction::set).collect::<Vec<_>>())
}

#[test]
fn start_up_a_pixel_and_the_other_commands() {
    // RS and the byte, for a module of one chip.
    let mut script = vec![(false, 0x3E_u8), (false, 0xC0)];
    for page in 0xB8..=0xBF {
        script.extend([(false, page), (false, 0x40)]);
        script.extend([(true, 0x00); 64]);
    }
    script.push((false, 0x3F));
    script.extend([(false, 0xBA), (false, 0x4A), (true, 0x10)]);
    script.extend([(false, 0xC5), (false, 0x3E)]);

    let data = [0, 1, 2, 3, 4, 5, 6, 7]
        .map(|bit| mock(script.iter().map(|(_, byte)| byte >> bit & 1 != 0)));
    let rs = mock(script.iter().map(|&(rs, _)| rs));
    let e = mock(
        [false]
            .into_iter()
            .chain([true, false].repeat(script.len())),
    );
    let bus = Parallel::new(
        Pins6800 {
            data: DataPins::new(data),
            rs,
            e,
            rw: NoPin,
            cs: NoPin,
        },
        Unpaced,
    );
    let mut delay = CheckedDelay::new(&[5, 50].map(Wait::delay_ms));
    let mut display = Builder::new(
        bus,
        // Start-up, the flush and the two settings each select the chip and deselect it.
        [mock([false].into_iter().chain([true, false].repeat(4)))],
        Layout::LCD_64X64_HIGH,
        Timed::new(NoopDelay),
    )
    .reset_pin(mock([false, true]))
    .buffer([0; 576])
    .init(&mut delay)
    .unwrap();

    Pixel(Point::new(10, 20), BinaryColor::On)
        .draw(&mut display)
        .unwrap();
    display.flush().unwrap();
    display.set_scroll(5).unwrap();
    display.set_display_on(false).unwrap();

    let (bus, [cs], _, rst, _) = display.release();
    let Pins6800 { data, rs, e, .. } = bus.release().0;
    data.into_pins()
        .iter_mut()
        .chain(&mut [rs, e, cs, rst])
        .for_each(Mock::done);
    delay.done();
}

#[test]
fn a_pixel_is_page_column_dummy_read_column_write() {
    let (sim, mut display) = direct(false);
    display
        .fill_solid(&rect(70, 16, 1, 1), BinaryColor::On)
        .unwrap();
    display
        .fill_solid(&rect(64, 0, 1, 8), BinaryColor::On)
        .unwrap();
    sim.start_log();
    Pixel(Point::new(70, 20), BinaryColor::On)
        .draw(&mut display)
        .unwrap();

    let log = sim.take_log();
    assert!(log.iter().all(|word| word.chips == 0b10));
    let accesses: Vec<_> = log
        .iter()
        .map(|word| (word.rs, (!word.read).then_some(word.value)))
        .collect();
    let (page, column) = ((false, Some(0xBA)), (false, Some(0x46)));
    assert_eq!(
        accesses,
        [
            page,
            column,
            (true, None),
            (true, None),
            column,
            (true, Some(0x11))
        ]
    );
}

#[test]
fn the_wait_after_reset_is_adjustable() {
    let sims = [bench::sim(), bench::sim()];
    sims.iter().for_each(glcd_sim::Sim::start_log);
    let timed = bench::timed::<2>(&sims[0], Layout::LCD_128X64_HIGH);
    timed.reset_wait_ms(300).init(&mut sims[0].delay()).unwrap();
    bench::polled(&sims[1])
        .reset_wait_ms(300)
        .init(&mut sims[1].delay())
        .unwrap();
    for sim in sims {
        let first = sim.take_log().into_iter().find(|word| !word.read).unwrap();
        // Polling meanwhile adds a few microseconds to each millisecond.
        assert!((305..=306).contains(&first.time.as_millis()), "{first:?}");
    }
}
