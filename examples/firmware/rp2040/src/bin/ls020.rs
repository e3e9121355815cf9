//! An LS020 on a Raspberry Pi Pico, with embassy. The processor composes one band of a moving scene
//! while DMA sends the band before it, and the frame rate is logged with defmt.
//!
//! | Module | Pico | Its pin |
//! |---|---|---|
//! | CS | GP17 | 22 |
//! | CLK | GP18 | 24 |
//! | DAT | GP19 | 25 |
//! | RS | GP20 | 26 |
//! | RESET | GP21 | 27 |
//! | 2V9, 1V8 | 3V3 | 36 |
//!
//! The backlight takes about 10.4 V at 20 mA, through a resistor or a current source.

#![no_std]
#![no_main]

use defmt::{info, unwrap};
use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::{bind_interrupts, dma, peripherals::DMA_CH0, spi};
use embassy_time::{Delay, Instant};
use embedded_graphics::prelude::*;
use embedded_hal_bus::spi::ExclusiveDevice;
use glcd_examples::Waves;
use ls020::{Builder, Rotation, bus::Spi, draw::Bands};
use {defmt_rtt as _, panic_probe as _};

/// Twelve rows of the panel in landscape, at two bytes a pixel.
const BAND_BYTES: usize = 176 * 12 * 2;
const FRAMES_PER_REPORT: u64 = 100;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let pico = embassy_rp::init(Default::default());
    let cs = Output::new(pico.PIN_17, Level::High);
    let rs = Output::new(pico.PIN_20, Level::Low);
    let rst = Output::new(pico.PIN_21, Level::Low);

    // Mode 0 is the default. The rate is a tenth of the 125 MHz clock, just under the 13 MHz that
    // the Siemens phone uses.
    let mut config = spi::Config::default();
    config.frequency = 12_500_000;
    let spi = spi::Spi::new_txonly(
        pico.SPI0,
        pico.PIN_18,
        pico.PIN_19,
        pico.DMA_CH0,
        Irqs,
        config,
    );
    let Ok(spi) = ExclusiveDevice::new(spi, cs, Delay);

    let builder = Builder::new(Spi::new(spi, rs, [0; 512]))
        .reset_pin(rst)
        .rotation(Rotation::Deg90);
    let mut display = unwrap!(builder.init_async(&mut Delay).await);
    let screen = display.bounding_box();
    info!(
        "{} x {} pixels, {}",
        screen.size.width,
        screen.size.height,
        display.rotation()
    );

    let mut memory = [0; 2 * BAND_BYTES];
    let mut bands = unwrap!(Bands::new(&mut memory));
    let mut waves = Waves { time: 0 };
    loop {
        let start = Instant::now();
        for _ in 0..FRAMES_PER_REPORT {
            let frame = bands.render_async(&mut display, &screen, Waves::SKY.into(), |band| {
                waves.draw(band)
            });
            unwrap!(frame.await);
            waves.time = waves.time.wrapping_add(1);
        }
        info!(
            "{} us a frame",
            start.elapsed().as_micros() / FRAMES_PER_REPORT
        );
    }
}
