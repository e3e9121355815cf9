//! Literal bytes and times from the datasheet and from application note CAN-094.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_hal_mock::eh1::{delay, digital};
use ssd1963::bus::{Bus, BusType, Level, Timing};
use ssd1963::format::Lines8;
use ssd1963::{Builder, Panel, Registers, Rotation};

use crate::bench::{Bench, ORANGE, Outcome, rect};
use crate::wire::{Wire, Wired};

/// Keeps each command with its parameters, but of a fill only the pattern and the count.
#[derive(Default)]
struct Recorder {
    commands: Vec<Vec<u8>>,
    fills: Vec<u32>,
    /// With the number of commands before each.
    timings: Vec<(usize, Timing)>,
}

impl BusType for Recorder {
    type Word = u8;
    type Error = ();

    fn configure(&mut self, timing: &Timing) -> Result<(), ()> {
        self.timings.push((self.commands.len(), *timing));
        Ok(())
    }
}

impl Bus for Recorder {
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [u8; N]>,
    ) -> Result<(), ()> {
        for byte in groups.flatten() {
            match level {
                Level::Low => self.commands.push(vec![byte]),
                Level::High => self.commands.last_mut().unwrap().push(byte),
            }
        }
        Ok(())
    }

    fn write_repeated<const N: usize>(
        &mut self,
        level: Level,
        pattern: [u8; N],
        count: u32,
    ) -> Result<(), ()> {
        self.fills.push(count);
        self.write(level, &pattern)
    }
}

#[test]
fn the_notes_module_starts_and_takes_a_window() {
    let rst = digital::Mock::new(
        &[digital::State::Low, digital::State::High].map(digital::Transaction::set),
    );
    // Reset; E2 and E0 01 a word at a time; the PLL's locking; E0 03; the soft reset.
    let waits = [1_000, 20_000, 5, 5, 5, 5, 5, 5, 1_000, 5, 5, 5_000];
    let mut delay = delay::CheckedDelay::new(&waits.map(delay::Transaction::delay_us));

    let builder = Builder::new(Recorder::default(), Panel::WINSTAR_640X480).reset_pin(rst);
    let mut display = builder.init(&mut delay).unwrap();
    display
        .blit_raw(&rect(300, 260, 2, 1), &[1, 2, 3, 4, 5, 6])
        .unwrap();

    let (bus, mut rst) = display.release();
    let expected: [&[u8]; 18] = [
        &[0xE2, 0x1D, 0x02, 0x54],
        &[0xE0, 0x01],
        &[0xE0, 0x03],
        &[0x01],
        &[0xE6, 0x03, 0x73, 0x32],
        &[0xB0, 0x0C, 0x80, 0x02, 0x7F, 0x01, 0xDF, 0x00],
        &[0xB4, 0x02, 0xF8, 0x00, 0x44, 0x0F, 0x00, 0x00, 0x00],
        &[0xB6, 0x01, 0xF8, 0x00, 0x13, 0x07, 0x00, 0x00],
        &[0x36, 0x00],
        &[0xF0, 0x00],
        &[0x2A, 0x00, 0x00, 0x02, 0x7F],
        &[0x2B, 0x00, 0x00, 0x01, 0xDF],
        &[0x2C, 0, 0, 0],
        &[0x29],
        &[0xBE, 0x06, 0xFF, 0x01, 0x00, 0x00, 0x00],
        &[0x2A, 0x01, 0x2C, 0x01, 0x2D],
        &[0x2B, 0x01, 0x04, 0x01, 0x04],
        &[0x2C, 1, 2, 3, 4, 5, 6],
    ];
    assert_eq!(bus.commands, expected);
    assert_eq!(bus.fills, [640 * 480]);
    rst.done();
    delay.done();
}

#[test]
fn the_bus_is_timed_by_the_clock_that_the_chip_runs_on() {
    let usual = Panel::WINSTAR_320X240.registers();
    // The period is rounded up: 100, 110 and 9.375 MHz.
    for (e2, clock_ns) in [
        ([0x1D, 0x02, 0x54], 10),
        ([0x20, 0x02, 0x54], 10),
        ([0x1D, 0x1F, 0x54], 107),
    ] {
        let panel = Panel::from_registers(Registers { e2, ..usual }, 10_000_000).unwrap();
        let display = Builder::new(Recorder::default(), panel)
            .init(&mut delay::NoopDelay)
            .unwrap();
        let bus = display.release().0;
        // With no reset pin, the PLL is stopped first.
        assert_eq!(
            bus.commands[..2],
            [vec![0xE0, 0x00], [&[0xE2], &e2[..]].concat()]
        );

        let [(0, slow), (4, fast)] = bus.timings[..] else {
            panic!("{:?}", bus.timings)
        };
        // The slowest reference has a period of 400 ns.
        for (timing, clock) in [(slow, 400), (fast, clock_ns)] {
            let (write, read) = (timing.write(), timing.read());
            let half = (clock * 3_u16).div_ceil(2);
            assert_eq!(
                [
                    write.setup_ns(),
                    write.active_ns(),
                    write.setup_ns() + write.hold_ns()
                ],
                [2, half, half]
            );
            assert_eq!(
                [read.setup_ns(), read.active_ns(), read.hold_ns()],
                [9 * clock, 4 * clock, 9 * clock]
            );
        }
    }
}

