//! A 128 x 64 KS0108 on a Raspberry Pi's GPIO, write-only and buffered.
//!
//! | Module | GPIO |
//! |---|---|
//! | D0 to D7 | 5, 6, 12, 13, 16, 19, 20, 21 |
//! | RS (D/I) | 17 |
//! | E | 27 |
//! | CS1, CS2 | 22, 23 |
//! | R/W | Ground. The module must never drive its 5 V onto the Pi's pins. |
//! | RST, VDD | 5 V |
//!
//! The selects are taken to be active high; the manual's KS0108 page has the other layouts, and the
//! contrast circuit. Run it on the Pi with `cargo run --release -p glcd-raspberry-pi --bin ks0108`.

use std::error::Error;
use std::time::Instant;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use glcd_font::{FONT_12X16, FontStyle};
use ks0108::bus::{BusyWait, DataPins, Delayed, NoPin, Parallel, Pins6800};
use ks0108::{Builder, Layout, Timed};
use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::{CdevPin, Delay};

const LAYOUT: Layout = Layout::LCD_128X64_HIGH;

/// The pins, by name.
pub struct Wiring<P> {
    pub data: [P; 8],
    pub rs: P,
    pub e: P,
    pub selects: [P; 2],
}

/// Counts `seconds` seconds. `brief` times the strobes and the chips' busy time, which are far
/// shorter than the kernel can sleep.
pub fn run(
    Wiring {
        data,
        rs,
        e,
        selects,
    }: Wiring<impl OutputPin<Error: 'static>>,
    brief: impl DelayNs + Clone,
    mut sleep: impl DelayNs,
    seconds: u32,
) -> Result<(), Box<dyn Error>> {
    // Each pin write is a system call, so only those that change are made.
    let data = DataPins::new(data).changes_only();
    let bus = Parallel::new(
        Pins6800 {
            data,
            rs,
            e,
            rw: NoPin,
            cs: NoPin,
        },
        Delayed(brief.clone()),
    );
    let builder =
        Builder::new(bus, selects, LAYOUT, Timed::new(brief)).buffer([0; LAYOUT.buffer_len()]);
    let mut display = builder.init(&mut sleep).map_err(|failure| failure.error)?;

    let style = FontStyle::new(&FONT_12X16, BinaryColor::On).with_background(BinaryColor::Off);
    for second in 1..=seconds {
        style.draw(&format!("{second:4} s"), Point::new(28, 24), &mut display)?;
        display.flush()?;
        sleep.delay_ms(1000);
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut gpio = Chip::new("/dev/gpiochip0")
        .map_err(|cause| format!("cannot open /dev/gpiochip0: {cause}"))?;
    let mut output = |line| {
        CdevPin::new(
            gpio.get_line(line)?
                .request(LineRequestFlags::OUTPUT, 0, "glcd")?,
        )
    };
    let wiring = Wiring {
        data: [
            output(5)?,
            output(6)?,
            output(12)?,
            output(13)?,
            output(16)?,
            output(19)?,
            output(20)?,
            output(21)?,
        ],
        rs: output(17)?,
        e: output(27)?,
        selects: [output(22)?, output(23)?],
    };
    let start = Instant::now();
    run(wiring, BusyWait::new(move || start.elapsed()), Delay, 60)
}
