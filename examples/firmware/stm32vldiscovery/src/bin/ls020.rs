//! An LS020 on SPI.
//!
//! | Module | Board |
//! |---|---|
//! | CS | PA2 |
//! | RS | PA3 |
//! | RESET | PA4 |
//! | CLK | PA5 |
//! | DAT | PA7 |
//! | 2V9, 1V8 | 3V3 |
//!
//! The backlight takes about 10.4 V at 20 mA, through a resistor or a current source.

#![no_std]
#![no_main]

use embedded_hal::spi::MODE_0;
use embedded_hal_bus::spi::ExclusiveDevice;
use glcd_examples::Showcase;
use glcd_stm32vldiscovery::{SpiWires, sleep, start_clocks};
use ls020::{Builder, bus::Spi};
use stm32f1xx_hal::{pac, prelude::*};

#[cortex_m_rt::entry]
fn main() -> ! {
    let device = pac::Peripherals::take().unwrap();
    let (mut rcc, mut delay) = start_clocks(device.RCC, device.FLASH);

    // 12 MHz is the STM32F100's limit, and just under the 13 MHz that the Siemens phone uses.
    let SpiWires { spi, cs, rs, rst } =
        SpiWires::new(device.SPI1, device.GPIOA, MODE_0, 12.MHz(), &mut rcc);
    let Ok(spi) = ExclusiveDevice::new_no_delay(spi, cs);

    let mut display = Builder::new(Spi::new(spi, rs, [0; 64]))
        .reset_pin(rst)
        .init(&mut delay)
        .unwrap();
    Showcase::LS020.draw(&mut display).unwrap();
    sleep()
}
