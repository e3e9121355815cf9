//! What the programs in `bin/` share.
//!
//! They leave the board's own pins alone: PA0 (the button), PC8 and PC9 (the LEDs), PC14, PC15, PD0
//! and PD1 (the crystals), PB2 (BOOT1), and PA13, PA14, PA15, PB3 and PB4 (SWD and JTAG).

#![no_std]

mod spi;

pub use spi::SpiWires;

use panic_halt as _;
use stm32f1xx_hal::rcc::{Config, Rcc};
use stm32f1xx_hal::{pac, prelude::*, timer::SysDelay};

/// The STM32F100's highest clock.
pub const CPU_HZ: u32 = 24_000_000;

/// Runs the core and both peripheral buses at [`CPU_HZ`] from the board's crystal, and makes
/// SysTick a delay.
pub fn start_clocks(rcc: pac::RCC, flash: pac::FLASH) -> (Rcc, SysDelay) {
    let config = Config::hse(8.MHz())
        .sysclk(CPU_HZ.Hz())
        .pclk1(CPU_HZ.Hz())
        .pclk2(CPU_HZ.Hz());
    let rcc = rcc.freeze(config, &mut flash.constrain().acr);
    let delay = cortex_m::Peripherals::take()
        .unwrap()
        .SYST
        .delay(&rcc.clocks);
    (rcc, delay)
}

/// Sleeps between interrupts, for ever.
pub fn sleep() -> ! {
    loop {
        cortex_m::asm::wfi();
    }
}
