//! Both programs on simulated modules, behind mocks that have Linux's limits.

#[expect(dead_code, reason = "its `main` needs a Pi")]
#[path = "../src/bin/ks0108.rs"]
mod lcd;
#[expect(dead_code, reason = "its `main` needs a Pi")]
#[path = "../src/bin/ssd1331.rs"]
mod oled;

use std::time::Duration;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Rectangle};
use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{ErrorKind, ErrorType, MODE_3, Operation, SpiDevice};
use glcd_sim::{Interface, Signal, Sim};
use ks0108::bus::BusyWait;

/// Refuses a transaction of more than 4,096 bytes in all, as spidev does.
struct Spidev(glcd_sim::Spi);

impl ErrorType for Spidev {
    type Error = ErrorKind;
}

impl SpiDevice for Spidev {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        let len = |operation: &Operation<'_, u8>| match operation {
            Operation::Write(bytes) => bytes.len(),
            _ => panic!("the display is only written"),
        };
        if operations.iter().map(len).sum::<usize>() > 4096 {
            return Err(ErrorKind::Other);
        }
        self.0.transaction(operations).map_err(|_| ErrorKind::Other)
    }
}

#[test]
fn frames_of_12_kb_pass_through_spidev() {
    let sim = Sim::new(glcd_sim::Ssd1331::new(Interface::Spi));
    let spi = Spidev(sim.spi(6_000_000, MODE_3));
    oled::run(
        spi,
        [Signal::Rs, Signal::Rst].map(|signal| sim.pin(signal)),
        [sim.delay(), sim.delay()],
        51,
    )
    .unwrap();

    // In 50 steps the ball has gone 44 down and 6 up again.
    let ball = Circle::new(Point::new(50, 38), 20);
    let color = |point| {
        if ball.contains(point) {
            [255, 255, 0]
        } else {
            [0, 0, 255]
        }
    };
    let expected: Vec<_> = Rectangle::new(Point::zero(), Size::new(96, 64))
        .points()
        .map(color)
        .collect();
    assert!(sim.glass().pixels() == expected);
    sim.assert_clean();
}

#[test]
fn a_clock_with_the_pis_coarse_ticks_paces_a_ks0108() {
    let sim = Sim::new(glcd_sim::Ks0108::new_128x64());
    // The counter of a Pi 3 ticks every 52 ns. Each reading takes 30 ns, and pin writes take none.
    let clock = || {
        sim.delay().delay_ns(30);
        Duration::from_nanos(u64::try_from(sim.now().as_nanos()).unwrap() / 52 * 52)
    };
    let wiring = lcd::Wiring {
        data: sim.data_pins(),
        rs: sim.pin(Signal::Rs),
        e: sim.pin(Signal::E),
        selects: sim.select_pins(),
    };
    lcd::run(wiring, BusyWait::new(clock), sim.delay(), 12).unwrap();

    let mut expected = Vec::new();
    let style = glcd_font::FontStyle::new(
        &glcd_font::FONT_12X16,
        embedded_graphics::pixelcolor::BinaryColor::On,
    );
    let mut reference = embedded_graphics::mock_display::MockDisplay::new();
    style.draw("12 s", Point::zero(), &mut reference).unwrap();
    for point in Rectangle::new(Point::zero(), Size::new(128, 64)).points() {
        let at = point - Point::new(28 + 24, 24);
        let lit = reference.bounding_box().contains(at) && reference.get_pixel(at).is_some();
        expected.push(if lit { [0; 3] } else { [255; 3] });
    }
    assert!(sim.glass().pixels() == expected);
    sim.assert_clean();
}
