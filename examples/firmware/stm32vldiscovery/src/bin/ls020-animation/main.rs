//! The LS020 article's animation, with no executor. Every 50 ms a timer interrupt opens a window and
//! lends the bus to DMA, which sends a frame from flash while the processor is free.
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

mod dma_spi;

use core::cell::RefCell;

use cortex_m::interrupt::{Mutex, free};
use embedded_hal::spi::MODE_0;
use glcd_examples::animation::{self, AREA, FRAME_MS, FRAMES};
use glcd_stm32vldiscovery::{SpiWires, sleep, start_clocks};
use ls020::{Builder, Ls020, bus::Spi};
use stm32f1xx_hal::gpio::{Output, PA3, PA4};
use stm32f1xx_hal::pac::{self, interrupt};
use stm32f1xx_hal::prelude::*;
use stm32f1xx_hal::timer::{CounterUs, Event};

use dma_spi::DmaSpi;

struct Player {
    display: Ls020<Spi<DmaSpi, PA3<Output>>, PA4<Output>>,
    timer: CounterUs<pac::TIM2>,
    frame: usize,
}

static PLAYER: Mutex<RefCell<Option<Player>>> = Mutex::new(RefCell::new(None));

#[cortex_m_rt::entry]
fn main() -> ! {
    let device = pac::Peripherals::take().unwrap();
    let (mut rcc, mut delay) = start_clocks(device.RCC, device.FLASH);

    // The article's rate: an eighth of the core's clock.
    let SpiWires { spi, cs, rs, rst } =
        SpiWires::new(device.SPI1, device.GPIOA, MODE_0, 3.MHz(), &mut rcc);
    let spi = DmaSpi::new(spi, device.DMA1.split(&mut rcc).3, cs);
    let mut display = Builder::new(Spi::new(spi, rs, [0; 64]))
        .reset_pin(rst)
        .init(&mut delay)
        .unwrap();
    animation::backdrop(&mut display).unwrap();

    let mut timer = device.TIM2.counter_us(&mut rcc);
    timer.start(u32::from(FRAME_MS).millis()).unwrap();
    timer.listen(Event::Update);
    free(|cs| {
        PLAYER.borrow(cs).replace(Some(Player {
            display,
            timer,
            frame: 0,
        }))
    });
    // SAFETY: no critical section here rests on this interrupt being masked.
    unsafe { pac::NVIC::unmask(pac::Interrupt::TIM2) };

    // The rest of the application goes here.
    sleep()
}

#[interrupt]
fn TIM2() {
    free(|cs| {
        if let Some(player) = PLAYER.borrow(cs).borrow_mut().as_mut() {
            player.tick();
        }
    });
}

impl Player {
    fn tick(&mut self) {
        self.timer.clear_interrupt(Event::Update);
        match self.display.reclaim(|bus| bus.device_mut().finish()) {
            // The last frame is still on its way, so this one waits for the next tick.
            Err(nb::Error::WouldBlock) => return,
            outcome => outcome.unwrap(),
        }
        let bus = self.display.lend(&AREA).unwrap();
        bus.device_mut().start(animation::frame(self.frame));
        self.frame = (self.frame + 1) % FRAMES;
    }
}
