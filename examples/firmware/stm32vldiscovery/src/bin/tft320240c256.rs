//! A TFT320240C256 on an 8080 bus of separate pins, wired as in the Elektronika Praktyczna article.
//!
//! | Module | Pin of its flex | Board |
//! |---|---|---|
//! | /RST | 4 | PB8 |
//! | /WR | 5 | PB9 |
//! | /RD | 6 | PB10 |
//! | /CS | 7 | PB11 |
//! | A0 | 8 | PB12 |
//! | D0 to D7 | 9 to 16 | PC0 to PC7 |
//!
//! The module's supply is unpublished: assume 3.3 V, and limit the current into LED+.

#![no_std]
#![no_main]

use glcd_examples::Showcase;
use glcd_stm32vldiscovery::{CPU_HZ, sleep, start_clocks};
use stm32f1xx_hal::{gpio::PinState::High, pac, prelude::*};
use tft320240c256::Builder;
use tft320240c256::bus::{DataPins, Parallel, Pins8080, Spin};

#[cortex_m_rt::entry]
fn main() -> ! {
    let device = pac::Peripherals::take().unwrap();
    let (mut rcc, mut delay) = start_clocks(device.RCC, device.FLASH);

    // The strobes become outputs at their idle levels: a stray one would count as an address byte.
    let mut b = device.GPIOB.split(&mut rcc);
    let cs = b.pb11.into_push_pull_output_with_state(&mut b.crh, High);
    let wr = b.pb9.into_push_pull_output_with_state(&mut b.crh, High);
    let rd = b.pb10.into_push_pull_output_with_state(&mut b.crh, High);
    let rs = b.pb12.into_push_pull_output(&mut b.crh);
    let rst = b.pb8.into_push_pull_output(&mut b.crh);

    // Any eight pins would do, on any ports. `changes_only` skips the pins that keep their level.
    // It gains most on type-erased pins: see docs/buses.md.
    let mut c = device.GPIOC.split(&mut rcc);
    let data = DataPins::new((
        c.pc0.into_push_pull_output(&mut c.crl),
        c.pc1.into_push_pull_output(&mut c.crl),
        c.pc2.into_push_pull_output(&mut c.crl),
        c.pc3.into_push_pull_output(&mut c.crl),
        c.pc4.into_push_pull_output(&mut c.crl),
        c.pc5.into_push_pull_output(&mut c.crl),
        c.pc6.into_push_pull_output(&mut c.crl),
        c.pc7.into_push_pull_output(&mut c.crl),
    ))
    .changes_only();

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
    let mut display = Builder::new(bus).reset_pin(rst).init(&mut delay).unwrap();
    Showcase::TFT320240C256.draw(&mut display).unwrap();
    sleep()
}