#[test]
fn a_vendors_timing_is_sent_as_it_was_given() {
    let registers = Registers {
        e2: [0x1D, 0x22, 0x54],
        b4: [0x07, 0xFF, 0x05, 0x12, 0x80, 0x06, 0x34, 0x03],
        b6: [0x07, 0xFE, 0x06, 0x56, 0x7F, 0x05, 0x78],
        ..Panel::WINSTAR_320X240.registers()
    };
    let panel = Panel::from_registers(registers, 10_000_000).unwrap();
    let display = Builder::new(Recorder::default(), panel).init(&mut delay::NoopDelay);
    let commands = display.unwrap().release().0.commands;
    for (opcode, parameters) in [
        (0xE2, &registers.e2[..]),
        (0xB4, &registers.b4),
        (0xB6, &registers.b6),
    ] {
        assert!(
            commands.contains(&[&[opcode], parameters].concat()),
            "{opcode:02X}"
        );
    }
}

#[test]
fn attaching_sets_the_fast_timing_and_the_first_drawing_sends_the_modes() {
    let builder = Builder::new(Recorder::default(), Panel::BUYDISPLAY_800X480);
    let mut display = builder.rotation(Rotation::Deg180).attach().unwrap();
    display.blit_raw(&rect(1, 2, 1, 1), &[7, 8, 9]).unwrap();
    let bus = display.release().0;
    let expected: [&[u8]; 5] = [
        &[0x36, 0x0B],
        &[0xF0, 0x00],
        &[0x2A, 0, 1, 0, 1],
        &[0x2B, 0, 2, 0, 2],
        &[0x2C, 7, 8, 9],
    ];
    assert_eq!(bus.commands, expected);
    // 1.5 clocks at 100 MHz.
    assert!(matches!(bus.timings[..], [(0, timing)] if timing.write().active_ns() == 15));
}

#[test]
fn the_rotation_table() -> Outcome {
    let (bench, mut display) = Bench::plain();
    let (x, y) = ([0, 1, 0, 3], [0, 2, 0, 6]);
    for (rotation, mode, columns, pages) in [
        (Rotation::Deg90, 0x22, y, x),
        (Rotation::Deg180, 0x03, x, y),
        (Rotation::Deg270, 0x21, y, x),
        (Rotation::Deg0, 0x00, x, y),
    ] {
        display.set_rotation(rotation)?;
        assert_eq!(
            (bench.sent(), display.rotation()),
            (vec![0x36, mode, 0xF0, 0x00], rotation)
        );
        display.fill_solid(&rect(1, 2, 3, 5), ORANGE)?;
        assert_eq!(
            bench.sent()[..11],
            [&[0x2A][..], &columns, &[0x2B], &pages, &[0x2C]].concat()
        );
    }
    Ok(())
}

#[test]
fn a_range_that_the_chip_holds_is_not_sent_again() -> Outcome {
    let (bench, mut display) = Bench::plain();
    for (x, y, window) in [
        (1, 2, &[0x2A, 0, 1, 0, 1, 0x2B, 0, 2, 0, 2, 0x2C][..]),
        (3, 2, &[0x2A, 0, 3, 0, 3, 0x2C]),
        (3, 4, &[0x2B, 0, 4, 0, 4, 0x2C]),
        (3, 4, &[0x2C]),
    ] {
        display.fill_solid(&rect(x, y, 1, 1), Rgb888::new(7, 8, 9))?;
        assert_eq!(bench.sent(), [window, &[7, 8, 9]].concat());
    }
    Ok(())
}

#[test]
fn a_running_chip_starts_again_without_a_reset_pin() -> Outcome {
    for wired in Wired::ALL {
        let bench = Bench::new(wired, Rotation::Deg0);
        let mut display = bench.start(bench.builder(Lines8));
        display.set_inverted(true)?;
        let bus: Wire<u8> = display.release().0;

        // Other factors, which the PLL cannot take while it is the chip's clock.
        let registers = Registers {
            e2: [0x1F, 0x02, 0x54],
            ..bench.panel.registers()
        };
        let panel = Panel::from_registers(registers, 10_000_000).unwrap();
        Builder::new(bus, panel)
            .init(&mut bench.sim.delay())
            .unwrap();
        bench.check("restarted", &|_| Rgb888::BLACK);
        assert_eq!(bench.readings().system_clock_hz, 106_666_666);
    }
    Ok(())
}
