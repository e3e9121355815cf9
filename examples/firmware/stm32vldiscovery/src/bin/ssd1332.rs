//! An SSD1332 on SPI. For an SSD1331, as on most 0.95 inch boards, add
//! `.chip(ssd1332::Chip::Ssd1331)` to the builder.
//!
//! | Module | Board |
//! |---|---|
//! | /CS | PA2 |
//! | D/C | PA3 |
//! | /RES | PA4 |
//! | D0 (clock) | PA5 |
//! | D1 (data) | PA7 |
//! | D2 | open |
//! | BS0 to BS2, D3 to D7, E, R/W | ground |
//!
//! VDD is 3.3 V. The default profile expects VCC, the panel's supply, to come from outside the chip.

#![no_std]
#![no_main]

use embedded_hal::spi::MODE_3;
use embedded_hal_bus::spi::ExclusiveDevice;
use glcd_examples::Showcase;
use glcd_stm32vldiscovery::{CPU_HZ, SpiWires, sleep, start_clocks};
use ssd1332::Builder;
use ssd1332::bus::{Spi, Spin};
use stm32f1xx_hal::{pac, prelude::*};

#[cortex_m_rt::entry]
fn main() -> ! {
    let device = pac::Peripherals::take().unwrap();
    let (mut rcc, mut delay) = start_clocks(device.RCC, device.FLASH);

    // The chip's limit is 4 MHz, and the next rate that the SPI prescaler offers is 6 MHz.
    let SpiWires { spi, cs, rs, rst } =
        SpiWires::new(device.SPI1, device.GPIOA, MODE_3, 3.MHz(), &mut rcc);
    let Ok(spi) = ExclusiveDevice::new_no_delay(spi, cs);

    let mut display = Builder::new(Spi::new(spi, rs, [0; 64]), Spin::<CPU_HZ>)
        .reset_pin(rst)
        .init(&mut delay)
        .unwrap();
    Showcase::SSD1332.draw(&mut display).unwrap();
    sleep()
}
