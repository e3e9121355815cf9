//! An SSD1963 with a Winstar 640 x 480 panel, on an 8080 bus whose data lines are one whole port.
//!
//! | Module | Board |
//! |---|---|
//! | D0 to D7 | PC0 to PC7 |
//! | /RST | PB11 |
//! | A0 (RS) | PB12 |
//! | /RD | PB13 |
//! | /WR | PB14 |
//! | /CS | PB15 |
//!
//! The control pins are those of application note CAN-094. Its data lines, PA0 to PA7, would
//! include PA0, the board's button. Give the module a 3.3 V supply of its own, and join the
//! grounds.

#![no_std]
#![no_main]

use glcd_examples::Showcase;
use glcd_stm32vldiscovery::{CPU_HZ, sleep, start_clocks};
use ssd1963::bus::{Parallel, Pins8080, Spin, WholePort};
use ssd1963::{Builder, Panel};
use stm32f1xx_hal::{gpio::PinState::High, pac, prelude::*, rcc::Enable};

#[cortex_m_rt::entry]
fn main() -> ! {
    let device = pac::Peripherals::take().unwrap();
    let (mut rcc, mut delay) = start_clocks(device.RCC, device.FLASH);

    // The strobes become outputs at their idle levels, so the module sees no stray edge.
    let mut b = device.GPIOB.split(&mut rcc);
    let cs = b.pb15.into_push_pull_output_with_state(&mut b.crh, High);
    let wr = b.pb14.into_push_pull_output_with_state(&mut b.crh, High);
    let rd = b.pb13.into_push_pull_output_with_state(&mut b.crh, High);
    let rs = b.pb12.into_push_pull_output(&mut b.crh);
    let rst = b.pb11.into_push_pull_output(&mut b.crh);

    // The HAL has only single pins, so port C stays a register block.
    let port = device.GPIOC;
    pac::GPIOC::enable(&mut rcc);
    // SAFETY: 3 in each of the eight fields is a push-pull output (RM0041, GPIOx_CRL).
    port.crl().write(|w| unsafe { w.bits(0x3333_3333) });
    let data = WholePort::new(move |byte: u8| {
        // SAFETY: BSRR takes any value. Setting wins over clearing, and PC8 to PC15 are left alone.
        port.bsrr()
            .write(|w| unsafe { w.bits(0x00FF_0000 | u32::from(byte)) });
    });

    let bus = Parallel::new(
        Pins8080 {
            data,
            rs,
            wr,
            rd,
            cs,
        },
        Spin::<CPU_HZ>,
    );
    let mut display = Builder::new(bus, Panel::WINSTAR_640X480)
        .reset_pin(rst)
        .init(&mut delay)
        .unwrap();
    Showcase::SSD1963.draw(&mut display).unwrap();
    sleep()
}
