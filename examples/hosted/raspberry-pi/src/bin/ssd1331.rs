//! A 96 x 64 SSD1331 OLED on a Raspberry Pi's SPI0, animated through a frame buffer.
//!
//! | Board | GPIO | Header pin |
//! |---|---|---|
//! | VCC, GND | 3.3 V, ground | 17, 20 |
//! | SCL | 11 | 23 |
//! | SDA | 10 | 19 |
//! | CS | 8 | 24 |
//! | DC | 24 | 18 |
//! | RES | 25 | 22 |
//!
//! Turn SPI on with `raspi-config`, then `cargo run --release -p glcd-raspberry-pi --bin ssd1331` on the Pi.

use std::error::Error;

use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
use linux_embedded_hal::gpio_cdev::{Chip as Gpio, LineRequestFlags};
use linux_embedded_hal::spidev::{SpiModeFlags, SpidevOptions};
use linux_embedded_hal::{CdevPin, Delay, SpidevDevice};
use ssd1332::{Builder, Chip, bus::Spi, draw::FrameBuffer};

/// The kernel refuses a longer transfer, unless `spidev.bufsiz` is raised.
const SPIDEV_LIMIT: usize = 4096;

/// Bounces a ball for `frames` frames.
pub fn run<P: OutputPin<Error: 'static>>(
    spi: impl SpiDevice<Error: 'static>,
    [dc, res]: [P; 2],
    [timer, mut delay]: [impl DelayNs; 2],
    frames: i32,
) -> Result<(), Box<dyn Error>> {
    let bus = Spi::new(spi, dc, [0; SPIDEV_LIMIT]).max_transfer(SPIDEV_LIMIT);
    let builder = Builder::new(bus, timer).chip(Chip::Ssd1331).reset_pin(res);
    let mut display = builder.init(&mut delay).map_err(|failure| failure.error)?;

    let mut memory = [0; 96 * 64 * 2];
    let mut frame = FrameBuffer::new(display.bounding_box(), &mut memory)?;
    for time in 0..frames {
        let bounce = |room: i32| room - (time % (2 * room) - room).abs();
        let ball = Circle::new(Point::new(bounce(96 - 20), bounce(64 - 20)), 20);
        frame.clear(Rgb565::BLUE)?;
        ball.into_styled(PrimitiveStyle::with_fill(Rgb565::YELLOW))
            .draw(&mut frame)?;
        frame.flush(&mut display)?;
        delay.delay_ms(20);
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut spi = SpidevDevice::open("/dev/spidev0.0")
        .map_err(|cause| format!("cannot open /dev/spidev0.0; is SPI turned on? {cause}"))?;
    spi.configure(
        &SpidevOptions::new()
            .max_speed_hz(6_000_000)
            .mode(SpiModeFlags::SPI_MODE_3)
            .build(),
    )?;

    let mut gpio = Gpio::new("/dev/gpiochip0")
        .map_err(|cause| format!("cannot open /dev/gpiochip0: {cause}"))?;
    let mut output = |line| {
        CdevPin::new(
            gpio.get_line(line)?
                .request(LineRequestFlags::OUTPUT, 1, "glcd")?,
        )
    };
    run(spi, [output(24)?, output(25)?], [Delay, Delay], 3000)
}
